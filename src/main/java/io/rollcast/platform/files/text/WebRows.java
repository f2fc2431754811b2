package io.rollcast.platform.files.text;

import io.rollcast.engine.Refusal;
import io.rollcast.engine.warning.FileMessage;
import io.rollcast.engine.warning.Warning;
import io.rollcast.platform.files.Cell;
import io.rollcast.platform.files.MergedCells;
import io.rollcast.platform.files.ReadProgress;
import io.rollcast.platform.files.Row;
import io.rollcast.platform.files.RowCells;
import io.rollcast.platform.files.Rows;
import io.rollcast.platform.files.archive.Content;
import io.rollcast.platform.files.archive.Unpacker;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.parser.Parser;
import org.jsoup.parser.StreamParser;
import org.jspecify.annotations.Nullable;

/**
 * A web page's table rows, numbered in order, with each title or heading as a row of one cell. What
 * has been read is dropped, so memory does not grow with the page.
 */
final class WebRows implements Rows {
  private final WebTable table;
  private final Content.Pass in;
  private final Decoder decoder;
  private final ReadProgress progress;
  private final Markup markup = new Markup();
  private final StreamParser parser = new StreamParser(Parser.htmlParser());
  private final Iterator<Element> ended;
  private final RowCells cells;
  private final MergedCells merged = new MergedCells();

  /** By column, the last row that a cell from above reaches into. */
  private final long[] coveredTo;

  private long line;
  private boolean belowTitles;

  WebRows(WebTable table, Content.Pass in, Decoder decoder, ReadProgress progress) {
    this.table = table;
    this.in = in;
    this.decoder = decoder;
    this.progress = progress;
    cells = new RowCells(table.file(), table.limits());
    coveredTo = new long[table.limits().columns()];
    ended = parser.parse(markup, "").iterator();
  }

  @Override
  public @Nullable Row next() {
    while (true) {
      progress.at(in.fraction());
      if (!Unpacker.guarded(table.file(), this::advance)) {
        return null;
      }
      Row row = merged.complete(cells);
      if (!row.isBlank()) {
        row.markOpenEnded();
        return row;
      }
    }
  }

  private boolean advance() {
    while (ended.hasNext()) {
      Element element = ended.next();
      boolean inCell = enclosingCell(element) != null;
      if (element.nameIs("tr") && (!inCell || element.childrenSize() > 1)) {
        // A table of one column, inside a cell, only lays out that cell's text.
        cells.begin(++line);
        putCells(element);
        belowTitles = true;
      } else if (!inCell && isTitle(element)) {
        cells.begin(++line);
        cells.set(0, element.text(), Cell.PLAIN);
      } else {
        if (!inCell && element.normalName().matches("table|thead|tbody")) {
          Arrays.fill(coveredTo, 0);
        }
        continue;
      }
      drop(element);
      return true;
    }
    if (markup.inTable) {
      throw Unpacker.damaged(table.file());
    }
    return false;
  }

  /** Further down, paragraphs are the page's own: a copyright, or links to other pages. */
  private boolean isTitle(Element element) {
    return element.normalName().matches(belowTitles ? "h[1-6]|caption" : "h[1-6]|caption|p|div");
  }

  private void putCells(Element row) {
    int column = 0;
    for (Element cell : row.children()) {
      if (!isCell(cell)) {
        continue;
      }
      while (column < coveredTo.length && coveredTo[column] >= line) {
        column++;
      }
      if (column >= coveredTo.length) {
        cells.set(column, "", Cell.PLAIN); // the row refuses to be so wide
        return;
      }
      cells.set(column, cell.text(), Cell.PLAIN);
      long last = line + span(cell, "rowspan") - 1;
      if (last > line) {
        merged.add(new MergedCells.Range(column, line, last));
      }
      int next = Math.min(coveredTo.length, column + span(cell, "colspan"));
      Arrays.fill(coveredTo, column, next, last);
      column = next;
    }
  }

  private static int span(Element cell, String attribute) {
    String span = cell.attr(attribute).strip();
    return !span.isEmpty() && span.matches("[1-9][0-9]{0,6}") ? Integer.parseInt(span) : 1;
  }

  private static boolean isCell(Element element) {
    return element.nameIs("td") || element.nameIs("th");
  }

  private static @Nullable Element enclosingCell(Element element) {
    Element above = element.parent();
    while (above != null && !isCell(above)) {
      above = above.parent();
    }
    return above;
  }

  /** Drops what came before too, but for the earlier cells of a row that is still open. */
  private void drop(Element read) {
    for (Element at = read; at != null && !isCell(at) && !at.nameIs("body"); at = at.parent()) {
      for (Node before = at.previousSibling(); before != null; before = at.previousSibling()) {
        before.remove();
      }
    }
    read.empty();
    markup.sinceRow = 0;
  }

  @Override
  public String encoding() {
    return decoder.encoding();
  }

  @Override
  public List<Warning> warnings() {
    List<Warning> warnings = new ArrayList<>(merged.warnings());
    if (decoder.fellBack()) {
      warnings.add(FileMessage.NOT_UTF8.say());
    }
    return warnings;
  }

  @Override
  public void close() {
    try (in) {
      parser.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The page's text. It bounds a row, and notices a cut, which an HTML parser would mend. */
  private final class Markup extends Reader {
    private static final String TABLE_END = "</table";

    private final char[] pair = new char[2];
    private boolean halfKept;
    private String tail = "";
    long sinceRow;
    boolean inTable;

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
      int read = length == 0 ? 0 : decode(into, offset, length);
      if (read > 0) {
        String text = tail + new String(into, offset, read).toLowerCase(Locale.ROOT);
        int order = Integer.compare(text.lastIndexOf("<tr"), text.lastIndexOf(TABLE_END));
        inTable = order == 0 ? inTable : order > 0;
        tail = text.substring(Math.max(0, text.length() - TABLE_END.length()));
        sinceRow += read;
      }
      if (sinceRow > table.limits().lineCharacters()) {
        throw new Refusal(
            "line-too-long",
            Refusal.quote(table.file())
                + " is a web page with more than "
                + table.limits().lineCharacters()
                + " characters in one row; open it in a spreadsheet program and save it as .xlsx.");
      }
      return read;
    }

    /** The decoder needs room for both halves of a character. */
    private int decode(char[] into, int offset, int length) throws IOException {
      if (halfKept) {
        halfKept = false;
        into[offset] = pair[1];
        return 1;
      } else if (length > 1) {
        return decoder.read(into, offset, length);
      }
      int read = decoder.read(pair, 0, 2);
      into[offset] = pair[0];
      halfKept = read == 2;
      return Math.min(read, 1);
    }

    @Override
    public void close() {}
  }
}
