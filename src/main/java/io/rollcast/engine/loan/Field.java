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
  SELLER("seller", Kind.TEXT);

  /** How a field's values are written. */
  public enum Kind {
    MONEY,
    PERCENT,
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

  public boolean isMonthly() {
    return ordinal() < ORIGINAL_BALANCE.ordinal();
  }

  /** Whether a loan can really have this value. */
  public boolean admits(double value) {
    return value >= min && value <= max;
  }

  /** Whether a value meant to be in percent is so small that it is probably a fraction. */
  public boolean looksLikeFraction(double value) {
    double limit =
        switch (this) {
          case INTEREST_RATE, ORIGINAL_RATE -> 0.25;
          case ORIGINAL_LTV, CURRENT_LTV, CLTV -> 2;
          case DTI, MORTGAGE_INSURANCE -> 1;
          default -> 0;
        };
    return value > 0 && value < limit;
  }
}
