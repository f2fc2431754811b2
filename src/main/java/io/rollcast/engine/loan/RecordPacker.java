package io.rollcast.engine.loan;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Packs records into chunks of bytes, for sorting within one process. A record holds only what
 * differs from the one before it in its chunk. {@link RecordUnpacker} reads them.
 */
public final class RecordPacker {
  static final int ENDING = 1;
  static final int EVENT_ROW = 2;
  static final int ATTRIBUTES = 4;

  /** In place of a text's number in the dictionary. */
  static final int NO_TEXT = 0;

  static final int SPELT_OUT = 1;
  static final int FIRST_WORD = 2;

  private static final int MOST_WORDS = 1 << 14;
  private static final int LONGEST_WORD = 64;
  private static final int ROW_BYTES = 64 + Field.ALL.size() * Double.BYTES;

  /** Texts that are packed by number, and each set of attributes' names. */
  final List<String> words = new ArrayList<>();

  final List<String[]> layouts = new ArrayList<>();

  private final Map<String, Integer> wordNumbers = new HashMap<>();
  private final Map<List<String>, Integer> layoutNumbers = new HashMap<>();
  private final LoanRecord previous = new LoanRecord();
  private int layout = -1;
  private byte[] bytes = new byte[1 << 16];
  private int size;

  /** {@code file} and {@code line} say where the record came from. */
  public void append(LoanRecord record, int file, long line) {
    reserve(ROW_BYTES);
    Ending ending = record.ending();
    Attributes attributes = record.attributes();
    bytes[size++] =
        (byte)
            ((ending == null ? 0 : ENDING)
                | (record.eventRow() ? EVENT_ROW : 0)
                | (attributes.isEmpty() ? 0 : ATTRIBUTES));
    putWhole(record.month());
    putWhole(file);
    putWhole(line);
    putFields(record, true);
    putFields(record, false);
    if (ending != null) {
      putEnding(ending);
    }
    if (!attributes.isEmpty()) {
      putAttributes(attributes);
    }
  }

  /** The chunk so far is the first {@link #size} of these. */
  public byte[] bytes() {
    return bytes;
  }

  public int size() {
    return size;
  }

  public void startChunk() {
    size = 0;
    previous.clear();
  }

  private void putFields(LoanRecord record, boolean monthly) {
    int maskAt = size;
    size += Long.BYTES;
    long changed = 0;
    for (long left = record.known(monthly) | previous.known(monthly); left != 0; left &= left - 1) {
      Field field = Field.firstOf(left, monthly);
      if (field.kind() == Field.Kind.TEXT) {
        String text = record.text(field);
        if (!Objects.equals(text, previous.text(field))) {
          changed |= field.bit();
          previous.text(field, text);
          putText(text);
        }
      } else if (record.number(field) != previous.number(field)) {
        changed |= field.bit();
        previous.number(field, record.number(field));
        putDouble(record.number(field));
      }
    }
    AttributeTable.LONGS.set(bytes, maskAt, changed);
  }

  private void putEnding(Ending ending) {
    putWhole(ending.exit().ordinal());
    putText(ending.code());
    putWhole(ending.disposal().size());
    ending
        .disposal()
        .forEach(
            (name, amount) -> {
              putText(name);
              putDouble(amount);
            });
  }

  @SuppressWarnings("ReferenceEquality") // one file's records share their array of names
  private void putAttributes(Attributes attributes) {
    if (layout < 0 || layouts.get(layout) != attributes.columns) {
      layout = layoutNumbers.computeIfAbsent(List.of(attributes.columns), absent -> layouts.size());
      if (layout == layouts.size()) {
        layouts.add(attributes.columns);
      }
      layouts.set(layout, attributes.columns);
    }
    int room = (attributes.cells.length + 2) * (1 + Long.BYTES);
    reserve(room);
    putWhole(layout);
    for (int column = 0; column < attributes.cells.length; column++) {
      putWhole(attributes.cells[column]);
      if (attributes.cells[column] == Attributes.TEXT) {
        putText(attributes.text(column));
        reserve(room);
      }
    }
  }

  /** Leaves room after the text for a row's fixed-size values. */
  private void putText(@Nullable String text) {
    Integer word = text == null ? null : wordNumbers.get(text);
    if (word == null
        && text != null
        && text.length() <= LONGEST_WORD
        && words.size() < MOST_WORDS) {
      word = words.size();
      words.add(text);
      wordNumbers.put(text, word);
    }
    reserve(ROW_BYTES);
    if (text == null || word != null) {
      putWhole(word == null ? NO_TEXT : FIRST_WORD + word);
      return;
    }
    byte[] encoded = text.getBytes(StandardCharsets.UTF_8);
    reserve(encoded.length + ROW_BYTES);
    putWhole(SPELT_OUT);
    putWhole(encoded.length);
    System.arraycopy(encoded, 0, bytes, size, encoded.length);
    size += encoded.length;
  }

  /** Its width in bytes, and then that many. */
  private void putWhole(long value) {
    int width = AttributeTableWriter.width(value ^ (value >> (Long.SIZE - 1)));
    bytes[size] = (byte) width;
    AttributeTable.LONGS.set(bytes, size + 1, value);
    size += 1 + width;
  }

  private void putDouble(double value) {
    AttributeTable.LONGS.set(bytes, size, Double.doubleToRawLongBits(value));
    size += Double.BYTES;
  }

  private void reserve(int count) {
    if (size + count > bytes.length) {
      bytes = Arrays.copyOf(bytes, 2 * (size + count));
    }
  }
}
