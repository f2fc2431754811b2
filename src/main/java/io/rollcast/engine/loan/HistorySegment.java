package io.rollcast.engine.loan;

import io.rollcast.engine.Months;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A run of one loan's consecutive records from one import, with the same traits throughout: the
 * unit of storage. A segment of length 0 is the loan's origination row.
 *
 * <p>An array shorter than the segment repeats its last value, so a fixed rate is one number. An
 * empty one is unknown throughout.
 *
 * @param monthly one array for each of {@link Field#MONTHLY}
 * @param ending the exit on the last record
 * @param attributes the user's columns, with "" for a missing value
 */
public record HistorySegment(
    int firstMonth,
    int length,
    Traits traits,
    double[][] monthly,
    @Nullable Ending ending,
    boolean eventRows,
    Map<String, List<String>> attributes) {

  private static final double[] UNKNOWN = {};

  /**
   * Cuts one loan's records into segments, at each gap, exit and change of traits.
   *
   * @param records in order of month, at most one for a month
   * @param step months between consecutive records
   */
  public static List<HistorySegment> cut(List<LoanRecord> records, int step) {
    List<HistorySegment> segments = new ArrayList<>();
    int start = 0;
    while (start < records.size()) {
      Traits traits = Traits.of(records.get(start));
      int end = start + 1;
      while (end < records.size()
          && continues(records.get(end - 1), records.get(end), step)
          && !traits.changedBy(records.get(end))) {
        end++;
      }
      segments.add(of(records.subList(start, end), traits));
      start = end;
    }
    return segments;
  }

  /** One record, with a balance of 0 and nothing else. */
  static HistorySegment owingNothing(int month) {
    return of(List.of(new LoanRecord().month(month).number(Field.BALANCE, 0)), Traits.UNKNOWN);
  }

  double value(Field field, int index) {
    double[] values = monthly[field.ordinal()];
    return values.length == 0 ? Double.NaN : values[Math.min(index, values.length - 1)];
  }

  @Nullable String attribute(String name, int index) {
    List<String> values = attributes.get(name);
    String value = values == null ? "" : values.get(Math.min(index, values.size() - 1));
    return value.isEmpty() ? null : value;
  }

  private static boolean continues(LoanRecord previous, LoanRecord next, int step) {
    return previous.month() != Months.NONE
        && previous.ending() == null
        && next.month() == previous.month() + step
        && next.eventRow() == previous.eventRow();
  }

  private static HistorySegment of(List<LoanRecord> run, Traits traits) {
    double[][] monthly = new double[Field.MONTHLY.size()][];
    for (Field field : Field.MONTHLY) {
      monthly[field.ordinal()] = column(run, field);
    }
    LoanRecord first = run.get(0);
    return new HistorySegment(
        first.month(),
        first.month() == Months.NONE ? 0 : run.size(),
        traits,
        monthly,
        run.get(run.size() - 1).ending(),
        first.eventRow(),
        attributes(run));
  }

  private static double[] column(List<LoanRecord> run, Field field) {
    int length = run.size();
    double last = run.get(length - 1).number(field);
    while (length > 1 && Double.compare(run.get(length - 2).number(field), last) == 0) {
      length--;
    }
    if (length == 1 && Double.isNaN(last)) {
      return UNKNOWN;
    }
    double[] values = new double[length];
    for (int i = 0; i < length; i++) {
      values[i] = run.get(i).number(field);
    }
    return values;
  }

  private static Map<String, List<String>> attributes(List<LoanRecord> run) {
    Map<String, List<String>> columns = new TreeMap<>();
    for (LoanRecord record : run) {
      for (String name : record.attributes().names()) {
        columns.computeIfAbsent(name, absent -> attributeColumn(run, absent));
      }
    }
    return columns;
  }

  private static List<String> attributeColumn(List<LoanRecord> run, String name) {
    List<String> values =
        run.stream().map(r -> Objects.toString(r.attributes().text(name), "")).toList();
    int length = values.size();
    while (length > 1 && values.get(length - 2).equals(values.get(length - 1))) {
      length--;
    }
    return values.subList(0, length);
  }
}
