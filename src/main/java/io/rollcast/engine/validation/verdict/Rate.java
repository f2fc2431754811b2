package io.rollcast.engine.validation.verdict;

import io.rollcast.engine.math.stats.Binomial;
import org.jspecify.annotations.Nullable;

/**
 * Events against the sum of their predicted probabilities.
 *
 * @param actualToExpected null where none was expected; {@code lower} and {@code upper} are its 95%
 *     interval
 * @param pValue of the two-sided binomial test
 */
public record Rate(
    long observations,
    long events,
    double expected,
    @Nullable Double actualToExpected,
    @Nullable Double lower,
    @Nullable Double upper,
    double pValue) {
  public static Rate of(long observations, long events, double expected) {
    Binomial seen = new Binomial(events, observations);
    double predicted = expected / (double) observations;
    return new Rate(
        observations,
        events,
        expected,
        Judge.finite((double) events / expected),
        Judge.finite(seen.interval()[0] / predicted),
        Judge.finite(seen.interval()[1] / predicted),
        observations == 0 ? 1 : seen.twoSided(predicted));
  }

  /** Whether the event, and its absence too, was seen or expected often enough to judge. */
  public boolean isEnough(int minEvents) {
    return Math.max((double) events, expected) >= minEvents
        && (double) observations - Math.min((double) events, expected) >= minEvents;
  }
}
