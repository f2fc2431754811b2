package io.rollcast.forecasting.scoring;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Meter;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.server.ServerHttpRequest;
import org.springframework.http.server.ServerHttpResponse;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.servlet.mvc.method.annotation.ResponseBodyAdvice;

/** Counts the loans that /score answers for. */
@RestControllerAdvice(assignableTypes = ScoreController.class)
class ScoreMetrics implements ResponseBodyAdvice<Object> {
  private record Counters(Counter scored, Counter refused) {}

  private final Map<String, Counters> byModel = new ConcurrentHashMap<>();
  private final Meter.MeterProvider<Counter> loans;

  ScoreMetrics(MeterRegistry meters) {
    loans =
        Counter.builder("rollcast.score.loans")
            .description("Loans sent to /score")
            .withRegistry(meters);
  }

  @Override
  public boolean supports(
      MethodParameter returned, Class<? extends HttpMessageConverter<?>> converter) {
    return true;
  }

  @Override
  public @Nullable Object beforeBodyWrite(
      @Nullable Object body,
      MethodParameter returned,
      MediaType type,
      Class<? extends HttpMessageConverter<?>> converter,
      ServerHttpRequest request,
      ServerHttpResponse response) {
    if (body instanceof Scores scores) {
      Counters counters =
          byModel.computeIfAbsent(
              scores.model(),
              model ->
                  new Counters(
                      loans.withTags("model", model, "outcome", "scored"),
                      loans.withTags("model", model, "outcome", "refused")));
      int refused = 0;
      for (Scores.Score score : scores.results()) {
        refused += score.error() == null ? 0 : 1;
      }
      counters.scored().increment(scores.results().size() - refused);
      counters.refused().increment(refused);
    }
    return body;
  }
}
