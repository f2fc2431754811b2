package io.rollcast.engine.loan;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** The lender's own columns on one record. A missing value has no entry. Immutable. */
public final class Attributes {
  public static final Attributes NONE = new Attributes(new String[0], new long[0], null);

  /** The cell of a value that is not a {@link PlainNumber}. */
  static final long TEXT = 31;

  /** Shared by a file's records, so it may name columns in which this one has no value. */
  final String[] columns;

  /** By column: a {@link PlainNumber}, its NONE, or {@link #TEXT}. */
  final long[] cells;

  private final @Nullable String @Nullable [] texts;

  Attributes(String[] columns, long[] cells, @Nullable String @Nullable [] texts) {
    this.columns = columns;
    this.cells = cells;
    this.texts = texts;
  }

  /** Numbers must be in plain decimal form, such as -1234.5. */
  public static Attributes of(Map<String, String> values) {
    AttributeGatherer gatherer = new AttributeGatherer();
    values.forEach(gatherer::put);
    return gatherer.take();
  }

  public @Nullable String text(String name) {
    int column = columnOf(name);
    return column < 0 ? null : text(column);
  }

  /** NaN if the value is missing or text. */
  public double number(String name) {
    return asNumber(text(name));
  }

  public Set<String> names() {
    Set<String> names = new LinkedHashSet<>();
    forEach((name, value) -> names.add(name));
    return Collections.unmodifiableSet(names);
  }

  /** Each name with its value as text. */
  public void forEach(BiConsumer<String, String> action) {
    for (int column = 0; column < columns.length; column++) {
      String text = text(column);
      if (text != null) {
        action.accept(columns[column], text);
      }
    }
  }

  /** A copy, in order of name. */
  public SortedMap<String, String> asTexts() {
    TreeMap<String, String> values = new TreeMap<>();
    forEach(values::put);
    return values;
  }

  public boolean isEmpty() {
    return columns.length == 0;
  }

  /** A value as a number; NaN if it is missing or text. */
  public static double asNumber(@Nullable String value) {
    if (value == null
        || value.isEmpty()
        || !Character.isDigit(value.charAt(value.length() - 1))
        || !mayBeNumber(value)) {
      return Double.NaN;
    }
    try {
      double number = Double.parseDouble(value);
      return Math.abs(number) < 1e100 ? number : Double.NaN;
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  /** False for codes such as A7 and for dates, where the parser's exception would be dear. */
  private static boolean mayBeNumber(String value) {
    char before = ' ';
    for (int i = 0; i < value.length(); i++) {
      char at = value.charAt(i);
      boolean inDigits = before == '.' || (before >= '0' && before <= '9');
      boolean fits =
          switch (at) {
            case '+', '-' -> before <= ' ' || before == 'e' || before == 'E';
            case 'e', 'E' -> inDigits;
            case '.' -> true;
            default -> (at >= '0' && at <= '9') || (at <= ' ' && before <= ' ');
          };
      if (!fits) {
        return before == '0' && (at == 'x' || at == 'X');
      }
      before = at;
    }
    return true;
  }

  private int columnOf(String name) {
    return Arrays.asList(columns).indexOf(name);
  }

  @Nullable String text(int column) {
    if (PlainNumber.isNumber(cells[column])) {
      return PlainNumber.text(cells[column]);
    }
    return texts == null ? null : texts[column];
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Attributes that
        && (Arrays.equals(columns, that.columns)
            ? Arrays.equals(cells, that.cells) && Arrays.equals(texts, that.texts)
            : asTexts().equals(that.asTexts()));
  }

  @Override
  public int hashCode() {
    return asTexts().hashCode();
  }

  @Override
  public String toString() {
    return asTexts().toString();
  }

  /** Gathers one record's values. */
  public static final class Builder {
    private final AttributeGatherer values = new AttributeGatherer();

    public void put(String name, String value) {
      values.put(name, value);
    }

    /** Hands over what has been put, and starts afresh. */
    public Attributes take() {
      return values.take();
    }
  }
}
