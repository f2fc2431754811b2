package io.rollcast.engine.severity;

import io.rollcast.engine.covariate.LoanFacts;
import io.rollcast.engine.covariate.LoanMonth;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.loan.ChargeOffs;
import io.rollcast.engine.loan.Ending;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.state.State;
import io.rollcast.engine.state.StatePath;
import io.rollcast.engine.state.StateScheme;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A loan's first default under a model's definition, and what came of it.
 *
 * @param before the last record before the default, which is what a projection knows
 * @param exposure the balance at the last paid instalment
 * @param losses by {@link LossBasis}; 0 for a cure or payoff, and NaN while unresolved
 * @param lagMonths from the default to the disposal; NaN if there was none
 */
public record PastDefault(LoanMonth before, double exposure, double[] losses, double lagMonths) {
  /** Null if the loan never defaulted, or was already in default when first seen. */
  public static @Nullable PastDefault of(
      LoanHistory reported, StateScheme scheme, Economy economy) {
    // A lender's losses on a participation are on its own part.
    LoanHistory history = reported.owned();
    StatePath path = new StatePath(history, scheme);
    int end = path.end();
    if (end == history.size()) {
      return null;
    }
    boolean ownOutcome = history.isEventRow(end) && Realised.isDisposal(history, end);
    if (!ownOutcome
        && (end == 0
            || history.returnsAt(end)
            || path.state(end) != scheme.withRole(State.Role.DEFAULT))) {
      return null;
    }
    LoanMonth before = new LoanMonth(new LoanFacts(history, economy), ownOutcome ? end : end - 1);
    int exit =
        IntStream.range(end, history.size())
            .filter(i -> history.ending(i) != null)
            .findFirst()
            .orElse(history.size() - 1);
    // A ledger may write a loan down on its way to default. That is part of what it lost.
    double writtenDown = 0;
    double exposure = before.loan().balance(before.index());
    for (int i = end - 1; i > 0 && history.monthsBehind(i) > 0 && !history.returnsAt(i); i--) {
      double amount = ChargeOffs.chargedOff(history, i);
      if (amount > 0) {
        double fall = before.loan().balance(i - 1) - before.loan().balance(i);
        writtenDown += amount;
        exposure += fall > 0 ? Math.min(amount, fall) : 0;
      }
    }
    double earlier = writtenDown;
    double[] losses =
        Stream.of(LossBasis.values())
            .mapToDouble(method -> earlier + loss(history, scheme, end, exit, method))
            .toArray();
    return new PastDefault(
        before,
        exposure,
        losses,
        Realised.isDisposal(history, exit)
            ? Realised.month(history, exit) - history.month(end)
            : Double.NaN);
  }

  public boolean isResolved() {
    return !Double.isNaN(losses[0]);
  }

  /**
   * Default absorbs in a projection, so a loan that cured and failed again lost what it lost in the
   * end.
   */
  private static double loss(
      LoanHistory history, StateScheme scheme, int defaulted, int exit, LossBasis method) {
    double[] reported =
        IntStream.range(defaulted, history.size())
            .takeWhile(i -> i <= exit || history.exitBy(i) == exit)
            // A tape may write 0 in every month before the loss is known.
            .mapToDouble(
                i ->
                    i < exit && Realised.loss(history, i, method) == 0
                        ? Double.NaN
                        : Realised.loss(history, i, method))
            .filter(loss -> !Double.isNaN(loss))
            .toArray();
    double total = Arrays.stream(reported).sum();
    if (Realised.isDisposal(history, exit)) {
      return reported.length == 0 ? Double.NaN : total;
    }
    Ending ending = history.ending(exit);
    boolean cured = false;
    for (int i = defaulted; i <= exit; i++) {
      int behind = history.ending(i) == null ? history.monthsBehind(i) : -1;
      cured =
          behind < scheme.defaultAtMonths()
              && history.number(Field.REO, i) != 1
              && (cured || behind == 0);
    }
    return cured || (ending != null && ending.exit().isPayoff()) ? total : Double.NaN;
  }
}
