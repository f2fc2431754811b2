package io.rollcast.engine.loan;

import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What a loan's columns hold, found a run of records at a time. */
public final class LoanColumns {
  private static final Field[] MONTHLY = Field.MONTHLY.toArray(Field[]::new);

  private LoanColumns() {}

  /** Every attribute that has a value for a record. The caller may change the map. */
  public static SortedMap<String, String> attributeTexts(LoanHistory loan, int index) {
    TreeMap<String, String> values = new TreeMap<>();
    HistorySegment origination = loan.origination();
    if (origination != null) {
      putTexts(origination.attributes(), 0, values);
    }
    putTexts(loan.segment(index).attributes(), loan.offset(index), values);
    return values;
  }

  /** Takes one of a record's attributes. */
  @FunctionalInterface
  public interface ValueReader {
    /**
     * Takes a value that is not missing.
     *
     * @param label its text; null for an amount or a date, with five characters and four digits
     * @param repeats whether the record before has the same
     */
    void accept(String name, @Nullable String label, boolean repeats);
  }

  /** Shows a record's attributes, spelling out only those that may label a group of loans. */
  public static void showLabels(LoanHistory loan, int index, ValueReader reader) {
    AttributeTable table = loan.segment(index).attributes();
    if (loan.hasOrigination() || (index > 0 && !loan.isOneRun(index - 1, index))) {
      Map<String, String> before = index > 0 ? attributeTexts(loan, index - 1) : Map.of();
      attributeTexts(loan, index)
          .forEach((name, text) -> reader.accept(name, label(text), text.equals(before.get(name))));
      return;
    }
    for (int column = 0; column < table.names().length; column++) {
      long cell = table.cell(column, loan.offset(index));
      if (cell != PlainNumber.NONE) {
        // Four digits and a decimal point make five characters, as do five digits.
        boolean amount =
            PlainNumber.isNumber(cell)
                && (PlainNumber.decimals(cell) >= 3
                    || Math.abs(cell >> PlainNumber.TAG_BITS)
                        >= (PlainNumber.decimals(cell) > 0 ? 1_000 : 10_000));
        reader.accept(
            table.names()[column],
            amount ? null : label(Objects.requireNonNull(table.text(column, cell))),
            index > 0 && cell == table.cell(column, loan.offset(index - 1)));
      }
    }
  }

  private static @Nullable String label(String text) {
    int digits = 0;
    for (int i = 0; i < text.length(); i++) {
      digits += Character.isDigit(text.charAt(i)) ? 1 : 0;
    }
    return text.length() > 4 && digits > 3 ? null : text;
  }

  private static void putTexts(AttributeTable table, int offset, Map<String, String> values) {
    for (int column = 0; column < table.names().length; column++) {
      String value = table.text(column, table.cell(column, offset));
      if (value != null) {
        values.put(table.names()[column], value);
      }
    }
  }

  /** About how many bytes a loan's segments take on the heap. */
  public static long weight(LoanHistory loan) {
    HistorySegment origination = loan.origination();
    long bytes = origination == null ? 0 : origination.weight();
    for (int from = 0; from < loan.size(); from = loan.endOfRun(from)) {
      bytes += loan.segment(from).weight();
    }
    return bytes;
  }

  /**
   * Shows what kinds of value the loan's attributes have in its records.
   *
   * @param numbers takes the name of each that has a plain number, perhaps more than once
   * @param texts takes each other value with its name
   */
  public static void showAttributes(
      LoanHistory loan, Consumer<String> numbers, BiConsumer<String, String> texts) {
    for (int from = 0, to; from < loan.size(); from = to) {
      to = loan.endOfRun(from);
      AttributeTable table = loan.segment(from).attributes();
      for (int column = 0; column < table.names().length; column++) {
        long before = PlainNumber.NONE;
        for (int i = from; i < to; i++) {
          long cell = table.cell(column, loan.offset(i));
          if (cell != before) {
            before = cell;
            show(table, column, cell, numbers, texts);
          }
          if (cell != PlainNumber.NONE && table.textCount(column) == 0) {
            break;
          }
        }
      }
    }
    HistorySegment origination = loan.origination();
    AttributeTable table = origination == null ? AttributeTable.NONE : origination.attributes();
    for (int column = 0; column < table.names().length; column++) {
      for (int i = 0; i < loan.size(); i++) {
        if (loan.segment(i).attribute(table.names()[column], loan.offset(i)) == null) {
          show(table, column, table.cell(column, 0), numbers, texts);
          break;
        }
      }
    }
  }

  private static void show(
      AttributeTable table,
      int column,
      long cell,
      Consumer<String> numbers,
      BiConsumer<String, String> texts) {
    String text = PlainNumber.isNumber(cell) ? null : table.text(column, cell);
    if (text != null) {
      texts.accept(table.names()[column], text);
    } else if (cell != PlainNumber.NONE) {
      numbers.accept(table.names()[column]);
    }
  }

  /**
   * Adds, by field's ordinal, the records in which it has no value. A record of an exit, or after
   * one, does not count.
   */
  public static void countMissing(LoanHistory loan, long[] missing) {
    for (int from = 0, to; from < loan.size(); from = to) {
      to = loan.endOfRun(from);
      int counted = 0;
      for (int i = from; i < to; i++) {
        counted += loan.exitBy(i) < 0 ? 1 : 0;
      }
      HistorySegment segment = loan.segment(from);
      for (Field field : MONTHLY) {
        double[] values = segment.monthly()[field.ordinal()];
        if (values.length == 0) {
          missing[field.ordinal()] += counted;
        } else if (hasUnknown(values)) {
          for (int i = from; i < to; i++) {
            boolean absent = loan.exitBy(i) < 0 && Double.isNaN(loan.number(field, i));
            missing[field.ordinal()] += absent ? 1 : 0;
          }
        }
      }
      for (int field = MONTHLY.length; field < missing.length; field++) {
        missing[field] += loan.traits(from).knows(Field.ALL.get(field)) ? 0 : counted;
      }
    }
  }

  private static boolean hasUnknown(double[] values) {
    boolean any = false;
    for (double value : values) {
      any |= Double.isNaN(value);
    }
    return any;
  }
}
