package io.rollcast.engine.model.report;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The hidden classes of a mixture.
 *
 * @param classes from the slowest to leave to the fastest
 * @param candidates each number of classes that was fitted
 * @param sharesByAge the mean class weights of the training loans at risk: burnout, and what a loan
 *     without a history takes
 */
public record MassPointReport(
    int count,
    List<MassPoint> classes,
    List<ClassCount> candidates,
    List<SharesAtAge> sharesByAge) {

  /** One class, with its share of loans at their first record and its location for each cause. */
  public record MassPoint(
      double share, double shareStandardError, Map<String, ClassLocation> locations) {}

  /** What a class adds to a cause's intercept. The largest class is the reference, at 0. */
  public record ClassLocation(double estimate, double standardError) {}

  /**
   * The best fit with one number of classes.
   *
   * @param startsAtBest the starts that reached this fit; one alone suggests that more might find a
   *     better
   * @param collapse why the fit has fewer distinct classes than asked for; null if it has them all
   */
  public record ClassCount(
      int massPoints,
      double logLikelihood,
      int parameters,
      double bic,
      boolean converged,
      int starts,
      int startsConverged,
      int startsAtBest,
      @Nullable String collapse) {}

  /** In the order of the classes, for the period that ends at an age in months. */
  public record SharesAtAge(int age, double[] shares) {}
}
