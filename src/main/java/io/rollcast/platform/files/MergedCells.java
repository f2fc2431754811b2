package io.rollcast.platform.files;

import io.rollcast.engine.warning.FileMessage;
import io.rollcast.engine.warning.Message;
import io.rollcast.engine.warning.Warning;
import io.rollcast.platform.files.cells.NumberForm;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Gives the value of a cell that is merged downwards to each record that it covers; a file stores
 * it only in the first. Headings, totals and notes stay as they are.
 */
public final class MergedCells {
  /** Liens, rates, scores and terms are smaller, and are never a sum over rows. */
  private static final int LEAST_AMOUNT = 1_000;

  /** The first column of a merged range, from 0, and its rows, from 1. */
  public record Range(int column, long firstLine, long lastLine) {}

  private record Value(Range range, String text, byte kind) {}

  private final Queue<Range> coming =
      new PriorityQueue<>(Comparator.comparingLong(Range::firstLine));
  private final Map<Integer, Value> open = new TreeMap<>();

  /** By column, the first range that filled a row. */
  private final Map<Integer, Range> labels = new TreeMap<>();

  private final Map<Integer, Range> amounts = new TreeMap<>();

  /** Takes a range, no later than its first row. */
  public void add(Range range) {
    coming.add(range);
  }

  /** Ends a row, with the cells that reach into it from above. */
  public Row complete(RowCells cells) {
    Row row = cells.end();
    if (open.isEmpty() && coming.isEmpty()) {
      return row;
    }
    long line = row.line();
    open.values().removeIf(value -> value.range().lastLine() < line);
    if (!open.isEmpty() && isRecord(row)) {
      open.values().forEach(value -> fill(cells, value));
      row = cells.end();
    }
    while (!coming.isEmpty() && coming.element().firstLine() <= line) {
      Range range = coming.remove();
      String text = cells.text(range.column());
      if (range.firstLine() == line && !text.isBlank()) {
        open.put(range.column(), new Value(range, text, cells.kind(range.column())));
      }
    }
    return row;
  }

  private void fill(RowCells cells, Value value) {
    int column = value.range().column();
    if (cells.text(column).isBlank()) {
      cells.set(column, value.text(), value.kind());
      boolean amount =
          Math.abs(NumberForm.POINT.parse(value.text())) >= LEAST_AMOUNT
              || (value.kind() != Cell.STORED_NUMBER
                  && Math.abs(NumberForm.COMMA.parse(value.text())) >= LEAST_AMOUNT);
      (amount ? amounts : labels).putIfAbsent(column, value.range());
    }
  }

  /** A record has a number, a date or an id of its own. */
  private static boolean isRecord(Row row) {
    return !Header.isTotal(row)
        && row.texts().stream()
            .anyMatch(text -> text.indexOf(' ') < 0 && text.chars().anyMatch(Character::isDigit));
  }

  public List<Warning> warnings() {
    List<Warning> warnings = new ArrayList<>();
    warn(FileMessage.MERGED_CELLS, labels.values(), warnings);
    warn(FileMessage.MERGED_AMOUNTS, amounts.values(), warnings);
    return warnings;
  }

  private static void warn(Message.Two message, Collection<Range> ranges, List<Warning> warnings) {
    String columns =
        ranges.stream()
            .limit(20)
            .map(range -> SheetAddress.letters(range.column()))
            .collect(Collectors.joining(", "));
    ranges.stream()
        .min(Comparator.comparingLong(Range::firstLine))
        .map(first -> SheetAddress.letters(first.column()) + first.firstLine())
        .ifPresent(cell -> warnings.add(message.say(columns, cell)));
  }
}
