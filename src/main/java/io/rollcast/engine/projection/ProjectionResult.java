package io.rollcast.engine.projection;

import io.rollcast.engine.book.Exclusion;
import io.rollcast.engine.warning.Kind;
import io.rollcast.engine.warning.Touched;
import io.rollcast.engine.warning.Warning;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A portfolio's expected state, step by step. Loans are expected numbers, and money is in currency
 * units.
 *
 * @param steps from step 0, which is the portfolio as it opens
 * @param segments the same for each, where the spec groups the loans
 * @param excluded the loans on the book that are not in the projection, by reason
 * @param ofLoans the {@link #warnings} about the loans
 * @param ofSpec the {@link #limitations}: what the model, scheme or scenario cannot do for this
 *     spec
 * @param touched for each kind of warning that is about single loans, those that it touches
 */
public record ProjectionResult(
    List<Step> steps,
    List<Segment> segments,
    List<Exclusion> excluded,
    List<Warning> ofLoans,
    List<Warning> ofSpec,
    Map<Kind, Touched> touched) {
  public List<String> warnings() {
    return Warning.texts(ofLoans);
  }

  public List<String> limitations() {
    return Warning.texts(ofSpec);
  }

  /**
   * The portfolio at the end of one step.
   *
   * @param month such as 2019-12; null for shares that start in no month
   * @param balance by state; for an absorbing one, what has left that way so far
   * @param flows null under a scheme that has no cash flows
   * @param lower null, like {@code upper}, without intervals and for a segment
   */
  public record Step(
      int step,
      @Nullable String month,
      Map<String, Double> loans,
      Map<String, Double> balance,
      @Nullable Flows flows,
      @Nullable Bound lower,
      @Nullable Bound upper) {}

  /**
   * What left the portfolio, and what it paid, in one step.
   *
   * @param maturedLoans those that paid their last instalment; they count as PREPAID
   * @param cpr annual, by balance, as a fraction; null, like {@code cdr}, where nothing was at risk
   * @param interestLostToPrepayment what the contracts would have charged on loans already prepaid
   */
  public record Flows(
      Amount newDefaults,
      Amount cumulativeDefaults,
      Amount newPrepayments,
      Amount cumulativePrepayments,
      double maturedLoans,
      @Nullable Double cpr,
      @Nullable Double cdr,
      double scheduledPrincipal,
      double cumulativeScheduledPrincipal,
      double interest,
      double interestLostToPrepayment) {}

  /** An expected number of loans, and their balance. */
  public record Amount(double loans, double balance) {}

  /** One end of each state's interval. */
  public record Bound(Map<String, Double> loans, Map<String, Double> balance) {}

  /** The loans that share a value or band of each field. */
  public record Segment(Map<String, String> values, List<Step> steps) {}
}
