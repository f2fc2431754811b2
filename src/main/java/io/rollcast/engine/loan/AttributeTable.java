package io.rollcast.engine.loan;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The lender's own columns over a segment's records. They are held as they are stored, and read in
 * place, so a column that no one asks for is never decoded. Immutable.
 *
 * <p>The bytes are a stored format, little-endian, which the SQL function {@code attributes} also
 * reads:
 *
 * <pre>
 * table  = count:4, count names as texts in rising order, count columns
 * column = width:1, cells:2, texts:2, the texts, the cells of width bytes each
 * text   = length:4, UTF-8
 * </pre>
 *
 * A cell is a {@link PlainNumber}, its NONE, or the place of a text in the high bits and 31 in the
 * low five. A column shorter than its segment repeats its last cell.
 */
public final class AttributeTable {
  public static final AttributeTable NONE =
      new AttributeTable(new byte[Integer.BYTES], new String[0], Integer.BYTES);

  static final VarHandle SHORTS = view(short[].class);
  static final VarHandle INTS = view(int[].class);
  static final VarHandle LONGS = view(long[].class);
  static final int COLUMN_HEADER_BYTES = 5;

  /** A final field, so that threads may race to decode it. */
  private static final class Texts {
    final String[] all;

    Texts(String[] all) {
      this.all = all;
    }
  }

  private final byte[] bytes;
  private final String[] names;

  /** For each column, where its header starts and where its cells do. */
  private final int[] starts;

  private final @Nullable Texts[] texts;

  AttributeTable(byte[] bytes, String[] names, int namesEnd) {
    this.bytes = bytes;
    this.names = names;
    starts = new int[2 * names.length];
    texts = new Texts[names.length];
    int at = namesEnd;
    for (int column = 0; column < names.length; column++) {
      starts[2 * column] = at;
      at += COLUMN_HEADER_BYTES;
      for (int left = textCount(column); left > 0; left--) {
        at += Integer.BYTES + (int) INTS.get(bytes, at);
      }
      starts[2 * column + 1] = at;
      at += width(column) * cellCount(column);
    }
  }

  /** Takes over stored bytes. Where {@code like} has the same names, the two share them. */
  public static AttributeTable read(byte[] bytes, AttributeTable like) {
    int end = like.namesEnd();
    if (bytes.length >= end && Arrays.equals(bytes, 0, end, like.bytes, 0, end)) {
      return new AttributeTable(bytes, like.names, end);
    }
    String[] names = new String[(int) INTS.get(bytes, 0)];
    end = readTexts(bytes, Integer.BYTES, names);
    Arrays.setAll(names, i -> names[i].intern()); // or each sparse table would hold its own copies
    return new AttributeTable(bytes, names, end);
  }

  /** From columns of text, with "" for a missing value, as release 0.1.0 stored them. */
  public static AttributeTable ofTexts(Map<String, List<String>> columns) {
    AttributeTableWriter table = new AttributeTableWriter();
    new TreeMap<>(columns)
        .forEach(
            (name, values) -> {
              for (String value : values) {
                long number = PlainNumber.ofExactly(value);
                if (number == PlainNumber.NONE) {
                  table.addText(value);
                } else {
                  table.add(number);
                }
              }
              table.endColumn(name);
            });
    return table.finish(NONE);
  }

  /** A column as {@link #ofTexts} takes it; empty if there is none of the name. */
  public List<String> values(String name) {
    int column = columnOf(name);
    return IntStream.range(0, column < 0 ? 0 : cellCount(column))
        .mapToObj(index -> Objects.toString(text(column, cell(column, index)), ""))
        .toList();
  }

  /** With one more column. */
  public AttributeTable with(String name, List<String> values) {
    Map<String, List<String>> columns = new TreeMap<>(Map.of(name, values));
    Arrays.stream(names).forEach(each -> columns.put(each, values(each)));
    return ofTexts(columns);
  }

  /** The other columns, each byte for byte. */
  public AttributeTable without(Set<String> columns) {
    int[] kept =
        IntStream.range(0, names.length).filter(i -> !columns.contains(names[i])).toArray();
    ByteBuffer out = ByteBuffer.allocate(bytes.length).order(ByteOrder.LITTLE_ENDIAN);
    out.putInt(kept.length);
    for (int column : kept) {
      byte[] name = names[column].getBytes(StandardCharsets.UTF_8);
      out.putInt(name.length).put(name);
    }
    for (int column : kept) {
      int end = starts[2 * column + 1] + width(column) * cellCount(column);
      out.put(bytes, starts[2 * column], end - starts[2 * column]);
    }
    return read(Arrays.copyOf(out.array(), out.position()), NONE);
  }

  /** The array itself, which must not be changed. */
  public byte[] bytes() {
    return bytes;
  }

  public boolean isEmpty() {
    return names.length == 0;
  }

  /** Not to be changed. Tables read or written one after another share the array. */
  String[] names() {
    return names;
  }

  int namesEnd() {
    return names.length == 0 ? Integer.BYTES : starts[0];
  }

  /** -1 if there is none of the name. */
  int columnOf(String name) {
    return Math.max(-1, Arrays.binarySearch(names, name));
  }

  long cell(int column, int index) {
    int width = width(column);
    int end = starts[2 * column + 1] + width * Math.min(index + 1, cellCount(column));
    // A cell ends at least eight bytes in, and is the high bytes of the long that ends with it.
    return (long) LONGS.get(bytes, end - Long.BYTES) >> (Long.SIZE - Byte.SIZE * width);
  }

  /** Consecutive records' numbers. Returns false, with some left unset, if any is not plain. */
  boolean fill(int column, int index, double[] into, int from, int to) {
    int width = width(column);
    int shift = Long.SIZE - Byte.SIZE * width;
    int written = Math.max(1, Math.min(to - from, cellCount(column) - index));
    int at = starts[2 * column + 1] + width * Math.min(index + 1, cellCount(column)) - Long.BYTES;
    for (int i = 0; i < written; i++) {
      long cell = (long) LONGS.get(bytes, at + i * width) >> shift;
      if (!PlainNumber.isNumber(cell)) {
        return false;
      }
      into[from + i] = PlainNumber.value(cell);
    }
    Arrays.fill(into, from + written, to, into[from + written - 1]);
    return true;
  }

  /** Null for a missing value. */
  @Nullable String text(int column, long cell) {
    if (cell == PlainNumber.NONE) {
      return null;
    }
    return PlainNumber.isNumber(cell)
        ? PlainNumber.text(cell)
        : texts(column)[(int) (cell >> PlainNumber.TAG_BITS)];
  }

  int cellCount(int column) {
    return Short.toUnsignedInt((short) SHORTS.get(bytes, starts[2 * column] + 1));
  }

  int textCount(int column) {
    return Short.toUnsignedInt((short) SHORTS.get(bytes, starts[2 * column] + 3));
  }

  /** On the heap, once every text is decoded. */
  long weight() {
    long weight = 80 + bytes.length + 12L * names.length;
    for (int column = 0; column < names.length; column++) {
      weight += 48L * textCount(column) + 2L * (starts[2 * column + 1] - starts[2 * column]);
    }
    return isEmpty() ? 0 : weight;
  }

  private int width(int column) {
    return bytes[starts[2 * column]];
  }

  private String[] texts(int column) {
    Texts known = texts[column];
    if (known == null) {
      String[] all = new String[textCount(column)];
      readTexts(bytes, starts[2 * column] + COLUMN_HEADER_BYTES, all);
      known = new Texts(all);
      texts[column] = known;
    }
    return known.all;
  }

  /** Returns where they end. */
  private static int readTexts(byte[] bytes, int at, String[] into) {
    for (int i = 0; i < into.length; i++) {
      int length = (int) INTS.get(bytes, at);
      into[i] = new String(bytes, at + Integer.BYTES, length, StandardCharsets.UTF_8);
      at += Integer.BYTES + length;
    }
    return at;
  }

  private static VarHandle view(Class<?> array) {
    return MethodHandles.byteArrayViewVarHandle(array, ByteOrder.LITTLE_ENDIAN);
  }
}
