package io.rollcast.platform.files.cells;

import io.rollcast.engine.Months;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Gathers whether a column holds {@link PackedDate}s, or the dates that a {@link DateSurvey} reads.
 * A reading counts only if it gives a likely year, so 13124 is no Excel serial from 1935.
 */
public final class PackedDateSurvey {
  private static final int REMEMBERED = 40_000;
  private static final List<DateOrder> SPELT = List.of(DateOrder.MONTH_FIRST, DateOrder.DAY_FIRST);

  /** How one way of reading does on the distinct values. */
  private static final class Score {
    long likely;
    long monthEnds;

    /** Equal for two ways that give every value the same date. */
    long digest;
  }

  private final int firstYear;
  private final int lastYear;
  private final Set<String> seen = new HashSet<>();
  private final Map<PackedDate, Score> packed = new EnumMap<>(PackedDate.class);
  private final Score serial = new Score();
  private long spelt;
  private String example = "";

  public PackedDateSurvey(int firstYear, int lastYear) {
    this.firstYear = firstYear;
    this.lastYear = lastYear;
  }

  public void see(String text) {
    if (seen.size() == REMEMBERED || text.length() > 48 || !seen.add(text)) {
      return;
    }
    if (!PackedDate.mayBe(text)) {
      spelt++;
      return;
    }
    example = example.isEmpty() ? text : example;
    if (SPELT.stream()
        .anyMatch(order -> isLikely(WrittenDate.parse(text, order, WrittenDate.LOAN_CENTURY)))) {
      spelt++;
    } else {
      count(serial, WrittenDate.parse(text, DateOrder.EXCEL_SERIAL, WrittenDate.LOAN_CENTURY));
    }
    for (PackedDate form : PackedDate.values()) {
      count(packed.computeIfAbsent(form, each -> new Score()), form.parse(text));
    }
  }

  private void count(Score score, @Nullable WrittenDate date) {
    if (date != null && isLikely(date)) {
      score.likely++;
      score.monthEnds += date.isMonthEnd() ? 1 : 0;
      score.digest = 31 * score.digest + date.hashCode();
    }
  }

  private boolean isLikely(@Nullable WrittenDate date) {
    return date != null
        && Months.year(date.month()) >= firstYear
        && Months.year(date.month()) <= lastYear;
  }

  /** Frees the values seen, once the form is settled. */
  public void forget() {
    seen.clear();
  }

  /** The first value that is all digits. */
  public String example() {
    return example;
  }

  /** The forms that read most values, as {@link PackedDate#key}s, with excel-serial among them. */
  private List<String> best() {
    long most = packed.values().stream().mapToLong(score -> score.likely).max().orElse(0);
    // One bad value must not turn a column of 202301s, or of serials, into another form.
    if (most == 0 || 2 * spelt > most || serial.likely > most) {
      return serial.likely > spelt ? List.of(DateOrder.EXCEL_SERIAL.key()) : List.of();
    }
    List<String> best = new ArrayList<>();
    if (serial.likely == most) {
      best.add(DateOrder.EXCEL_SERIAL.key());
    }
    packed.forEach(
        (form, score) -> {
          if (score.likely == most) {
            best.add(form.key());
          }
        });
    return best;
  }

  /**
   * The ways in which the column may still be read: none if it is not all digits, or several if the
   * file does not settle which.
   *
   * @param known the forms that the mapping allows, or that the file's other columns show
   */
  public List<String> ways(Collection<String> known) {
    List<String> ways = narrow(best(), known::contains);
    ways = narrow(ways, way -> score(way).monthEnds == score(way).likely);
    // Most serials of recent years also read as a day of a year, or as a date from 2004.
    if (ways.contains(DateOrder.EXCEL_SERIAL.key())) {
      ways =
          narrow(
              ways,
              way -> form(way).map(form -> form.order() != DateOrder.YEAR_FIRST).orElse(true));
    }
    boolean agree = ways.stream().map(way -> score(way).digest).distinct().count() == 1;
    return agree ? ways.subList(0, 1) : ways;
  }

  /** The form with a key; empty for excel-serial. */
  public static Optional<PackedDate> form(String way) {
    return Stream.of(PackedDate.values()).filter(form -> form.key().equals(way)).findFirst();
  }

  private Score score(String way) {
    return form(way).map(packed::get).orElse(serial);
  }

  private static List<String> narrow(List<String> ways, Predicate<String> test) {
    List<String> left = ways.stream().filter(test).toList();
    return left.isEmpty() ? ways : left;
  }
}
