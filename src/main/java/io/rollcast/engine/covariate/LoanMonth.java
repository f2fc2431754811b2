package io.rollcast.engine.covariate;

import io.rollcast.engine.Months;
import io.rollcast.engine.contract.LoanContract;
import io.rollcast.engine.contract.PaymentSchedule;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.economy.Outlook;
import io.rollcast.engine.economy.Region;
import io.rollcast.engine.loan.ContractTerms;
import io.rollcast.engine.loan.DerivedHistory;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.LoanClass;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.loan.LoanRecord;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;

/** A loan at one of its records. */
public record LoanMonth(LoanFacts loan, int index) {
  /** In months behind. The Call Report's glossary puts a loan on non-accrual by then. */
  public static final int NINETY_DAYS = 3;

  /** In months behind. A servicer may not foreclose until after 120 days (12 CFR 1024.41(f)). */
  private static final int FORECLOSED_FROM = 4;

  /**
   * A loan of which nothing is known, so that a model fills every covariate with its typical value.
   */
  public static final LoanMonth UNKNOWN_LOAN =
      new LoanMonth(
          new LoanFacts(
              LoanHistory.of(List.of(new LoanRecord().month(Months.EARLIEST))), Economy.EMPTY),
          0);

  /**
   * The record whose history shows what the loan has survived: this, unless it is a what-if copy.
   */
  public LoanMonth survivor() {
    return Objects.requireNonNullElse(loan.original, this);
  }

  /** The lender's part of the loan; see {@link LoanHistory#owned}. */
  public LoanMonth owned() {
    return loan.history().isParticipated() ? in(loan.history().owned()) : this;
  }

  /** The loan as its borrower has it. */
  public LoanMonth whole() {
    return loan.history().share(index) < 1 ? in(loan.history().whole()) : this;
  }

  private LoanMonth in(LoanHistory history) {
    return new LoanMonth(new LoanFacts(history, region().whole()), index);
  }

  /** The part of the whole loan that its amounts are. */
  public double share() {
    return loan.share(index);
  }

  public int month() {
    return loan.history().month(index);
  }

  public double number(Field field) {
    return loan.history().number(field, index);
  }

  public Region region() {
    return loan.region(index);
  }

  /** The missed instalments; 0 where unknown. */
  public int monthsBehind() {
    return Math.max(0, loan.history().monthsBehind(index));
  }

  /** In calendar days; 0 where unknown. */
  public int daysLate() {
    return Math.max(0, loan.history().daysLate(index));
  }

  public boolean isNonAccrual() {
    return number(Field.NON_ACCRUAL) == 1;
  }

  public boolean isInForeclosure() {
    return number(Field.FORECLOSURE) == 1;
  }

  public int monthsPastMaturity() {
    return loan.monthsPastMaturity(index);
  }

  /**
   * How far behind a foreclosure or an unpaid maturity shows the loan to be, whatever its count.
   */
  public int leastMonthsBehind() {
    return Math.max(isInForeclosure() ? FORECLOSED_FROM : 0, monthsPastMaturity());
  }

  /** 90 days or more past due, by its count or by {@link #leastMonthsBehind}, or on non-accrual. */
  public boolean isNonPerforming() {
    return Math.max(monthsBehind(), leastMonthsBehind()) >= NINETY_DAYS || isNonAccrual();
  }

  public ContractTerms terms() {
    return loan.terms(index, monthsBehind());
  }

  /** The instalments to come under an outlook, for a loan that has missed so many. */
  public PaymentSchedule schedule(int monthsBehind, Outlook outlook) {
    LoanContract contract = loan.terms(index, monthsBehind).contract();
    if (!ContractTerms.isAdjustable(loan.history(), index)) {
      return contract.schedule(LoanContract.STILL_INDEX);
    }
    IntToDoubleFunction move =
        outlook.indexMove(
            loan.rateIndex(index), number(Field.INDEX_VALUE), region().whole(), month());
    // A rate is set in the month before its first instalment.
    return contract.schedule(instalment -> move.applyAsDouble(instalment - monthsBehind - 1));
  }

  /** The macro series that moves the loan's rate; none for a fixed rate. */
  public Optional<String> indexSeries(Outlook outlook) {
    if (!ContractTerms.isAdjustable(loan.history(), index)) {
      return Optional.empty();
    }
    return Optional.of(outlook.indexSeries(loan.rateIndex(index), region().whole(), month()));
  }

  /**
   * Whether it is a home equity line that nothing shows to be first or junior. Most are junior. It
   * is first if it makes up the whole of the combined LTV.
   */
  public boolean isLineOfUnknownLien() {
    return Double.isNaN(number(Field.LIEN))
        && LoanClass.of(loan.history(), index) == LoanClass.HOME_EQUITY_LINE
        && !(number(Field.SENIOR_BALANCE) > 0)
        && !loan.history().hasEarlierRules(index)
        && !(number(Field.COLLATERAL_VALUE) > 0
            && 100 * loan.amountOfLtv(index) / number(Field.COLLATERAL_VALUE)
                >= number(Field.CLTV) - 1);
  }

  /** Whether the original LTV was taken to be that of a line's limit, with no value to show it. */
  public boolean isLtvTakenOnLimit() {
    return number(Field.ORIGINAL_LTV) > 0
        && !(number(Field.COLLATERAL_VALUE) > 0)
        && loan.amountOfLtv(index) > number(Field.ORIGINAL_BALANCE);
  }

  /** Whether another lender is paid from the property first. */
  public boolean isJuniorLien() {
    return ContractCovariates.lien(this) > 1;
  }

  /**
   * What is owed on earlier liens, for each unit of this loan's balance: as reported, or else from
   * the combined LTV. 0 for a first lien, and NaN where unknown.
   */
  public double seniorShare() {
    if (!isJuniorLien()) {
      return 0;
    }
    double balance = loan.balance(index);
    double combined = number(Field.CLTV);
    double senior =
        number(Field.SENIOR_BALANCE) > 0
            ? number(Field.SENIOR_BALANCE)
            : DerivedHistory.orElse(
                loan.amountOfLtv(index) * (combined / number(Field.ORIGINAL_LTV) - 1),
                balance * (combined / loan.currentLtv(index) - 1));
    return senior > 0 && Double.isFinite(senior / balance) ? senior / balance : Double.NaN;
  }
}
