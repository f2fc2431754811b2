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
import io.rollcast.platform.files.cells.DateOrder;
import io.rollcast.platform.files.cells.DateSurvey;
import io.rollcast.platform.files.cells.DayCount;
import io.rollcast.platform.files.cells.Doubt;
import io.rollcast.platform.files.cells.NoDate;
import io.rollcast.platform.files.cells.NumberForm;
import io.rollcast.platform.files.cells.PackedDate;
import io.rollcast.platform.files.cells.PackedDateSurvey;
import io.rollcast.platform.files.cells.WrittenDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.catalina.Context;
import org.jspecify.annotations.Nullable;

/** A column of dates, whose form is settled from all its values. As it stands, it fills a field. */
class DateColumn extends TapeColumn {
  private static final int FURTHEST_PERIOD = 9_999;
  private static final int REMEMBERED = 40_000;

  /** What is known of one text, which most columns repeat many times. */
  private static final class Value {
    final String text;
    boolean meansNone;
    boolean checked;
    boolean surveyed;
    @Nullable WrittenDate date;

    Value(String text) {
      this.text = text;
      meansNone = NoDate.matches(text);
    }
  }

  final DateSurvey survey = new DateSurvey(WrittenDate.LOAN_CENTURY);
  final PackedDateSurvey digits;

  /** Set where the column holds only the month of the year. */
  @Nullable DateParts parts;

  private final int firstPeriod;
  private final Map<String, Value> values = new HashMap<>();
  private Value last = new Value("");
  private DateOrder order = DateOrder.MONTH_FIRST;
  private @Nullable PackedDate packing;
  private @Nullable String none;
  private @Nullable String dayZero;
  private @Nullable DayCount dayCount;
  private boolean settled;
  private boolean onlyCounts = true;
  private boolean anyLongCount;

  DateColumn(int index, String name, Target target, Mapping mapping) {
    this(index, name, target, mapping, new PackedDateSurvey(WrittenDate.LOAN_CENTURY, 2099));
  }

  DateColumn(int index, String name, Target target, Mapping mapping, PackedDateSurvey digits) {
    super(index, name, target, mapping);
    this.digits = digits;
    firstPeriod =
        mapping.firstPeriod() == null
            ? Months.NONE
            : mapping.endOfStep(Months.parse("firstPeriod", mapping.firstPeriod()));
  }

  @Override
  boolean isMissing(Cell cell) {
    if (super.isMissing(cell)) {
      return true;
    }
    if (Target.MONTH.equals(target) || isPeriod(cell)) {
      return false;
    }
    Value value = value(cell);
    if (settled && !value.checked && !value.meansNone && parts == null) {
      value.checked = true;
      WrittenDate date = parsed(value.text);
      value.meansNone = date != null && NoDate.isDayZero(date);
      dayZero = value.meansNone ? value.text : dayZero;
    }
    none = value.meansNone && none == null ? value.text : none;
    return value.meansNone;
  }

  private Value value(Cell cell) {
    String text = cell.toString();
    if (!text.equals(last.text)) {
      Value known = values.get(text);
      last = known == null ? new Value(text) : known;
      if (known == null && values.size() < REMEMBERED && text.length() < LONGEST_TEXT) {
        values.put(text, last);
      }
    }
    return last;
  }

  @Override
  void see(Row row, Cell cell) {
    Value value = value(cell);
    if (!value.surveyed && !isPeriod(cell) && parts == null) {
      value.surveyed = true;
      survey.see(value.text);
      digits.see(value.text);
      onlyCounts = onlyCounts && DayCount.mayBe(value.text);
      anyLongCount |= value.text.length() > 4;
    }
  }

  /** Whether every value could be a count of days, which the digits alone do not settle. */
  final boolean mayCountDays() {
    return onlyCounts && anyLongCount;
  }

  /** Call before it is settled. */
  final void countDays(DayCount since) {
    dayCount = since;
  }

  /** In the form that was settled; null if the text is no date in it. */
  final @Nullable WrittenDate parsed(String text) {
    if (dayCount != null) {
      return dayCount.parse(text);
    }
    return packing != null && NumberForm.isNumber(text)
        ? packing.parse(text)
        : survey.read(text, order);
  }

  @Override
  void settle(Context context) {
    List<String> ways =
        digits.ways(mapping.dateOrder() == null ? context.packings() : mapping.statedPackings());
    DateOrder stated = mapping.statedOrder();
    if (dayCount != null) {
      order = DateOrder.YEAR_FIRST;
    } else if (ways.size() > 1) {
      List<String> choices = ways.stream().map(DateColumn::asSetting).distinct().toList();
      ask(
          context,
          "dateOrder",
          choices,
          new Doubt(
              "ambiguous-date",
              where(context)
                  + Refusal.quote(digits.example())
                  + " can be read as "
                  + String.join(" or ", ways)
                  + ", and the file does not settle which",
              "set the mapping's dateOrder to " + String.join(" or ", choices) + "."));
    } else if (ways.size() == 1) {
      packing = PackedDateSurvey.form(ways.get(0)).orElse(null);
      order = packing == null ? DateOrder.EXCEL_SERIAL : packing.order();
    } else if (stated != null) {
      order = survey.given(stated);
    } else {
      try {
        order =
            survey.decide(
                context.table().file(),
                name,
                context.order(),
                "set the mapping's dateOrder to the right one.",
                context.warnings());
      } catch (Doubt doubt) {
        List<String> choices = Stream.of(DateOrder.values()).map(DateOrder::key).toList();
        ask(context, "dateOrder", choices, doubt);
      }
    }
    survey.forget();
    digits.forget();
    values.clear();
    settled = true;
  }

  private static String asSetting(String way) {
    return PackedDateSurvey.form(way)
        .filter(form -> form != PackedDate.JULIAN)
        .map(form -> form.order().key())
        .orElse(way);
  }

  @Override
  void read(Row row, Cell cell, RecordFeed feed) {
    feed.set(
        Objects.requireNonNull(Objects.requireNonNull(target).field()), date(row, cell).month());
  }

  final WrittenDate date(Row row, Cell cell) {
    if (parts != null) {
      WrittenDate joined = parts.read(row, cell.toString());
      if (joined == null) {
        throw bad(
            row,
            "and the year "
                + Refusal.quote(row.text(parts.yearAt()))
                + " make no month; write 1 to 12, and a year of four digits.");
      }
      return joined;
    }
    if (isPeriod(cell)) {
      int month = firstPeriod + ((int) cell.number(NumberForm.POINT) - 1) * mapping.stepMonths();
      if (Objects.requireNonNull(target).field() == null
          && (month < Months.EARLIEST || month > Months.LATEST)) {
        throw bad(
            row, "is a period outside the years 1800 to 2299; check the mapping's firstPeriod.");
      }
      return new WrittenDate(month, 0, false);
    }
    Value value = value(cell);
    WrittenDate date =
        cell.isStoredNumber() && !row.dateText(index, order).equals(value.text) ? null : value.date;
    if (date == null) {
      String text = row.dateText(index, order);
      date = parsed(text);
      if (date == null) {
        throw bad(
            row,
            text.matches("-?[0-9]{1,3}")
                ? "is not a date; if periods are numbered, give the month of period 1 as the"
                    + " mapping's firstPeriod."
                : "is not a date in this column's form ("
                    + written()
                    + "); write one such as 2023-01 or 2023-01-31.");
      }
      // In a workbook that counts from 1904, a stored number and the same text are two dates.
      value.date = text.equals(value.text) ? date : null;
    }
    return date;
  }

  @Override
  void warn(List<Warning> warnings) {
    if (dayZero != null) {
      warnings.add(FileMessage.DAY_ZERO.say(Refusal.quote(name), Refusal.quote(dayZero)));
    }
  }

  final String written() {
    if (dayCount != null) {
      return dayCount.key();
    }
    return firstPeriod != Months.NONE
        ? "numbered periods"
        : packing != null ? packing.key() : order.key();
  }

  @Override
  String form() {
    return (parts == null ? written() : "month of a year")
        + (none == null ? "" : "; " + Refusal.quote(none) + " means no date");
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
