package io.rollcast.engine.model.logit;

import io.rollcast.engine.math.regression.LogitLayout;
import io.rollcast.engine.math.regression.MultinomialLogit;
import io.rollcast.engine.math.stats.ChiSquare;
import io.rollcast.engine.model.report.Significance;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Tests whether all of a logit's slopes are 0. */
final class SlopeTests {
  private SlopeTests() {}

  /**
   * Runs the tests.
   *
   * @param weighted whether the likelihood is a weighted one, which leaves only Wald's test valid
   */
  static Significance of(
      MultinomialLogit logit,
      LogitLayout layout,
      MultinomialLogit.Fit fit,
      Outcomes outcomes,
      boolean weighted) {
    int[] slopes =
        IntStream.range(0, layout.parameters()).filter(p -> layout.columnOf(p) > 0).toArray();
    ChiSquare wald =
        ChiSquare.ofQuadraticForm(
            pick(fit.coefficients(), slopes),
            Arrays.stream(slopes)
                .mapToObj(p -> pick(fit.covariance()[p], slopes))
                .toArray(double[][]::new),
            slopes.length);
    if (weighted) {
      return new Significance(null, null, wald, null);
    }
    long[] counts = outcomes.counts();
    double total = (double) Arrays.stream(counts).sum();
    double plain =
        Arrays.stream(counts)
            .filter(n -> n > 0)
            .mapToDouble(n -> (double) n * Math.log((double) n / total))
            .sum();
    return new Significance(
        plain,
        ChiSquare.of(2 * (fit.logLikelihood() - plain), slopes.length),
        wald,
        slopes.length == 0 ? null : logit.scoreTest(outcomes.start(layout), slopes.length));
  }

  private static double[] pick(double[] values, int[] indexes) {
    return Arrays.stream(indexes).mapToDouble(i -> values[i]).toArray();
  }
}
