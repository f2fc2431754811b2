package io.rollcast.engine;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** Numbers as they stand in messages. */
public final class Words {
  private Words() {}

  /** Six significant digits, with no exponent at everyday sizes. */
  public static String number(double value) {
    if (!Double.isFinite(value)
        || Math.abs(value) > 1e15
        || (value != 0 && Math.abs(value) < 1e-9)) {
      return Double.toString(value);
    }
    return new BigDecimal(value).round(new MathContext(6)).stripTrailingZeros().toPlainString();
  }

  /** Every digit, with no exponent and no trailing zero. */
  public static String exact(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
        : Double.toString(value);
  }

  /** An amount to the cent: "1,200.50". */
  public static String money(double amount) {
    return String.format(Locale.ROOT, "%,.2f", amount + 0.0);
  }

  /** "1 loan", "1,200 loans". */
  public static String count(long count, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
  }

  /** "December 2024" for 2024-12. Other text stays as it is. */
  public static String month(String month) {
    return month.matches("[0-9]{4}-(0[1-9]|1[0-2])")
        ? YearMonth.parse(month).format(DateTimeFormatter.ofPattern("MMMM uuuu", Locale.US))
        : month;
  }

  /** A fraction in percent, with no sign after it: "12.5". */
  public static String percent(double fraction, int decimals) {
    return String.format(Locale.ROOT, "%." + decimals + "f", 100 * fraction);
  }

  /** "December 31, 2024" for 2024-12. */
  public static String monthEnd(String month) {
    return YearMonth.parse(month)
        .atEndOfMonth()
        .format(DateTimeFormatter.ofPattern("MMMM d, uuuu", Locale.US));
  }

  /** "$1,200.50", or "-$1,200.50". */
  public static String dollars(double amount) {
    return ("$" + money(amount)).replace("$-", "-$");
  }
}
