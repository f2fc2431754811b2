package io.rollcast.datasets.formats;

import io.rollcast.engine.loan.Field;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a tape's column can fill: a {@link Field}, or a part of the record that is none. */
record Target(String key, @Nullable Field field) {
  static final Target LOAN_ID = new Target("loanId", null);
  static final Target MONTH = new Target("month", null);
  static final Target STATE = new Target("state", null);
  static final Target EXIT = new Target("exit", null);
  static final Target PREPAID_FLAG = new Target("prepaidFlag", null);
  static final Target DEFAULT_FLAG = new Target("defaultFlag", null);
  static final Target CO_BORROWER_SCORE = new Target("coBorrowerCreditScore", null);

  static final List<Target> ALL =
      Stream.concat(
              Stream.of(LOAN_ID, MONTH, STATE, EXIT, PREPAID_FLAG, DEFAULT_FLAG, CO_BORROWER_SCORE),
              Field.ALL.stream().map(Target::of))
          .toList();

  static Target of(Field field) {
    return new Target(field.key(), field);
  }

  static @Nullable Target of(String key) {
    return ALL.stream().filter(target -> target.key.equals(key)).findFirst().orElse(null);
  }

  boolean isStatus() {
    return equals(STATE) || field == Field.MONTHS_DELINQUENT || field == Field.DAYS_PAST_DUE;
  }

  boolean isExit() {
    return equals(EXIT) || equals(PREPAID_FLAG) || equals(DEFAULT_FLAG);
  }
}
