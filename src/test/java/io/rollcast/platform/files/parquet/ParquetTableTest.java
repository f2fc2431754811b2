package io.rollcast.platform.files.parquet;

import static io.rollcast.platform.files.TestFiles.assertRefused;
import static io.rollcast.platform.files.TestFiles.gzip;
import static io.rollcast.platform.files.TestFiles.parquet;
import static io.rollcast.platform.files.TestFiles.utf8;
import static io.rollcast.platform.files.TestFiles.zip;
import static org.assertj.core.api.Assertions.assertThat;

import io.rollcast.engine.Refusal;
import io.rollcast.platform.files.FileLimits;
import io.rollcast.platform.files.TestFiles;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** On the files that src/test/reference/parquet.py wrote. */
class ParquetTableTest {
  @TempDir Path folder;

  @Test
  void readsPyarrowsTypes() {
    assertThat(rows(parquet("types")))
        .containsExactly(
            "1 [text, int8, uint32, uint64, float, double, decimal, date, ms, ns, flag, null,"
                + " bytes]",
            "2 [007, -3, 4000000000, 18446744073709551615, 6.1, 12500000.25, -1234.5, 2024-02-29,"
                + " 2024-01-31, 2024-01-31, true, , ff01]",
            "3 [Zoë, , 1, , 0.00001, 0.3, , 1965-01-01, 1969-12-31, 1969-12-31, false, , ab]",
            "4 [, 0, , 2, , 0.0000001, 100, , , , , , ]");
  }

  @Test
  void readsDuckDbsTypes() {
    assertThat(rows(parquet("duckdb")))
        .endsWith(
            "2 [A1, 5.25, -250000.1, 2024-03-31, 2024-03-31, 09:30:15,"
                + " 00000000-0000-4000-8000-0000000000ff, ]");
  }

  @Test
  void takesAnInstantsDayInItsWritersZoneOrWarns() {
    assertThat(rows(parquet("int96-zoned")))
        .containsExactly("1 [month]", "2 [2024-02-01]", "3 [1969-12-31]");

    List<String> rows = rows(parquet("int96"));
    assertThat(rows).startsWith("1 [month]", "2 [2024-01-31]", "3 [1969-12-31]");
    assertThat(rows.get(3)).contains("'month'", "UTC");
  }

  @ParameterizedTest
  @ValueSource(strings = {"pyarrow", "polars", "fastparquet"})
  void readsEachWritersDurationsAndTimeZones(String writer) {
    assertThat(rows(parquet("durations-" + writer)))
        .containsExactly(
            "1 [late, day]", "2 [45, 2024-03-01]", "3 [0.5, 2024-03-01]", "4 [, 2024-03-01]");
  }

  @Test
  void unpacksLz4InHadoopsFrames() {
    // Two frames, the first of two blocks. A block of literals starts with their count times 16.
    byte[] packed =
        HexFormat.of()
            .parseHex("00000003" + "00000003206162" + "000000021063" + "00000001" + "000000021064");
    byte[] unpacked = new byte[4];

    assertThat(ParquetBytes.olderLz4(packed, 0, unpacked)).isEqualTo(4);
    assertThat(unpacked).isEqualTo(utf8("abcd"));
  }

  @Test
  void readsWhatOnlyPandasNotesSay() {
    List<String> rows = rows(parquet("range"));

    assertThat(rows)
        .startsWith(
            "1 [loan_id, month, quarter, balance]",
            "2 [101, 2024-01, 2024Q1, 250000.38]",
            "3 [102, 1969-12, 1969Q4, 1.6777216E7]");
    assertThat(rows.get(3)).contains("'balance'", "32-bit");
    assertThat(rows(parquet("macro"))).startsWith("1 [DATE, UNRATE]", "2 [2024-01-01, 3.5]");
  }

  @Test
  void aWidenedFloatLosesItsNoiseAndADoubleKeepsItsDigits() {
    assertThat(Floats.plain((double) 6.1f)).isEqualTo("6.1");
    assertThat(Floats.plain(1_048_576.25)).isEqualTo("1048576.25");
    assertThat(Floats.plain(900_000_000_001.0)).isEqualTo("900000000001");
    assertThat(Floats.plain(1e17)).isEqualTo("1.0E17");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "none",
        "snappy",
        "gzip",
        "zstd",
        "lz4",
        "checksums",
        "outgrown-dictionary",
        "version2"
      })
  void readsEveryPackingAlike(String name) {
    List<String> expected = new ArrayList<>(List.of("1 [id, days, balance]"));
    for (int i = 0; i < 120; i++) {
      Object days = i % 7 == 0 || i >= 96 ? "" : i % 4 * 30;
      expected.add((i + 2) + " [L" + i / 3 + ", " + days + ", " + (1000 + i) + ".25]");
    }
    assertThat(rows(parquet(name))).isEqualTo(expected);
  }

  @Test
  void readsAZippedFolderWithItsPartitions() {
    byte[] folder =
        zip(
            Map.of(
                "t/_SUCCESS", new byte[0],
                "t/dpd=9/branch=A%2FB+C/part-0", parquet("part"),
                "t/dpd=9/branch=__HIVE_DEFAULT_PARTITION__/part-0", gzip(parquet("part"))));

    assertThat(rows(folder))
        .containsExactly(
            "1 [loan_id, dpd, branch]",
            "2 [A1, 30, A/B+C]",
            "1 [loan_id, dpd, branch]",
            "2 [A1, 30, ]");
  }

  @Test
  void textMayStartLikeParquet() {
    assertThat(rows(utf8("PARENT,PAR1\r\n1,2\r\n")))
        .containsExactly("1 [PARENT, PAR1]", "2 [1, 2]");
  }

  @Test
  void namesWhatItDoesNotRead() {
    assertRefused(() -> rows(parquet("nested")), "unsupported-file", "'payments'", "flatten");
    assertRefused(() -> rows(parquet("brotli")), "unsupported-file", "BROTLI");
    assertRefused(() -> rows(parquet("encrypted")), "unsupported-file", "encrypted");
    assertRefused(() -> rows(parquet("encrypted-column")), "unsupported-file", "encrypted");
  }

  @Test
  void holdsAFileToTheLimits() {
    TestFiles files = new TestFiles(folder);
    assertRefused(() -> rows(parquet("runs")), "archive-too-large");
    assertRefused(
        () -> files.rows(parquet("zstd"), new FileLimits(1_000, 250, 100, 5, 2)),
        "archive-too-large");
    assertRefused(
        () -> files.rows(parquet("types"), new FileLimits(1_000, 250, 999, 5, 2)),
        "too-many-columns");
    assertRefused(
        () -> files.rows(parquet("types"), new FileLimits(9_000, 250, 80, 20, 2)),
        "line-too-long",
        "row 2");
  }

  @Test
  void refusesAFileCutShortOrWithAWrongChecksum() {
    byte[] whole = parquet("checksums");
    for (int length = 8; length < whole.length; length += 97) {
      byte[] cut = Arrays.copyOf(whole, length);
      assertRefused(() -> rows(cut), "damaged-file");
    }
    whole[new String(whole, StandardCharsets.ISO_8859_1).indexOf("L12")] = 'M';
    assertRefused(() -> rows(whole), "damaged-file");
  }

  @ParameterizedTest
  @ValueSource(strings = {"types", "zstd", "version2", "tape"})
  void aDamagedFileIsReadOrRefused(String name) {
    SplittableRandom random = new SplittableRandom(5);
    int refused = 0;
    for (int i = 0; i < 100; i++) {
      try {
        rows(TestFiles.mutate(parquet(name), random));
      } catch (Refusal refusal) {
        refused++;
      }
    }
    assertThat(refused).isGreaterThan(50);
  }

  private List<String> rows(byte[] content) {
    return new TestFiles(folder).rows(content, FileLimits.DEFAULT);
  }
}
