package io.rollcast.scoring;

import io.rollcast.engine.projection.block.Chain;
import io.rollcast.engine.state.StateScheme;
import io.rollcast.web.Tabular;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Each move's probability against one covariate, all else held at one loan's values. */
record Sensitivity(
    String model,
    int version,
    String economy,
    int macroRevision,
    List<String> warnings,
    String covariate,
    @Schema(description = "Numbers; or each value of a flag or category") List<Object> values,
    List<Curve> curves)
    implements Tabular {

  /** One probability for each of the values. */
  record Curve(
      String from, String to, double[] probabilities, double @Nullable [] standardErrors) {}

  private record Row(
      String from, String to, Object value, double probability, @Nullable Double standardError) {}

  /** One curve for each move that can happen, from the matrix at each value. */
  static List<Curve> curves(StateScheme scheme, List<Chain.Estimate> matrices) {
    List<Curve> curves = new ArrayList<>();
    for (int from : scheme.live()) {
      for (int state = 0; state < scheme.size(); state++) {
        int to = state;
        double[] probabilities =
            matrices.stream().mapToDouble(matrix -> matrix.values()[from][to]).toArray();
        if (Arrays.stream(probabilities).anyMatch(p -> p > 0)) {
          curves.add(
              new Curve(
                  scheme.state(from).name(),
                  scheme.state(to).name(),
                  probabilities,
                  matrices.get(0).standardErrors() == null
                      ? null
                      : matrices.stream()
                          .mapToDouble(
                              matrix -> Objects.requireNonNull(matrix.standardErrors())[from][to])
                          .toArray()));
        }
      }
    }
    return curves;
  }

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
