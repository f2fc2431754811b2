package io.rollcast.platform.files.archive;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Bytes that can be read more than once. */
@FunctionalInterface
public interface Content {
  Pass open() throws IOException;

  /** One read of the content, which knows how far it has come. */
  abstract class Pass extends InputStream {
    long count;

    public abstract double fraction();

    @Override
    public abstract int read(byte[] bytes, int offset, int length) throws IOException;

    @Override
    public final int read() throws IOException {
      byte[] one = new byte[1];
      return readNBytes(one, 0, 1) == 0 ? -1 : one[0] & 0xff;
    }
  }

  static Content of(Path path) {
    return () -> {
      long size = Math.max(1, Files.size(path));
      InputStream in = Files.newInputStream(path);
      return new Pass() {
        @Override
        public int read(byte[] bytes, int offset, int length) throws IOException {
          int read = in.read(bytes, offset, length);
          count += Math.max(0, read);
          return read;
        }

        @Override
        public double fraction() {
          return Math.min(1, (double) count / size);
        }

        @Override
        public void close() throws IOException {
          in.close();
        }
      };
    };
  }
}
