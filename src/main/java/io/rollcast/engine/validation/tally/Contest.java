package io.rollcast.engine.validation.tally;

import io.rollcast.engine.Words;
import io.rollcast.engine.validation.verdict.Judge;
import io.rollcast.engine.validation.verdict.Section;
import io.rollcast.engine.validation.verdict.Thresholds;
import io.rollcast.engine.validation.verdict.Verdict;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A model's log loss against another's, on the same transitions.
 *
 * @param states for each from-state that has transitions
 */
public record Contest(Gap overall, List<Gap> states) {
  /**
   * A paired comparison, clustered by loan.
   *
   * @param from ALL for every state together
   * @param moves transitions that changed state
   * @param difference the model's log loss minus the other's: below 0, the model wins
   */
  public record Gap(
      String from,
      long loans,
      long moves,
      double logLoss,
      double otherLogLoss,
      double difference,
      @Nullable Double standardError,
      @Nullable Double pValue) {}

  /**
   * Losing in one state is a watch; losing overall, or in most states, a fail.
   *
   * @param counted the scored transitions, if the matrix was counted on them. It then beats even a
   *     true model, so it must win by more than Akaike's allowance of 1 for each free cell.
   */
  public Section againstCounting(@Nullable Evaluation counted, Thresholds thresholds) {
    Predicate<Gap> loses = gap -> loses(gap, counted == null ? 0 : allowance(gap, counted));
    Judge judge = new Judge("benchmark", thresholds);
    List<Gap> judged = states.stream().filter(gap -> isEnough(gap, thresholds)).toList();
    long lost =
        judged.stream()
            .filter(
                gap ->
                    loses.test(gap)
                        && Objects.requireNonNull(gap.pValue)
                            < thresholds.significance() / judged.size())
            .count();
    judge.add(
        figure(
            overall,
            loses.test(overall) ? Verdict.FAIL : Verdict.PASS,
            "the count matrix",
            thresholds));
    states.forEach(
        gap ->
            judge.add(
                figure(
                    gap,
                    !loses.test(gap)
                        ? Verdict.PASS
                        : 2 * lost > judged.size() ? Verdict.FAIL : Verdict.WATCH,
                    "the count matrix",
                    thresholds)));
    return judge.finish(
        "The log loss is "
            + Judge.rounded(overall.logLoss)
            + " against the count matrix's "
            + Judge.rounded(overall.otherLogLoss)
            + ", and from no status is it clearly worse",
        "The data are too few to tell whether the model loses to the count matrix.");
  }

  public Section against(String rival, Thresholds thresholds) {
    Judge judge = new Judge("comparison", thresholds);
    judge.add(
        figure(
            overall,
            thresholds.logLossGap().above(overall.difference / overall.logLoss),
            rival,
            thresholds));
    boolean wins =
        overall.difference < 0
            && overall.pValue != null
            && overall.pValue < thresholds.significance();
    return judge.finish(
        (wins ? "The version beats " : "The version is not clearly worse than ")
            + rival
            + ", with a log loss of "
            + Words.number(overall.logLoss)
            + " against "
            + Words.number(overall.otherLogLoss),
        "The data cannot tell the version from " + rival + ".");
  }

  private Judge.Figure figure(Gap gap, Verdict ifLost, String other, Thresholds thresholds) {
    boolean whole = gap.equals(overall);
    return new Judge.Figure(
        gap.from,
        "logLossDifference",
        gap.difference,
        !isEnough(gap, thresholds)
            ? Verdict.NOT_ENOUGH_DATA
            : loses(gap, 0) ? ifLost : Verdict.PASS,
        Objects.requireNonNullElse(gap.pValue, Double.NaN),
        whole,
        () ->
            (whole ? "overall" : "from " + gap.from)
                + " the log loss is "
                + Words.number(gap.logLoss)
                + ", and that of "
                + other
                + " "
                + Words.number(gap.otherLogLoss));
  }

  private double allowance(Gap gap, Evaluation counted) {
    long cells = 0;
    long rows = 0;
    for (Evaluation.FromState state : counted.states()) {
      if (state.observations() > 0 && (gap.equals(overall) || state.from().equals(gap.from))) {
        cells += state.moves().stream().filter(move -> move.events() > 0).count() - 1;
        rows += state.observations();
      }
    }
    return (double) cells / (double) rows;
  }

  /** By more than rounding, so that a count matrix does not lose to itself. */
  private static boolean loses(Gap gap, double allowance) {
    return gap.difference > allowance + 1e-12;
  }

  private static boolean isEnough(Gap gap, Thresholds thresholds) {
    return gap.pValue != null && Math.min(gap.moves, gap.loans) >= thresholds.minEvents();
  }
}
