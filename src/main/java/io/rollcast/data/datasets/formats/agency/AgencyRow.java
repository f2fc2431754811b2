package io.rollcast.data.datasets.formats.agency;

import io.rollcast.data.datasets.formats.Codes;
import io.rollcast.engine.Months;
import io.rollcast.engine.Refusal;
import io.rollcast.platform.files.BadRow;
import io.rollcast.platform.files.Cell;
import io.rollcast.platform.files.Row;
import io.rollcast.platform.files.cells.BareNumber;
import io.rollcast.platform.files.cells.DateOrder;
import io.rollcast.platform.files.cells.NumberForm;
import io.rollcast.platform.files.cells.WrittenDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A row of an agency's file, by the positions in the agency's own documents, which count from 1.
 */
final class AgencyRow {
  private static final int REMEMBERED_DATES = 10_000;
  private static final List<String> LETTERS =
      IntStream.rangeClosed('A', 'Z').mapToObj(Character::toString).toList();

  private final Row row;
  private final int offset;
  private final int width;
  private final NumberForm form;
  private final boolean monthLeads;
  private final Map<String, Integer> dates;

  /**
   * A view of the row.
   *
   * @param offset columns that a copy has put before the layout's first
   * @param width the layout's; columns past it read as blank
   * @param monthLeads dates are MMYYYY, so five digits have lost a zero and are no Excel serial
   */
  AgencyRow(Row row, int offset, int width, NumberForm form, boolean monthLeads) {
    this.row = row;
    this.offset = offset;
    this.width = width;
    this.form = form;
    this.monthLeads = monthLeads;
    dates = new HashMap<>();
  }

  int width() {
    return width;
  }

  Cell cell(int position) {
    return row.cell(column(position));
  }

  private int column(int position) {
    return position > width ? -1 : position - 1 + offset;
  }

  boolean isEmpty(int position) {
    return row.lacks(column(position))
        || (row.bare(column(position)) == BareNumber.NONE && cell(position).isEmpty());
  }

  /** In capitals; empty where missing. */
  String code(int position) {
    Cell cell = cell(position);
    if (cell.length() == 1 && cell.charAt(0) >= 'A' && cell.charAt(0) <= 'Z') {
      return LETTERS.get(cell.charAt(0) - 'A');
    }
    return cell.isMissing() ? "" : cell.toString().toUpperCase(Locale.ROOT);
  }

  /** NaN where missing. */
  double number(int position, String name) {
    long bare = row.bare(column(position));
    if (BareNumber.holdsIn(form, bare)) {
      return BareNumber.value(bare);
    } else if (row.lacks(column(position))) {
      return Double.NaN;
    }
    Cell cell = cell(position);
    double value = cell.number(form);
    if (Double.isNaN(value) && !cell.isMissing()) {
      throw bad(position, name, "is not a number");
    }
    return value;
  }

  double whole(int position, String name) {
    double value = number(position, name);
    if (value != Math.rint(value) && !Double.isNaN(value)) {
      throw bad(position, name, "is not a whole number");
    }
    return value;
  }

  /** NaN where missing. */
  double month(int position, String name) {
    Cell cell = cell(position);
    if (cell.isMissing()) {
      return Double.NaN;
    }
    int month = monthAt(position);
    if (month == Months.NONE) {
      throw bad(position, name, "is not a month");
    }
    return month;
  }

  BadRow bad(int position, String name, String problem) {
    return row.bad(
        (position + offset) + " (" + name + ")",
        Refusal.quote(cell(position).toString())
            + " "
            + problem
            + "; correct it, or download the file again.");
  }

  boolean has(int position) {
    return !cell(position).isMissing();
  }

  /** Whether each of these is a number or missing. */
  boolean areNumbers(int... positions) {
    return Arrays.stream(positions).allMatch(p -> !has(p) || !Double.isNaN(cell(p).number(form)));
  }

  /** Whether each of these is a month or missing. */
  boolean areMonths(int... positions) {
    return Arrays.stream(positions).allMatch(p -> !has(p) || monthAt(p) != Months.NONE);
  }

  /** Whether the cell is missing or matches the expression. For recognition only: it is slow. */
  boolean isCode(int position, String expression) {
    return !has(position) || Codes.key(code(position)).toUpperCase(Locale.ROOT).matches(expression);
  }

  private int monthAt(int position) {
    int month = asPublished(cell(position));
    if (month != Months.NONE) {
      return month;
    }
    if (dates.size() > REMEMBERED_DATES) {
      dates.clear();
    }
    return dates.computeIfAbsent(
        row.dateText(position - 1 + offset, orderOfDigits()), this::asResaved);
  }

  /** MMYYYY, YYYYMM, MM/YYYY and MM/01/YYYY, without making a String. */
  private static int asPublished(Cell cell) {
    int length = cell.length();
    if (length == 6 && digits(cell, 0, 2) > 12) {
      return of(digits(cell, 0, 4), digits(cell, 4, 6));
    }
    boolean monthThenYear =
        length == 6
            || (length == 7 && cell.charAt(2) == '/')
            || (length == 10
                && cell.charAt(2) == '/'
                && digits(cell, 3, 5) == 1
                && cell.charAt(5) == '/');
    return monthThenYear ? of(digits(cell, length - 4, length), digits(cell, 0, 2)) : Months.NONE;
  }

  /** The agencies' days are all the first of a month, which settles a copy's date order. */
  private int asResaved(String text) {
    int found = Months.NONE;
    boolean digitsOnly = text.matches("[0-9]{5}([.,]0+)?");
    for (DateOrder order :
        digitsOnly
            ? List.of(orderOfDigits())
            : List.of(DateOrder.MONTH_FIRST, DateOrder.DAY_FIRST)) {
      WrittenDate date = WrittenDate.parse(text, order, WrittenDate.LOAN_CENTURY);
      if (date != null && !date.quarter()) {
        if (date.day() <= 1) {
          return date.month();
        }
        if (digitsOnly || (found != Months.NONE && found != date.month())) {
          return Months.NONE;
        }
        found = date.month();
      }
    }
    return found;
  }

  private DateOrder orderOfDigits() {
    return monthLeads ? DateOrder.MONTH_FIRST : DateOrder.EXCEL_SERIAL;
  }

  private static int of(int year, int month) {
    return year >= 1900 && year < 2100 && month >= 1 && month <= 12
        ? Months.of(year, month)
        : Months.NONE;
  }

  private static int digits(Cell cell, int from, int to) {
    int value = 0;
    for (int i = from; i < to; i++) {
      int digit = cell.charAt(i) - '0';
      if (digit < 0 || digit > 9) {
        return -1;
      }
      value = value * 10 + digit;
    }
    return value;
  }
}
