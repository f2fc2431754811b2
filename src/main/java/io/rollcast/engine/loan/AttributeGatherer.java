package io.rollcast.engine.loan;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Gathers the attributes of one record after another. */
public final class AttributeGatherer {
  private final Map<String, Integer> places = new HashMap<>();
  private String[] columns = {};
  private long[] cells = {};
  private @Nullable String @Nullable [] texts;
  private int next;
  private boolean any;

  public void put(String name, @Nullable String value) {
    if (value == null) {
      return;
    }
    long number = PlainNumber.ofExactly(value);
    int column = place(name);
    cells[column] = number == PlainNumber.NONE ? Attributes.TEXT : number;
    if (number == PlainNumber.NONE) {
      texts = Objects.requireNonNullElseGet(texts, () -> new String[columns.length]);
      texts[column] = value;
    }
  }

  /** Gives a column its place before any record has it, so that all share one array of names. */
  public void expect(String name) {
    find(name);
  }

  /** Takes a {@link PlainNumber}. */
  public void putNumber(String name, long number) {
    int column = place(name);
    cells[column] = number;
  }

  /** Hands over what has been put, and starts afresh. */
  public Attributes take() {
    if (!any) {
      return Attributes.NONE;
    }
    Attributes taken = new Attributes(columns, cells.clone(), texts);
    Arrays.fill(cells, PlainNumber.NONE);
    texts = null;
    next = 0;
    any = false;
    return taken;
  }

  /** Names nearly always come in the last record's order. */
  private int place(String name) {
    int column = next < columns.length && columns[next].equals(name) ? next : find(name);
    if (texts != null) {
      texts[column] = null;
    }
    next = column + 1;
    any = true;
    return column;
  }

  private int find(String name) {
    int column = places.computeIfAbsent(name, absent -> columns.length);
    if (column == columns.length) {
      columns = Arrays.copyOf(columns, column + 1);
      columns[column] = name;
      cells = Arrays.copyOf(cells, column + 1);
      cells[column] = PlainNumber.NONE;
      texts = texts == null ? null : Arrays.copyOf(texts, column + 1);
    }
    return column;
  }
}
