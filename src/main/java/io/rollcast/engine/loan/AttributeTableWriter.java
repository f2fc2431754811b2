package io.rollcast.engine.loan;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes an {@link AttributeTable}, a column at a time. */
final class AttributeTableWriter {
  /** So many records of a table, from one on. */
  record Span(AttributeTable table, int from, int length) {}

  private final List<String> names = new ArrayList<>();
  private final Map<String, Integer> texts = new LinkedHashMap<>();
  private long[] cells = new long[16];
  private int count;
  private byte[] body = new byte[256];
  private int size;

  /** The attributes of consecutive records. */
  static AttributeTable of(List<LoanRecord> run, AttributeTable like) {
    Attributes[] rows = new Attributes[run.size()];
    Arrays.setAll(rows, i -> run.get(i).attributes());
    Map<String, IdentityHashMap<String[], Integer>> places = new TreeMap<>();
    for (int i = 0; i < rows.length; i++) {
      String[] columns = rows[i].columns;
      for (int place = 0; isOtherLayout(rows, i) && place < columns.length; place++) {
        places
            .computeIfAbsent(columns[place], name -> new IdentityHashMap<>(2))
            .put(columns, place);
      }
    }
    if (places.isEmpty()) {
      return AttributeTable.NONE;
    }
    AttributeTableWriter table = new AttributeTableWriter();
    places.forEach(
        (name, byLayout) -> {
          table.add(rows, byLayout);
          table.endColumn(name);
        });
    return table.finish(like);
  }

  @SuppressWarnings("ReferenceEquality") // one file's records share their array of names
  private static boolean isOtherLayout(Attributes[] rows, int row) {
    return row == 0 || rows[row].columns != rows[row - 1].columns;
  }

  /** {@code places} has the column's, by each array of names that holds it. */
  private void add(Attributes[] rows, IdentityHashMap<String[], Integer> places) {
    int place = -1;
    for (int i = 0; i < rows.length; i++) {
      place = isOtherLayout(rows, i) ? places.getOrDefault(rows[i].columns, -1) : place;
      long cell = place < 0 ? PlainNumber.NONE : rows[i].cells[place];
      if (cell == Attributes.TEXT) {
        addText(rows[i].text(place));
      } else {
        add(cell);
      }
    }
  }

  /** Spans laid end to end. */
  static AttributeTable join(List<Span> spans) {
    AttributeTable first = spans.get(0).table();
    boolean alike = true;
    for (Span span : spans) {
      alike &= Arrays.equals(span.table().names(), first.names());
    }
    String[] names = alike ? first.names() : union(spans.stream().map(each -> each.table.names()));
    if (names.length == 0) {
      return AttributeTable.NONE;
    }
    AttributeTableWriter table = new AttributeTableWriter();
    for (int column = 0; column < names.length; column++) {
      for (Span span : spans) {
        table.add(span, alike ? column : span.table().columnOf(names[column]));
      }
      table.endColumn(names[column]);
    }
    return table.finish(first);
  }

  private static String[] union(Stream<String[]> arrays) {
    Set<String> all = new TreeSet<>();
    arrays.distinct().forEach(names -> all.addAll(Arrays.asList(names)));
    return all.toArray(String[]::new);
  }

  private void add(Span span, int column) {
    for (int i = span.from(); i < span.from() + span.length(); i++) {
      long cell = column < 0 ? PlainNumber.NONE : span.table().cell(column, i);
      if (PlainNumber.isNumber(cell)) {
        add(cell);
      } else {
        addText(span.table().text(column, cell));
      }
    }
  }

  void add(long cell) {
    if (count == cells.length) {
      cells = Arrays.copyOf(cells, 2 * count);
    }
    cells[count++] = cell;
  }

  /** An empty text is a missing value. */
  void addText(@Nullable String text) {
    if (text == null || text.isEmpty()) {
      add(PlainNumber.NONE);
    } else {
      long place = texts.computeIfAbsent(text, absent -> texts.size());
      add(place << PlainNumber.TAG_BITS | Attributes.TEXT);
    }
  }

  /** Columns come in order of name. One with no value is left out. */
  void endColumn(String name) {
    while (count > 1 && cells[count - 2] == cells[count - 1]) {
      count--;
    }
    if (count > 1 || cells[0] != PlainNumber.NONE) {
      names.add(name);
      writeColumn();
    }
    count = 0;
    texts.clear();
  }

  private void writeColumn() {
    long bits = 0;
    for (int i = 0; i < count; i++) {
      bits |= cells[i] ^ (cells[i] >> (Long.SIZE - 1));
    }
    int width = width(bits);
    reserve(AttributeTable.COLUMN_HEADER_BYTES);
    body[size] = (byte) width;
    AttributeTable.SHORTS.set(body, size + 1, (short) count);
    AttributeTable.SHORTS.set(body, size + 3, (short) texts.size());
    size += AttributeTable.COLUMN_HEADER_BYTES;
    texts.keySet().forEach(this::writeText);
    reserve(width * count + Long.BYTES);
    for (int i = 0; i < count; i++) {
      AttributeTable.LONGS.set(body, size + i * width, cells[i]);
    }
    size += width * count;
  }

  /** The bytes that hold these bits and a sign. */
  static int width(long bits) {
    return (Long.SIZE - Long.numberOfLeadingZeros(bits)) / Byte.SIZE + 1;
  }

  /** Where {@code like} has the same names, the two share them. */
  AttributeTable finish(AttributeTable like) {
    if (names.isEmpty()) {
      return AttributeTable.NONE;
    }
    String[] own = names.toArray(String[]::new);
    boolean same = Arrays.equals(own, like.names());
    byte[] head = same ? like.bytes() : head(own);
    int end = same ? like.namesEnd() : head.length;
    byte[] bytes = new byte[end + size];
    System.arraycopy(head, 0, bytes, 0, end);
    System.arraycopy(body, 0, bytes, end, size);
    return new AttributeTable(bytes, same ? like.names() : own, end);
  }

  private static byte[] head(String[] names) {
    AttributeTableWriter head = new AttributeTableWriter();
    AttributeTable.INTS.set(head.body, 0, names.length);
    head.size = Integer.BYTES;
    Arrays.stream(names).forEach(head::writeText);
    return Arrays.copyOf(head.body, head.size);
  }

  private void writeText(String text) {
    byte[] encoded = text.getBytes(StandardCharsets.UTF_8);
    reserve(Integer.BYTES + encoded.length);
    AttributeTable.INTS.set(body, size, encoded.length);
    System.arraycopy(encoded, 0, body, size + Integer.BYTES, encoded.length);
    size += Integer.BYTES + encoded.length;
  }

  private void reserve(int bytes) {
    if (size + bytes > body.length) {
      body = Arrays.copyOf(body, 2 * (size + bytes));
    }
  }
}
