package io.rollcast.platform.files.text;

import java.util.BitSet;

/**
 * Tells a cell of several lines from two stray quotation marks, such as an unclosed one and an inch
 * mark further down. RFC 4180 makes one cell of all between them, and the rows there would be lost.
 *
 * @param width the cells in a whole row
 */
record StrayQuotes(char[] text, char separator, int width) {
  /** With fewer, a line of an address passes for a row. */
  static final int FEWEST_CELLS = 3;

  /** A line's count of cells, and those of them that hold a digit. */
  private record Shape(int cells, BitSet digits) {}

  /**
   * Whether the line that opens the quotation is a whole row, and a later one is a row like it.
   *
   * @param start where the row begins
   * @param end where the line that closes the quotation ends
   */
  boolean swallowRows(int start, int open, int end) {
    int at = lineEnd(text, open, end);
    Shape first = shape(start, at, open);
    while (first.cells() >= width && at < end) {
      int from = at + 1;
      at = lineEnd(text, from, end);
      if (isLike(first, shape(from, at, -1))) {
        return true;
      }
    }
    return false;
  }

  /** Prose has separators too, but not with digits in just the columns where a record has them. */
  private boolean isLike(Shape first, Shape other) {
    BitSet shared = (BitSet) other.digits().clone();
    shared.and(first.digits());
    return other.cells() >= width
        && other.digits().get(0) == first.digits().get(0)
        && 2 * shared.cardinality() > first.digits().cardinality();
  }

  /** Cells that are quoted within the line stay whole, but for the one at {@code stray}. */
  private Shape shape(int from, int to, int stray) {
    BitSet digits = new BitSet();
    int cell = 0;
    boolean quoted = false;
    for (int i = from; i < to; i++) {
      char c = text[i];
      if (c == '"' && i != stray && i + 1 < to) {
        quoted =
            quoted
                ? text[i + 1] != separator
                : (i == from || text[i - 1] == separator) && text[i + 1] != separator;
      } else if (c == separator && !quoted) {
        cell++;
      } else if (c >= '0' && c <= '9') {
        digits.set(cell);
      }
    }
    return new Shape(cell + 1, digits);
  }

  static int lineEnd(char[] text, int from, int limit) {
    int end = from;
    while (end < limit && text[end] != '\n' && text[end] != '\r') {
      end++;
    }
    return end;
  }
}
