package io.rollcast.engine.loan;

import io.rollcast.engine.Months;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Everything reported about one loan, as records in order of month. Where imports overlap, the
 * newest one's record stands for the month. A trait that a record leaves blank is the last one
 * reported, or else the origination row's; nothing is taken from a later month.
 */
public final class LoanHistory {
  private static final byte ON_TAPE = 1;
  private static final byte NEW_LOAN = 2;
  private static final byte ENDS = 4;
  private static final byte NEW_YEAR = 8;
  private static final byte OPENS_QUARTER = 16;
  private static final BitSet NO_MONTHS = new BitSet();

  private final String loanId;
  private final int step;
  private final @Nullable HistorySegment origination;
  private final int[] months;
  private final HistorySegment[] segments;
  private final int[] offsets;
  private final Traits[] traits;
  private final byte[] flags;

  /** Whether no segment's records are parted by another's. */
  private final boolean disjoint;

  /** A bit for each field that any segment has. A tape lacks most, and they are asked for often. */
  private final long reportedMonthly;

  private final long reportedStanding;

  private final Map<Integer, Ending> inferredExits;

  /** By record, the index of the exit that the loan has left by; -1 while it is on the book. */
  private final int[] exits;

  /** Null unless this is {@link #owned}. */
  private final @Nullable Participation participation;

  /**
   * Assembles a history.
   *
   * @param step months between consecutive records: 1, or 3 for quarterly data
   * @param stored the loan's segments, oldest import first
   */
  public LoanHistory(String loanId, int step, List<HistorySegment> stored) {
    this(loanId, step, stored, NO_MONTHS, NO_MONTHS, TapeRules.JANUARY, Map.of());
  }

  /**
   * The same under {@link TapeRules}.
   *
   * @param tapeMonths those in which a loan can come back after an exit
   * @param quarters those whose next tape is a quarter later
   * @param yearStart the month of the year, from 1, in which year-to-date amounts start again
   * @param inferredExits by month; one in a month with no record makes a record that owes nothing
   */
  LoanHistory(
      String loanId,
      int step,
      List<HistorySegment> reported,
      BitSet tapeMonths,
      BitSet quarters,
      int yearStart,
      Map<Integer, Ending> inferredExits) {
    this.inferredExits = inferredExits;
    participation = null;
    List<HistorySegment> stored =
        inferredExits.isEmpty()
            ? reported
            : Stream.concat(
                    inferredExits.keySet().stream().map(HistorySegment::owingNothing),
                    reported.stream())
                .toList();
    this.loanId = loanId;
    this.step = step;
    HistorySegment newestOrigination = null;
    int first = Months.LATEST;
    int last = Months.EARLIEST;
    long monthly = 0;
    long standingFields = 0;
    for (HistorySegment segment : stored) {
      monthly |= segment.monthlyFields();
      standingFields |= segment.traits().known;
      if (segment.length() == 0) {
        newestOrigination = segment;
      } else {
        first = Math.min(first, segment.firstMonth());
        last = Math.max(last, segment.firstMonth() + (segment.length() - 1) * step);
      }
    }
    origination = newestOrigination;
    reportedMonthly = monthly;
    reportedStanding = standingFields;

    @Nullable HistorySegment[] byMonth = new HistorySegment[Math.max(0, last - first + 1)];
    int size = 0;
    for (HistorySegment segment : stored) {
      for (int i = 0; i < segment.length(); i++) {
        int slot = segment.firstMonth() + i * step - first;
        size += byMonth[slot] == null ? 1 : 0;
        byMonth[slot] = segment;
      }
    }
    months = new int[size];
    segments = new HistorySegment[size];
    offsets = new int[size];
    traits = new Traits[size];
    exits = new int[size];
    flags = new byte[size];
    Traits standing = originationTraits();
    int i = 0;
    boolean parted = false;
    for (int slot = 0; slot < byMonth.length; slot++) {
      HistorySegment segment = byMonth[slot];
      if (segment != null) {
        months[i] = first + slot;
        segments[i] = segment;
        boolean follows = i > 0 && sameSegment(segments[i - 1], segment);
        offsets[i] =
            follows && months[i] == months[i - 1] + step
                ? offsets[i - 1] + 1
                : (months[i] - segment.firstMonth()) / step;
        parted |= !follows && offsets[i] > 0;
        standing = follows ? standing : segment.traits().orElse(standing);
        traits[i] = standing;
        boolean ends =
            (offsets[i] == segment.length() - 1 && segment.ending() != null)
                || (!inferredExits.isEmpty() && inferredExits.containsKey(months[i]));
        boolean onTape = months[i] >= 0 && tapeMonths.get(months[i]) && !segment.eventRows();
        boolean newYear =
            Math.floorMod(Months.monthOfYear(months[i]) - yearStart, 12)
                < (i == 0 ? step : months[i] - months[i - 1]);
        flags[i] = (byte) ((ends ? ENDS : 0) | (onTape ? ON_TAPE : 0) | (newYear ? NEW_YEAR : 0));
        if (onTape && quarters.get(months[i])) {
          flags[i] |= OPENS_QUARTER;
        }
        if (!follows && startsAnotherLoan(i)) {
          flags[i] |= NEW_LOAN;
          standing = segment.traits();
          traits[i] = standing;
        }
        int earlier = i == 0 || comesBack(i) ? -1 : exits[i - 1];
        exits[i] = earlier < 0 && ends ? i : earlier;
        i++;
      }
    }
    disjoint = !parted;
  }

  private LoanHistory(LoanHistory whole) {
    loanId = whole.loanId;
    step = whole.step;
    origination = whole.origination;
    months = whole.months;
    segments = whole.segments;
    offsets = whole.offsets;
    traits = whole.traits;
    flags = whole.flags;
    disjoint = whole.disjoint;
    reportedMonthly = whole.reportedMonthly;
    reportedStanding = whole.reportedStanding;
    inferredExits = whole.inferredExits;
    exits = whole.exits;
    participation = Participation.in(whole);
  }

  /** Whether any record gives part of the loan to another lender. */
  public boolean isParticipated() {
    for (int i = 0; i < size() && mayHave(Field.OWNED_SHARE); i = endOfRun(i)) {
      if (number(Field.OWNED_SHARE, i) < 1) {
        return true;
      }
    }
    return false;
  }

  /** The same records, with each {@link #number} of money at the lender's part of the loan. */
  public LoanHistory owned() {
    return participation == null && isParticipated() ? new LoanHistory(this) : this;
  }

  /** As it was reported. */
  public LoanHistory whole() {
    return participation == null ? this : participation.whole();
  }

  /** The part of the whole loan that a record's balance is: 1 unless this is {@link #owned}. */
  public double share(int index) {
    return participation == null ? 1 : participation.share(index);
  }

  /** A monthly history from records in order of month. */
  public static LoanHistory of(List<LoanRecord> records) {
    return new LoanHistory(records.get(0).loanId(), 1, HistorySegment.cut(records, 1));
  }

  public String loanId() {
    return loanId;
  }

  public int step() {
    return step;
  }

  /**
   * The months until the record after this one is due: the step, or 3 between quarter-end tapes.
   */
  public int monthsToNext(int index) {
    return (flags[index] & OPENS_QUARTER) == 0 ? step : TapeRules.QUARTER;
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
    if (!mayHave(field)) {
      return Double.NaN;
    }
    if (participation != null) {
      return participation.number(field, index);
    }
    return field.isMonthly()
        ? segments[index].value(field, offsets[index])
        : traits[index].number(field);
  }

  /** False if no record has the field. */
  public boolean mayHave(Field field) {
    return ((field.isMonthly() ? reportedMonthly : reportedStanding) & field.bit()) != 0;
  }

  /**
   * Whether release 0.2.0 or 0.1.0 stored a record. It keeps the meaning that it had in 0.2.0, so
   * that stored runs rerun to the cent: each later rule that could move a figure asks this first.
   */
  public boolean hasEarlierRules(int index) {
    return number(Field.EARLIER_RULES, index) == 1;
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

  /**
   * Calendar days past due, for tables that are headed in days; negative where unknown. Months are
   * not 30 days each: on 31 March, a loan due on 1 February is two months behind and 58 days late.
   */
  public int daysLate(int index) {
    int behind = monthsBehind(index);
    double days = number(Field.DAYS_PAST_DUE, index);
    // February is the shortfall. A count that is lower still was reset, and the status stands.
    return days >= Math.max(0, 30 * behind - 3) && !hasEarlierRules(index)
        ? (int) days
        : daysPastDue(index);
  }

  /** The days past due that stand for a count of months. */
  public static int daysOf(int monthsBehind) {
    return monthsBehind == 0 ? 0 : 30 * monthsBehind + 15;
  }

  /** Whether a record comes from a lender's tape that {@link TapeRules} cover. */
  public boolean isOnTape(int index) {
    return (flags[index] & ON_TAPE) != 0;
  }

  /** Whether the lender's year began after the record before, or in a first record's own period. */
  boolean startsYear(int index) {
    return (flags[index] & NEW_YEAR) != 0;
  }

  /** Whether a record stands for an inferred exit alone, and no file has it. */
  public boolean isInferredRecord(int index) {
    Ending ending = (flags[index] & ENDS) == 0 ? null : inferredExits.get(months[index]);
    return ending != null && ending.inferredFrom() == Ending.Clue.MISSING_ROW;
  }

  /** The index of the exit that the loan has left by at a record, that record's included; or -1. */
  public int exitBy(int index) {
    return exits[index];
  }

  /** An event row's values were taken before its exit, so the loan is still on the book there. */
  public boolean isOnBook(int index) {
    return exits[index] < 0 || (exits[index] == index && isEventRow(index));
  }

  /** Whether the loan had exited, and is on the book again with this record. */
  public boolean returnsAt(int index) {
    return index > 0 && exits[index - 1] >= 0 && exits[index] != exits[index - 1];
  }

  /**
   * Whether the id had left the tape or owed nothing, and with this record is that of a loan made
   * since.
   */
  public boolean isNewLoan(int index) {
    return (flags[index] & NEW_LOAN) != 0;
  }

  private boolean startsAnotherLoan(int index) {
    return index > 0
        && isOnTape(index)
        && (exits[index - 1] >= 0
            || months[index] > months[index - 1] + step
            || number(Field.BALANCE, index - 1) == 0)
        && traits[index].number(Field.ORIGINATION_MONTH) >= months[index - 1] - step
        && traits[index].number(Field.ORIGINATION_MONTH)
            != traits[index - 1].number(Field.ORIGINATION_MONTH);
  }

  /** A row that stays on the tape after its exit owes nothing, or repeats the exit. */
  private boolean comesBack(int index) {
    return exits[index - 1] >= 0
        && (isNewLoan(index)
            || (isOnTape(index) && ending(index) == null && number(Field.BALANCE, index) > 0));
  }

  public @Nullable Ending ending(int index) {
    if ((flags[index] & ENDS) == 0) {
      return null;
    }
    Ending inferred = inferredExits.isEmpty() ? null : inferredExits.get(months[index]);
    return inferred != null ? inferred : segments[index].ending();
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
  public Attributes attributes(int index) {
    return Attributes.of(LoanColumns.attributeTexts(this, index));
  }

  HistorySegment segment(int index) {
    return segments[index];
  }

  /** A record's place in its segment. */
  int offset(int index) {
    return offsets[index];
  }

  @Nullable HistorySegment origination() {
    return origination;
  }

  /** The index after the last of the neighbours that share a record's segment. */
  int endOfRun(int index) {
    int whole = index + segments[index].length() - offsets[index];
    if (whole <= segments.length && isOneRun(index, whole - 1)) {
      return whole;
    }
    int end = index + 1;
    while (end < segments.length && sameSegment(segments[index], segments[end])) {
      end++;
    }
    return end;
  }

  /** Whether the records from one to another, inclusive, are consecutive ones of one segment. */
  boolean isOneRun(int first, int last) {
    return disjoint && sameSegment(segments[first], segments[last]);
  }

  @SuppressWarnings("ReferenceEquality") // identity is the question, and equals would compare maps
  private static boolean sameSegment(HistorySegment a, HistorySegment b) {
    return a == b;
  }
}
