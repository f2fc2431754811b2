package io.rollcast.engine.loan;

import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads the chunks of a {@link RecordPacker} that has finished. Each thread needs its own. */
public final class RecordUnpacker {
  /** A record, and where it came from. */
  public record Row(LoanRecord record, int file, long line) {}

  private final RecordPacker packer;
  private final LoanRecord current = new LoanRecord();
  private final Deque<LoanRecord> spare = new ArrayDeque<>();
  private byte[] bytes = {};
  private int at;

  public RecordUnpacker(RecordPacker packer) {
    this.packer = packer;
  }

  /** Reads the chunk that lies between two places. */
  public void unpack(String loanId, byte[] chunks, int from, int to, Consumer<Row> action) {
    bytes = chunks;
    current.clear().loanId(loanId);
    for (at = from; at < to; ) {
      int parts = bytes[at++];
      current.month((int) whole());
      int file = (int) whole();
      long line = whole();
      readFields(true);
      readFields(false);
      LoanRecord record = spare.isEmpty() ? current.copy() : spare.pop().copyFrom(current);
      record
          .eventRow((parts & RecordPacker.EVENT_ROW) != 0)
          .ending((parts & RecordPacker.ENDING) == 0 ? null : ending())
          .attributes((parts & RecordPacker.ATTRIBUTES) == 0 ? Attributes.NONE : attributes());
      action.accept(new Row(record, file, line));
    }
  }

  /** Takes back a row that is done with: a new record for each row would be most of the garbage. */
  public void recycle(Row row) {
    spare.push(row.record());
  }

  private void readFields(boolean monthly) {
    for (long left = eightBytes(); left != 0; left &= left - 1) {
      Field field = Field.firstOf(left, monthly);
      if (field.kind() == Field.Kind.TEXT) {
        current.text(field, text());
      } else {
        current.number(field, Double.longBitsToDouble(eightBytes()));
      }
    }
  }

  private Ending ending() {
    Exit exit = Exit.values()[(int) whole()];
    String code = text();
    Map<String, Double> disposal = new HashMap<>();
    for (long left = whole(); left > 0; left--) {
      disposal.put(Objects.requireNonNull(text()), Double.longBitsToDouble(eightBytes()));
    }
    return new Ending(exit, code, disposal);
  }

  private Attributes attributes() {
    String[] columns = packer.layouts.get((int) whole());
    long[] cells = new long[columns.length];
    @Nullable String[] texts = null;
    for (int column = 0; column < cells.length; column++) {
      cells[column] = whole();
      if (cells[column] == Attributes.TEXT) {
        texts = texts == null ? new String[cells.length] : texts;
        texts[column] = text();
      }
    }
    return new Attributes(columns, cells, texts);
  }

  private @Nullable String text() {
    int code = (int) whole();
    if (code != RecordPacker.SPELT_OUT) {
      return code == RecordPacker.NO_TEXT ? null : packer.words.get(code - RecordPacker.FIRST_WORD);
    }
    int length = (int) whole();
    at += length;
    return new String(bytes, at - length, length, StandardCharsets.UTF_8);
  }

  private long whole() {
    int width = bytes[at];
    int unused = Long.SIZE - Byte.SIZE * width;
    at += 1 + width;
    // The long that starts with the value, or near the end the one that ends with it.
    return at - width + Long.BYTES <= bytes.length
        ? (long) AttributeTable.LONGS.get(bytes, at - width) << unused >> unused
        : (long) AttributeTable.LONGS.get(bytes, at - Long.BYTES) >> unused;
  }

  private long eightBytes() {
    at += Long.BYTES;
    return (long) AttributeTable.LONGS.get(bytes, at - Long.BYTES);
  }
}
