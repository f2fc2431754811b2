package io.rollcast.data.datasets.formats.tape;

import io.rollcast.engine.Months;
import io.rollcast.platform.files.Cell;
import io.rollcast.platform.files.Row;
import io.rollcast.platform.files.Table;
import io.rollcast.platform.files.cells.Texts;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Some of a tape's ids that are numbers. They are chosen by a hash of their value, so that two
 * tapes of one book give much the same loans, however each writes them.
 */
final class IdSample {
  private static final int MOST_DIGITS = 18;

  /** For each length, and each count of zeros in front. */
  private static final int OF_EACH_SHAPE = 48;

  private static final int MOST_NOTES = 8;

  /** Where an id was met, and what its loan owed. */
  record Seen(Set<String> months, DoubleSummaryStatistics balances) {
    Seen() {
      this(new HashSet<>(), new DoubleSummaryStatistics());
    }
  }

  private static final class Shape {
    final NavigableMap<Long, Map<LeadingZeros.Id, Seen>> byHash = new TreeMap<>();
    long highestHash = Long.MAX_VALUE;
  }

  private final int idAt;
  private final int suffixAt;
  private final int monthAt;
  private final String month;
  private final @Nullable Shape[] shapes = new Shape[(MOST_DIGITS + 1) * (MOST_DIGITS + 1)];

  IdSample(int idAt, int suffixAt, int monthAt, @Nullable Snapshot snapshot) {
    this.idAt = idAt;
    this.suffixAt = suffixAt;
    this.monthAt = monthAt;
    month = snapshot == null ? "" : Months.format(snapshot.date().month());
  }

  void see(Row row, ReportRows amounts) {
    Cell id = row.cell(idAt);
    int length = lengthOfNumber(id);
    if (length == 0 || length > MOST_DIGITS) {
      return;
    }
    long value = 0;
    int zeros = 0;
    for (int i = 0; i < length; i++) {
      int digit = id.charAt(i) - '0';
      if (digit < 0 || digit > 9) {
        return;
      }
      value = 10 * value + digit;
      zeros += value == 0 ? 1 : 0;
    }
    Shape shape = shapes[length * (MOST_DIGITS + 1) + zeros];
    if (shape == null) {
      shape = new Shape();
      shapes[length * (MOST_DIGITS + 1) + zeros] = shape;
    }
    long hash = value * 0x9E3779B97F4A7C15L; // Fibonacci hashing, which spreads numbers in a run
    if (hash <= shape.highestHash) {
      keep(shape, hash, row, amounts.cents(row) / 100.0);
    }
  }

  private void keep(Shape shape, long hash, Row row, double balance) {
    Map<LeadingZeros.Id, Seen> notes = shape.byHash.computeIfAbsent(hash, each -> new HashMap<>());
    LeadingZeros.Id id = new LeadingZeros.Id(part(row.cell(idAt)), part(row.cell(suffixAt)));
    Seen seen =
        notes.size() < MOST_NOTES ? notes.computeIfAbsent(id, each -> new Seen()) : notes.get(id);
    if (seen != null && seen.months().size() < Table.HEAD_ROWS) {
      seen.months().add(monthAt < 0 ? month : Texts.cut(row.text(monthAt), MOST_DIGITS));
    }
    if (seen != null && balance > 0) {
      seen.balances().accept(balance);
    }
    if (shape.byHash.size() > OF_EACH_SHAPE) {
      shape.byHash.pollLastEntry();
      shape.highestHash = shape.byHash.lastKey();
    }
  }

  private static String part(Cell cell) {
    return cell.isMissing()
        ? ""
        : cell.subSequence(0, Math.min(lengthOfNumber(cell), MOST_DIGITS)).toString();
  }

  /** A data frame writes a whole number as 123.0. */
  private static int lengthOfNumber(Cell cell) {
    int length = cell.length();
    return length > 2 && cell.charAt(length - 1) == '0' && cell.charAt(length - 2) == '.'
        ? length - 2
        : length;
  }

  Stream<Map.Entry<LeadingZeros.Id, Seen>> ids() {
    return Arrays.stream(shapes)
        .flatMap(shape -> shape == null ? Stream.empty() : shape.byHash.values().stream())
        .flatMap(notes -> notes.entrySet().stream());
  }
}
