package io.rollcast.data.datasets.formats.tape;

import io.rollcast.data.datasets.formats.Mapping;
import io.rollcast.data.datasets.formats.RecordFeed;
import io.rollcast.data.datasets.formats.names.Target;
import io.rollcast.engine.Months;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.warning.FileMessage;
import io.rollcast.engine.warning.Warning;
import io.rollcast.platform.files.Cell;
import io.rollcast.platform.files.Row;
import io.rollcast.platform.files.cells.Doubt;
import io.rollcast.platform.files.cells.PackedDateSurvey;
import io.rollcast.platform.files.cells.WrittenDate;
import java.util.BitSet;
import java.util.List;
import org.apache.catalina.Context;

/** The date of each row: one column, or a month's number or name beside a year. */
final class MonthColumn extends DateColumn {
  /** Tapes from outside these years are rare enough that another reading of their digits wins. */
  private static final int FIRST_LIKELY_YEAR = 1985;

  private static final int LAST_LIKELY_YEAR = 2059;

  private final BitSet months = new BitSet();
  private boolean anyQuarter;

  MonthColumn(int index, String name, Mapping mapping) {
    super(
        index,
        name,
        Target.MONTH,
        mapping,
        new PackedDateSurvey(FIRST_LIKELY_YEAR, LAST_LIKELY_YEAR));
  }

  @Override
  void see(Row row, Cell cell) {
    super.see(row, cell);
    anyQuarter |=
        parts != null && (parts.quarters() || Character.toLowerCase(cell.charAt(0)) == 'q');
  }

  @Override
  void settle(Context context) {
    super.settle(context);
    if ((anyQuarter || survey.hasQuarters()) && mapping.stepMonths() == 1) {
      ask(
          context,
          "step",
          List.of("quarter"),
          new Doubt(
              "ambiguous-step",
              where(context) + "the dates are quarters, and records are taken to be monthly",
              "set the mapping's" + " step to quarter."));
    }
  }

  @Override
  void read(Row row, Cell cell, RecordFeed feed) {
    WrittenDate date = date(row, cell);
    feed.asOf(date, mapping);
    months.set(date.month());
  }

  @Override
  void warn(List<Warning> warnings) {
    if (mapping.stepMonths() == 1
        && months.cardinality() > 1
        && months.stream().map(month -> month % 3).distinct().count() == 1) {
      warnings.add(FileMessage.MONTHS_A_QUARTER_APART.say());
    }
    if (!months.isEmpty() && Months.year(months.nextSetBit(0)) < WrittenDate.LOAN_CENTURY) {
      warnings.add(
          FileMessage.MONTH_FORM.say(
              Refusal.quote(name), form(), Months.format(months.nextSetBit(0))));
    }
    if (mapping.month() != null) {
      warnings.add(FileMessage.MONTH_NOT_USED.say(mapping.month()));
    }
  }
}
