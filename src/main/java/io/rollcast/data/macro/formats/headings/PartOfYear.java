package io.rollcast.data.macro.formats.headings;

import io.rollcast.engine.Months;
import io.rollcast.platform.files.cells.Texts;
import io.rollcast.platform.files.cells.WrittenDate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A month or quarter written without its year: 3, Mar, M03, Q1, Qtr 1.
 *
 * @param month from 1; for a quarter, its last
 */
public record PartOfYear(int month, boolean quarter) {
  private static final Pattern NUMBER = Pattern.compile("([0-9]{1,2})(?:[.,]0+)?");
  private static final Pattern MONTH = Pattern.compile("m([0-9]{1,2})");
  private static final Pattern QUARTER =
      Pattern.compile("(?:q|qtr|quarter)0?([1-4])|([1-4])(?:st|nd|rd|th)?(?:q|qtr|quarter)");

  /** BLS codes a year's mean M13, Q05 or A01, and its halves S01 to S03. */
  private static final Pattern LONGER =
      Pattern.compile(
          "([0-9]{4})?(m13|q0?5|a01|s0[1-3]|half[12]|h[12]|(ann|annual|year|yearly)?(avg|average|mean)"
              + "|ann|annual|total)([0-9]{4})?");

  /** Null if the text is neither. {@code quarters} says what a bare number is. */
  public static @Nullable PartOfYear of(String text, boolean quarters) {
    Matcher number = NUMBER.matcher(text);
    if (number.matches()) {
      return checked(Integer.parseInt(number.group(1)) * (quarters ? 3 : 1), quarters);
    }
    String key = Texts.key(text);
    Matcher quarter = QUARTER.matcher(key);
    if (quarter.matches()) {
      return checked(3 * Integer.parseInt(quarter.group(quarter.group(1) == null ? 2 : 1)), true);
    }
    Matcher month = MONTH.matcher(key);
    return checked(
        month.matches() ? Integer.parseInt(month.group(1)) : WrittenDate.monthOfName(key), false);
  }

  /** Whether the text stands for a whole or half year, whose mean is no month's value. */
  public static boolean isLonger(String text) {
    return LONGER.matcher(Texts.key(text)).matches();
  }

  public WrittenDate in(int year) {
    return new WrittenDate(Months.of(year, month), 0, quarter);
  }

  private static @Nullable PartOfYear checked(int month, boolean quarter) {
    return month >= 1 && month <= 12 ? new PartOfYear(month, quarter) : null;
  }
}
