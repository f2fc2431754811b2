package io.rollcast.platform.jobs.uploads;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.zip.DeflaterOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PiecesTest {
  @ParameterizedTest
  @CsvSource({"1, ab", "1048575, PK", "1048576, ab", "1048577, PK", "2200000, ab"})
  void aFileComesBackAsItWent(int size, String start, @TempDir Path directory) throws IOException {
    byte[] bytes = new byte[size];
    new Random(size).nextBytes(bytes);
    System.arraycopy(start.getBytes(StandardCharsets.UTF_8), 0, bytes, 0, Math.min(2, size));
    Path file = Files.write(directory.resolve("file"), bytes);

    ByteArrayOutputStream back = new ByteArrayOutputStream();
    for (int piece = 0; piece < Pieces.count(size); piece++) {
      Pieces.unpack(Pieces.pack(file, piece), back);
    }

    assertThat(back.toByteArray()).isEqualTo(bytes);
  }

  @Test
  void aPieceThatTheFirstReleaseQueuedIsRead() throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream zlib = new DeflaterOutputStream(packed)) {
      zlib.write(new byte[] {1, 2, 3});
    }

    ByteArrayOutputStream back = new ByteArrayOutputStream();
    Pieces.unpack(packed.toByteArray(), back);

    assertThat(back.toByteArray()).containsExactly(1, 2, 3);
  }
}
