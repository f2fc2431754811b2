package io.rollcast.data.datasets.formats.tape;

import io.rollcast.data.datasets.formats.Mapping;
import io.rollcast.data.datasets.formats.RecordFeed;
import io.rollcast.data.datasets.formats.nature.ColumnRole;
import io.rollcast.engine.loan.DerivedHistory;
import io.rollcast.platform.files.Cell;
import io.rollcast.platform.files.NumberSurvey;
import io.rollcast.platform.files.Row;
import io.rollcast.platform.files.cells.NumberForm;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A part of each loan, written as a fraction, in percent or in dollars. */
final class PartColumn extends NumericColumn {
  private static final Pattern SAYS_MONEY = Pattern.compile(".*(amount|amt|bal|prin|upb|usd).*");
  private static final Pattern SAYS_RATIO = Pattern.compile(".*(pct|perc|fraction|ratio).*");

  final ColumnRole role;

  private final String key;
  private final double[] largest = new double[NumberForm.values().length];
  private final long[] overHundred = new long[NumberForm.values().length];
  private long positive;
  private long words;
  private boolean blanks;
  private boolean zeros;
  private boolean fractions;
  private boolean percentSigns;
  private boolean dollars;

  PartColumn(int index, String name, ColumnRole role, Mapping mapping) {
    super(index, name, null, mapping, new NumberSurvey(value -> true));
    this.role = role;
    key = ColumnRole.key(name);
  }

  /** A cell's number under whichever decimal mark reads it, before the mark is settled. */
  static double rough(Cell cell) {
    return cell.isMissing()
        ? Double.NaN
        : DerivedHistory.orElse(cell.number(NumberForm.POINT), cell.number(NumberForm.COMMA));
  }

  /** Takes every row, in the first pass. */
  void see(Row row) {
    Cell cell = row.cell(index);
    if (isMissing(cell)) {
      blanks = true;
    } else if (!survey.see(cell, row.line())) {
      words++;
    } else {
      percentSigns |= cell.hasPercentSign();
      fractions |= rough(cell) != Math.rint(rough(cell));
      zeros |= rough(cell) == 0;
      positive += rough(cell) == 0 ? 0 : 1;
      for (NumberForm each : NumberForm.values()) {
        // A ledger shows what was sold as a credit.
        double value = DerivedHistory.orElse(Math.abs(cell.number(each)), 0);
        largest[each.ordinal()] = Math.max(largest[each.ordinal()], value);
        overHundred[each.ordinal()] += value > 100 ? 1 : 0;
      }
    }
  }

  /** It is also an attribute, whose reader asks if the decimal mark is in doubt. */
  @Override
  void settle(Context context) {
    form =
        Stream.of(mapping.statedForm(), survey.shown(), context.form())
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(NumberForm.POINT);
    dollars = showsDollars();
  }

  /** False for a column of words, or of 0 and 1 under a name such as Participation Sold. */
  boolean holdsParts() {
    boolean namesUnit =
        SAYS_MONEY.matcher(key).matches()
            || SAYS_RATIO.matcher(key).matches()
            || key.matches(".*(share|portion).*");
    boolean flags = largest() == Math.rint(largest()) && largest() <= 1 && !fractions;
    return words <= survey.numbers() && (namesUnit || percentSigns || !flags);
  }

  private double largest() {
    return largest[form.ordinal()];
  }

  boolean inDollars() {
    return dollars;
  }

  private boolean showsDollars() {
    return !percentSigns
        && !SAYS_RATIO.matcher(key).matches()
        && (2 * overHundred[form.ordinal()] > positive
            || (SAYS_MONEY.matcher(key).matches() && !key.matches(".*(share|portion)of.*")));
  }

  /** Whether the amounts are those of the day that the loan was made. */
  boolean isOriginal() {
    return key.contains("orig");
  }

  boolean hasValues() {
    return positive > 0;
  }

  /** Whether nothing but a 0 can stand for the loans that have no part sold. */
  boolean zeroIsFiller() {
    return zeros
        && !blanks
        && !inDollars()
        && largest() != (largest() > 1 || percentSigns ? 100 : 1);
  }

  /** Dollars, or a fraction; NaN for a blank or a word. */
  double value(Row row) {
    Cell cell = row.cell(index);
    double value = isMissing(cell) ? Double.NaN : Math.abs(cell.number(form));
    return !inDollars() && (cell.hasPercentSign() || (largest() > 1 && !percentSigns) || value > 1)
        ? value / 100
        : value;
  }

  boolean isBlank(Row row) {
    return isMissing(row.cell(index));
  }

  @Override
  String unit() {
    return inDollars() ? "dollars" : largest() > 1 || percentSigns ? "percent" : "fractions";
  }

  @Override
  void read(Row row, Cell cell, RecordFeed feed) {
    // Its meaning depends on the balance, so ShareColumns reads it.
  }
}
