package io.rollcast.platform.files.text;

import io.rollcast.engine.Refusal;
import io.rollcast.engine.warning.FileMessage;
import io.rollcast.engine.warning.Warning;
import io.rollcast.platform.files.Cell;
import io.rollcast.platform.files.ReadProgress;
import io.rollcast.platform.files.Row;
import io.rollcast.platform.files.Rows;
import io.rollcast.platform.files.archive.Content;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Splits text into rows, with RFC 4180 quoting. This is an import's hot loop, so cells are spans of
 * the read buffer. It also does what CSV libraries do not: it keeps each row's raw text, and goes
 * on with the next line after a stray quotation mark. A row that makes sense only if a backslash
 * escapes its quotation marks, as Spark and MySQL write them, is read so.
 */
final class TextRows implements Rows {
  private static final int NEEDS_MORE = -1;
  private static final int NOT_QUOTED = -2;
  private static final int LINES_BETWEEN_REPORTS = 8_192;

  private final TextTable table;
  private final Content.Pass in;
  private final Decoder decoder;
  private final ReadProgress progress;
  private final Row row;
  private final char separator;
  private final int longestLine;
  private char[] buffer = new char[1 << 16];
  private int position;
  private int limit;
  private boolean ended;
  private boolean afterCarriageReturn;
  private boolean endsInDigit;
  private long line = 1;
  private long nextReport;
  private int linesInRow;

  /** The cells in the last row that had enough to be a record; 0 before one. */
  private int width;

  private boolean backslashEscapes;
  private boolean sawBackslash;
  private boolean misquoted;
  private boolean stray;
  private long strayLines;
  private long firstStrayLine;

  TextRows(TextTable table, Content.Pass in, Decoder decoder, ReadProgress progress) {
    this.table = table;
    this.in = in;
    this.decoder = decoder;
    this.progress = progress;
    row = new Row(table.file(), table.limits().columns());
    separator = table.separator();
    longestLine = table.limits().lineCharacters();
  }

  @Override
  public @Nullable Row next() {
    while (true) {
      if (line >= nextReport) {
        progress.at(in.fraction());
        nextReport = line + LINES_BETWEEN_REPORTS;
      }
      if (afterCarriageReturn && position < limit) {
        position += buffer[position] == '\n' ? 1 : 0;
        afterCarriageReturn = false;
      }
      if (ended && position == limit) {
        return null;
      }
      int end = split();
      if (sawBackslash && end != NEEDS_MORE) {
        end = splitEitherWay(end);
      }
      if ((end == NEEDS_MORE ? limit : end) - position > longestLine) {
        throw lineTooLong();
      }
      if (end == NEEDS_MORE) {
        fill();
        continue;
      }
      row.end(end);
      if (end == limit) {
        row.markUnended();
      }
      if (stray && strayLines++ == 0) {
        firstStrayLine = line;
      }
      width = row.size() >= StrayQuotes.FEWEST_CELLS ? row.size() : width;
      line += linesInRow;
      endsInDigit = end == limit && Character.isDigit(buffer[end - 1]);
      afterCarriageReturn = end < limit && buffer[end] == '\r';
      position = Math.min(end + 1, limit);
      if (!row.isBlank()) {
        return row;
      }
    }
  }

  /** Keeps the row as RFC 4180 split it, unless backslashes as escapes give a sounder one. */
  private int splitEitherWay(int end) {
    boolean wasMisquoted = misquoted;
    if (!misquoted && linesInRow == 1 && (width == 0 || row.size() == width)) {
      return end;
    }
    backslashEscapes = true;
    int other = split();
    backslashEscapes = false;
    return other == NEEDS_MORE || (!misquoted && (wasMisquoted || row.size() == width))
        ? other
        : split();
  }

  /** Fills the row from the current position and returns where it ends. */
  private int split() {
    char[] chars = buffer;
    int stop = limit;
    row.begin(chars, position, line);
    linesInRow = 1;
    sawBackslash = false;
    misquoted = false;
    stray = false;
    int start = position;
    for (int i = start; i < stop; i++) {
      int cells = row.size();
      i = row.addPlain(start, i, stop, separator);
      start = row.size() > cells ? row.nextStart() : start;
      if (i == stop) {
        break;
      } else if (chars[i] != '"') {
        row.add(start, i, Cell.PLAIN);
        return i;
      }
      int after = onlySpaces(start, i) ? quotedCell(i) : NOT_QUOTED;
      if (after != NOT_QUOTED) {
        if (after == NEEDS_MORE || after == stop || chars[after] != separator) {
          return after;
        }
        i = after;
        start = after + 1;
      }
    }
    if (!ended) {
      return NEEDS_MORE;
    }
    row.add(start, stop, Cell.PLAIN);
    return stop;
  }

  /** Adds the cell that opens here, and returns the place of the separator or line end after it. */
  private int quotedCell(int open) {
    byte kind = Cell.PLAIN;
    int breaks = 0;
    int i = open + 1;
    for (; i < limit; i++) {
      char c = buffer[i];
      if (c == '"') {
        if (buffer[i - 1] == '\\') {
          sawBackslash = true;
          if (backslashEscapes && isEscaped(i)) {
            kind = Cell.BACKSLASHED_QUOTES;
            continue;
          }
        }
        if (i + 1 == limit || buffer[i + 1] != '"') {
          break;
        }
        kind = Cell.DOUBLED_QUOTES;
        i++;
      } else if (c == '\r' || (c == '\n' && buffer[i - 1] != '\r')) {
        breaks++;
      }
    }
    int after = Math.min(i + 1, limit);
    while (after < limit && buffer[after] == ' ') {
      after++;
    }
    boolean tooLong = after - position > longestLine;
    if (after == limit && !ended && !tooLong) {
      return NEEDS_MORE;
    }
    boolean closed = i < limit && !tooLong;
    if (closed
        && (after == limit
            || buffer[after] == separator
            || buffer[after] == '\n'
            || buffer[after] == '\r')) {
      if (breaks > 0 && width > 0) {
        int lineEnd = StrayQuotes.lineEnd(buffer, after, limit);
        if (lineEnd == limit && !ended) {
          return NEEDS_MORE;
        } else if (new StrayQuotes(buffer, separator, width).swallowRows(position, open, lineEnd)) {
          stray = true;
          misquoted = true;
          return NOT_QUOTED;
        }
      }
      row.add(open + 1, i, kind);
      linesInRow += breaks;
      return after;
    }
    misquoted = true;
    if (!closed || breaks > 0) {
      row.markUnclosedQuote();
    }
    return NOT_QUOTED;
  }

  /** Whether an odd number of backslashes come before this place in a quoted cell. */
  private boolean isEscaped(int at) {
    int first = at;
    while (buffer[first - 1] == '\\') {
      first--;
    }
    return (at - first) % 2 == 1;
  }

  private boolean onlySpaces(int from, int to) {
    int i = to;
    while (i > from && (buffer[i - 1] == ' ' || buffer[i - 1] == 0xfeff)) {
      i--;
    }
    return i == from;
  }

  private void fill() {
    int kept = limit - position;
    char[] next = kept > buffer.length / 2 ? new char[buffer.length * 2] : buffer;
    System.arraycopy(buffer, position, next, 0, kept);
    buffer = next;
    position = 0;
    limit = kept;
    try {
      int read = decoder.read(buffer, limit, buffer.length - limit);
      ended = read < 0;
      limit += Math.max(0, read);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Refusal lineTooLong() {
    return new Refusal(
        "line-too-long",
        Refusal.quote(table.file())
            + ", line "
            + line
            + ", is longer than "
            + longestLine
            + " characters; check that the file is a table with one row a line.");
  }

  @Override
  public String encoding() {
    return decoder.encoding();
  }

  @Override
  public List<Warning> warnings() {
    List<Warning> warnings = new ArrayList<>();
    if (decoder.fellBack()) {
      warnings.add(FileMessage.NOT_UTF8.say());
    }
    if (strayLines > 0) {
      warnings.add(FileMessage.STRAY_QUOTES.say(strayLines, firstStrayLine));
    }
    if (endsInDigit) {
      warnings.add(FileMessage.NO_LAST_LINE_END.say());
    }
    return warnings;
  }

  @Override
  public void close() {
    try {
      in.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
