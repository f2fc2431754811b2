package io.rollcast.engine.loan;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** How a loan's principal falls due. */
public enum Repayment {
  /** In equal instalments of principal and interest. */
  LEVEL,
  /** All at maturity. */
  BULLET,
  /** In equal parts, with the interest on top. */
  EQUAL_PRINCIPAL;

  private static final Repayment[] ALL = values();

  private final String key = name().toLowerCase(Locale.ROOT).replace('_', '-');

  public String key() {
    return key;
  }

  /** Null where the record does not say. */
  static @Nullable Repayment stated(LoanHistory loan, int index) {
    String key = loan.mayHave(Field.REPAYMENT) ? loan.traits(index).text(Field.REPAYMENT) : null;
    for (int i = 0; key != null && i < ALL.length; i++) {
      if (ALL[i].key.equals(key)) {
        return ALL[i];
      }
    }
    return null;
  }
}
