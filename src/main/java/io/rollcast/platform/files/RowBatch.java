package io.rollcast.platform.files;

import io.rollcast.platform.files.cells.BareNumber;
import java.util.Arrays;

/**
 * Copies of rows with their bare numbers read, end to end in a few arrays, which another core can
 * read without stalling.
 */
final class RowBatch {
  /** For each row: its first character, its first cell and its flags. */
  private static final int STRIDE = 3;

  private static final int UNCLOSED_QUOTE = 1;
  private static final int OPEN_ENDED = 2;
  private static final int UNENDED = 4;

  private char[] chars = {};
  private int[] starts = {};
  private int[] ends = {};
  private byte[] kinds = {};
  private long[] bares = {};
  private long[] lines = {};
  private int[] places = new int[STRIDE];
  private int size;

  int size() {
    return size;
  }

  int characters() {
    return places[STRIDE * size];
  }

  void clear() {
    size = 0;
  }

  void add(Row row) {
    int at = characters();
    int first = places[STRIDE * size + 1];
    reserve(at + row.characters(), first + row.size());
    System.arraycopy(row.chars, row.rawStart, chars, at, row.characters());
    System.arraycopy(row.kinds, 0, kinds, first, row.size());
    int shift = at - row.rawStart;
    for (int cell = 0; cell < row.size(); cell++) {
      int start = row.starts[cell] + shift;
      int end = row.ends[cell] + shift;
      starts[first + cell] = start;
      ends[first + cell] = end;
      bares[first + cell] =
          start == end || row.kinds[cell] != Cell.PLAIN
              ? BareNumber.NONE
              : BareNumber.read(chars, start, end);
    }
    lines[size] = row.line();
    places[STRIDE * size + 2] =
        (row.unclosedQuote ? UNCLOSED_QUOTE : 0)
            | (row.openEnded ? OPEN_ENDED : 0)
            | (row.isUnended() ? UNENDED : 0);
    size++;
    places[STRIDE * size] = at + row.characters();
    places[STRIDE * size + 1] = first + row.size();
  }

  /** Makes a row stand for one of these, until the batch changes. */
  void load(int index, Row row) {
    int first = places[STRIDE * index + 1];
    int cells = places[STRIDE * (index + 1) + 1] - first;
    int flags = places[STRIDE * index + 2];
    row.begin(chars, places[STRIDE * index], lines[index]);
    row.resize(cells);
    System.arraycopy(starts, first, row.starts, 0, cells);
    System.arraycopy(ends, first, row.ends, 0, cells);
    System.arraycopy(kinds, first, row.kinds, 0, cells);
    row.end(places[STRIDE * (index + 1)]);
    if (row.bares != bares) { // storing a reference costs the collector more than this test
      row.bares = bares;
    }
    row.bareAt = first;
    row.unclosedQuote = (flags & UNCLOSED_QUOTE) != 0;
    row.openEnded = (flags & OPEN_ENDED) != 0;
    if ((flags & UNENDED) != 0) {
      row.markUnended();
    }
  }

  private void reserve(int characters, int cells) {
    if (characters >= chars.length) {
      chars = Arrays.copyOf(chars, Math.max(characters + 1, 2 * chars.length));
    }
    if (cells > starts.length) {
      starts = Arrays.copyOf(starts, Math.max(cells, 2 * starts.length));
      ends = Arrays.copyOf(ends, starts.length);
      kinds = Arrays.copyOf(kinds, starts.length);
      bares = Arrays.copyOf(bares, starts.length);
    }
    if (size == lines.length) {
      lines = Arrays.copyOf(lines, 2 * size + 1);
      places = Arrays.copyOf(places, STRIDE * (lines.length + 1));
    }
  }
}
