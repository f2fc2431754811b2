package io.rollcast.platform.files.upload;

import static io.rollcast.platform.files.TestFiles.assertRefused;
import static io.rollcast.platform.files.TestFiles.gzip;
import static io.rollcast.platform.files.TestFiles.utf8;
import static io.rollcast.platform.files.TestFiles.xlsx;
import static io.rollcast.platform.files.TestFiles.zip;
import static org.assertj.core.api.Assertions.assertThat;

import io.rollcast.engine.Refusal;
import io.rollcast.platform.files.FileLimits;
import io.rollcast.platform.files.InputFile;
import io.rollcast.platform.files.ReadProgress;
import io.rollcast.platform.files.TestFiles;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class UploadTest {
  private static final byte[] TABLE = utf8("a,b\n1,2\n");

  @TempDir Path folder;

  @Test
  void findsTablesInNestedArchivesAndPassesOverClutter() {
    byte[] upload =
        zip(
            Map.of(
                "q1.zip",
                zip(Map.of("one.txt", TABLE)),
                "two.gz",
                gzip(TABLE),
                "__MACOSX/._two.gz",
                new byte[9],
                "guide.pdf",
                utf8("%PDF-1"),
                "book",
                xlsx(book -> TestFiles.sheet(book, "S", "a,b\n1,2"))));

    assertThat(rows(upload))
        .containsExactly("1 [a, b]", "2 [1, 2]", "1 [a, b]", "2 [1, 2]", "1 [a, b]", "2 [1, 2]");
  }

  @Test
  void countsPhysicalLinesThroughQuotesAndMixedLineEnds() {
    assertThat(
            rows(
                utf8(
                    "a,b\r\n\r\n"
                        + "\"x\r\n"
                        + "y\",\"say \"\"so\"\"\"\r"
                        + " =\"007\" , \"1,5\" \n"
                        + ",\n"
                        + "5\" pipe,z")))
        .containsExactly("1 [a, b]", "3 [x y, say \"so\"]", "5 [007, 1,5]", "7 [5\" pipe, z]");
  }

  @Test
  void rowsAreTheSameWhereverTheBufferEnds() {
    SplittableRandom random = new SplittableRandom(2);
    StringBuilder text = new StringBuilder();
    List<String> expected = new ArrayList<>();
    for (int i = 1; i <= 60_000; i++) {
      String word = "é😀".repeat(random.nextInt(3));
      text.append(i).append(",\"").append(word).append("\"\"\"\r\n");
      expected.add(i + " [" + i + ", " + word + "\"]");
    }
    assertThat(rows(utf8(text.toString()))).isEqualTo(expected);
  }

  @Test
  void takesAnAccentFarIntoTheFileAsWindows1252() {
    byte[] text = ("a,b\n".repeat(30_000) + "é€,b\n").getBytes(Charset.forName("windows-1252"));
    assertThat(rows(text).get(30_000)).isEqualTo("30001 [é€, b]");
  }

  @Test
  void showsASheetsCellsAsTheirFormatsMeanThem() {
    byte[] book =
        xlsx(
            workbook -> {
              var sheet = workbook.newWorksheet("S");
              List<String> formats =
                  List.of("mmm-yy", "0.00%", "000", "#,##0.00 \"days\"", "General");
              double[] values = {44957, 0.0625, 7, 0.1 + 0.2, Math.scalb(1.0, 57)};
              for (int i = 0; i < values.length; i++) {
                sheet.value(1, i, values[i]);
                sheet.style(1, i).format(formats.get(i)).set();
              }
            });
    assertThat(rows(book)).containsExactly("2 [2023-01-31, 6.25%, 007, 0.3, 1.44115188075856E+17]");
  }

  @Test
  void refusesWhatIsNoTable() {
    byte[] junk = new byte[5_000];
    new SplittableRandom(3).nextBytes(junk);
    assertRefused(() -> rows(junk), "unsupported-file", "binary");
    assertRefused(() -> rows(utf8("%PDF-1.7")), "unsupported-file", "PDF");
    assertRefused(() -> rows(zip(Map.of("xl/workbook.bin", junk))), "unsupported-file", ".xlsb");
    assertRefused(
        () -> rows(utf8("<!DOCTYPE html><p>Sign in, please")), "unsupported-file", "web page");
    assertRefused(() -> rows(new byte[0]), "empty-file");
    assertRefused(() -> rows(zip(Map.of())), "empty-file");
  }

  @Test
  void refusesAnArchiveCutAnywhere() {
    for (byte[] whole : List.of(gzip(TABLE), zip(Map.of("t", TABLE)))) {
      for (int length = 4; length < whole.length - 2; length++) {
        byte[] cut = Arrays.copyOf(whole, length);
        assertRefused(() -> rows(cut), "damaged-file");
      }
    }
  }

  @Test
  void refusesAMemberWhoseChecksumIsWrong() {
    byte[] archive = zip(Map.of("t", TABLE));
    archive[new String(archive, StandardCharsets.ISO_8859_1).indexOf("PK\1\2") + 16] ^= 1;
    assertRefused(() -> rows(archive), "damaged-file");
  }

  @Test
  @Timeout(20)
  void refusesBombsOnOpening() {
    byte[] content = utf8("a,b\n".repeat(6_000_000));
    for (byte[] bomb : List.of(gzip(content), zip(Map.of("t", content)), gzip(gzip(content)))) {
      List<InputFile> files = List.of(new TestFiles(folder).bytes(bomb));
      assertRefused(
          () -> UploadedFiles.open(files, FileLimits.DEFAULT, null, ReadProgress.NONE).close(),
          "archive-too-large");
    }
  }

  @Test
  void holdsFilesToTheLimits() {
    FileLimits limits = new FileLimits(1_000, 250, 100, 5, 2);
    assertRefused(
        () -> rows(utf8("a,b\n" + "x".repeat(101) + "\n"), limits), "line-too-long", "line 2");
    assertRefused(() -> rows(utf8("a,b\n\"" + "x".repeat(3 << 20))), "line-too-long");
    assertRefused(() -> rows(utf8("a,b,c,d,e,f\n"), limits), "too-many-columns");
    assertRefused(
        () -> rows(zip(Map.of("a", TABLE, "b", TABLE, "c", TABLE)), limits), "too-many-files");
    assertRefused(() -> rows(gzip(utf8("a,b\n".repeat(300))), limits), "archive-too-large");
  }

  @Test
  void refusesACellThatNamesAColumnOrStringThatCannotExist() throws IOException {
    for (String[] edit :
        new String[][] {{"r=\"B1\"", "r=\"ZZZZZZ1\""}, {"<v>1</v>", "<v>999999999</v>"}}) {
      byte[] book = editedSheet(xml -> xml.replace(edit[0], edit[1]));
      assertRefused(() -> rows(book), "damaged-file");
    }
  }

  @Test
  void aDamagedSheetIsReadOrRefused() throws IOException {
    SplittableRandom random = new SplittableRandom(4);
    int refused = 0;
    for (int i = 0; i < 150; i++) {
      try {
        rows(
            editedSheet(
                xml ->
                    new String(TestFiles.mutate(utf8(xml), random), StandardCharsets.ISO_8859_1)));
      } catch (Refusal refusal) {
        refused++;
      }
    }
    assertThat(refused).isGreaterThan(75);
  }

  private byte[] editedSheet(UnaryOperator<String> edit) throws IOException {
    Map<String, byte[]> parts = new HashMap<>();
    Path path =
        Files.write(folder.resolve("book"), xlsx(book -> TestFiles.sheet(book, "S", "a,b\nc,2.5")));
    try (ZipFile in = new ZipFile(path.toFile())) {
      for (ZipEntry entry : in.stream().toList()) {
        String xml =
            new String(in.getInputStream(entry).readAllBytes(), StandardCharsets.ISO_8859_1);
        parts.put(
            entry.getName(),
            (entry.getName().endsWith("sheet1.xml") ? edit.apply(xml) : xml)
                .getBytes(StandardCharsets.ISO_8859_1));
      }
    }
    return zip(parts);
  }

  private List<String> rows(byte[] content) {
    return rows(content, FileLimits.DEFAULT);
  }

  private List<String> rows(byte[] content, FileLimits limits) {
    return new TestFiles(folder).rows(content, limits);
  }
}
