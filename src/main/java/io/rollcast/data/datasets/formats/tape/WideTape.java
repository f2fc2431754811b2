package io.rollcast.data.datasets.formats.tape;

import io.rollcast.data.datasets.formats.Codes;
import io.rollcast.data.datasets.formats.Mapping;
import io.rollcast.data.datasets.formats.names.ColumnNames;
import io.rollcast.data.datasets.formats.names.Target;
import io.rollcast.engine.Months;
import io.rollcast.engine.loan.Field;
import io.rollcast.platform.files.Table;
import io.rollcast.platform.files.UnpivotedTable;
import io.rollcast.platform.files.cells.DateInText;
import io.rollcast.platform.files.cells.NumberForm;
import io.rollcast.platform.files.cells.Texts;
import io.rollcast.platform.files.cells.WrittenDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Recognises a tape with one row a loan and columns for each month, such as DPD Jan-24. */
public final class WideTape {
  private static final int LONGEST_COUNT = 3;

  private WideTape() {}

  /** The date in a column's name; null if it has none, or several. */
  static @Nullable DateInText dateIn(String name) {
    List<DateInText> dates =
        name.chars().anyMatch(Character::isDigit) ? DateInText.find(name) : List.of();
    return dates.size() == 1 ? dates.get(0) : null;
  }

  /** The tape with a row for each loan and month; null if no status spans several months. */
  public static @Nullable UnpivotedTable asLong(Table table, TapeHeader found, Mapping mapping) {
    List<String> names = found.header().names();
    Map<String, Map<String, Integer>> byStem = new LinkedHashMap<>();
    Map<String, String> spellings = new HashMap<>();
    List<Integer> standing = new ArrayList<>();
    for (int column = 0; column < names.size(); column++) {
      DateInText date = found.columns().ignored.contains(column) ? null : dateIn(names.get(column));
      String stem =
          date == null
              ? ""
              : (date.before() + " " + date.after()).replaceAll("^[\\W_]+|[\\W_]+$", "");
      if (date == null) {
        standing.add(column);
      } else if (byStem
              .computeIfAbsent(
                  spellings.computeIfAbsent(Texts.key(stem), key -> stem),
                  key -> new LinkedHashMap<>())
              .putIfAbsent(label(date, mapping), column)
          != null) {
        return null;
      }
    }
    Map<String, Integer> bare = byStem.remove("");
    if (bare != null) {
      byStem.put(nameByValues(found, bare.values()), bare);
    }
    boolean statusByMonth =
        byStem.entrySet().stream()
            .anyMatch(
                stem ->
                    stem.getValue().size() > 1
                        && meaning(stem.getKey(), mapping).anyMatch(Target::isStatus));
    if (!statusByMonth) {
      return null;
    }

    List<String> longNames =
        new ArrayList<>(
            List.of(
                Mapping.orEmpty(mapping.columns())
                    .getOrDefault(Target.MONTH.key(), Target.MONTH.key())));
    Set<Target> byMonth =
        byStem.keySet().stream()
            .flatMap(stem -> meaning(stem, mapping))
            .collect(Collectors.toSet());
    for (int column : standing) {
      String name = names.get(column);
      boolean repeated =
          byStem.containsKey(name)
              || meaning(name, mapping)
                  .anyMatch(target -> byMonth.contains(target) || target.equals(Target.MONTH));
      longNames.add(repeated ? name + " (undated column)" : name);
    }
    longNames.addAll(byStem.keySet());
    List<String> labels =
        byStem.values().stream().flatMap(months -> months.keySet().stream()).distinct().toList();
    String latest =
        Collections.max(
            labels,
            Comparator.comparingInt(
                label ->
                    DateInText.find(label).get(0).readings(mapping.statedOrder()).get(0).month()));
    List<UnpivotedTable.Period> periods = new ArrayList<>();
    for (String label : labels) {
      List<Integer> own =
          byStem.values().stream().map(months -> months.getOrDefault(label, -1)).toList();
      Stream<Integer> shared =
          standing.stream()
              .map(column -> label.equals(latest) || holdsThroughout(found, column) ? column : -1);
      periods.add(
          new UnpivotedTable.Period(label, Stream.concat(shared, own.stream()).toList(), own));
    }
    return new UnpivotedTable(table, found.header(), longNames, periods);
  }

  /**
   * One spelling for a month, however each column writes it. A doubtful date is left to the month's
   * column.
   */
  private static String label(DateInText date, Mapping mapping) {
    List<WrittenDate> readings = date.readings(mapping.statedOrder());
    WrittenDate first = readings.get(0);
    if (readings.size() > 1 || first.quarter()) {
      return date.written();
    }
    return first.day() == 0 || first.isMonthEnd()
        ? Months.format(first.month())
        : first.orFirstDay().toString();
  }

  /** A balance or a status with no month in its name is that of the latest. */
  private static boolean holdsThroughout(TapeHeader found, int column) {
    ColumnNames.Match match = found.columns().matches.get(column);
    if (match == null || match.target().isExitDate()) {
      return true;
    }
    Field field = match.target().field();
    return field == null
        ? !match.target().isStatus() && !match.target().isExit()
        : !field.isMonthly() || field == Field.INTEREST_RATE;
  }

  /** Columns headed by a month alone hold words, counts, or else balances. */
  private static String nameByValues(TapeHeader found, Collection<Integer> columns) {
    List<String> values =
        columns.stream()
            .flatMap(column -> found.columns().values(column).values().stream())
            .toList();
    List<String> numbers = values.stream().filter(NumberForm::isNumber).map(Codes::key).toList();
    if (numbers.size() * 2 <= values.size()) {
      return "Loan Status";
    }
    return numbers.stream().allMatch(number -> number.matches("-?[0-9]{1," + LONGEST_COUNT + "}"))
        ? "Delinquency Status"
        : "Balance";
  }

  private static Stream<Target> meaning(String name, Mapping mapping) {
    return ColumnGuesses.candidates(name, mapping).stream().limit(1).map(ColumnNames.Match::target);
  }
}
