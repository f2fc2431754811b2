package io.rollcast.modelling.training;

import io.rollcast.engine.covariate.design.Spill;
import io.rollcast.platform.Scratch;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/** A training's spill, as a scratch file that is made when first written to. */
final class SpillFile implements Spill, Closeable {
  private static final ThreadLocal<ByteBuffer> BUFFER =
      ThreadLocal.withInitial(() -> ByteBuffer.allocateDirect(0));

  private final Scratch scratch;
  private Scratch.@Nullable Directory directory;
  private volatile @Nullable FileChannel file;
  private long length;

  SpillFile(Scratch scratch) {
    this.scratch = scratch;
  }

  @Override
  public long write(double[][] columns) {
    ByteBuffer bytes = buffer(columns.length, columns[0].length);
    DoubleBuffer values = bytes.asDoubleBuffer();
    for (double[] column : columns) {
      values.put(column);
    }
    long place = length;
    try {
      while (bytes.hasRemaining()) {
        length += open().write(bytes, length);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return place;
  }

  @Override
  public double[][] read(long place, int columns, int rows) {
    ByteBuffer bytes = buffer(columns, rows);
    try {
      while (bytes.hasRemaining()) {
        if (open().read(bytes, place + bytes.position()) < 0) {
          throw new EOFException("The spill file was cut short");
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    DoubleBuffer values = bytes.flip().asDoubleBuffer();
    double[][] read = new double[columns][];
    for (int j = 0; j < columns; j++) {
      read[j] = new double[rows];
      values.get(read[j]);
    }
    return read;
  }

  private static ByteBuffer buffer(int columns, int rows) {
    int size = columns * rows * Double.BYTES;
    if (BUFFER.get().capacity() < size) {
      BUFFER.set(ByteBuffer.allocateDirect(size).order(ByteOrder.nativeOrder()));
    }
    return BUFFER.get().clear().limit(size);
  }

  private FileChannel open() throws IOException {
    FileChannel open = file;
    if (open == null) {
      directory = scratch.open();
      open =
          FileChannel.open(
              directory.path().resolve("rows"),
              StandardOpenOption.CREATE_NEW,
              StandardOpenOption.READ,
              StandardOpenOption.WRITE);
      file = open;
    }
    return open;
  }

  @Override
  public void close() throws IOException {
    FileChannel open = file;
    try {
      if (open != null) {
        open.close();
      }
    } finally {
      if (directory != null) {
        directory.close();
      }
    }
  }
}
