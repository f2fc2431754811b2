package io.rollcast.datasets.formats;

import io.rollcast.engine.Refusal;
import io.rollcast.engine.loan.Ending;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.LoanRecord;
import io.rollcast.files.Cell;
import io.rollcast.files.NumberForm;
import io.rollcast.files.Row;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A column of states, months behind, days past due or exits, in numbers, words or the lender's
 * codes.
 */
final class StatusColumn extends TapeColumn {
  private static final int REMEMBERED = 5_000;

  private final Target kind;
  private final boolean hasCount;
  private final Map<String, Status> codes = new HashMap<>();
  private final Map<String, Status> meanings = new HashMap<>();
  private boolean days;
  private long late;
  private long wholeMonthsOfDays;
  private long overAYear;

  /** {@code hasCount}: another column counts the days or months behind. */
  StatusColumn(
      int index,
      String name,
      Target target,
      Mapping mapping,
      boolean takesCodes,
      boolean hasCount) {
    super(index, name, target, mapping);
    kind = target;
    this.hasCount = hasCount;
    days = target.field() == Field.DAYS_PAST_DUE;
    if (target.equals(Target.EXIT)) {
      Mapping.orEmpty(mapping.exitCodes())
          .forEach((code, meaning) -> codes.put(Codes.key(code), Status.ofExitWord(meaning)));
    } else if (takesCodes) {
      Mapping.orEmpty(mapping.statusCodes())
          .forEach((code, meaning) -> codes.put(Codes.key(code), Status.ofMeaning(meaning)));
    }
  }

  /** A lender's code may be a dash or NA. */
  @Override
  boolean isMissing(Cell cell) {
    return super.isMissing(cell)
        && (codes.isEmpty() || !codes.containsKey(Codes.key(cell.toString())));
  }

  @Override
  void see(Cell cell, long line) {
    double count = kind.field() == Field.MONTHS_DELINQUENT ? count(cell) : Double.NaN;
    if (count > 0) {
      late++;
      wholeMonthsOfDays += count % 30 == 0 ? 1 : 0;
      overAYear += count > 12 ? 1 : 0;
    }
  }

  /** A Delinquency Status is months behind at the agencies, and 30, 60, 90 at many servicers. */
  @Override
  void settle(Context context) {
    ColumnNames.Match match = ColumnNames.match(name);
    String mapped = Mapping.orEmpty(mapping.columns()).getOrDefault(kind.key(), "");
    if (late == 0
        || match == null
        || match.rank() < 2
        || ColumnNames.key(mapped).equals(ColumnNames.key(name))) {
      return;
    }
    if (wholeMonthsOfDays == late) {
      days = true;
      context
          .warnings()
          .add(
              "Column "
                  + Refusal.quote(name)
                  + " holds only multiples of 30 and was read as days past due.");
    } else if (overAYear * 2 > late) {
      throw new Refusal(
          "ambiguous-unit",
          where(context)
              + "the values may be days or months; name the column in the mapping as"
              + " columns.daysPastDue or columns.monthsDelinquent.");
    }
  }

  @Override
  void read(Row row, Cell cell, RecordFeed feed) {
    LoanRecord record = feed.record();
    double count = kind.field() == null ? Double.NaN : count(cell);
    if (!Double.isNaN(count)) {
      if (count != Math.rint(count)) {
        throw bad(row, "is not a whole number; correct it.");
      }
      boolean taken = days && !Double.isNaN(record.number(Field.DAYS_PAST_DUE));
      feed.set(
          days ? Field.DAYS_PAST_DUE : Field.MONTHS_DELINQUENT,
          count < 0 || taken ? Double.NaN : count);
      return;
    }
    Status status = meaning(row, cell.toString());
    Ending ending = status.ending();
    if (ending != null && (kind.equals(Target.EXIT) || record.ending() == null)) {
      record.ending(ending);
    }
    if (status.reo()) {
      feed.set(Field.REO, 1);
    }
    if (Double.isNaN(record.number(Field.MONTHS_DELINQUENT))
        && Double.isNaN(record.number(Field.DAYS_PAST_DUE))) {
      feed.set(Field.MONTHS_DELINQUENT, status.monthsBehind());
    }
  }

  @Override
  @Nullable String unit() {
    // A column of zeros shows no unit.
    if (kind.field() == null || (!days && late == 0)) {
      return null;
    }
    return days ? "days" : "months";
  }

  private double count(Cell cell) {
    if (!codes.isEmpty() && codes.containsKey(Codes.key(cell.toString()))) {
      return Double.NaN;
    }
    // A count is whole, so 1,200 and 1.200 can only be thousands.
    double count = cell.number(NumberForm.POINT);
    double other = count == Math.rint(count) ? count : cell.number(NumberForm.COMMA);
    return Double.isNaN(other) ? count : other;
  }

  private Status meaning(Row row, String text) {
    Status status = meanings.get(text);
    if (status == null) {
      status = lookUp(text);
      if (status == null) {
        throw bad(
            row,
            kind.equals(Target.EXIT)
                ? "is not an exit; write one of "
                    + Status.EXITS
                    + ", or say what it means in the mapping's exitCodes."
                : "does not say how far behind the loan is; say what it means in the mapping's"
                    + " statusCodes, or name the right column as columns.monthsDelinquent or"
                    + " columns.daysPastDue.");
      }
      if (meanings.size() < REMEMBERED && text.length() < LONGEST_TEXT) {
        meanings.put(text, status);
      }
    }
    return status;
  }

  private @Nullable Status lookUp(String text) {
    String key = Codes.key(text);
    if (codes.containsKey(key)) {
      return codes.get(key);
    }
    // A lender with numbers of its own does not also use the agencies'.
    if (key.matches("[1-9][0-9]*")
        && codes.keySet().stream().anyMatch(code -> code.matches("[0-9]+"))) {
      return null;
    }
    if (kind.equals(Target.EXIT)) {
      return Status.ofExit(text);
    }
    Status status = Status.ofWord(key);
    return status != null && status.vague() && !hasCount ? null : status;
  }
}
