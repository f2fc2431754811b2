package io.rollcast.engine.warning;

import java.io.Serializable;
import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/**
 * How much a warning touches. Null is unknown. Money is to the cent, as the warning says it.
 *
 * @param loans each counted once
 * @param balance what they owe
 * @param departed whether those loans have left the book, and so are no part of its totals
 * @param rows an import's, or transitions
 * @param exposure money that shows its size and is not a balance of the book
 */
public record Size(
    @Nullable Long loans,
    @Nullable Double balance,
    boolean departed,
    @Nullable Long rows,
    @Nullable Double exposure)
    implements Serializable {
  public static final Size UNKNOWN = new Size(null, null, false, null, null);

  static Size loans(long loans) {
    return new Size(loans, null, false, null, null);
  }

  static Size balance(double balance) {
    return new Size(null, cents(balance), false, null, null);
  }

  static Size rows(long rows) {
    return new Size(null, null, false, rows, null);
  }

  static Size exposure(double exposure) {
    return new Size(null, null, false, null, cents(exposure));
  }

  /** Loans that left the book, and what they last owed: NaN where that is not given. */
  public static Size departed(long loans, double balance) {
    return new Size(loans, cents(balance), true, null, null);
  }

  /** With other loans or rows, or with another measure of the same ones. */
  public Size plus(Size more) {
    return new Size(
        sum(loans, more.loans),
        sum(balance, more.balance),
        departed || more.departed,
        sum(rows, more.rows),
        sum(exposure, more.exposure));
  }

  private static @Nullable Long sum(@Nullable Long one, @Nullable Long other) {
    return one == null ? other : other == null ? one : (Long) (one + other);
  }

  private static @Nullable Double sum(@Nullable Double one, @Nullable Double other) {
    return one == null ? other : other == null ? one : (Double) (one + other);
  }

  private static @Nullable Double cents(double amount) {
    return Double.isFinite(amount) && amount >= 0
        ? (Double) BigDecimal.valueOf(amount).setScale(2, RoundingMode.HALF_UP).doubleValue()
        : null;
  }
}
