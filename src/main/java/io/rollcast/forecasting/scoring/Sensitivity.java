package io.rollcast.forecasting.scoring;

import io.rollcast.engine.scoring.LoanAnalysis;
import io.rollcast.engine.warning.Warning;
import io.rollcast.platform.web.Tabular;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Each move's probability against one covariate, all else held at one loan's values. */
record Sensitivity(
    String model,
    int version,
    String economy,
    int macroRevision,
    List<Warning> warnings,
    String covariate,
    List<Object> values,
    List<LoanAnalysis.Curve> curves)
    implements Tabular {

  private record Row(
      String from, String to, Object value, double probability, @Nullable Double standardError) {}

  @Override
  public List<?> table() {
    return curves.stream()
        .flatMap(
            curve ->
                IntStream.range(0, values.size())
                    .mapToObj(
                        i ->
                            new Row(
                                curve.from(),
                                curve.to(),
                                values.get(i),
                                curve.probabilities()[i],
                                curve.standardErrors() == null ? null : curve.standardErrors()[i])))
        .toList();
  }
}
