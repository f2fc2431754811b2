package io.rollcast.validations;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.rollcast.engine.validation.Evaluation;
import io.rollcast.platform.Tabular;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A model's predictions against what happened. With a split, the top-level figures are the held-out
 * loans'.
 */
public record Validation(
    UUID id,
    String model,
    int version,
    String dataset,
    int datasetRevision,
    String economy,
    int macroRevision,
    @Nullable String from,
    @Nullable String to,
    ValidationRequest.@Nullable Split split,
    @Schema(
            allowableValues = {
              "in-sample",
              "held-out-loans",
              "out-of-time",
              "other-dataset",
              "not-trained"
            })
        String sample,
    List<String> warnings,
    long loans,
    long observations,
    @Schema(description = "The mean natural-log loss of a transition") double logLoss,
    @Schema(description = "The live states, in the scheme's order")
        List<Evaluation.FromState> states,
    @Schema(
            description =
                "With a split: the same figures on the loans that the refit was trained on")
        @Nullable Evaluation inSample)
    implements Tabular {

  private record Row(
      String sample,
      String from,
      long observations,
      @Nullable Double logLoss,
      @JsonUnwrapped Evaluation.Move move) {}

  @Override
  public List<?> table() {
    return Stream.concat(
            rows(sample, states),
            rows("in-sample", inSample == null ? List.of() : inSample.states()))
        .toList();
  }

  private static Stream<Row> rows(String sample, List<Evaluation.FromState> states) {
    return states.stream()
        .flatMap(
            state ->
                state.moves().stream()
                    .map(
                        move ->
                            new Row(
                                sample,
                                state.from(),
                                state.observations(),
                                state.logLoss(),
                                move)));
  }
}
