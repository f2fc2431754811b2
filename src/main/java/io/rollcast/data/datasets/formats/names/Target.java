package io.rollcast.data.datasets.formats.names;

import io.rollcast.engine.loan.Field;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a tape's column can fill: a {@link Field}, or a part of the record that is none. */
public record Target(String key, @Nullable Field field) {
  public static final Target LOAN_ID = new Target("loanId", null);
  public static final Target MONTH = new Target("month", null);

  /** With the id, where an account has several loans. */
  public static final Target LOAN_SUFFIX = new Target("loanSuffix", null);

  /** With a month that is only a number or a name. */
  public static final Target YEAR = new Target("year", null);

  /** What each row's term is counted in. */
  public static final Target TERM_UNIT = new Target("termUnit", null);

  public static final Target NEXT_DUE_DATE = new Target("nextDueDate", null);
  public static final Target PAID_THROUGH_DATE = new Target("paidThroughDate", null);
  public static final Target PAYOFF_DATE = new Target("payoffDate", null);
  static final Target CHARGE_OFF_DATE = new Target("chargeOffDate", null);
  public static final Target STATE = new Target("state", null);
  public static final Target EXIT = new Target("exit", null);
  static final Target PREPAID_FLAG = new Target("prepaidFlag", null);
  public static final Target DEFAULT_FLAG = new Target("defaultFlag", null);

  /** With the fields of {@link #isNature}: other ways to say the same. */
  public static final Target HELD_FOR_SALE = new Target("heldForSale", null);

  public static final Target SOLD_SHARE = new Target("soldShare", null);
  public static final Target GUARANTEED_BALANCE = new Target("guaranteedBalance", null);

  public static final Target CO_BORROWER_SCORE = new Target("coBorrowerCreditScore", null);

  /** Those that are no field are read in this order, after the fields. */
  public static final List<Target> ALL =
      Stream.concat(
              Stream.of(
                  LOAN_ID,
                  LOAN_SUFFIX,
                  YEAR,
                  TERM_UNIT,
                  MONTH,
                  STATE,
                  PAID_THROUGH_DATE,
                  NEXT_DUE_DATE,
                  EXIT,
                  PREPAID_FLAG,
                  DEFAULT_FLAG,
                  CHARGE_OFF_DATE,
                  PAYOFF_DATE,
                  HELD_FOR_SALE,
                  SOLD_SHARE,
                  GUARANTEED_BALANCE,
                  CO_BORROWER_SCORE),
              Field.REPORTED.stream().map(Target::of))
          .toList();

  public static Target of(Field field) {
    return new Target(field.key(), field);
  }

  public static @Nullable Target of(String key) {
    return ALL.stream().filter(target -> target.key.equals(key)).findFirst().orElse(null);
  }

  /**
   * Whether it says what a row is. Several columns may give such a field together, so no name is
   * matched to it here, and only a mapping gives it one column.
   */
  public boolean isNature() {
    return field == null
        ? equals(HELD_FOR_SALE) || equals(SOLD_SHARE) || equals(GUARANTEED_BALANCE)
        : switch (field) {
          case LOAN_CLASS, HOLDING, OWNED_SHARE, GUARANTOR, FORECLOSURE -> true;
          default -> false;
        };
  }

  public boolean isStatus() {
    return equals(STATE) || isCount() || isDueDate();
  }

  /** Of the days or months behind. */
  public boolean isCount() {
    return field == Field.MONTHS_DELINQUENT || field == Field.DAYS_PAST_DUE;
  }

  public boolean isDueDate() {
    return equals(NEXT_DUE_DATE) || equals(PAID_THROUGH_DATE);
  }

  public boolean isExitDate() {
    return equals(PAYOFF_DATE) || equals(CHARGE_OFF_DATE);
  }

  public boolean isDate() {
    return equals(MONTH)
        || isDueDate()
        || isExitDate()
        || (field != null && field.kind() == Field.Kind.MONTH);
  }

  public boolean isExit() {
    return equals(EXIT) || equals(PREPAID_FLAG) || equals(DEFAULT_FLAG) || isExitDate();
  }
}
