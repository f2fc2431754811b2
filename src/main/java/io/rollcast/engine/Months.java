package io.rollcast.engine;

import java.time.YearMonth;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Calendar months as integers (year x 12 + month - 1), so that adjacent months differ by 1. */
public final class Months {
  /** Stands where there is no month. */
  public static final int NONE = Integer.MIN_VALUE;

  public static final int EARLIEST = of(1800, 1);
  public static final int LATEST = of(2299, 12);

  private static final Pattern ISO = Pattern.compile("([0-9]{4})-(0[1-9]|1[0-2])");

  private Months() {}

  public static int of(int year, int monthOfYear) {
    return year * 12 + monthOfYear - 1;
  }

  public static int of(YearMonth month) {
    return of(month.getYear(), month.getMonthValue());
  }

  public static YearMonth yearMonth(int month) {
    return YearMonth.of(year(month), monthOfYear(month));
  }

  public static int year(int month) {
    return month / 12;
  }

  /** 1 for January to 12 for December. */
  public static int monthOfYear(int month) {
    return month % 12 + 1;
  }

  /** Reads {@code 2017-06}; {@code field} names the value in a refusal. */
  public static int parse(String field, String text) {
    Matcher matcher = ISO.matcher(text);
    if (matcher.matches()) {
      int month = of(Integer.parseInt(matcher.group(1)), Integer.parseInt(matcher.group(2)));
      if (month >= EARLIEST && month <= LATEST) {
        return month;
      }
    }
    throw new Refusal(
            "invalid-month",
            field
                + " is "
                + Refusal.quote(text)
                + "; write a month from 1800-01 to 2299-12, such as 2017-06.")
        .at(field, "Write a month such as 2017-06.");
  }

  public static String format(int month) {
    int ofYear = monthOfYear(month);
    return year(month) + (ofYear < 10 ? "-0" : "-") + ofYear;
  }

  public static @Nullable String formatOrNull(int month) {
    return month == NONE ? null : format(month);
  }
}
