package io.rollcast.data.datasets.formats.tape;

import io.rollcast.data.datasets.formats.Mapping;
import io.rollcast.engine.Months;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.warning.FileMessage;
import io.rollcast.engine.warning.Warning;
import io.rollcast.platform.files.Row;
import io.rollcast.platform.files.cells.DateOrder;
import io.rollcast.platform.files.cells.DayCount;
import io.rollcast.platform.files.cells.NoDate;
import io.rollcast.platform.files.cells.PackedDate;
import io.rollcast.platform.files.cells.Texts;
import io.rollcast.platform.files.cells.WrittenDate;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Tests readings of dates that are bare numbers against the order of a loan's life: it is made, it
 * is reported on, and it matures. That tells days since 1960 or 1970 from other dates of digits.
 */
final class Chronology {
  private static final int ROWS_TESTED = 500;
  private static final int YEAR = 12;
  private static final int LONGEST_LIFE = 45 * YEAR;

  /** Few loans stay on a tape so long after they fall due. */
  private static final int LONGEST_OVERDUE = 5 * YEAR;

  private static final int EARLIEST_TAPE = Months.of(1985, 1);

  private final Mapping mapping;
  private final List<DateColumn> columns;
  private final List<List<String>> rows = new ArrayList<>();
  private final int today = WrittenDate.of(LocalDate.now(ZoneOffset.UTC)).month();
  private int snapshotMonth = Months.NONE;

  Chronology(List<TapeColumn> all, Mapping mapping) {
    this.mapping = mapping;
    columns =
        all.stream()
            .flatMap(column -> Stream.ofNullable(dates(column)))
            .filter(column -> column.parts == null && mapping.firstPeriod() == null)
            .toList();
  }

  private static @Nullable DateColumn dates(TapeColumn column) {
    TapeColumn reader = column instanceof TentativeColumn tentative ? tentative.reader : column;
    return reader instanceof DateColumn date ? date : null;
  }

  void see(Row row) {
    if (rows.size() < ROWS_TESTED) {
      rows.add(
          columns.stream()
              .map(
                  column ->
                      column.isMissing(row.cell(column.index))
                          ? ""
                          : Texts.cut(row.text(column.index), TapeColumn.LONGEST_TEXT))
              .toList());
    }
  }

  /** Settles every column, those of bare numbers last. */
  void settle(List<TapeColumn> all, @Nullable Snapshot snapshot, TapeColumn.Context context) {
    snapshotMonth = snapshot == null ? Months.NONE : snapshot.date().month();
    List<DateColumn> bare = columns.stream().filter(DateColumn::mayCountDays).toList();
    List<TapeColumn> last =
        all.stream()
            .filter(column -> bare.stream().anyMatch(date -> date.equals(dates(column))))
            .toList();
    all.stream().filter(column -> !last.contains(column)).forEach(column -> column.settle(context));
    String names =
        bare.stream().map(column -> Refusal.quote(column.name)).collect(Collectors.joining(", "));
    DayCount stated = DayCount.of(mapping.dayCount());
    DayCount since = stated != null || bare.isEmpty() ? stated : infer(names, context.warnings());
    if (since != null) {
      bare.forEach(column -> column.countDays(since));
    }
    last.forEach(column -> column.settle(context));
    if (!bare.isEmpty() && since == null && context.questions().list().isEmpty()) {
      long faults = faults(DateColumn::parsed, Integer.MAX_VALUE);
      if (2 * faults > rows.size()) {
        context.warnings().add(FileMessage.DATES_OUT_OF_ORDER.say(names, bare.get(0).written()));
      }
    }
    rows.clear();
  }

  /** Null unless a count of days fits nearly every row, and no usual form comes near. */
  private @Nullable DayCount infer(String names, List<Warning> warnings) {
    if (mapping.statedOrder() == DateOrder.EXCEL_SERIAL
        || PackedDate.JULIAN.key().equals(mapping.dateOrder())) {
      return null;
    }
    long usual =
        faults(
            (column, text) ->
                WrittenDate.parse(text, DateOrder.EXCEL_SERIAL, WrittenDate.LOAN_CENTURY),
            Integer.MAX_VALUE);
    for (PackedDate form : PackedDate.values()) {
      usual = Math.min(usual, faults((column, text) -> form.parse(text), Integer.MAX_VALUE));
    }
    Map<DayCount, Long> fitting = new TreeMap<>();
    for (DayCount since : DayCount.values()) {
      long faults = faults((column, text) -> since.parse(text), today + YEAR);
      if (10 * faults <= rows.size() && 4 * (usual - faults) >= rows.size()) {
        fitting.put(since, faults);
      }
    }
    fitting.values().retainAll(fitting.values().stream().sorted().limit(1).toList());
    if (fitting.size() == 1) {
      DayCount since = fitting.keySet().iterator().next();
      warnings.add(FileMessage.DAYS_COUNTED.say(names, since.key()));
      return since;
    } else if (fitting.isEmpty()) {
      return null;
    }
    // If 1970 puts no loan's start or report in the future, 1960 makes them all ten years old.
    boolean past =
        columns.stream()
            .anyMatch(
                column ->
                    column.mayCountDays() && (isStart(column) || column instanceof MonthColumn));
    DayCount since = past ? DayCount.SINCE_1970 : DayCount.SINCE_1960;
    DayCount other = past ? DayCount.SINCE_1960 : DayCount.SINCE_1970;
    warnings.add(FileMessage.DAY_ZERO_IN_DOUBT.say(names, since.key(), other.key()));
    return since;
  }

  /**
   * The rows whose dates no loan can have.
   *
   * @param bare reads the columns of bare numbers
   * @param latest the last month that such a column may date the tape in
   */
  private long faults(BiFunction<DateColumn, String, @Nullable WrittenDate> bare, int latest) {
    return rows.stream().filter(row -> !isPossible(row, bare, latest)).count();
  }

  private boolean isPossible(
      List<String> row, BiFunction<DateColumn, String, @Nullable WrittenDate> bare, int latest) {
    Map<DateColumn, Integer> months = new LinkedHashMap<>();
    int asOf = snapshotMonth;
    int made = Integer.MIN_VALUE;
    for (int i = 0; i < columns.size(); i++) {
      DateColumn column = columns.get(i);
      String text = row.get(i);
      WrittenDate date =
          text.isEmpty()
              ? null
              : column.mayCountDays() ? bare.apply(column, text) : column.parsed(text);
      if (date == null && !text.isEmpty() && column.mayCountDays()) {
        return false;
      } else if (date != null && column instanceof MonthColumn) {
        asOf = date.month();
        if (column.mayCountDays() && (asOf < EARLIEST_TAPE || asOf > latest)) {
          return false;
        }
      } else if (date != null && !NoDate.isDayZero(date)) {
        months.put(column, date.month());
        made = isStart(column) ? Math.max(made, date.month()) : made;
      }
    }
    for (Map.Entry<DateColumn, Integer> date : months.entrySet()) {
      DateColumn column = date.getKey();
      boolean matures = field(column) == Field.MATURITY_MONTH;
      if ((matures && date.getValue() < made)
          || (column.mayCountDays() && !isNear(column, date.getValue(), asOf))) {
        return false;
      }
    }
    return true;
  }

  /** A static file has no month, and is taken to be of any time since tapes began. */
  private boolean isNear(DateColumn column, int month, int asOf) {
    int from = asOf == Months.NONE ? EARLIEST_TAPE : asOf;
    int to = asOf == Months.NONE ? today : asOf;
    if (isStart(column) || field(column) == Field.VALUATION_MONTH) {
      return month >= (asOf == Months.NONE ? Months.of(1975, 1) : from - LONGEST_LIFE)
          && month <= to + YEAR;
    } else if (column instanceof DueDateColumn) {
      return month >= from - LONGEST_OVERDUE && month <= to + 2 * YEAR;
    }
    return month >= from - (field(column) == Field.MATURITY_MONTH ? LONGEST_OVERDUE : LONGEST_LIFE)
        && month <= to + LONGEST_LIFE;
  }

  private static boolean isStart(DateColumn column) {
    return field(column) == Field.ORIGINATION_MONTH || field(column) == Field.FIRST_PAYMENT_MONTH;
  }

  private static @Nullable Field field(DateColumn column) {
    return Objects.requireNonNull(column.target).field();
  }
}
