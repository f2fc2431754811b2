package io.rollcast.engine.reserve;

import io.rollcast.engine.covariate.LoanFacts;
import io.rollcast.engine.covariate.LoanMonth;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.loan.LoanClass;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.math.linear.Kernels;
import io.rollcast.engine.reserve.pool.Scope;
import io.rollcast.engine.severity.LossBasis;
import io.rollcast.engine.severity.Realised;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** The last two years' net charge-offs on loans in a run's scope, in currency units. Mergeable. */
final class RecentLosses implements Serializable {

  private static final long serialVersionUID = 1L;

  private static final int WINDOW_MONTHS = 24;
  private static final int FEWEST_MONTHS = 3;

  /** Even in a wave of refinancing, a book of mortgages lasts this many years. */
  private static final int HOME_YEARS = 2;

  private double total;
  private final double[] byClass = new double[LoanClass.values().length];

  /** Each loss times the least years that its class of loan lasts; and the sum of the squares. */
  private double weighted;

  private double squares;

  /** The months of the window that the records span. */
  private int months;

  private boolean reported;

  void add(LoanHistory whole, Economy economy, Scope scope, int asOf) {
    LoanHistory loan = whole.owned();
    double lost = 0;
    int last = -1;
    for (int i = loan.indexUpTo(asOf); i >= 0 && loan.month(i) > asOf - WINDOW_MONTHS; i--) {
      months = Math.max(months, asOf - loan.month(i) + 1);
      double loss = Realised.loss(loan, i, LossBasis.DISCOUNTED_CASH_FLOW);
      if (!Double.isNaN(loss) && Realised.month(loan, i) <= asOf) {
        reported = true;
        lost += loss;
        last = loss == 0 ? last : i;
      }
    }
    // As it stood before its first loss, which may have come with a foreclosure or a transfer.
    int before = Math.max(0, last - 1);
    if (last >= 0 && scope.outside(new LoanMonth(new LoanFacts(whole, economy), before)) == null) {
      LoanClass loanClass = LoanClass.of(loan, before);
      double years = loanClass.onHome() ? HOME_YEARS : 1;
      total += lost;
      byClass[loanClass.ordinal()] += lost;
      weighted += years * lost;
      squares += years * lost * years * lost;
    }
  }

  void merge(RecentLosses next) {
    total += next.total;
    Kernels.add(byClass, next.byClass);
    weighted += next.weighted;
    squares += next.squares;
    months = Math.max(months, next.months);
    reported |= next.reported;
  }

  boolean areReported() {
    return reported;
  }

  double total() {
    return total;
  }

  int months() {
    return months;
  }

  /** Less than a year of history is not scaled up to one. */
  private double years() {
    return Math.max(1, months / 12.0);
  }

  double yearly() {
    return Math.max(0, total) / years();
  }

  /** At the pace of the months since the first record; null if they are few, or report no loss. */
  @Nullable Double yearly(LoanClass loanClass) {
    int elapsed = months == WINDOW_MONTHS ? months : months - 1;
    return reported && elapsed >= FEWEST_MONTHS
        ? 12 * byClass[loanClass.ordinal()] / elapsed
        : null;
  }

  /** The least that the book would lose at this pace. */
  double toCome() {
    return Math.max(0, weighted) / years();
  }

  /** That of {@link #toCome}, if losses come independently. */
  double standardError() {
    return Math.sqrt(squares) / years();
  }
}
