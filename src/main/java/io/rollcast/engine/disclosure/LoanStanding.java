package io.rollcast.engine.disclosure;

import io.rollcast.engine.Months;
import io.rollcast.engine.covariate.LoanMonth;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.severity.Collateral;
import io.rollcast.engine.severity.CostBasis;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * What the notes to the statements need of a loan in one month. Amounts are in currency units, and
 * NaN where unknown. Not public API.
 *
 * @param vintage the year of origination
 * @param monthsBehind -1 where unknown
 * @param nonAccrual null where the record does not say
 * @param cost the amortised cost, before accrued interest
 * @param writtenDown what has been charged off so far
 * @param recoverable the part of that which its collateral may be expected to bring back
 * @param collateralValue as appraised, or else as the current LTV implies
 * @param seniorBalance owed on the liens ahead of it
 */
public record LoanStanding(
    String loanId,
    @Nullable Integer vintage,
    int monthsBehind,
    @Nullable Boolean nonAccrual,
    boolean nonPerforming,
    boolean revolving,
    boolean juniorLien,
    boolean overFourUnits,
    double cost,
    double writtenDown,
    double recoverable,
    double collateralValue,
    double seniorBalance,
    double guaranteedShare)
    implements Serializable {

  public static LoanStanding unknown(String loanId) {
    return new LoanStanding(
        loanId,
        null,
        -1,
        null,
        false,
        false,
        false,
        false,
        Double.NaN,
        0,
        0,
        Double.NaN,
        Double.NaN,
        0);
  }

  static LoanStanding of(LoanMonth at) {
    LoanHistory history = at.loan().history();
    double made = at.loan().originationMonth(at.index());

    CostBasis basis = CostBasis.of(at);
    return new LoanStanding(
        history.loanId(),
        Double.isNaN(made) ? null : Integer.valueOf(Months.year((int) made)),
        history.monthsBehind(at.index()),
        Double.isNaN(at.number(Field.NON_ACCRUAL)) ? null : Boolean.valueOf(at.isNonAccrual()),
        at.isNonPerforming(),
        at.number(Field.CREDIT_LIMIT) > 0 || at.number(Field.DRAW_END_MONTH) > 0,
        at.isJuniorLien(),
        at.number(Field.UNITS) > 4,
        basis.cost(),
        basis.writeDowns().total(),
        Collateral.recoverable(at, basis),
        Collateral.value(at),
        Collateral.seniorBalance(at),
        1 - Collateral.unguaranteedShare(at));
  }

  public boolean ninetyDaysLate() {
    return monthsBehind >= LoanMonth.NINETY_DAYS;
  }
}
