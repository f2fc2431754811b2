package io.rollcast.data.datasets.formats.tape;

import io.rollcast.data.datasets.formats.Mapping;
import io.rollcast.data.datasets.formats.RecordFeed;
import io.rollcast.data.datasets.formats.names.Target;
import io.rollcast.engine.Months;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.contract.Frequency;
import io.rollcast.engine.loan.DerivedHistory;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.LoanRecord;
import io.rollcast.engine.warning.FileMessage;
import io.rollcast.engine.warning.Slot;
import io.rollcast.engine.warning.Warning;
import io.rollcast.platform.files.Cell;
import io.rollcast.platform.files.Row;
import io.rollcast.platform.files.cells.WrittenDate;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;

/** A status kept as the date of the oldest unpaid instalment, or of the last paid one. */
public final class DueDateColumn extends DateColumn {
  /** Few borrowers pay this many months ahead, and most loans mature later. */
  private static final int FAR_AHEAD_MONTHS = 24;

  private final boolean paidThrough;
  private final boolean guessed;
  private long rows;
  private long farAhead;
  private long laterByMonthEnd;
  private double balanceLaterByMonthEnd;

  DueDateColumn(int index, String name, Target target, Mapping mapping, boolean guessed) {
    super(index, name, target, mapping);
    this.guessed = guessed;
    paidThrough = target.equals(Target.PAID_THROUGH_DATE);
  }

  /**
   * The Mortgage Bankers Association's count: a monthly instalment is a month late when still
   * unpaid at the close of the day before the next falls due.
   *
   * @param monthsToNextDue from {@code date} to the oldest unpaid instalment
   */
  public static int monthsBehind(LocalDate date, int monthsToNextDue, LocalDate asOf) {
    LocalDate morning = asOf.plusDays(1);
    int months = WrittenDate.of(morning).month() - WrittenDate.of(date).month();
    return Math.max(
        0, months - (date.plusMonths(months).isAfter(morning) ? 1 : 0) - monthsToNextDue);
  }

  @Override
  void read(Row row, Cell cell, RecordFeed feed) {
    LoanRecord record = feed.record();
    WrittenDate written = date(row, cell);
    // A date from before the loan was made is a filler; and a count outranks any date.
    if (written.month() < record.number(Field.ORIGINATION_MONTH) - 1
        || written.month() == Months.of(1970, 1)
        || feed.hasCount()) {
      return;
    }
    LocalDate date = written.orFirstDay();
    LocalDate asOf = feed.asOf();
    int monthsToNextDue =
        paidThrough ? Frequency.of(record.number(Field.PAYMENTS_PER_YEAR)).monthsApart() : 0;
    int behind = monthsBehind(date, monthsToNextDue, asOf);
    rows++;
    farAhead += written.month() > record.month() + FAR_AHEAD_MONTHS ? 1 : 0;
    if (monthsBehind(date, monthsToNextDue, asOf.withDayOfMonth(asOf.lengthOfMonth())) > behind) {
      laterByMonthEnd++;
      balanceLaterByMonthEnd += DerivedHistory.orElse(record.number(Field.BALANCE), 0);
    }
    // A core's Current may only mean open, but its 60-89 is meant.
    if (!(record.number(Field.MONTHS_DELINQUENT) > behind)) {
      feed.set(Field.MONTHS_DELINQUENT, behind);
      feed.set(
          Field.DAYS_PAST_DUE,
          (double) Math.max(0, asOf.toEpochDay() - date.plusMonths(monthsToNextDue).toEpochDay()));
    }
  }

  @Override
  void warn(List<Warning> warnings) {
    super.warn(warnings);
    if (guessed && farAhead * 2 > rows) {
      throw new Refusal(
          "ambiguous-column",
          "Most dates in the column "
              + Refusal.quote(name)
              + " lie years ahead, so it may be the maturity and not the next instalment; name it"
              + " in the mapping as columns.maturityMonth or columns."
              + Objects.requireNonNull(target).key()
              + ".");
    }
    if (laterByMonthEnd > 0) {
      warnings.add(
          FileMessage.DATED_BEFORE_MONTH_END.say(
              Slot.rows(laterByMonthEnd, "record"), Slot.exposure(balanceLaterByMonthEnd)));
    }
  }
}
