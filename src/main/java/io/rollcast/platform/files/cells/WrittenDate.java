package io.rollcast.platform.files.cells;

import io.rollcast.engine.Months;
import java.text.Normalizer;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A day, month or quarter as a file gives it.
 *
 * @param month see {@link Months}; for a quarter, its last
 * @param day from 1; 0 for a month or a quarter
 */
public record WrittenDate(int month, int day, boolean quarter) {
  /** Two-digit years on a tape run from 1970, since maturities lie decades ahead. */
  public static final int LOAN_CENTURY = 1970;

  /** Two-digit years in a macro series run from 1940, since history lies decades back. */
  public static final int SERIES_CENTURY = 1940;

  private static final List<String> MONTH_NAMES =
      List.of(
          "january",
          "february",
          "march",
          "april",
          "may",
          "june",
          "july",
          "august",
          "september",
          "october",
          "november",
          "december");
  private static final Pattern TIME =
      Pattern.compile(
          "[t :][0-9]{1,2}:[0-9]{2}(:[0-9]{2}([.,][0-9]+)?)? ?([ap]m)?"
              + " ?(z|utc|gmt|[-+][0-9:]{2,5})?$");
  private static final Pattern DIGITS = Pattern.compile("([0-9]{5,8})([.,][0-9]+)?");
  private static final Pattern SHAPE = Pattern.compile("[a-z0-9]+([-/.,:' ]{1,2}[a-z0-9]+){0,2}");
  private static final Pattern TOKEN = Pattern.compile("([0-9]+)(?:st|nd|rd|th)?|[a-z]+");
  private static final LocalDate SERIAL_ZERO = LocalDate.of(1899, 12, 30);

  /**
   * Reads a date; null if the text is none in this order.
   *
   * @param century the first of the hundred years that two digits can mean
   */
  public static @Nullable WrittenDate parse(String text, DateOrder order, int century) {
    if (text.length() > 48) {
      return null;
    }
    String lower = Normalizer.normalize(text, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    String date = TIME.matcher(lower).replaceFirst("").strip();
    Matcher digits = DIGITS.matcher(date);
    if (digits.matches()) {
      boolean whole = digits.group(2) == null || digits.group(2).matches(".0+");
      return whole || order == DateOrder.EXCEL_SERIAL ? ofDigits(digits.group(1), order) : null;
    }
    if (!SHAPE.matcher(date).matches()) {
      return null;
    }
    List<String> numbers = new ArrayList<>();
    String word = "";
    boolean wordFirst = false;
    for (Matcher token = TOKEN.matcher(date); token.find(); ) {
      if (token.group(1) != null && token.group(1).length() <= 4) {
        numbers.add(token.group(1));
      } else if (token.group(1) == null && word.isEmpty()) {
        word = token.group();
        wordFirst = numbers.isEmpty();
      } else {
        return null;
      }
    }
    if (word.equals("q")) {
      return ofQuarter(numbers, century);
    } else if (word.isEmpty() || word.equals("m")) {
      return ofNumbers(numbers, order, century, date.contains("."));
    }
    return ofName(word, wordFirst, numbers, century);
  }

  public static WrittenDate of(LocalDate date) {
    return new WrittenDate(
        Months.of(date.getYear(), date.getMonthValue()), date.getDayOfMonth(), false);
  }

  /** The day, or for a month or a quarter its first day. */
  public LocalDate orFirstDay() {
    return LocalDate.of(Months.year(month), Months.monthOfYear(month), Math.max(1, day));
  }

  /** The day, or for a month or a quarter its last day. */
  public LocalDate orLastDay() {
    return day > 0 ? orFirstDay() : orFirstDay().plusMonths(1).minusDays(1);
  }

  public boolean isMonthEnd() {
    return day == orFirstDay().lengthOfMonth();
  }

  private static @Nullable WrittenDate ofDigits(String digits, DateOrder order) {
    int value = Integer.parseInt(digits);
    if (digits.length() == 5 && order == DateOrder.EXCEL_SERIAL) {
      LocalDate date = SERIAL_ZERO.plusDays(value);
      return date.getYear() < 2100
          ? ofDay(date.getYear(), date.getMonthValue(), date.getDayOfMonth())
          : null;
    }
    int lastFour = value % 10_000;
    boolean endsInYear = lastFour >= 1900 && lastFour < 2100;
    if (digits.length() <= 6) {
      if (endsInYear
          && value / 10_000 <= 12
          && (digits.length() == 6 || order == DateOrder.MONTH_FIRST)) {
        return ofMonth(lastFour, value / 10_000);
      }
      return ofMonth(value / 100, value % 100);
    }
    return endsInYear
        ? ofPair(value / 1_000_000, value / 10_000 % 100, lastFour, order)
        : ofDay(value / 10_000, value / 100 % 100, value % 100);
  }

  private static @Nullable WrittenDate ofNumbers(
      List<String> parts, DateOrder order, int century, boolean dotted) {
    if (parts.size() < 2) {
      return null;
    }
    int first = Integer.parseInt(parts.get(0));
    int second = Integer.parseInt(parts.get(1));
    boolean yearLeads = parts.get(0).length() == 4;
    if (parts.size() == 2) {
      if (yearLeads && !dotted && parts.get(1).length() == 3) {
        return PackedDate.JULIAN.parse(parts.get(0) + parts.get(1));
      } else if (yearLeads) {
        // 2023.1 may be October with its zero dropped.
        return dotted && parts.get(1).length() == 1 ? null : ofMonth(first, second);
      }
      return parts.get(1).length() == 4 ? ofMonth(second, first) : null;
    }
    String last = parts.get(2);
    if (yearLeads
        || (order == DateOrder.YEAR_FIRST
            && !dotted
            && parts.get(0).length() == 2
            && last.length() == 2)) {
      return ofDay(year(parts.get(0), century), second, Integer.parseInt(last));
    }
    return ofPair(first, second, year(last, century), order);
  }

  private static @Nullable WrittenDate ofPair(int first, int second, int year, DateOrder order) {
    return switch (order) {
      case MONTH_FIRST -> ofDay(year, first, second);
      case DAY_FIRST -> ofDay(year, second, first);
      case YEAR_FIRST, EXCEL_SERIAL -> null;
    };
  }

  private static @Nullable WrittenDate ofName(
      String word, boolean wordFirst, List<String> numbers, int century) {
    int month = monthOfName(word);
    if (numbers.size() == 1) {
      // 23-Jan is Excel's way of showing a day with no year.
      return wordFirst || numbers.get(0).length() == 4
          ? ofMonth(year(numbers.get(0), century), month)
          : null;
    } else if (numbers.size() != 2) {
      return null;
    }
    int yearAt = numbers.get(0).length() == 4 ? 0 : 1;
    return ofDay(
        year(numbers.get(yearAt), century), month, Integer.parseInt(numbers.get(1 - yearAt)));
  }

  /** 1 to 12 for an English month's name or its first letters; otherwise 0. */
  public static int monthOfName(String lowerCase) {
    for (int i = 0; i < 12 && lowerCase.length() >= 3; i++) {
      if (MONTH_NAMES.get(i).startsWith(lowerCase)) {
        return i + 1;
      }
    }
    return 0;
  }

  private static @Nullable WrittenDate ofQuarter(List<String> numbers, int century) {
    if (numbers.size() != 2) {
      return null;
    }
    int yearAt = numbers.get(0).length() > 1 ? 0 : 1;
    WrittenDate last =
        ofMonth(year(numbers.get(yearAt), century), 3 * Integer.parseInt(numbers.get(1 - yearAt)));
    return last == null ? null : new WrittenDate(last.month(), 0, true);
  }

  private static int year(String digits, int century) {
    int year = Integer.parseInt(digits);
    return digits.length() == 2 ? century + Math.floorMod(year - century, 100) : year;
  }

  private static @Nullable WrittenDate ofMonth(int year, int month) {
    boolean valid =
        month >= 1
            && month <= 12
            && year >= Months.year(Months.EARLIEST)
            && year <= Months.year(Months.LATEST);
    return valid ? new WrittenDate(Months.of(year, month), 0, false) : null;
  }

  static @Nullable WrittenDate ofDay(int year, int month, int day) {
    boolean valid =
        ofMonth(year, month) != null && day > 0 && YearMonth.of(year, month).isValidDay(day);
    return valid ? new WrittenDate(Months.of(year, month), day, false) : null;
  }
}
