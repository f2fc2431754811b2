package io.rollcast.data.datasets.formats.tape;

import io.rollcast.data.datasets.formats.Mapping;
import io.rollcast.data.datasets.formats.RecordFeed;
import io.rollcast.data.datasets.formats.names.Target;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.loan.DerivedHistory;
import io.rollcast.engine.loan.Ending;
import io.rollcast.engine.loan.Exit;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.LoanRecord;
import io.rollcast.engine.warning.FileMessage;
import io.rollcast.engine.warning.Slot;
import io.rollcast.engine.warning.Warning;
import io.rollcast.platform.files.Cell;
import io.rollcast.platform.files.Row;
import java.util.List;

/** A payoff or charge-off date. It makes an exit of each row from its own month on. */
final class ExitDateColumn extends DateColumn {
  /** A date this old, on a loan that is current and owes, is some system's way to write none. */
  private static final int LONG_AGO_MONTHS = 120;

  private final Exit exit;
  private long longAgo;
  private double balanceLongAgo;
  private long stillOwing;
  private double balanceStillOwing;

  ExitDateColumn(int index, String name, Target target, Mapping mapping) {
    super(index, name, target, mapping);
    exit = target.equals(Target.PAYOFF_DATE) ? Exit.PREPAID : Exit.DEFAULT;
  }

  @Override
  void read(Row row, Cell cell, RecordFeed feed) {
    LoanRecord record = feed.record();
    int month = mapping.endOfStep(date(row, cell).month());
    // A later date has yet to come, and one from before the loan was made is another loan's.
    if (record.ending() != null
        || month > record.month()
        || month < record.number(Field.ORIGINATION_MONTH)) {
      return;
    }
    double balance = record.number(Field.BALANCE);
    double chargedOff = chargedOff(record);
    // A new year clears the amount that showed a charge-off to be partial.
    boolean cleared = chargedOff == 0 && record.number(Field.YEAR_TO_DATE_CHARGE_OFF) == 0;
    boolean livesOn =
        (exit == Exit.PREPAID || cleared)
            ? month < record.month()
            : chargedOff > 0 && !isSame(chargedOff, balance);
    if (balance > 0 && livesOn) {
      stillOwing++;
      balanceStillOwing += balance;
    } else if (balance > 0
        && month <= record.month() - LONG_AGO_MONTHS
        && !(chargedOff > 0)
        && (record.number(Field.MONTHS_DELINQUENT) == 0
            || record.number(Field.DAYS_PAST_DUE) < 30)) {
      longAgo++;
      balanceLongAgo += balance;
    } else {
      record.ending(Ending.of(exit));
    }
  }

  /** Gives an exit to a row that has none, owes nothing and has had principal written off. */
  static void settleChargeOff(LoanRecord record) {
    if (record.ending() == null && record.number(Field.BALANCE) == 0 && chargedOff(record) > 0) {
      record.ending(Ending.of(Exit.DEFAULT));
    }
  }

  private static double chargedOff(LoanRecord record) {
    return DerivedHistory.orElse(
        record.number(Field.CUMULATIVE_CHARGE_OFF),
        DerivedHistory.orElse(
            record.number(Field.CHARGE_OFF), record.number(Field.YEAR_TO_DATE_CHARGE_OFF)));
  }

  private static boolean isSame(double amount, double other) {
    return Math.abs(amount - other) < 0.005;
  }

  @Override
  void warn(List<Warning> warnings) {
    super.warn(warnings);
    if (longAgo > 0) {
      warnings.add(
          FileMessage.OWES_AFTER_EXIT.say(
              Slot.rows(longAgo, "record"),
              Slot.exposure(balanceLongAgo),
              Refusal.quote(name),
              ", since they are current ten years or more after it."));
    }
    if (stillOwing > 0) {
      warnings.add(
          FileMessage.OWES_AFTER_EXIT.say(
              Slot.rows(stillOwing, "record"),
              Slot.exposure(balanceStillOwing),
              Refusal.quote(name),
              exit == Exit.PREPAID
                  ? ", since they owe again in a later month."
                  : ", since only a part was charged off."));
    }
  }
}
