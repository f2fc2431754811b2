package io.rollcast.engine.loan;

/**
 * A decimal of up to 17 digits in one {@code long}, which gives back both its exact text and its
 * nearest double. The low five bits count the decimals, and the rest are the digits. Equal numbers
 * have equal longs. This is a stored format.
 */
public final class PlainNumber {
  /** Stands for no number. */
  public static final long NONE = 30;

  public static final int MOST_DIGITS = 17;

  /** A double holds each power of ten up to this one exactly. */
  public static final int MOST_DECIMALS = 22;

  static final int TAG_BITS = 5;

  private static final int TAG = (1 << TAG_BITS) - 1;
  private static final long EXACT_IN_DOUBLE = 1L << 53;
  private static final double[] POWERS_OF_TEN = {
    1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17,
    1e18, 1e19, 1e20, 1e21, 1e22
  };

  private PlainNumber() {}

  /** 12.50 is 1250 with 2 decimals. Both must be within their limits. */
  public static long of(long digits, int decimals) {
    while (decimals > 0 && digits % 10 == 0) {
      digits /= 10;
      decimals--;
    }
    return digits << TAG_BITS | decimals;
  }

  /** {@link #NONE} unless {@link #text} would give this very text, as it would not 004 or 1.50. */
  static long ofExactly(String text) {
    int length = text.length();
    int first = length > 0 && text.charAt(0) == '-' ? 1 : 0;
    int point = text.indexOf('.');
    int whole = (point < 0 ? length : point) - first;
    int decimals = point < 0 ? 0 : length - point - 1;
    if (whole == 0
        || (whole > 1 && text.charAt(first) == '0')
        || decimals > MOST_DECIMALS
        || (point >= 0 && (decimals == 0 || text.charAt(length - 1) == '0'))) {
      return NONE;
    }
    long digits = 0;
    for (int i = first; i < length; i++) {
      int digit = text.charAt(i) - '0';
      if (i != point) {
        if (digit < 0 || digit > 9 || isFull(digits)) {
          return NONE;
        }
        digits = 10 * digits + digit;
      }
    }
    return first == 1 && digits == 0 ? NONE : of(first == 1 ? -digits : digits, decimals);
  }

  /** Whether one more digit would pass {@link #MOST_DIGITS}. */
  public static boolean isFull(long digits) {
    return digits >= 10_000_000_000_000_000L;
  }

  static int decimals(long number) {
    return (int) number & TAG;
  }

  static boolean isNumber(long cell) {
    return (cell & TAG) <= MOST_DECIMALS;
  }

  /** As {@link Double#parseDouble} would read its text. */
  public static double value(long number) {
    return value(number >> TAG_BITS, decimals(number));
  }

  /** The same from its parts. */
  public static double value(long digits, int decimals) {
    return Math.abs(digits) <= EXACT_IN_DOUBLE
        ? (double) digits / POWERS_OF_TEN[decimals]
        : rounded(digits, decimals);
  }

  /** The digits lose bits as a double, so the quotient is corrected by its remainder. */
  private static double rounded(long digits, int decimals) {
    double power = POWERS_OF_TEN[decimals];
    double high = (double) digits;
    double quotient = high / power;
    double rest = (Math.fma(-quotient, power, high) + (double) (digits - (long) high)) / power;
    double value = quotient + rest * (1 + 1e-9);
    return value == quotient + rest * (1 - 1e-9)
        ? value
        : Double.parseDouble(text(of(digits, decimals)));
  }

  /** Such as -1234.5. */
  public static String text(long number) {
    int decimals = decimals(number);
    long digits = number >> TAG_BITS;
    char[] chars = new char[MOST_DECIMALS + 3];
    int at = chars.length;
    for (long left = Math.abs(digits); left > 0 || decimals >= 0; left /= 10) {
      chars[--at] = (char) ('0' + left % 10);
      if (--decimals == 0) {
        chars[--at] = '.';
      }
    }
    if (digits < 0) {
      chars[--at] = '-';
    }
    return new String(chars, at, chars.length - at);
  }
}
