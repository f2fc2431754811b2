package io.rollcast.platform.files.cells;

import io.rollcast.engine.Months;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.loan.Period;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A month in a request, which may be spelled as a file's dates are: 2019-12-31, 12/2019, Dec 2019.
 */
public final class WrittenMonth {
  private static final Pattern STANDARD = Pattern.compile("[0-9]{4}-[0-9]{2}");

  private WrittenMonth() {}

  /**
   * As 2019-12; a quarter is its last month. Refuses a date that could be in two months. What is no
   * date is returned as it is, for {@link Months#parse} to refuse.
   */
  public static @Nullable String standard(String field, @Nullable String text) {
    return standard(field, text, null);
  }

  /**
   * The same, where the dates beside it may have shown whether the day or the month comes first.
   */
  public static @Nullable String standard(
      String field, @Nullable String text, @Nullable DateOrder shown) {
    WrittenDate date = read(field, text, shown);
    return date == null ? text : Months.format(date.month());
  }

  /** The same for the start of a span, where a quarter is its first month. */
  public static @Nullable String opening(String field, @Nullable String text) {
    WrittenDate date = read(field, text, null);
    return date == null ? text : Months.format(date.month() - (date.quarter() ? 2 : 0));
  }

  /** The span that a query's from and to give. */
  public static Period period(@Nullable String from, @Nullable String to) {
    return Period.parse(opening("from", from), standard("to", to));
  }

  public static boolean isStandard(String text) {
    return STANDARD.matcher(text).matches();
  }

  private static @Nullable WrittenDate read(
      String field, @Nullable String text, @Nullable DateOrder shown) {
    if (text == null || isStandard(text)) {
      return null;
    }
    WrittenDate found =
        shown == null ? null : WrittenDate.parse(text, shown, WrittenDate.LOAN_CENTURY);
    if (found != null) {
      return found;
    }
    for (DateOrder order : DateOrder.values()) {
      WrittenDate date = WrittenDate.parse(text, order, WrittenDate.LOAN_CENTURY);
      if (found != null && date != null && date.month() != found.month()) {
        throw new Refusal(
            "invalid-month",
            field
                + " is "
                + Refusal.quote(text)
                + ", which could be in "
                + Months.format(found.month())
                + " or in "
                + Months.format(date.month())
                + "; write it as one of those.");
      }
      found = date == null ? found : date;
    }
    return found;
  }
}
