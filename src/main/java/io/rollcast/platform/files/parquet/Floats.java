package io.rollcast.platform.files.parquet;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * Binary floats as the decimals that they were made from. NaN, a data frame's null, is empty. A
 * number too large to have kept its last digit is left with an exponent, by which a rounded id is
 * known.
 */
final class Floats {
  private static final MathContext DOUBLE_DIGITS = new MathContext(15);
  private static final int MOST_DECIMALS = 30;

  /** A double of more digits is a 32-bit float by chance less than once in 500 million. */
  private static final int TELLING_DIGITS = 12;

  private Floats() {}

  static String plain(float value) {
    if (Float.isNaN(value)) {
      return "";
    }
    String shortest = Float.toString(value);
    return Math.ulp(value) > 1 ? shortest : plain(new BigDecimal(shortest));
  }

  static String plain(double value) {
    if (Double.isNaN(value)) {
      return "";
    } else if (Math.ulp(value) > 1) {
      return Double.toString(value);
    } else if (value == Math.rint(value)) {
      return Long.toString((long) value);
    }
    BigDecimal shortest = BigDecimal.valueOf(value);
    boolean widened = shortest.precision() > TELLING_DIGITS && (double) (float) value == value;
    return widened ? plain((float) value) : plain(shortest.round(DOUBLE_DIGITS));
  }

  static String plain(BigDecimal number) {
    return (number.scale() > MOST_DECIMALS
            ? number.setScale(MOST_DECIMALS, RoundingMode.HALF_EVEN)
            : number)
        .stripTrailingZeros()
        .toPlainString();
  }
}
