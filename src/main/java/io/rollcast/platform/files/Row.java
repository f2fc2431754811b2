package io.rollcast.platform.files;

import io.rollcast.engine.Refusal;
import io.rollcast.platform.files.cells.BareNumber;
import io.rollcast.platform.files.cells.DateOrder;
import io.rollcast.platform.files.cells.Texts;
import java.nio.CharBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The cells of one row, as spans of a buffer. A reader fills one instance for a whole file. */
public final class Row {
  static final int RAW_CHARACTERS = 4_000;
  private static final int SPARE_CELLS = 128;
  private static final Pattern RULE = Pattern.compile("[-=_*+|,;:\\s\"]+");

  private static final Pattern COMMENT = Pattern.compile("#+ ?\\p{L}+:? \\p{L}");

  private final String file;
  private final int maxColumns;
  private final Cell absent = new Cell();
  private @Nullable Cell[] cells = new Cell[16];
  int[] starts = new int[16];
  int[] ends = new int[16];
  byte[] kinds = new byte[16];
  char[] chars = {};

  /** Set by a {@link RowBatch}: its cells' numbers, and where this row's start. */
  long[] bares = {};

  int bareAt = -1;
  private int size;
  private long line;

  /** Counts the rows that this has stood for, so that a cell is pointed only once in each. */
  private long serial;

  int rawStart;
  private int rawEnd;
  boolean unclosedQuote;
  boolean openEnded;
  private @Nullable Serials1904 serials;
  private boolean unended;

  public Row(String file, int maxColumns) {
    this.file = file;
    this.maxColumns = maxColumns;
  }

  public void begin(char[] buffer, int start, long lineNumber) {
    if (chars != buffer) { // storing a reference costs the collector more than this test
      chars = buffer;
    }
    rawStart = start;
    line = lineNumber;
    serial++;
    size = 0;
    unclosedQuote = false;
    unended = false;
  }

  public void add(int start, int end, byte kind) {
    reserve();
    starts[size] = start;
    ends[size] = end;
    kinds[size++] = kind;
  }

  /**
   * Adds the cells that end at a separator, up to the first line end or quotation mark.
   *
   * @param start where the cell under way began
   * @return the place of that character, or else {@code stop}
   */
  public int addPlain(int start, int from, int stop, char separator) {
    char[] text = chars;
    int i = from;
    for (int limit = from; i == limit && i < stop; ) {
      reserve();
      int[] cellEnds = ends;
      int count = size;
      // No branch turns on a separator, which would be mispredicted at every cell.
      for (limit = Math.min(stop, i + cellEnds.length - count); i < limit; i++) {
        char c = text[i];
        if (c <= '"' && (c == '\n' || c == '\r' || c == '"')) {
          break;
        }
        cellEnds[count] = i;
        count += ((c ^ separator) - 1) >>> (Integer.SIZE - 1);
      }
      for (int cell = size; cell < count; cell++) {
        starts[cell] = start;
        start = cellEnds[cell] + 1;
      }
      Arrays.fill(kinds, size, count, Cell.PLAIN);
      size = count;
    }
    return i;
  }

  /** Where the cell after the last one starts, if that was not quoted. */
  public int nextStart() {
    return ends[size - 1] + 1;
  }

  private void reserve() {
    if (size + SPARE_CELLS > starts.length) {
      requireColumns(size);
      starts = Arrays.copyOf(starts, 2 * (size + SPARE_CELLS));
      ends = Arrays.copyOf(ends, starts.length);
      kinds = Arrays.copyOf(kinds, starts.length);
    }
  }

  public void end(int end) {
    requireColumns(size);
    rawEnd = end;
  }

  public void markUnclosedQuote() {
    unclosedQuote = true;
  }

  /** A sheet's row stops at its last filled cell, and its cells cannot shift. */
  public void markOpenEnded() {
    openEnded = true;
  }

  /** Null unless the row is from a workbook that counts days from 1904. */
  public void countDaysFrom(@Nullable Serials1904 from1904) {
    serials = from1904;
  }

  public void markUnended() {
    unended = true;
  }

  /** Whether the file stops in this row with no line end, as one that was cut short does. */
  public boolean isUnended() {
    return unended;
  }

  public int characters() {
    return rawEnd - rawStart;
  }

  public Row copy() {
    RowBatch batch = new RowBatch();
    batch.add(this);
    Row copy = blank();
    batch.load(0, copy);
    copy.serials = serials;
    return copy;
  }

  Row blank() {
    return new Row(file, maxColumns);
  }

  /** Makes room for so many cells, whose spans the caller then sets. */
  void resize(int columns) {
    if (columns > starts.length) {
      starts = new int[columns];
      ends = new int[columns];
      kinds = new byte[columns];
    }
    size = columns;
  }

  public int size() {
    return size;
  }

  public long line() {
    return line;
  }

  /** Counts from 0. A column that the row lacks is blank. */
  public Cell cell(int column) {
    if (lacks(column)) {
      return absent;
    }
    if (column >= cells.length) {
      cells = Arrays.copyOf(cells, starts.length);
    }
    Cell cell = cells[column];
    if (cell == null) {
      cell = new Cell();
      cells[column] = cell;
    }
    return cell.row == serial
        ? cell
        : cell.point(serial, chars, starts[column], ends[column], kinds[column], bare(column));
  }

  /**
   * Whether a cell has no character at all. Quicker than asking the cell, which is also trimmed.
   */
  public boolean lacks(int column) {
    return column < 0 || column >= size || starts[column] == ends[column];
  }

  /** A text cell's {@link BareNumber}, if it was read ahead; else its NONE, so ask the cell. */
  public long bare(int column) {
    return bareAt < 0 || column < 0 || column >= size ? BareNumber.NONE : bares[bareAt + column];
  }

  public String text(int column) {
    return cell(column).toString();
  }

  /**
   * The text to read as a date in this order. It differs from the cell's only for a serial number
   * in a workbook that counts days from 1904, which is given as counted from 1900.
   */
  public String dateText(int column, DateOrder order) {
    return serials != null && order == DateOrder.EXCEL_SERIAL && cell(column).isStoredNumber()
        ? serials.from1900(column, text(column))
        : text(column);
  }

  public List<String> texts() {
    return IntStream.range(0, size).mapToObj(this::text).toList();
  }

  /** The number of columns up to the last that holds anything. */
  public int filledSize() {
    int filled = size;
    while (filled > 0 && cell(filled - 1).isEmpty()) {
      filled--;
    }
    return filled;
  }

  /** Whether the row is a line of dashes or a # comment. */
  public boolean isDecoration() {
    char first = chars[rawStart];
    if (!cell(0).isEmpty() && cell(0).charAt(0) == '#') {
      // "# 1234" may be a loan's number, so a comment with separators in it must start with words.
      return filledSize() == 1 || COMMENT.matcher(cell(0)).lookingAt();
    }
    return characters() < RAW_CHARACTERS
        && !Character.isLetterOrDigit(first)
        && RULE.matcher(CharBuffer.wrap(chars, rawStart, characters())).matches()
        && raw().matches(".*[-=_*]{3}.*");
  }

  public boolean hasSize(int expected) {
    return !unclosedQuote && (openEnded || size == expected);
  }

  /** Refuses a row whose cells cannot be trusted to be in their columns. */
  public void requireSize(int expected) {
    if (unclosedQuote) {
      throw bad(
          null,
          "a quotation mark opens and is not closed; close it, or write it twice inside a quoted"
              + " cell.");
    }
    if (size != expected && !openEnded) {
      throw new BadRow(
          file,
          line,
          null,
          "the row has "
              + size
              + " columns where the file has "
              + expected
              + (size < expected
                  ? "; the row or the file may have been cut short."
                  : "; put quotes round a cell that holds the separator."),
          raw(),
          size < expected);
    }
  }

  public BadRow bad(@Nullable String column, String reason) {
    return new BadRow(file, line, column, reason, raw());
  }

  private String raw() {
    StringBuilder raw = new StringBuilder();
    new String(chars, rawStart, Math.min(characters(), RAW_CHARACTERS))
        .codePoints()
        .map(c -> c != '\t' && Texts.isUnprintable(c) ? ' ' : c)
        .forEach(raw::appendCodePoint);
    return raw.toString();
  }

  public boolean isBlank() {
    for (int i = 0; i < size; i++) {
      if (!cell(i).isEmpty()) {
        return false;
      }
    }
    return true;
  }

  private void requireColumns(int columns) {
    if (columns > maxColumns) {
      throw new Refusal(
          "too-many-columns",
          Refusal.quote(file)
              + ", line "
              + line
              + ", has more than "
              + maxColumns
              + " columns; remove those not needed, or check that its lines have line ends.");
    }
  }
}
