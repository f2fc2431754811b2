package io.rollcast.engine.series;

import io.rollcast.engine.math.stats.Bootstrap;
import org.jspecify.annotations.Nullable;

/**
 * The likelihood-ratio test against the static model. B has no meaning when A = 0, so the statistic
 * is not chi-square, and the p-value comes from refitting both models to simulated static data.
 *
 * @param pValue null with no draws; it cannot fall below 1 / (draws + 1)
 */
public record StaticTest(double statistic, int draws, @Nullable Double pValue) {
  public static StaticTest of(double statistic, double[] drawn) {
    return new StaticTest(
        statistic, drawn.length, drawn.length == 0 ? null : Bootstrap.pValue(statistic, drawn));
  }
}
