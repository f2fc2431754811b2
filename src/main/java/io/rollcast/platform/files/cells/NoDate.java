package io.rollcast.platform.files.cells;

import java.time.LocalDate;
import java.util.List;
import java.util.regex.Pattern;

/**
 * The dates that systems write where there is none: all zeros, all nines, or an end of their
 * calendar.
 */
public final class NoDate {
  private static final Pattern FILLER =
      Pattern.compile("[-/. 0]+|9{5,8}([.,]0+)?|99[-/.]99[-/.]9{2,4}|0+-\\p{L}{3}-0+");

  /**
   * Day 0 or 1 in Excel, SQL Server, .NET, COBOL, SPSS, M and VMS, and the years that stand for
   * never.
   */
  private static final Pattern END_YEAR =
      Pattern.compile(
          "(?<![0-9])(0000|0001|1582|1600|1601|1753|1800|1840|1858|1899|1900|1901|1903|1904|2099|2199|2299|2999|3000|4712|9999)(?![0-9])");

  /** The same with no separators, and 31 December 9999 as an Excel serial. */
  private static final Pattern PACKED =
      Pattern.compile(
          "((2099|2999|9999|1899)12(3[01])?|(1231|3112|12)(2099|2999|9999)|(1900|1901|0001)0101|0?1011900"
              + "|9999365|2099365|[19]991231|2958465)([.,]0+)?");

  /** Of IBM i, SAS, Pick and Unix. */
  private static final List<LocalDate> DAYS_ZERO =
      List.of(
          LocalDate.of(1940, 1, 1),
          LocalDate.of(1960, 1, 1),
          LocalDate.of(1967, 12, 31),
          LocalDate.of(1970, 1, 1));

  private NoDate() {}

  /** Whether a real date is one that a system counts from, or its eve in a western time zone. */
  public static boolean isDayZero(WrittenDate date) {
    return DAYS_ZERO.contains(date.orFirstDay())
        || (date.day() > 0 && DAYS_ZERO.contains(date.orFirstDay().plusDays(1)));
  }

  public static boolean matches(String text) {
    return text.length() < 48
        && (FILLER.matcher(text).matches()
            || END_YEAR.matcher(text).find()
            || PACKED.matcher(text).matches());
  }
}
