package io.rollcast.data.datasets.formats.tape;

import io.rollcast.data.datasets.formats.Codes;
import io.rollcast.data.datasets.formats.Mapping;
import io.rollcast.data.datasets.formats.RecordFeed;
import io.rollcast.data.datasets.formats.names.HeaderWords;
import io.rollcast.data.datasets.formats.names.Target;
import io.rollcast.engine.Months;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.warning.FileMessage;
import io.rollcast.engine.warning.Warning;
import io.rollcast.platform.files.Cell;
import io.rollcast.platform.files.Row;
import io.rollcast.platform.files.cells.Doubt;
import io.rollcast.platform.files.cells.PackedDateSurvey;
import io.rollcast.platform.files.cells.Texts;
import io.rollcast.platform.files.cells.WrittenDate;
import java.util.BitSet;
import java.util.List;
import org.apache.catalina.Context;

/** The date of each row: one column, or a month's number or name beside a year. */
final class MonthColumn extends DateColumn {
  /** Tapes from outside these years are rare enough that another reading of their digits wins. */
  private static final int FIRST_LIKELY_YEAR = 1985;

  private static final int LAST_LIKELY_YEAR = 2059;

  private final int yearAt;
  private final boolean quarters;
  private final BitSet months = new BitSet();
  private boolean anyQuarter;

  /** {@code yearAt}: the year's column, or -1. */
  MonthColumn(int index, String name, Mapping mapping, int yearAt) {
    super(
        index,
        name,
        Target.MONTH,
        mapping,
        new PackedDateSurvey(FIRST_LIKELY_YEAR, LAST_LIKELY_YEAR));
    this.yearAt = yearAt;
    quarters = HeaderWords.of(name).contains("quarter");
  }

  /** 1 to 12, a quarter counting as its last month; 0 if the text is no month of a year. */
  static int monthOfYear(String text, boolean quarters) {
    String key = Codes.key(text);
    if (key.matches(quarters ? "q?[1-4]" : "q[1-4]")) {
      return 3 * (key.charAt(key.length() - 1) - '0');
    }
    return key.matches("m?(0?[1-9]|1[0-2])")
        ? Integer.parseInt(key.replace("m", ""))
        : WrittenDate.monthOfName(Texts.key(key));
  }

  @Override
  void see(Row row, Cell cell) {
    if (yearAt < 0) {
      super.see(row, cell);
    } else {
      anyQuarter |= quarters || Character.toLowerCase(cell.charAt(0)) == 'q';
    }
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
    WrittenDate date = yearAt < 0 ? date(row, cell) : withYear(row, cell);
    feed.asOf(date, mapping);
    months.set(date.month());
  }

  private WrittenDate withYear(Row row, Cell cell) {
    int month = monthOfYear(cell.toString(), quarters);
    String year = Codes.key(row.text(yearAt));
    if (month == 0 || !year.matches("(19|20)[0-9]{2}")) {
      throw bad(
          row,
          "and the year "
              + Refusal.quote(row.text(yearAt))
              + " make no month; write 1 to 12, and a year of four digits.");
    }
    return new WrittenDate(Months.of(Integer.parseInt(year), month), 0, false);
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

  @Override
  String form() {
    return yearAt < 0 ? super.form() : "month of a year";
  }
}
