package io.rollcast.engine.loan;

import io.rollcast.engine.Months;
import java.util.List;

/**
 * What Rollcast knows about a loan. Readers, storage, requests and reports all work from this list.
 * Numbers, months and flags (0 or 1) are held as doubles, with NaN for unknown.
 */
public enum Field {
  MONTHS_DELINQUENT("monthsDelinquent", Kind.WHOLE, 0, 1200),
  DAYS_PAST_DUE("daysPastDue", Kind.WHOLE, 0, 32_000),
  /** The lender has taken the property and not yet sold it. */
  REO("reo", Kind.FLAG),
  BALANCE("balance", Kind.MONEY, 0, 1e13),
  /** The part of the balance that bears no interest. */
  DEFERRED_BALANCE("deferredBalance", Kind.MONEY, 0, 1e13),
  INTEREST_RATE("interestRate", Kind.PERCENT, 0, 100),
  /** As reported, in months; it can restart at a modification. */
  LOAN_AGE("loanAge", Kind.WHOLE, -24, 1200),
  CURRENT_LTV("currentLtv", Kind.PERCENT, 0, 998),
  MODIFIED("modified", Kind.FLAG),
  FORBEARANCE("forbearance", Kind.FLAG),
  EVER_DELINQUENT("everDelinquent", Kind.FLAG),
  /** The realised loss as reported; a gain is negative. */
  LOSS("loss", Kind.MONEY, -1e13, 1e13),
  /** Principal written off in the month; a reversal is negative. */
  CHARGE_OFF("chargeOff", Kind.MONEY, -1e13, 1e13),
  /** Collected in the month, of what was written off earlier. */
  RECOVERY("recovery", Kind.MONEY, -1e13, 1e13),
  /** All the principal written off so far. */
  CUMULATIVE_CHARGE_OFF("cumulativeChargeOff", Kind.MONEY, 0, 1e13),
  /** What the ledger carries the loan at, before accrued interest (ASC 326-20-20). */
  AMORTISED_COST("amortisedCost", Kind.MONEY, 0, 1e13),
  ACCRUED_INTEREST("accruedInterest", Kind.MONEY, -1e13, 1e13),
  /** The lender doubts that it will be repaid, and books no interest. */
  NON_ACCRUAL("nonAccrual", Kind.FLAG),
  REMAINING_MONTHS("remainingMonths", Kind.WHOLE, -1200, 1200),
  /** Where an adjustable rate's index stands. */
  INDEX_VALUE("indexValue", Kind.PERCENT, -10, 100),
  /** The lender has begun to take the property. */
  FORECLOSURE("foreclosure", Kind.FLAG),
  CUMULATIVE_RECOVERY("cumulativeRecovery", Kind.MONEY, 0, 1e13),
  YEAR_TO_DATE_CHARGE_OFF("yearToDateChargeOff", Kind.MONEY, -1e13, 1e13),
  YEAR_TO_DATE_RECOVERY("yearToDateRecovery", Kind.MONEY, -1e13, 1e13),
  /** Of this month-end and the 11 before, those at which it was a month or more behind. */
  TIMES_LATE_12M("timesLate12m", Kind.WHOLE, 0, 12),
  MONTHS_SINCE_LATE("monthsSinceLate", Kind.WHOLE, 0, 1200),
  /** See {@link LoanHistory#hasEarlierRules}. No file gives it. */
  EARLIER_RULES("earlierRules", Kind.FLAG),

  ORIGINAL_BALANCE("originalBalance", Kind.MONEY, 0.01, 1e13),
  ORIGINAL_RATE("originalRate", Kind.PERCENT, 0, 100),
  ORIGINATION_MONTH("originationMonth", Kind.MONTH),
  FIRST_PAYMENT_MONTH("firstPaymentMonth", Kind.MONTH),
  MATURITY_MONTH("maturityMonth", Kind.MONTH),
  TERM_MONTHS("termMonths", Kind.WHOLE, 1, 1200),
  /** The lower of the borrowers' scores. */
  CREDIT_SCORE("creditScore", Kind.WHOLE, 250, 900),
  ORIGINAL_LTV("originalLtv", Kind.PERCENT, 0.01, 998),
  CLTV("cltv", Kind.PERCENT, 0.01, 998),
  DTI("dti", Kind.PERCENT, 0, 200),
  /** Coverage, in percent; 0 for none. */
  MORTGAGE_INSURANCE("mortgageInsurance", Kind.PERCENT, 0, 100),
  UNITS("units", Kind.WHOLE, 1, 98),
  BORROWERS("borrowers", Kind.WHOLE, 1, 98),
  FIRST_TIME_BUYER("firstTimeBuyer", Kind.FLAG),
  PREPAYMENT_PENALTY("prepaymentPenalty", Kind.FLAG),
  INTEREST_ONLY("interestOnly", Kind.FLAG),
  /** The two-letter postal code, in capitals. */
  PROPERTY_STATE("propertyState", Kind.TEXT),
  /** The five-digit code of the metro area or division. */
  MSA("msa", Kind.TEXT),
  ZIP("zip", Kind.TEXT),
  PURPOSE("purpose", Kind.TEXT),
  OCCUPANCY("occupancy", Kind.TEXT),
  PROPERTY_TYPE("propertyType", Kind.TEXT),
  CHANNEL("channel", Kind.TEXT),
  SELLER("seller", Kind.TEXT),

  /** Principal and interest, a month. Here and below, 0 is how a core system writes "none". */
  PAYMENT("payment", Kind.MONEY, 0, 1e13),
  /** The term that instalments are sized for, from the first. */
  AMORTISATION_MONTHS("amortisationMonths", Kind.WHOLE, 0, 1200),
  /** The month of the last instalment with no principal. */
  INTEREST_ONLY_UNTIL("interestOnlyUntil", Kind.MONTH),
  /** Or how many instalments have no principal, from the first. */
  INTEREST_ONLY_MONTHS("interestOnlyMonths", Kind.WHOLE, 0, 1200),
  /** The name of the macro series that moves the index. */
  RATE_INDEX("rateIndex", Kind.TEXT),
  MARGIN("margin", Kind.PERCENT, -20, 20),
  NEXT_RESET_MONTH("nextResetMonth", Kind.MONTH),
  RESET_EVERY_MONTHS("resetEveryMonths", Kind.WHOLE, 0, 480),
  PERIODIC_CAP("periodicCap", Kind.PERCENT, 0, 100),
  RATE_CEILING("rateCeiling", Kind.PERCENT, 0, 100),
  RATE_FLOOR("rateFloor", Kind.PERCENT, 0, 100),
  CREDIT_LIMIT("creditLimit", Kind.MONEY, 0, 1e13),
  DRAW_END_MONTH("drawEndMonth", Kind.MONTH),
  /** The lender may withdraw the undrawn credit at will. */
  CANCELLABLE("cancellable", Kind.FLAG),
  /** The order of the claim on the property; 1 is paid first. */
  LIEN("lien", Kind.WHOLE, 1, 9),
  /** Owed on the liens ahead of this one. */
  SENIOR_BALANCE("seniorBalance", Kind.MONEY, 0, 1e13),
  COLLATERAL_VALUE("collateralValue", Kind.MONEY, 0, 1e13),
  VALUATION_MONTH("valuationMonth", Kind.MONTH),
  /** The part of any loss that a guarantor bears. */
  GUARANTEED_SHARE("guaranteedShare", Kind.FRACTION),
  /** The agency that insures or guarantees it, such as fha. */
  GUARANTOR("guarantor", Kind.TEXT),
  /** A {@link LoanClass}'s key, or {@link LoanClass#UNKNOWN}. */
  LOAN_CLASS("loanClass", Kind.TEXT),
  /** A {@link Holding}'s key. */
  HOLDING("holding", Kind.TEXT),
  /** The lender's part of the loan, where the rest was sold. */
  OWNED_SHARE("ownedShare", Kind.FRACTION),
  /** How often {@link #PAYMENT} falls due. */
  PAYMENTS_PER_YEAR("paymentsPerYear", Kind.WHOLE, 1, 365),
  /** The part of {@link #PAYMENT} that is not principal or interest. */
  ESCROW("escrow", Kind.MONEY, 0, 1e13),
  /** How the principal falls due: level, bullet or equal-principal. */
  REPAYMENT("repayment", Kind.TEXT);

  /** How a field's values are written. */
  public enum Kind {
    MONEY,
    PERCENT,
    FRACTION,
    WHOLE,
    MONTH,
    FLAG,
    TEXT
  }

  public static final List<Field> ALL = List.of(values());

  /** Fields that are reported afresh each month. */
  public static final List<Field> MONTHLY = ALL.subList(0, ORIGINAL_BALANCE.ordinal());

  /** Fields that stand until a later record changes them. */
  public static final List<Field> STANDING = ALL.subList(ORIGINAL_BALANCE.ordinal(), ALL.size());

  /** Those that a file can give. */
  public static final List<Field> REPORTED =
      ALL.stream().filter(field -> field != EARLIER_RULES).toList();

  private static final Field[] BY_ORDINAL = values();
  private static final int FIRST_STANDING = MONTHLY.size();

  private final String key;
  private final Kind kind;
  private final double min;
  private final double max;

  Field(String key, Kind kind) {
    this(
        key,
        kind,
        kind == Kind.MONTH ? Months.EARLIEST : 0,
        kind == Kind.MONTH ? Months.LATEST : 1);
  }

  Field(String key, Kind kind, double min, double max) {
    this.key = key;
    this.kind = kind;
    this.min = min;
    this.max = max;
  }

  /** The field's name in JSON. */
  public String key() {
    return key;
  }

  public Kind kind() {
    return kind;
  }

  public double min() {
    return min;
  }

  public double max() {
    return max;
  }

  /** The field's place in a set of monthly fields, or of standing ones, held as a long. */
  long bit() {
    return 1L << (isMonthly() ? ordinal() : ordinal() - FIRST_STANDING);
  }

  /** The first field of such a set. */
  static Field firstOf(long bits, boolean monthly) {
    return BY_ORDINAL[Long.numberOfTrailingZeros(bits) + (monthly ? 0 : FIRST_STANDING)];
  }

  public boolean isMonthly() {
    return ordinal() < FIRST_STANDING;
  }

  /** Whether it describes the contract, the ledger or the collateral, and not the loan's record. */
  public boolean isContractDetail() {
    return isMonthly() ? compareTo(AMORTISED_COST) >= 0 : compareTo(PAYMENT) >= 0;
  }

  /** Whether a loan can really have this value. */
  public boolean admits(double value) {
    return value >= min && value <= max;
  }

  /** Whether a value meant to be in percent is so small that it is probably a fraction. */
  public boolean looksLikeFraction(double value) {
    double limit =
        switch (this) {
          case INTEREST_RATE, ORIGINAL_RATE, RATE_CEILING, RATE_FLOOR -> 0.25;
          case INDEX_VALUE, MARGIN, PERIODIC_CAP -> 0.1;
          case ORIGINAL_LTV, CURRENT_LTV, CLTV -> 2;
          case DTI, MORTGAGE_INSURANCE -> 1;
          default -> 0;
        };
    return value > 0 && value < limit;
  }
}
