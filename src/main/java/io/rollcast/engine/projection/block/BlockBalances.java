package io.rollcast.engine.projection.block;

import io.rollcast.engine.book.LiveLoan;
import io.rollcast.engine.contract.LevelPayment;
import io.rollcast.engine.contract.PaymentSchedule;
import io.rollcast.engine.covariate.LoanMonth;
import io.rollcast.engine.model.TransitionModel;
import io.rollcast.engine.state.State;
import io.rollcast.engine.state.StateScheme;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A block's payment schedules as the months pass, per unit of opening balance. A loan k months
 * behind owes the scheduled balance of k months earlier, and never more than it opened with.
 */
public final class BlockBalances {
  private final double[] monthlyRate;
  private final double[] payment;
  private final int[] instalments;

  /** By months behind, then loan. */
  private final double[][] owed;

  private final double[][] interestPaid;

  /** The schedules that are not level, by loan. */
  private final @Nullable PaymentSchedule[] tables;

  private boolean anyEnded;

  /**
   * Opens the schedules.
   *
   * @param deepest the most months behind that will be asked about
   */
  BlockBalances(List<LiveLoan> holdings, StateScheme scheme, int deepest, Assumptions assumptions) {
    int n = holdings.size();
    monthlyRate = new double[n];
    payment = new double[n];
    instalments = new int[n];
    tables = new PaymentSchedule[n];
    owed = new double[deepest + 1][n];
    interestPaid = new double[deepest + 1][n];
    for (int i = 0; i < n; i++) {
      LoanMonth at = holdings.get(i).position();
      int behind = scheme.state(holdings.get(i).state()).monthsBehind();
      double rate = at.loan().rate(at.index());
      monthlyRate[i] = Double.isNaN(rate) ? 0 : rate / 1200;
      if (!assumptions.frozen() && isKnown(at)) {
        PaymentSchedule schedule = at.schedule(behind, assumptions.outlook());
        tables[i] = schedule instanceof LevelPayment ? null : schedule;
        instalments[i] = schedule.instalments();
        monthlyRate[i] = schedule.rate(1) / 1200;
        payment[i] = schedule.payment(1);
      } else {
        instalments[i] = Integer.MAX_VALUE;
        payment[i] = monthlyRate[i];
      }
      for (double[] column : owed) {
        column[i] = 1;
      }
      for (int k = behind - 1; k >= 0; k--) {
        pay(i, owed[k + 1], interestPaid[k + 1], owed[k], interestPaid[k]);
      }
    }
  }

  /** Whether a loan has the rate and term that a schedule needs. */
  public static boolean isKnown(LoanMonth at) {
    return !Double.isNaN(at.loan().rate(at.index()) + at.loan().instalmentsLeft(at.index()));
  }

  /**
   * Steps until a loan with a known schedule has left the book for certain, however late it pays.
   */
  public static int stepsToEnd(TransitionModel model, LiveLoan holding) {
    LoanMonth at = holding.position();
    int deepest = model.scheme().states().stream().mapToInt(State::monthsBehind).max().orElse(0);
    return (int)
        Math.ceil(
            (Math.max(1, at.loan().instalmentsLeft(at.index())) + deepest) / model.stepMonths());
  }

  /** Lets one more instalment fall due. */
  void advance() {
    double[] nextOwed = rotate(owed);
    double[] nextInterest = rotate(interestPaid);
    for (int i = 0; i < nextOwed.length; i++) {
      pay(i, owed[1], interestPaid[1], nextOwed, nextInterest);
    }
  }

  /** Whether any schedule has come to a balance of 0. */
  boolean anyEnded() {
    return anyEnded;
  }

  double[] owed(int monthsBehind) {
    return owed[monthsBehind];
  }

  /** Interest paid since the opening by a loan that is now this far behind. */
  double[] interestPaid(int monthsBehind) {
    return interestPaid[monthsBehind];
  }

  private void pay(
      int i, double[] before, double[] interestBefore, double[] after, double[] interestAfter) {
    PaymentSchedule table = tables[i];
    if (table != null) {
      instalments[i]--;
      int paid = table.instalments() - instalments[i];
      interestAfter[i] = interestBefore[i] + table.interest(paid);
      after[i] = table.owedAfter(paid);
      anyEnded |= after[i] == 0;
      return;
    }
    double interest = before[i] * monthlyRate[i];
    interestAfter[i] = interestBefore[i] + interest;
    instalments[i]--;
    after[i] = before[i] - (payment[i] - interest);
    if (instalments[i] <= 0 || after[i] <= 0) {
      after[i] = 0;
      anyEnded = true;
    }
  }

  private static double[] rotate(double[][] columns) {
    double[] oldest = columns[columns.length - 1];
    System.arraycopy(columns, 0, columns, 1, columns.length - 1);
    columns[0] = oldest;
    return oldest;
  }
}
