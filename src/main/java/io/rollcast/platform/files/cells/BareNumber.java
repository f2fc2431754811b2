package io.rollcast.platform.files.cells;

import io.rollcast.engine.loan.PlainNumber;

/**
 * A number written as most are, such as -1234.50: digits with no zero in front, and perhaps a minus
 * and a decimal point. Held in a long, with its decimals as written.
 */
public final class BareNumber {
  /** Stands for any other text. */
  public static final long NONE = 31;

  private static final int DECIMALS_BITS = 5;

  private BareNumber() {}

  public static long read(char[] chars, int from, int to) {
    int first = from < to && chars[from] == '-' ? from + 1 : from;
    if (first == to || to - first > PlainNumber.MOST_DIGITS) {
      return NONE;
    }
    long digits = 0;
    int point = to;
    for (int i = first; i < to; i++) {
      int digit = chars[i] - '0';
      if (digit >= 0 && digit <= 9) {
        digits = 10 * digits + digit;
      } else if (chars[i] == '.' && point == to && i > first && i < to - 1) {
        point = i;
      } else {
        return NONE;
      }
    }
    if (chars[first] == '0' && point > first + 1) {
      return NONE;
    }
    return (first > from ? -digits : digits) << DECIMALS_BITS | Math.max(0, to - point - 1);
  }

  /** Whether it is a number with a decimal mark of this form, and the same one. */
  public static boolean holdsIn(NumberForm form, long bare) {
    return bare != NONE && (form == NumberForm.POINT || decimals(bare) == 0);
  }

  public static int decimals(long bare) {
    return (int) (bare & NONE);
  }

  /** Whether its point could as well part thousands, as in 6.375. */
  public static boolean mayGroup(long bare) {
    long digits = Math.abs(bare >> DECIMALS_BITS);
    return decimals(bare) == 3 && digits >= 1_000 && digits < 1_000_000;
  }

  /** As a {@link PlainNumber}. */
  public static long plain(long bare) {
    return PlainNumber.of(bare >> DECIMALS_BITS, decimals(bare));
  }

  public static double value(long bare) {
    return PlainNumber.value(bare >> DECIMALS_BITS, decimals(bare));
  }
}
