package io.rollcast.datasets.formats;

import io.rollcast.engine.Months;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.loan.Field;
import io.rollcast.files.Cell;
import io.rollcast.files.DateOrder;
import io.rollcast.files.DateSurvey;
import io.rollcast.files.NumberForm;
import io.rollcast.files.Row;
import io.rollcast.files.WrittenDate;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** The tape's month, or a field that holds one. */
final class DateColumn extends TapeColumn {
  private static final int FURTHEST_PERIOD = 9_999;

  final DateSurvey survey = new DateSurvey(WrittenDate.LOAN_CENTURY);
  private final @Nullable Field field;
  private final int firstPeriod;
  private final BitSet months = new BitSet();
  private DateOrder order = DateOrder.MONTH_FIRST;

  DateColumn(int index, String name, Target target, Mapping mapping) {
    super(index, name, target, mapping);
    field = target.field();
    firstPeriod =
        mapping.firstPeriod() == null
            ? Months.NONE
            : mapping.endOfStep(Months.parse("firstPeriod", mapping.firstPeriod()));
  }

  @Override
  void see(Cell cell, long line) {
    if (!isPeriod(cell)) {
      survey.see(cell.toString());
    }
  }

  @Override
  void settle(Context context) {
    DateOrder stated = mapping.statedOrder();
    order =
        stated != null
            ? survey.given(stated)
            : survey.decide(
                context.table().file(),
                name,
                context.order(),
                "set the mapping's dateOrder to the right one.",
                context.warnings());
    if (field == null && survey.hasQuarters() && mapping.stepMonths() == 1) {
      throw new Refusal(
          "ambiguous-step",
          where(context)
              + "the dates are quarters, and records are taken to be monthly; set the mapping's"
              + " step to quarter.");
    }
  }

  @Override
  void read(Row row, Cell cell, RecordFeed feed) {
    int month;
    if (isPeriod(cell)) {
      month = firstPeriod + ((int) cell.number(NumberForm.POINT) - 1) * mapping.stepMonths();
    } else {
      WrittenDate date = survey.read(row.dateText(index, order), order);
      if (date == null) {
        throw bad(
            row,
            cell.toString().matches("-?[0-9]{1,3}")
                ? "is not a date; if periods are numbered, give the month of period 1 as the"
                    + " mapping's firstPeriod."
                : "is not a date in this column's form ("
                    + order.key()
                    + "); write one such as 2023-01 or 2023-01-31.");
      }
      month = date.month();
    }
    if (field != null) {
      feed.set(field, month);
    } else if (month < Months.EARLIEST || month > Months.LATEST) {
      throw bad(
          row, "is a period outside the years 1800 to 2299; check the mapping's firstPeriod.");
    } else {
      feed.record().month(mapping.endOfStep(month));
      months.set(month);
    }
  }

  /**
   * Whether the months read lie whole quarters apart in data taken as monthly, so that none would
   * pair.
   */
  boolean looksQuarterly() {
    return mapping.stepMonths() == 1
        && months.cardinality() > 1
        && months.stream().map(month -> month % 3).distinct().count() == 1;
  }

  @Override
  String form() {
    return firstPeriod == Months.NONE ? order.key() : "numbered periods";
  }

  private boolean isPeriod(Cell cell) {
    if (firstPeriod == Months.NONE) {
      return false;
    }
    double number = cell.number(NumberForm.POINT);
    return Math.abs(number) <= FURTHEST_PERIOD
        && number == Math.rint(number)
        && !cell.toString().matches("[0-9]{4}\\..*");
  }
}
