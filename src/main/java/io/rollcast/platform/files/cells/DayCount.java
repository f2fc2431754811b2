package io.rollcast.platform.files.cells;

import java.time.LocalDate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A date that a statistics program keeps as the days, seconds or milliseconds since its day zero.
 */
public enum DayCount {
  /** SAS and Stata. */
  SINCE_1960(1960),
  /** R, Unix and data frames. */
  SINCE_1970(1970);

  /** Six to eight digits are a date's own year, month and day. */
  private static final Pattern COUNT = Pattern.compile("(-?(?:[0-9]{1,5}|[0-9]{9,13}))(?:[.,]0+)?");

  private static final long SECONDS_A_DAY = 86_400;
  private final int year;

  DayCount(int year) {
    this.year = year;
  }

  /** The name in a mapping and a preview. */
  public String key() {
    return "days-since-" + year;
  }

  public static @Nullable DayCount of(@Nullable String key) {
    return Stream.of(values()).filter(count -> count.key().equals(key)).findFirst().orElse(null);
  }

  public static boolean mayBe(String text) {
    return COUNT.matcher(text).matches();
  }

  /** Null if the text is no such count. */
  public @Nullable WrittenDate parse(String text) {
    Matcher digits = COUNT.matcher(text);
    if (!digits.matches()) {
      return null;
    }
    long count = Long.parseLong(digits.group(1));
    long size = Math.abs(count);
    long perDay =
        size < 100_000 ? 1 : size < 10_000_000_000L ? SECONDS_A_DAY : 1000 * SECONDS_A_DAY;
    LocalDate date = LocalDate.of(year, 1, 1).plusDays(Math.floorDiv(count, perDay));
    return WrittenDate.ofDay(date.getYear(), date.getMonthValue(), date.getDayOfMonth());
  }
}
