package io.rollcast.datasets.formats;

import io.rollcast.engine.loan.Field;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a tape's column can fill: a {@link Field}, or a part of the record that is none. */
record Target(String key, @Nullable Field field) {
  static final Target LOAN_ID = new Target("loanId", null);
  static final Target MONTH = new Target("month", null);

  /** With the id, where an account has several loans. */
  static final Target LOAN_SUFFIX = new Target("loanSuffix", null);

  /** With a month that is only a number or a name. */
  static final Target YEAR = new Target("year", null);

  static final Target NEXT_DUE_DATE = new Target("nextDueDate", null);
  static final Target PAID_THROUGH_DATE = new Target("paidThroughDate", null);
  static final Target PAYOFF_DATE = new Target("payoffDate", null);
  static final Target CHARGE_OFF_DATE = new Target("chargeOffDate", null);
  static final Target STATE = new Target("state", null);
  static final Target EXIT = new Target("exit", null);
  static final Target PREPAID_FLAG = new Target("prepaidFlag", null);
  static final Target DEFAULT_FLAG = new Target("defaultFlag", null);
  static final Target CO_BORROWER_SCORE = new Target("coBorrowerCreditScore", null);

  /** Those that are no field are read in this order, after the fields. */
  static final List<Target> ALL =
      Stream.concat(
              Stream.of(
                  LOAN_ID,
                  LOAN_SUFFIX,
                  YEAR,
                  MONTH,
                  STATE,
                  PAID_THROUGH_DATE,
                  NEXT_DUE_DATE,
                  EXIT,
                  PREPAID_FLAG,
                  DEFAULT_FLAG,
                  CHARGE_OFF_DATE,
                  PAYOFF_DATE,
                  CO_BORROWER_SCORE),
              Field.ALL.stream().map(Target::of))
          .toList();

  static Target of(Field field) {
    return new Target(field.key(), field);
  }

  static @Nullable Target of(String key) {
    return ALL.stream().filter(target -> target.key.equals(key)).findFirst().orElse(null);
  }

  boolean isStatus() {
    return equals(STATE) || isCount() || isDueDate();
  }

  /** Of the days or months behind. */
  boolean isCount() {
    return field == Field.MONTHS_DELINQUENT || field == Field.DAYS_PAST_DUE;
  }

  boolean isDueDate() {
    return equals(NEXT_DUE_DATE) || equals(PAID_THROUGH_DATE);
  }

  boolean isExitDate() {
    return equals(PAYOFF_DATE) || equals(CHARGE_OFF_DATE);
  }

  boolean isDate() {
    return equals(MONTH)
        || isDueDate()
        || isExitDate()
        || (field != null && field.kind() == Field.Kind.MONTH);
  }

  boolean isExit() {
    return equals(EXIT) || equals(PREPAID_FLAG) || equals(DEFAULT_FLAG) || isExitDate();
  }
}
