package io.rollcast.forecasting.scoring;

import io.rollcast.platform.Scratch;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.math.BigDecimal;
import java.nio.channels.Channels;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Rows that wait on local disk until all are known, and are then read in any order. */
final class HeldRows implements Closeable {
  /** Where a row is, in bytes. */
  record Place(long offset, int length) {}

  private static final int BLANK = 0;
  private static final int DOUBLE = 1;
  private static final int DECIMAL = 2;
  private static final int TEXT = 3;

  private final Scratch.Directory directory;
  private final RandomAccessFile file;
  private final OutputStream out;
  private long size;

  HeldRows(Scratch scratch) throws IOException {
    directory = scratch.open();
    try {
      file = new RandomAccessFile(directory.path().resolve("rows").toFile(), "rw");
    } catch (IOException e) {
      try (directory) {
        throw e;
      }
    }
    out = new BufferedOutputStream(Channels.newOutputStream(file.getChannel()), 1 << 16);
  }

  Place add(List<@Nullable Object> cells) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream(512);
    DataOutputStream row = new DataOutputStream(bytes);
    for (Object cell : cells) {
      if (cell == null) {
        row.write(BLANK);
      } else if (cell instanceof Double number) {
        row.write(DOUBLE);
        row.writeDouble(number);
      } else {
        byte[] text = cell.toString().getBytes(StandardCharsets.UTF_8);
        row.write(cell instanceof BigDecimal ? DECIMAL : TEXT);
        row.writeInt(text.length);
        row.write(text);
      }
    }
    bytes.writeTo(out);
    size += bytes.size();
    return new Place(size - bytes.size(), bytes.size());
  }

  /** No row may be added afterwards. */
  List<@Nullable Object> read(Place place) throws IOException {
    out.flush();
    byte[] bytes = new byte[place.length];
    file.seek(place.offset);
    file.readFully(bytes);
    DataInputStream row = new DataInputStream(new ByteArrayInputStream(bytes));
    List<@Nullable Object> cells = new ArrayList<>();
    for (int kind = row.read(); kind >= 0; kind = row.read()) {
      cells.add(
          switch (kind) {
            case BLANK -> null;
            case DOUBLE -> row.readDouble();
            case DECIMAL -> new BigDecimal(text(row));
            default -> text(row);
          });
    }
    return cells;
  }

  private static String text(DataInputStream row) throws IOException {
    return new String(row.readNBytes(row.readInt()), StandardCharsets.UTF_8);
  }

  @Override
  public void close() throws IOException {
    try (directory) {
      file.close();
    }
  }
}
