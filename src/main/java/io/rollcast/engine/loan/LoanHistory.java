package io.rollcast.engine.loan;

import io.rollcast.engine.Months;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Everything reported about one loan, as records in order of month. Where imports overlap, the
 * newest one's record stands for the month. A trait that a record leaves blank is the last one
 * reported, or else the origination row's; nothing is taken from a later month.
 */
public final class LoanHistory {
  private final String loanId;
  private final int step;
  private final @Nullable Segment origination;
  private final int[] months;
  private final Segment[] segments;
  private final int[] offsets;
  private final Traits[] traits;

  /**
   * Assembles a history.
   *
   * @param step months between consecutive records: 1, or 3 for quarterly data
   * @param stored the loan's segments, oldest import first
   */
  public LoanHistory(String loanId, int step, List<Segment> stored) {
    this.loanId = loanId;
    this.step = step;
    Segment newestOrigination = null;
    int first = Months.LATEST;
    int last = Months.EARLIEST;
    for (Segment segment : stored) {
      if (segment.length() == 0) {
        newestOrigination = segment;
      } else {
        first = Math.min(first, segment.firstMonth());
        last = Math.max(last, segment.firstMonth() + (segment.length() - 1) * step);
      }
    }
    origination = newestOrigination;

    @Nullable Segment[] byMonth = new Segment[Math.max(0, last - first + 1)];
    int size = 0;
    for (Segment segment : stored) {
      for (int i = 0; i < segment.length(); i++) {
        int slot = segment.firstMonth() + i * step - first;
        size += byMonth[slot] == null ? 1 : 0;
        byMonth[slot] = segment;
      }
    }
    months = new int[size];
    segments = new Segment[size];
    offsets = new int[size];
    traits = new Traits[size];
    Traits standing = originationTraits();
    int i = 0;
    for (int slot = 0; slot < byMonth.length; slot++) {
      Segment segment = byMonth[slot];
      if (segment != null) {
        months[i] = first + slot;
        segments[i] = segment;
        offsets[i] = (months[i] - segment.firstMonth()) / step;
        if (i == 0 || !sameSegment(segments[i - 1], segment)) {
          standing = segment.traits().orElse(standing);
        }
        traits[i++] = standing;
      }
    }
  }

  /** A monthly history from records in order of month. */
  public static LoanHistory of(List<LoanRecord> records) {
    return new LoanHistory(records.get(0).loanId(), 1, Segment.cut(records, 1));
  }

  public String loanId() {
    return loanId;
  }

  public int step() {
    return step;
  }

  /** The number of records; 0 for a loan known only from an origination file. */
  public int size() {
    return months.length;
  }

  public int month(int index) {
    return months[index];
  }

  /** The index of the month's record; negative where there is none. */
  public int indexOf(int month) {
    return Arrays.binarySearch(months, month);
  }

  /** The index of the latest record in or before the month; -1 where there is none. */
  public int indexUpTo(int month) {
    int found = indexOf(month);
    return found >= 0 ? found : -found - 2;
  }

  /** A numeric field as reported for a record; NaN where unknown. */
  public double number(Field field, int index) {
    return field.isMonthly()
        ? segments[index].value(field, offsets[index])
        : traits[index].number(field);
  }

  public Traits traits(int index) {
    return traits[index];
  }

  public boolean hasOrigination() {
    return origination != null;
  }

  /** The traits on the origination row alone. */
  public Traits originationTraits() {
    return origination == null ? Traits.UNKNOWN : origination.traits();
  }

  /** Whole months behind, from either status field; -1 where unknown. */
  public int monthsBehind(int index) {
    double behind = number(Field.MONTHS_DELINQUENT, index);
    if (Double.isNaN(behind)) {
      behind = number(Field.DAYS_PAST_DUE, index) / 30;
    }
    return behind >= 0 ? (int) behind : -1;
  }

  /**
   * As reported; where only the months behind are known, the middle of that month's days. Negative
   * where unknown.
   */
  public int daysPastDue(int index) {
    int behind = monthsBehind(index);
    double days = number(Field.DAYS_PAST_DUE, index);
    return !Double.isNaN(days) && (int) days / 30 == behind ? (int) days : daysOf(behind);
  }

  /** The days past due that stand for a count of months. */
  public static int daysOf(int monthsBehind) {
    return monthsBehind == 0 ? 0 : 30 * monthsBehind + 15;
  }

  public @Nullable Ending ending(int index) {
    return offsets[index] == segments[index].length() - 1 ? segments[index].ending() : null;
  }

  /** See {@link LoanRecord#eventRow()}. */
  public boolean isEventRow(int index) {
    return segments[index].eventRows();
  }

  public @Nullable String attribute(String name, int index) {
    String value = segments[index].attribute(name, offsets[index]);
    return value != null || origination == null ? value : origination.attribute(name, 0);
  }

  /** Every attribute that has a value for a record, by name. */
  public Map<String, String> attributes(int index) {
    Map<String, String> values = new TreeMap<>();
    if (origination != null) {
      putAttributes(origination, 0, values);
    }
    putAttributes(segments[index], offsets[index], values);
    return values;
  }

  private static void putAttributes(Segment segment, int offset, Map<String, String> values) {
    for (String name : segment.attributes().keySet()) {
      String value = segment.attribute(name, offset);
      if (value != null) {
        values.put(name, value);
      }
    }
  }

  @SuppressWarnings("ReferenceEquality") // identity is the question, and equals would compare maps
  private static boolean sameSegment(Segment a, Segment b) {
    return a == b;
  }
}
