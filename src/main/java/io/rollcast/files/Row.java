package io.rollcast.files;

import io.rollcast.engine.Refusal;
import io.rollcast.files.cells.DateOrder;
import io.rollcast.files.cells.Texts;
import java.nio.CharBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The cells of one row, as spans of a buffer. A reader fills one instance for a whole file. */
public final class Row {
  private static final int RAW_CHARACTERS = 4_000;
  private static final Pattern RULE = Pattern.compile("[-=_*+|,;:\\s\"]+");

  private static final Pattern COMMENT = Pattern.compile("#+ ?\\p{L}+:? \\p{L}");

  private final String file;
  private final int maxColumns;
  private final Cell absent = new Cell();
  private @Nullable Cell[] cells = new Cell[16];
  private int[] starts = new int[16];
  private int[] ends = new int[16];
  private byte[] kinds = new byte[16];
  private char[] chars = {};
  private int size;
  private long line;
  private int rawStart;
  private int rawEnd;
  private boolean unclosedQuote;
  private boolean openEnded;
  private @Nullable Serials1904 serials;
  private boolean unended;

  public Row(String file, int maxColumns) {
    this.file = file;
    this.maxColumns = maxColumns;
  }

  public void begin(char[] buffer, int start, long lineNumber) {
    chars = buffer;
    rawStart = start;
    line = lineNumber;
    size = 0;
    unclosedQuote = false;
    unended = false;
  }

  public void add(int start, int end, byte kind) {
    if (size == starts.length) {
      requireColumns(size + 1);
      starts = Arrays.copyOf(starts, size * 2);
      ends = Arrays.copyOf(ends, size * 2);
      kinds = Arrays.copyOf(kinds, size * 2);
      cells = Arrays.copyOf(cells, size * 2);
    }
    starts[size] = start;
    ends[size] = end;
    kinds[size++] = kind;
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

  Row copy() {
    Row copy = new Row(file, maxColumns);
    copy.begin(Arrays.copyOfRange(chars, rawStart, rawEnd), 0, line);
    for (int i = 0; i < size; i++) {
      copy.add(starts[i] - rawStart, ends[i] - rawStart, kinds[i]);
    }
    copy.end(characters());
    copy.unclosedQuote = unclosedQuote;
    copy.openEnded = openEnded;
    copy.serials = serials;
    copy.unended = unended;
    return copy;
  }

  public int size() {
    return size;
  }

  public long line() {
    return line;
  }

  /** Counts from 0. A column that the row lacks is blank. */
  public Cell cell(int column) {
    if (column < 0 || column >= size || starts[column] == ends[column]) {
      return absent;
    }
    Cell cell = cells[column];
    if (cell == null) {
      cell = new Cell();
      cells[column] = cell;
    }
    return cell.point(chars, starts[column], ends[column], kinds[column]);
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
      throw bad(
          null,
          "the row has "
              + size
              + " columns where the file has "
              + expected
              + (size < expected
                  ? "; the row or the file may have been cut short."
                  : "; put quotes round a cell that holds the separator."));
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
