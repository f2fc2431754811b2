package io.rollcast.engine.disclosure;

import io.rollcast.engine.Months;
import io.rollcast.engine.covariate.LoanMonth;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.LoanClass;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.reserve.pool.OutOfScope;
import io.rollcast.engine.severity.Collateral;
import io.rollcast.engine.severity.CostBasis;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * What the notes to the statements need of a loan in one month. Amounts are the lender's part, in
 * currency units, and NaN where unknown. Not public API.
 *
 * @param loanClass as the regulators' forms class it
 * @param outside why the run's allowance leaves it out; null if it does not
 * @param share the lender's part of the whole loan
 * @param vintage the year of origination
 * @param monthsBehind -1 where unknown
 * @param daysLate negative where unknown
 * @param nonAccrual null where the record does not say
 * @param nonPerforming 90 days late, on non-accrual, in foreclosure, or unpaid long after maturity
 * @param converted whether it is a line whose draw period has ended
 * @param earlierRules see {@link LoanHistory#hasEarlierRules}
 * @param cost the amortised cost, before accrued interest
 * @param writtenDown what has been charged off so far
 * @param recoverable the part of that which its collateral may be expected to bring back
 * @param collateralValue as appraised, or else as the current LTV implies
 * @param seniorBalance owed on the liens ahead of it
 */
public record LoanStanding(
    String loanId,
    LoanClass loanClass,
    @Nullable OutOfScope outside,
    double share,
    @Nullable Integer vintage,
    int monthsBehind,
    int daysLate,
    @Nullable Boolean nonAccrual,
    boolean nonPerforming,
    boolean revolving,
    boolean converted,
    boolean juniorLien,
    boolean overFourUnits,
    boolean earlierRules,
    double cost,
    double accruedInterest,
    double writtenDown,
    double recoverable,
    double collateralValue,
    double seniorBalance,
    double guaranteedShare)
    implements Serializable {
  private static final int NINETY = 90;

  /** A loan of which nothing else is known. */
  public static LoanStanding unknown(String loanId) {
    return new LoanStanding(
        loanId,
        LoanClass.FIRST_LIEN,
        null,
        1,
        null,
        -1,
        -1,
        null,
        false,
        false,
        false,
        false,
        false,
        false,
        Double.NaN,
        Double.NaN,
        0,
        0,
        Double.NaN,
        Double.NaN,
        0);
  }

  static LoanStanding of(LoanMonth whole, @Nullable OutOfScope outside) {
    LoanMonth at = whole.owned();
    LoanHistory history = at.loan().history();
    double made = at.loan().originationMonth(at.index());
    boolean earlier = history.hasEarlierRules(at.index());
    LoanClass loanClass = classOf(at);
    boolean revolving = loanClass.onHome() ? loanClass == LoanClass.HOME_EQUITY_LINE : isLine(at);

    CostBasis basis = CostBasis.of(at);
    return new LoanStanding(
        history.loanId(),
        loanClass,
        outside,
        at.share(),
        Double.isNaN(made) ? null : Integer.valueOf(Months.year((int) made)),
        history.monthsBehind(at.index()),
        history.daysLate(at.index()),
        Double.isNaN(at.number(Field.NON_ACCRUAL)) ? null : Boolean.valueOf(at.isNonAccrual()),
        at.daysLate() >= NINETY
            || at.isNonAccrual()
            || at.leastMonthsBehind() >= LoanMonth.NINETY_DAYS,
        revolving,
        revolving && !earlier && at.number(Field.DRAW_END_MONTH) <= at.month(),
        at.isJuniorLien() || loanClass == LoanClass.JUNIOR_LIEN,
        at.number(Field.UNITS) > 4,
        earlier,
        basis.cost(),
        at.number(Field.ACCRUED_INTEREST),
        basis.writeDowns().total(),
        Collateral.recoverable(at, basis),
        Collateral.value(at),
        Collateral.seniorBalance(at),
        1 - Collateral.unguaranteedShare(at));
  }

  /** A home has at most four units. A line stays one on the forms after its draw period. */
  private static LoanClass classOf(LoanMonth at) {
    LoanHistory history = at.loan().history();
    boolean earlier = history.hasEarlierRules(at.index());
    LoanClass given = earlier ? null : LoanClass.stated(history, at.index());
    if (!earlier && at.number(Field.UNITS) > 4 && (given == null || given.onHome())) {
      return LoanClass.OTHER_REAL_ESTATE;
    }
    if (given != null) {
      return given;
    }
    if (isLine(at)) {
      return LoanClass.HOME_EQUITY_LINE;
    }
    return at.isJuniorLien() ? LoanClass.JUNIOR_LIEN : LoanClass.FIRST_LIEN;
  }

  private static boolean isLine(LoanMonth at) {
    return at.number(Field.CREDIT_LIMIT) > 0 || at.number(Field.DRAW_END_MONTH) > 0;
  }

  public boolean onHome() {
    return loanClass.onHome();
  }

  /** At least so many days past due, and fewer than so many. */
  public boolean isLate(int from, int below) {
    return daysLate >= from && daysLate < below;
  }

  public boolean ninetyDaysLate() {
    return daysLate >= NINETY;
  }

  /** A loan that only lacks a loss rate is still one of the ledger's investments. */
  public boolean belongsInTables() {
    return outside == null || outside.cause() == OutOfScope.Cause.NO_LOSS_RATE;
  }
}
