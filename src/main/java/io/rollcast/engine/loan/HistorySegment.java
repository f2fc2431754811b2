package io.rollcast.engine.loan;

import io.rollcast.engine.Months;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A run of one loan's consecutive records, with the same traits throughout: the unit of storage. A
 * segment of length 0 is the loan's origination row.
 *
 * <p>An array shorter than the segment repeats its last value, so a fixed rate is one number. An
 * empty one is unknown throughout.
 *
 * @param monthly one array for each of {@link Field#MONTHLY}
 * @param ending the exit on the last record
 */
public record HistorySegment(
    int firstMonth,
    int length,
    Traits traits,
    double[][] monthly,
    @Nullable Ending ending,
    boolean eventRows,
    AttributeTable attributes) {

  private static final double[] UNKNOWN = {};

  /**
   * Cuts one loan's records into segments, at each gap, exit and change of traits.
   *
   * @param records in order of month, at most one for a month
   * @param step months between consecutive records
   */
  public static List<HistorySegment> cut(List<LoanRecord> records, int step) {
    return cut(records, step, AttributeTable.NONE);
  }

  /** The same, sharing the names of attributes with another table, if it has the same. */
  public static List<HistorySegment> cut(List<LoanRecord> records, int step, AttributeTable like) {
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
      HistorySegment segment = of(List.copyOf(records.subList(start, end)), traits, like);
      segments.add(segment);
      like = segment.attributes;
      start = end;
    }
    return segments;
  }

  /** One record, with a balance of 0 and nothing else. */
  static HistorySegment owingNothing(int month) {
    return cut(List.of(new LoanRecord().month(month).number(Field.BALANCE, 0)), 1).get(0);
  }

  /** Whether the two would say the same as one segment. */
  public boolean isContinuedBy(HistorySegment next, int step) {
    return length > 0
        && ending == null
        && next.firstMonth == firstMonth + length * step
        && next.eventRows == eventRows
        && traits.sameAs(next.traits);
  }

  /** One segment from several, each of which {@link #isContinuedBy} the next. */
  public static HistorySegment join(List<HistorySegment> parts) {
    HistorySegment first = parts.get(0);
    if (parts.size() == 1) {
      return first;
    }
    int length = 0;
    List<AttributeTableWriter.Span> spans = new ArrayList<>(parts.size());
    for (HistorySegment part : parts) {
      length += part.length;
      spans.add(new AttributeTableWriter.Span(part.attributes, 0, part.length));
    }
    double[][] monthly = new double[first.monthly.length][];
    for (int field = 0; field < monthly.length; field++) {
      monthly[field] = joined(parts, field, length);
    }
    return new HistorySegment(
        first.firstMonth,
        length,
        first.traits,
        monthly,
        parts.get(parts.size() - 1).ending,
        first.eventRows,
        AttributeTableWriter.join(spans));
  }

  private static double[] joined(List<HistorySegment> parts, int field, int length) {
    double[] first = parts.get(0).monthly[field];
    boolean steady = first.length <= 1;
    for (HistorySegment part : parts) {
      steady = steady && Arrays.equals(part.monthly[field], first);
    }
    if (steady) {
      return first;
    }
    double[] values = new double[length];
    int at = 0;
    for (HistorySegment part : parts) {
      double[] own = part.monthly[field];
      System.arraycopy(own, 0, values, at, own.length);
      double last = own.length == 0 ? Double.NaN : own[own.length - 1];
      Arrays.fill(values, at + own.length, at + part.length, last);
      at += part.length;
    }
    return shortened(values);
  }

  /** The records from one index up to, but not including, another. */
  public HistorySegment slice(int from, int to, int step) {
    if (from == 0 && to == length) {
      return this;
    }
    double[][] sliced = new double[monthly.length][];
    for (int field = 0; field < sliced.length; field++) {
      double[] own = monthly[field];
      sliced[field] =
          own.length <= 1
              ? own
              : shortened(
                  Arrays.copyOfRange(
                      own, Math.min(from, own.length - 1), Math.min(to, own.length)));
    }
    return new HistorySegment(
        firstMonth + from * step,
        to - from,
        traits,
        sliced,
        to == length ? ending : null,
        eventRows,
        AttributeTableWriter.join(
            List.of(new AttributeTableWriter.Span(attributes, from, to - from))));
  }

  /** About how many bytes it takes on the heap. */
  public long weight() {
    long weight = 140 + traits.weight() + attributes.weight();
    for (double[] values : monthly) {
      weight += values.length == 0 ? 0 : 16 + (long) Double.BYTES * values.length;
    }
    return weight + (ending == null ? 0 : 110 + 120L * ending.disposal().size());
  }

  /** A bit for each monthly field that it has. */
  long monthlyFields() {
    long fields = 0;
    for (int field = 0; field < monthly.length; field++) {
      fields |= monthly[field].length == 0 ? 0 : 1L << field;
    }
    return fields;
  }

  double value(Field field, int index) {
    double[] values = monthly[field.ordinal()];
    return values.length == 0 ? Double.NaN : values[Math.min(index, values.length - 1)];
  }

  @Nullable String attribute(String name, int index) {
    int column = attributes.columnOf(name);
    return column < 0 ? null : attributes.text(column, attributes.cell(column, index));
  }

  private static boolean continues(LoanRecord previous, LoanRecord next, int step) {
    return previous.month() != Months.NONE
        && previous.ending() == null
        && next.month() == previous.month() + step
        && next.eventRow() == previous.eventRow();
  }

  private static HistorySegment of(List<LoanRecord> run, Traits traits, AttributeTable like) {
    long known = 0;
    for (LoanRecord record : run) {
      known |= record.known(true);
    }
    double[][] monthly = new double[Field.MONTHLY.size()][];
    Arrays.fill(monthly, UNKNOWN);
    for (long left = known; left != 0; left &= left - 1) {
      Field field = Field.firstOf(left, true);
      double[] values = new double[run.size()];
      for (int i = 0; i < values.length; i++) {
        values[i] = run.get(i).number(field);
      }
      monthly[field.ordinal()] = shortened(values);
    }
    LoanRecord first = run.get(0);
    return new HistorySegment(
        first.month(),
        first.month() == Months.NONE ? 0 : run.size(),
        traits,
        monthly,
        run.get(run.size() - 1).ending(),
        first.eventRow(),
        AttributeTableWriter.of(run, like));
  }

  /** Without the repeats at the end. */
  private static double[] shortened(double[] values) {
    int length = values.length;
    while (length > 1 && Double.compare(values[length - 2], values[length - 1]) == 0) {
      length--;
    }
    if (length == 1 && Double.isNaN(values[0])) {
      return UNKNOWN;
    }
    return length == values.length ? values : Arrays.copyOf(values, length);
  }
}
