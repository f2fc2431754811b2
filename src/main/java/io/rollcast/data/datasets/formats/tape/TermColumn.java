package io.rollcast.data.datasets.formats.tape;

import static io.rollcast.engine.loan.DerivedHistory.orElse;

import io.rollcast.data.datasets.formats.Mapping;
import io.rollcast.data.datasets.formats.RecordFeed;
import io.rollcast.data.datasets.formats.names.Target;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.contract.Frequency;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.LoanRecord;
import io.rollcast.engine.warning.FileMessage;
import io.rollcast.engine.warning.Slot;
import io.rollcast.engine.warning.Warning;
import io.rollcast.platform.files.Cell;
import io.rollcast.platform.files.Row;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * An original or a remaining term. Its unit is the cell's own, the mapping's, the name's or that of
 * a column of units; or else the one that the loan's dates or payment bear out. So it is read after
 * the row's other fields.
 */
final class TermColumn extends NumberColumn {
  private static final Pattern WITH_UNIT =
      Pattern.compile("([0-9]{1,5}(?:\\.[0-9]{1,2})?)[- ]?([A-Za-z.()]{1,14})");
  private static final List<TermUnit> BY_DATES =
      List.of(TermUnit.MONTHS, TermUnit.PAYMENTS, TermUnit.YEARS, TermUnit.DAYS);

  /** In months. A longer term of a loan that is paid every week or two counts its payments. */
  private static final int LONGEST_USUAL = 480;

  private final Field field;
  private final @Nullable TermUnit stated;
  private final int unitAt;
  private final int originalAt;

  private final boolean hasRemainingTerm;
  private final Map<TermUnit, Long> inferred = new EnumMap<>(TermUnit.class);
  private long withoutUnit;
  private String lastWord = "";
  private @Nullable TermUnit lastUnit;

  TermColumn(int index, Field field, TapeHeader found, Mapping mapping) {
    super(index, found.name(index), Target.of(field), field, mapping);
    this.field = field;
    stated =
        mapping.unitOf(field) == null
            ? TermUnit.ofName(name)
            : TermUnit.ofWord(String.valueOf(mapping.unitOf(field)));
    unitAt = found.columnOf(Target.TERM_UNIT);
    originalAt = field == Field.TERM_MONTHS ? -1 : found.columnOf(Target.of(Field.TERM_MONTHS));
    hasRemainingTerm = found.columnOf(Target.of(Field.REMAINING_MONTHS)) >= 0;
  }

  /** As in 36 months or 90D. */
  static boolean hasUnit(String text) {
    Matcher written = WITH_UNIT.matcher(text);
    return written.matches() && TermUnit.ofWord(written.group(2)) != null;
  }

  @Override
  void settle(Context context) {
    if (stated == null && unitAt < 0) {
      super.settle(context);
    } else {
      settleForm(context);
    }
  }

  @Override
  void read(Row row, Cell cell, RecordFeed feed) {
    LoanRecord record = feed.record();
    double count = cell.hasPercentSign() ? Double.NaN : cell.number(form);
    TermUnit unit = stated != null ? stated : unitBeside(row, count, record);
    Matcher written = Double.isNaN(count) ? WITH_UNIT.matcher(cell.toString()) : null;
    if (written != null && written.matches() && unitOf(written.group(2)) != null) {
      count = Double.parseDouble(written.group(1));
      unit = unitOf(written.group(2));
    }
    if (unit == null && count > 0) {
      unit = borneOut(count, record);
      if (unit == TermUnit.MONTHS && unitAt >= 0 && unitOf(row.text(unitAt)) == null) {
        withoutUnit++;
      } else if (unit != TermUnit.MONTHS) {
        inferred.merge(unit, 1L, Long::sum);
      }
    }
    if (unit == null
        || Double.isNaN(count)
        || (unit == TermUnit.MONTHS && count != Math.rint(count))) {
      super.read(row, cell, feed); // which says what is wrong with it
      return;
    }
    if (unit == TermUnit.PAYMENTS && Double.isNaN(record.number(Field.PAYMENTS_PER_YEAR))) {
      feed.set(Field.PAYMENTS_PER_YEAR, frequencyOf(count, record));
    }
    double months = unit.months(count, frequency(record));
    feed.set(field, months);
    // A note for so many days runs from its date, and not from a first instalment.
    if (unit == TermUnit.DAYS
        && field == Field.TERM_MONTHS
        && field.admits(months)
        && Double.isNaN(record.number(Field.MATURITY_MONTH))
        && !hasRemainingTerm) {
      feed.set(Field.MATURITY_MONTH, record.number(Field.ORIGINATION_MONTH) + months);
    }
  }

  /**
   * Unless the dates show the term to be months. The unit is the original term's, so a remaining
   * term that is the larger number does not share it.
   */
  private @Nullable TermUnit unitBeside(Row row, double count, LoanRecord record) {
    return unitAt < 0
            || agree(count, span(record))
            || (originalAt >= 0 && count > row.cell(originalAt).number(form))
        ? null
        : unitOf(row.text(unitAt));
  }

  private @Nullable TermUnit unitOf(String word) {
    if (!word.equals(lastWord)) {
      lastWord = word;
      lastUnit = TermUnit.ofWord(word);
    }
    return lastUnit;
  }

  private TermUnit borneOut(double count, LoanRecord record) {
    Frequency frequency = frequency(record);
    double span = span(record);
    for (int i = 0; i < BY_DATES.size() && !Double.isNaN(span); i++) {
      if (agree(BY_DATES.get(i).months(count, frequency), span)) {
        return BY_DATES.get(i);
      }
    }
    // A balloon's payment takes far longer than its term, so only an original term can be years.
    boolean mayBeYears = field == Field.TERM_MONTHS && 12 * count <= LONGEST_USUAL;
    if (!Double.isNaN(span) || !(mayBeYears || frequency.perYear() != 12)) {
      return TermUnit.MONTHS;
    }
    double life =
        frequency.months(
            frequency.instalmentsToRepay(principal(record), payment(record), rate(record)));
    if (agree(count, life)) {
      return TermUnit.MONTHS;
    } else if (agree(frequency.months(count), life)
        || (frequency.perYear() > 12 && count > LONGEST_USUAL)) {
      return TermUnit.PAYMENTS;
    }
    return mayBeYears && agree(12 * count, life) ? TermUnit.YEARS : TermUnit.MONTHS;
  }

  /** The months that the loan's dates give the term; NaN without them. */
  private double span(LoanRecord record) {
    double made =
        orElse(
            record.number(Field.FIRST_PAYMENT_MONTH) - 1, record.number(Field.ORIGINATION_MONTH));
    double maturity = record.number(Field.MATURITY_MONTH);
    return field == Field.TERM_MONTHS
        ? maturity - orElse(record.number(Field.ORIGINATION_MONTH), made)
        : orElse(maturity, made + record.number(Field.TERM_MONTHS)) - record.month();
  }

  private static boolean agree(double months, double others) {
    return Math.abs(months - others) <= 2 + 0.03 * months;
  }

  /** The one at which so many payments repay the loan, if it fits far better than monthly. */
  private double frequencyOf(double count, LoanRecord record) {
    double share = payment(record) / principal(record);
    double miss = Math.abs(Frequency.MONTHLY.level(rate(record), count) - share);
    for (int i = 1; i < Frequency.USUAL.size() && miss > 0.01 * share; i++) {
      Frequency other = Frequency.USUAL.get(i);
      if (Math.abs(other.level(rate(record), count) - share) < Math.min(miss / 100, share / 200)) {
        return other.perYear();
      }
    }
    return Double.NaN;
  }

  private static Frequency frequency(LoanRecord record) {
    return Frequency.of(record.number(Field.PAYMENTS_PER_YEAR));
  }

  /** What the term repays. A loan with no original balance may be new. */
  private double principal(LoanRecord record) {
    double balance = record.number(Field.BALANCE);
    return field == Field.TERM_MONTHS
        ? orElse(record.number(Field.ORIGINAL_BALANCE), balance)
        : balance;
  }

  private static double payment(LoanRecord record) {
    return record.number(Field.PAYMENT) - orElse(record.number(Field.ESCROW), 0);
  }

  private static double rate(LoanRecord record) {
    return orElse(record.number(Field.INTEREST_RATE), record.number(Field.ORIGINAL_RATE));
  }

  @Override
  @Nullable String unit() {
    return stated == null || stated == TermUnit.MONTHS ? super.unit() : stated.key();
  }

  @Override
  void warn(List<Warning> warnings) {
    if (withoutUnit > 0) {
      warnings.add(
          FileMessage.TERM_WITHOUT_UNIT.say(Refusal.quote(name), Slot.rows(withoutUnit, "row")));
    }
    inferred.forEach(
        (unit, rows) ->
            warnings.add(
                FileMessage.TERM_UNIT_INFERRED.say(
                    Refusal.quote(name), unit.key(), Slot.rows(rows, "row"))));
  }
}
