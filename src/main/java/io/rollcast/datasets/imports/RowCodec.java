package io.rollcast.datasets.imports;

import io.rollcast.engine.loan.Attributes;
import io.rollcast.engine.loan.Ending;
import io.rollcast.engine.loan.Exit;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.LoanRecord;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Rows of one loan, packed for sorting. Each row holds only what differs from the row before it in
 * its chunk, so a file sorted by loan packs to about 35 bytes a row.
 */
final class RowCodec {
  /** A row, and where it came from. */
  record Row(LoanRecord record, int file, long line) {}

  private static final int FIELDS = Field.ALL.size();
  private static final int ENDING = 1;
  private static final int EVENT_ROW = 2;
  private static final int ATTRIBUTES = 4;

  private static final Field[] ALL = Field.values();

  static {
    if (FIELDS > Long.SIZE) {
      throw new IllegalStateException("A row's mask has one bit for each field.");
    }
  }

  private final LoanRecord previous = new LoanRecord();
  private final Map<String, Integer> nameCodes = new HashMap<>();
  private final List<String> names = new ArrayList<>();
  private final LoanRecord unpacked = new LoanRecord();
  private final Deque<LoanRecord> spare = new ArrayDeque<>();

  private byte[] bytes = new byte[1 << 16];
  private ByteBuffer out = ByteBuffer.wrap(bytes);

  void append(LoanRecord record, int file, long line) {
    reserve(32 + FIELDS * Double.BYTES);
    int maskAt = out.putInt(record.month()).putInt(file).putLong(line).position();
    out.putLong(0).put((byte) 0);
    long mask = 0;
    int parts = record.eventRow() ? EVENT_ROW : 0;
    for (Field field : ALL) {
      if (field.kind() == Field.Kind.TEXT) {
        String text = record.text(field);
        if (!Objects.equals(text, previous.text(field))) {
          mask |= 1L << field.ordinal();
          previous.text(field, text);
          putText(text);
        }
      } else if (Double.doubleToLongBits(record.number(field))
          != Double.doubleToLongBits(previous.number(field))) {
        mask |= 1L << field.ordinal();
        previous.number(field, record.number(field));
        out.putDouble(record.number(field));
      }
    }
    Ending ending = record.ending();
    if (ending != null) {
      parts |= ENDING;
      putEnding(ending);
    }
    if (!record.attributes().equals(previous.attributes())) {
      parts |= ATTRIBUTES;
      previous.attributes(record.attributes());
      out.putInt(record.attributes().names().size());
      record
          .attributes()
          .forEach(
              (name, value) -> {
                out.putInt(nameCodes.computeIfAbsent(name, this::newName));
                putText(value);
              });
    }
    out.putLong(maskAt, mask).put(maskAt + Long.BYTES, (byte) parts);
  }

  int size() {
    return out.position();
  }

  /** The rows appended since the last call. */
  byte[] takeChunk() {
    byte[] chunk = Arrays.copyOf(bytes, out.position());
    out.clear();
    previous.clear();
    return chunk;
  }

  void unpack(String loanId, byte[] chunk, Consumer<Row> action) {
    ByteBuffer in = ByteBuffer.wrap(chunk);
    LoanRecord record = unpacked.clear().loanId(loanId);
    while (in.hasRemaining()) {
      record.month(in.getInt());
      int file = in.getInt();
      long line = in.getLong();
      long mask = in.getLong();
      int parts = in.get();
      for (long left = mask; left != 0; left &= left - 1) {
        Field field = ALL[Long.numberOfTrailingZeros(left)];
        if (field.kind() == Field.Kind.TEXT) {
          record.text(field, getText(in, chunk));
        } else {
          record.number(field, in.getDouble());
        }
      }
      record.eventRow((parts & EVENT_ROW) != 0);
      record.ending((parts & ENDING) == 0 ? null : getEnding(in, chunk));
      if ((parts & ATTRIBUTES) != 0) {
        Attributes.Builder attributes = new Attributes.Builder();
        for (int left = in.getInt(); left > 0; left--) {
          attributes.put(names.get(in.getInt()), Objects.requireNonNull(getText(in, chunk)));
        }
        record.attributes(attributes.take());
      }
      action.accept(
          new Row(spare.isEmpty() ? record.copy() : spare.pop().copyFrom(record), file, line));
    }
  }

  /** Takes back a row that is done with: a new record for each row would be most of the garbage. */
  void recycle(Row row) {
    spare.push(row.record());
  }

  private void putEnding(Ending ending) {
    out.putInt(ending.exit().ordinal());
    putText(ending.code());
    out.putInt(ending.disposal().size());
    ending
        .disposal()
        .forEach(
            (name, amount) -> {
              putText(name);
              out.putDouble(amount);
            });
  }

  private static Ending getEnding(ByteBuffer in, byte[] chunk) {
    Exit exit = Exit.values()[in.getInt()];
    String code = getText(in, chunk);
    Map<String, Double> disposal = new HashMap<>();
    for (int left = in.getInt(); left > 0; left--) {
      disposal.put(Objects.requireNonNull(getText(in, chunk)), in.getDouble());
    }
    return new Ending(exit, code, disposal);
  }

  private int newName(String name) {
    names.add(name);
    return names.size() - 1;
  }

  /** Leaves room after the text for whatever fixed-size values follow it. */
  private void putText(@Nullable String text) {
    byte[] encoded = text == null ? new byte[0] : text.getBytes(StandardCharsets.UTF_8);
    reserve(encoded.length + 16 + FIELDS * Double.BYTES);
    out.putInt(text == null ? -1 : encoded.length).put(encoded);
  }

  private static @Nullable String getText(ByteBuffer in, byte[] chunk) {
    int length = in.getInt();
    if (length < 0) {
      return null;
    }
    in.position(in.position() + length);
    return new String(chunk, in.position() - length, length, StandardCharsets.UTF_8);
  }

  private void reserve(int count) {
    if (out.remaining() < count) {
      bytes = Arrays.copyOf(bytes, 2 * (bytes.length + count));
      out = ByteBuffer.wrap(bytes).position(out.position());
    }
  }
}
