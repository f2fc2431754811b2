package io.rollcast.allowance.disclosures;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A table as CSV, a sheet and a page all show it. On a sheet, its header is row 1.
 *
 * @param name short enough for a sheet's tab
 * @param totalled whether the last row is a total
 * @param ties none unless it is totalled
 */
public record Exhibit(
    String name,
    List<String> header,
    List<List<Cell>> rows,
    boolean totalled,
    List<String> notes,
    List<Tie> ties) {

  /** A figure that one table sets and others must sum to, in the order that they are checked. */
  public enum Total {
    ALLOWANCE,
    MODELLED,
    ADJUSTMENT,
    BALANCE,
    SCORECARD,
    COST
  }

  /** A column whose sum sets a total, or must equal it. */
  public record Tie(int column, Total total, boolean sets) {}

  /** How a value is shown. A PERCENT is a fraction. */
  public enum Format {
    TEXT,
    HEADING,
    COUNT,
    MONEY,
    PERCENT,
    NUMBER
  }

  /**
   * A value, and how a spreadsheet works it out.
   *
   * @param formula with # for the cell's own row; never a user's text, nor a less-than sign or an
   *     ampersand, since the library writes it into XML as it is
   */
  public record Cell(@Nullable Object value, Format format, @Nullable String formula) {
    /** A BigDecimal is money, a whole number a count, and anything else but a Double text. */
    public static Cell of(@Nullable Object value) {
      if (value instanceof Cell cell) {
        return cell;
      }
      if (value instanceof Number) {
        return new Cell(
            value,
            value instanceof BigDecimal
                ? Format.MONEY
                : value instanceof Double ? Format.NUMBER : Format.COUNT,
            null);
      }
      return new Cell(value == null ? null : value.toString(), Format.TEXT, null);
    }

    public static Cell percent(@Nullable Double fraction) {
      return new Cell(fraction, Format.PERCENT, null);
    }

    /** Money that keeps every digit. */
    public static Cell amount(double amount) {
      return new Cell(amount, Format.MONEY, null);
    }

    public static Cell heading(String text) {
      return new Cell(text, Format.HEADING, null);
    }

    /** The same value, as a formula gives it. A blank stays blank. */
    public Cell by(String working) {
      return value == null ? this : new Cell(value, format, working);
    }
  }

  /** Starts a table. */
  public static Builder of(String name, String... header) {
    return new Builder(name, List.of(header));
  }

  /** A, B, ..., Z, AA, ... */
  public static String letter(int column) {
    return (column < 26 ? "" : letter(column / 26 - 1)) + (char) ('A' + column % 26);
  }

  /** The last row's cell under a heading, as another sheet would take it. */
  public Cell total(String heading) {
    return total(header.lastIndexOf(heading));
  }

  public Cell total(int column) {
    return rows.get(rows.size() - 1)
        .get(column)
        .by("'" + name + "'!" + letter(column) + (rows.size() + 1));
  }

  /** Collects rows and notes. */
  public static final class Builder {
    private final String name;
    private final List<String> header;
    private final List<List<Cell>> rows = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final List<Tie> ties = new ArrayList<>();

    public Builder(String name, List<String> header) {
      this.name = name;
      this.header = header;
    }

    public Builder row(@Nullable Object... cells) {
      return add(Arrays.asList(cells));
    }

    public Builder add(List<? extends @Nullable Object> cells) {
      rows.add(cells.stream().map(Cell::of).toList());
      return this;
    }

    public Builder note(String note) {
      notes.add(note);
      return this;
    }

    /** Declares that other tables are checked against this column's sum. */
    public Builder sets(String heading, Total total) {
      return tie(heading, total, true);
    }

    /** Declares a check of this column's sum. */
    public Builder mustEqual(String heading, Total total) {
      return tie(heading, total, false);
    }

    private Builder tie(String heading, Total total, boolean sets) {
      if (!header.contains(heading)) {
        throw new IllegalArgumentException(name + " has no column " + heading);
      }
      ties.add(new Tie(header.lastIndexOf(heading), total, sets));
      return this;
    }

    /** The sheet's row that the next one added will be. */
    public int nextRow() {
      return rows.size() + 2;
    }

    public Exhibit build() {
      if (!ties.isEmpty() && !rows.isEmpty()) {
        throw new IllegalStateException(name + " has a check, and no total");
      }
      return new Exhibit(name, header, List.copyOf(rows), false, List.copyOf(notes), List.of());
    }

    /**
     * With a last row that sums the named columns; by default, each that is all counts or all
     * money.
     */
    public Exhibit totalled(String... only) {
      if (rows.isEmpty()) {
        return build();
      }
      List<Cell> total = new ArrayList<>(List.of(Cell.of("Total")));
      IntStream.range(1, header.size())
          .mapToObj(
              column ->
                  only.length == 0 || List.of(only).contains(header.get(column))
                      ? sum(column)
                      : Cell.of(null))
          .forEach(total::add);
      return new Exhibit(
          name,
          header,
          Stream.concat(rows.stream(), Stream.of(total)).toList(),
          true,
          List.copyOf(notes),
          List.copyOf(ties));
    }

    private Cell sum(int column) {
      Format format = rows.get(0).get(column).format();
      BigDecimal sum = BigDecimal.ZERO;
      for (List<Cell> row : rows) {
        Cell cell = row.get(column);
        if (cell.format() != format
            || (format != Format.MONEY && format != Format.COUNT)
            || cell.value() == null) {
          return Cell.of(null);
        }
        sum = sum.add(new BigDecimal(cell.value().toString()));
      }
      return new Cell(
          sum, format, "SUM(" + letter(column) + "2:" + letter(column) + (rows.size() + 1) + ")");
    }
  }
}
