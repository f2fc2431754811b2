package io.rollcast.engine.loan;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Why a lender has a loan on its tape. An allowance covers only investments (ASC 326-20-15). */
public enum Holding {
  INVESTMENT,
  HELD_FOR_SALE,
  /** Another owns it, and the lender collects its payments. */
  SERVICED,
  /** No longer a loan: the lender owns the property. */
  FORECLOSED;

  private static final Holding[] ALL = values();

  public static final List<String> KEYS = Stream.of(ALL).map(Holding::key).toList();

  private final String key = name().toLowerCase(Locale.ROOT).replace('_', '-');

  public String key() {
    return key;
  }

  /** Null for any other text. */
  public static @Nullable Holding ofKey(@Nullable String key) {
    for (Holding each : ALL) {
      if (each.key.equals(key)) {
        return each;
      }
    }
    return null;
  }

  /** As stated, unless the property has been taken or the whole loan sold; else an investment. */
  public static Holding of(LoanHistory loan, int index) {
    if (loan.hasEarlierRules(index)) {
      return INVESTMENT;
    }
    if (loan.number(Field.REO, index) == 1) {
      return FORECLOSED;
    }
    Holding stated = ofKey(loan.traits(index).text(Field.HOLDING));
    if (stated != null && stated != INVESTMENT) {
      return stated;
    }
    return loan.number(Field.OWNED_SHARE, index) == 0 ? SERVICED : INVESTMENT;
  }
}
