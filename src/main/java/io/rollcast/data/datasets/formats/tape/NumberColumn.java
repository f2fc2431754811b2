package io.rollcast.data.datasets.formats.tape;

import io.rollcast.data.datasets.formats.Mapping;
import io.rollcast.data.datasets.formats.RecordFeed;
import io.rollcast.data.datasets.formats.Unit;
import io.rollcast.data.datasets.formats.names.HeaderWords;
import io.rollcast.data.datasets.formats.names.Target;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.loan.DerivedHistory;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.warning.FileMessage;
import io.rollcast.engine.warning.Slot;
import io.rollcast.engine.warning.Warning;
import io.rollcast.platform.files.Cell;
import io.rollcast.platform.files.NumberSurvey;
import io.rollcast.platform.files.Row;
import io.rollcast.platform.files.cells.Doubt;
import io.rollcast.platform.files.cells.NumberForm;
import io.rollcast.platform.files.cells.Texts;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.catalina.Context;
import org.jspecify.annotations.Nullable;

/** A field that holds money, a percentage or a count. */
class NumberColumn extends NumericColumn {
  /** No mortgage book has most of its terms this short, in months. */
  private static final int LONGEST_TERM_IN_YEARS = 50;

  private static final int LONGEST_INTEREST_ONLY_IN_YEARS = 10;

  private static final Pattern SCALED_NAME =
      Pattern.compile("(?i).*(000s?\\b|thousand|million|\\bcents\\b|\\bbps\\b).*");

  private final Field field;
  private @Nullable Unit unit;
  private long positive;
  private long negative;
  private double credit;
  private final long[] unmarked = new long[NumberForm.values().length];
  private final long[] small = new long[NumberForm.values().length];
  private final long[] impossible = new long[NumberForm.values().length];

  NumberColumn(int index, String name, Target target, Field field, Mapping mapping) {
    super(
        index,
        name,
        target,
        mapping,
        new NumberSurvey(value -> isPlausible(field, mapping.unitOf(field), value)));
    this.field = field;
    unit = mapping.unitOf(field);
    if (unit == null && isDuration() && HeaderWords.of(name).contains("years")) {
      unit = Unit.YEARS;
    }
  }

  private boolean isDuration() {
    return Unit.keysFor(field).contains(Unit.YEARS.key());
  }

  /** Whether short values would be years. */
  private boolean isTerm() {
    return field == Field.TERM_MONTHS
        || field == Field.AMORTISATION_MONTHS
        || field == Field.INTEREST_ONLY_MONTHS;
  }

  /** A credit report with no score is a finding, and no slip. */
  @Override
  boolean isMissing(Cell cell) {
    return super.isMissing(cell)
        || (Character.isLetter(cell.charAt(0)) && NumberWords.meansUnknown(field, cell.toString()))
        || (field == Field.CREDIT_SCORE
            && Character.isLetter(cell.charAt(0))
            && Texts.key(cell)
                .matches("no(score|hit|fico|credit|file).*|unscored|unknown|unavailable"));
  }

  private static boolean isPlausible(Field field, @Nullable Unit unit, double written) {
    double value = unit == null ? written : unit.convert(written);
    return field.admits(field.kind() == Field.Kind.FRACTION ? value / 100 : value)
        && (field.kind() != Field.Kind.WHOLE || value == Math.rint(value));
  }

  @Override
  void see(Row row, Cell cell) {
    if (field == Field.BALANCE) {
      double either = sign(cell);
      positive += either > 0 ? 1 : 0;
      negative += either < 0 ? 1 : 0;
    }
    if (!survey.see(cell, row.line())
        || cell.hasPercentSign()
        || field.kind() == Field.Kind.MONEY) {
      return;
    }
    double asPoint = cell.number(NumberForm.POINT);
    // Until a comma shows, the second reading is of no use, and it is slow.
    boolean twoWays =
        survey.shown() != NumberForm.POINT
            || mapping.statedForm() == NumberForm.COMMA
            || Double.isNaN(asPoint);
    count(NumberForm.POINT, asPoint);
    count(NumberForm.COMMA, twoWays ? cell.number(NumberForm.COMMA) : Double.NaN);
  }

  /** A number with the cell's sign, whatever its decimal mark. Most need not be parsed. */
  private static double sign(Cell cell) {
    char first = cell.charAt(0);
    return first > '0' && first <= '9' && Character.isDigit(cell.charAt(cell.length() - 1))
        ? 1
        : DerivedHistory.orElse(cell.number(NumberForm.POINT), first == '-' ? -1 : 1);
  }

  private void count(NumberForm reading, double value) {
    if (value > 0) {
      unmarked[reading.ordinal()]++;
      small[reading.ordinal()] += isSmall(value) ? 1 : 0;
      impossible[reading.ordinal()] += value > field.max() ? 1 : 0;
    }
  }

  private boolean isSmall(double value) {
    return isTerm()
        ? value
            <= (field == Field.INTEREST_ONLY_MONTHS
                ? LONGEST_INTEREST_ONLY_IN_YEARS
                : LONGEST_TERM_IN_YEARS)
        : field.looksLikeFraction(value);
  }

  @Override
  void settle(Context context) {
    settleForm(context);
    long values = unmarked[form.ordinal()];
    long smallValues = small[form.ordinal()];
    if (unit == null
        && context.secFiling()
        && smallValues * 2 > values
        && field.kind() == Field.Kind.PERCENT) {
      unit = Unit.FRACTION; // as the SEC's schema has percentages
    }
    String problem = null;
    if (unit == null && isTerm()) {
      problem =
          values > 0
                  && smallValues == values
                  && !Texts.key(name).contains("month")
                  && !HeaderWords.of(name).contains("months")
                  && !context.secFiling()
              ? "the terms are so short that they may be years"
              : null;
    } else if (unit == null && smallValues * 2 > values) {
      problem = "the values are so small that they may be fractions, not percent";
    } else if (unit == null
        && (field == Field.INTEREST_RATE
            || field == Field.ORIGINAL_RATE
            || (field.isContractDetail() && field.kind() == Field.Kind.PERCENT))
        && impossible[form.ordinal()] * 2 > values) {
      problem = "the values are too large for percent";
    } else if (unit == null
        && field.kind() != Field.Kind.WHOLE
        && SCALED_NAME.matcher(name).matches()) {
      problem = "the name suggests a scale";
    } else if (unit == Unit.FRACTION && smallValues * 2 < values) {
      problem = "the mapping says fraction, but the values look like percent";
    }
    if (problem != null) {
      // The field's own unit comes first in the list, and is the less likely here.
      List<String> choices = new ArrayList<>(Unit.keysFor(field));
      choices.remove(Unit.DAYS.key()); // too short for that
      Collections.rotate(
          choices, unit != null ? 0 : impossible[form.ordinal()] * 2 > values ? 1 : -1);
      ask(
          context,
          "units." + field.key(),
          choices,
          new Doubt(
              "ambiguous-unit",
              where(context) + problem,
              "set the mapping's units."
                  + field.key()
                  + " to one of "
                  + String.join(", ", Unit.keysFor(field))
                  + "."));
    }
    if (unit == null && smallValues > 0 && field.kind() == Field.Kind.PERCENT) {
      context
          .warnings()
          .add(
              FileMessage.FRACTIONS_AMONG_PERCENT.say(
                  Refusal.quote(name),
                  Slot.rows(smallValues),
                  field == Field.CURRENT_LTV
                      ? "kept as written."
                      : "taken as unknown. Set units."
                          + field.key()
                          + " to percent to keep them."));
    }
  }

  @Override
  void read(Row row, Cell cell, RecordFeed feed) {
    double value = cell.number(form);
    double count = Double.isNaN(value) ? CountWords.read(field, cell.toString()) : Double.NaN;
    if (count == Math.rint(count)) {
      feed.set(field, count);
      return;
    }

    if (Double.isNaN(value) && NumberWords.read(field, cell.toString()) >= 0) {
      feed.set(field, NumberWords.read(field, cell.toString()));
      return;
    }
    if (Double.isNaN(value)) {
      throw bad(
          row,
          "is not a number with a decimal "
              + form.key()
              + "; correct it, or list it in the mapping's missing.");
    }
    if (field.kind() == Field.Kind.FRACTION) {
      // No share is above 1, so a column with such a value is in percent.
      value /= cell.hasPercentSign() || impossible[form.ordinal()] > 0 ? 100 : 1;
    } else if (cell.hasPercentSign()) {
      if (unit == Unit.FRACTION_OF_BALANCE) {
        value /= 100;
      } else if (field.kind() != Field.Kind.PERCENT) {
        throw bad(
            row,
            "is a percentage, which "
                + field.key()
                + " is not; correct it, or map the column to another field.");
      }
    } else if (unit != null) {
      value = unit.convert(value);
    } else if (field.looksLikeFraction(value) && field != Field.CURRENT_LTV) {
      // A current LTV really does fall this low before a payoff.
      feed.outOfRange(field);
      return;
    }
    if (unit == Unit.FRACTION_OF_BALANCE) {
      value = Math.rint(value * feed.record().number(Field.BALANCE) * 100) / 100;
      if (Double.isNaN(value)) {
        throw bad(row, "is a fraction of the balance, which the row lacks; give the balance.");
      }
    }
    if (field.kind() == Field.Kind.WHOLE && value != Math.rint(value)) {
      throw bad(row, "is not a whole number; correct it, or set the mapping's units.");
    }
    if (field == Field.CREDIT_SCORE) {
      feed.addScore(value);
    } else if (field == Field.BALANCE && value < 0 && negative <= positive) {
      credit -= value;
      feed.set(field, 0);
    } else {
      feed.set(field, value);
    }
  }

  @Override
  void warn(List<Warning> warnings) {
    if (credit > 0) {
      warnings.add(
          FileMessage.IN_CREDIT.say(
              Refusal.quote(name), Slot.rows(negative, "row"), Slot.exposure(credit)));
    }
  }

  @Override
  @Nullable String unit() {
    return unit == null ? null : unit.key();
  }
}
