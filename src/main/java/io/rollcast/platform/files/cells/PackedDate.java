package io.rollcast.platform.files.cells;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A date that a core system keeps as one number, often without its leading zero. */
public enum PackedDate {
  MMDDYY(DateOrder.MONTH_FIRST),
  DDMMYY(DateOrder.DAY_FIRST),
  YYMMDD(DateOrder.YEAR_FIRST),
  /** IBM's form, whose first digit counts centuries from 1900: 1240131. */
  CYYMMDD(DateOrder.YEAR_FIRST),
  /** A year of four digits or two, and the day of that year: 2024031, 24031. */
  JULIAN(DateOrder.YEAR_FIRST);

  private static final Pattern DIGITS = Pattern.compile("([0-9]{5,7})(?:[.,]0+)?");

  private final DateOrder order;

  PackedDate(DateOrder order) {
    this.order = order;
  }

  public DateOrder order() {
    return order;
  }

  /** The form's name in a preview. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  static boolean mayBe(String text) {
    return DIGITS.matcher(text).matches();
  }

  /** Null if the text is no date in this form. Two-digit years are a tape's. */
  public @Nullable WrittenDate parse(String text) {
    Matcher digits = DIGITS.matcher(text);
    if (!digits.matches()) {
      return null;
    }
    int value = Integer.parseInt(digits.group(1));
    int first = value / 10_000;
    int second = value / 100 % 100;
    int third = value % 100;
    return switch (this) {
      case MMDDYY -> WrittenDate.ofDay(year(third), first, second);
      case DDMMYY -> WrittenDate.ofDay(year(third), second, first);
      case YYMMDD -> first > 99 ? null : WrittenDate.ofDay(year(first), second, third);
      case CYYMMDD -> WrittenDate.ofDay(1900 + first, second, third);
      case JULIAN -> ofDayOfYear(value < 100_000 ? year(value / 1000) : value / 1000, value % 1000);
    };
  }

  private static @Nullable WrittenDate ofDayOfYear(int year, int day) {
    WrittenDate first = WrittenDate.ofDay(year, 1, 1);
    return first == null || day < 1 || day > first.orFirstDay().lengthOfYear()
        ? null
        : WrittenDate.of(first.orFirstDay().withDayOfYear(day));
  }

  private static int year(int twoDigits) {
    return WrittenDate.LOAN_CENTURY + Math.floorMod(twoDigits - WrittenDate.LOAN_CENTURY, 100);
  }
}
