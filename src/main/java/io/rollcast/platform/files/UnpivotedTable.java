package io.rollcast.platform.files;

import io.rollcast.engine.warning.Warning;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A wide table, with columns for each period, seen as a long one with a row for each.
 *
 * @param names the long table's columns: the period's, and then one for each of {@code
 *     Period.columns}
 */
public record UnpivotedTable(Table wide, Header header, List<String> names, List<Period> periods)
    implements Table {

  /**
   * Where a period's row comes from.
   *
   * @param columns for each long column, the wide one that fills it, or -1
   * @param own the wide columns of this period alone; with all of them blank, there is no row
   */
  public record Period(String label, List<Integer> columns, List<Integer> own) {}

  @Override
  public String file() {
    return wide.file();
  }

  @Override
  public @Nullable String sheet() {
    return wide.sheet();
  }

  @Override
  public @Nullable String delimiter() {
    return wide.delimiter();
  }

  @Override
  public Rows open(ReadProgress progress) {
    return new LongRows(wide.open(progress));
  }

  private final class LongRows implements Rows {
    private final Rows source;
    private final Row row = new Row(file(), Integer.MAX_VALUE);
    private final StringBuilder text = new StringBuilder();
    private @Nullable Row current;
    private int next;

    LongRows(Rows source) {
      this.source = source;
    }

    @Override
    public @Nullable Row next() {
      while (true) {
        while (current != null && next < periods.size()) {
          Row from = current;
          Period period = periods.get(next++);
          if (period.own().stream().anyMatch(column -> !from.cell(column).isMissing())) {
            return fill(from, period);
          }
        }
        Row read = source.next();
        current = null;
        next = 0;
        if (read == null || read.line() < header.line()) {
          return read;
        } else if (read.line() == header.line()) {
          return headerRow();
        } else if (Header.isNote(read) || Header.isTotal(read)) {
          return read;
        } else if (!header.isFurniture(read)) {
          read.requireSize(header.width());
          current = read;
        }
      }
    }

    private Row headerRow() {
      row.begin(String.join(",", names).toCharArray(), 0, header.line());
      int at = 0;
      for (String name : names) {
        row.add(at, at + name.length(), Cell.PLAIN);
        at += name.length() + 1;
      }
      row.end(at - 1);
      return row;
    }

    private Row fill(Row from, Period period) {
      text.setLength(0);
      text.append(period.label());
      period.columns().forEach(column -> text.append(',').append(from.text(column)));
      row.begin(text.toString().toCharArray(), 0, from.line());
      int at = period.label().length();
      row.add(0, at, Cell.PLAIN);
      for (int column : period.columns()) {
        int end = at + 1 + from.text(column).length();
        row.add(at + 1, end, from.cell(column).isStoredNumber() ? Cell.STORED_NUMBER : Cell.PLAIN);
        at = end;
      }
      row.end(at);
      return row;
    }

    @Override
    public @Nullable String encoding() {
      return source.encoding();
    }

    @Override
    public List<Warning> warnings() {
      return source.warnings();
    }

    @Override
    public void close() {
      source.close();
    }
  }
}
