package io.rollcast.data.datasets.analysis;

import io.rollcast.engine.Months;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.Require;
import io.rollcast.platform.files.cells.WrittenMonth;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A division of time: by calendar months, quarters or years, or at months that a user chose.
 *
 * @param breaks the first month of each period but the first, in order
 */
public record Periods(String by, List<Integer> breaks) {

  private static final int MAX_BREAKS = 100;

  /** Reads a request's parameters. */
  public static Periods parse(@Nullable String by, @Nullable String breaks) {
    if (breaks == null) {
      return new Periods(Require.oneOf("by", by, "month", "quarter", "year"), List.of());
    }
    if (by != null) {
      throw new Refusal("inapplicable-field", "by does not apply with breaks. Leave one out.");
    }
    List<Integer> months =
        Stream.of(breaks.split(",", -1))
            .map(month -> Objects.requireNonNull(WrittenMonth.opening("A break", month.strip())))
            .map(month -> Months.parse("A break", month))
            .distinct()
            .sorted()
            .toList();
    Require.between("The number of breaks", months.size(), 1, MAX_BREAKS);
    return new Periods("breaks", months);
  }

  /** A number that the months of one period share, and that rises with time. */
  int of(int month) {
    return switch (by) {
      case "month" -> month;
      case "quarter" -> month / 3;
      case "year" -> Months.year(month);
      default -> (int) breaks.stream().filter(first -> first <= month).count();
    };
  }
}
