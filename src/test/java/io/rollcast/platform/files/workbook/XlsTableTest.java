package io.rollcast.platform.files.workbook;

import static io.rollcast.platform.files.TestFiles.assertRefused;
import static io.rollcast.platform.files.TestFiles.xls;
import static io.rollcast.platform.files.TestFiles.xlsx;
import static io.rollcast.platform.files.TestFiles.zip;
import static org.assertj.core.api.Assertions.assertThat;

import io.rollcast.engine.Refusal;
import io.rollcast.platform.files.FileLimits;
import io.rollcast.platform.files.TestFiles;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.crypto.Biff8EncryptionKey;
import org.apache.poi.hssf.usermodel.HSSFCellStyle;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.poifs.crypt.Decryptor;
import org.apache.poi.ss.usermodel.FormulaError;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class XlsTableTest {
  @TempDir Path folder;

  @Test
  void aTableReadsTheSameAsInXlsx() {
    SplittableRandom random = new SplittableRandom(1);
    StringBuilder lines = new StringBuilder("id,name,balance\n");
    for (int i = 0; i < 2_000; i++) { // enough text to run over several records
      lines.append(
          "00%d,%s,%d.%02d\n"
              .formatted(
                  i,
                  "aŁ".substring(0, random.nextInt(3)).repeat(i % 40),
                  random.nextInt(-9, 900_000),
                  random.nextInt(100)));
    }

    assertThat(rows(xls(book -> TestFiles.sheet(book, "S", lines.toString()))))
        .hasSize(2_001)
        .isEqualTo(rows(xlsx(book -> TestFiles.sheet(book, "S", lines.toString()))));
  }

  @ParameterizedTest
  @CsvSource({"0, 2023-01-31", "1, 2027-02-01"})
  void showsCellsAsTheirFormatsAndTheDateSystemMeanThem(short from1904, String day) {
    byte[] book =
        xls(
            workbook -> {
              ((DateWindow1904Record)
                      workbook.getInternalWorkbook().findFirstRecordBySid(DateWindow1904Record.sid))
                  .setWindowing(from1904);
              HSSFRow row = TestFiles.sheet(workbook, "S", "44957,44957,0.0625,7").getRow(0);
              List<String> formats = List.of("m/d/yy", "yyyy-mm", "0.00%", "000");
              for (int i = 0; i < formats.size(); i++) {
                HSSFCellStyle style = workbook.createCellStyle();
                style.setDataFormat(workbook.createDataFormat().getFormat(formats.get(i)));
                row.getCell(i).setCellStyle(style);
              }
              row.createCell(4).setCellValue(true);
              row.createCell(5).setCellErrorValue(FormulaError.DIV0);
            });

    assertThat(rows(book))
        .containsExactly("1 [" + day + ", " + day + ", 6.25%, 007, true, #DIV/0!]");
  }

  @Test
  void aFormulaIsItsStoredResultOrSaysThatItHasNone() {
    assertThat(rows(formulas(true))).containsExactly("1 [21, 42, L21]");
    assertThat(rows(formulas(false))).hasSize(2).startsWith("1 [21, #FORMULA!, #FORMULA!]");
  }

  private static byte[] formulas(boolean calculated) {
    return xls(
        workbook -> {
          HSSFRow row = TestFiles.sheet(workbook, "S", "21").getRow(0);
          row.createCell(1).setCellFormula("A1*2");
          row.createCell(2).setCellFormula("\"L\"&A1");
          if (calculated) {
            workbook.getCreationHelper().createFormulaEvaluator().evaluateAll();
          }
        });
  }

  @Test
  void passesOverHiddenSheetsAndOpensAMerelyProtectedWorkbook() {
    assertThat(rows(twoSheets(null))).containsExactly("1 [a, 1]");
    assertThat(rows(zip(Map.of("t", twoSheets(null))))).containsExactly("1 [a, 1]");
    assertThat(rows(twoSheets(Decryptor.DEFAULT_PASSWORD))).containsExactly("1 [a, 1]");
    assertRefused(() -> rows(twoSheets("secret")), "unsupported-file", "password");
  }

  private static byte[] twoSheets(String password) {
    Biff8EncryptionKey.setCurrentUserPassword(password);
    try {
      return xls(
          workbook -> {
            TestFiles.sheet(workbook, "Old", "x,9\n".repeat(200));
            TestFiles.sheet(workbook, "Tape", "a,1");
            workbook.setSheetHidden(0, true);
          });
    } finally {
      Biff8EncryptionKey.setCurrentUserPassword(null);
    }
  }

  @Test
  void takesCellsInAnyOrderButNotAChartsNumbers() throws IOException {
    List<byte[]> cells = new ArrayList<>();
    for (int cell = 0; cell < 6; cell++) {
      cells.add(smallNumber(cell / 2, cell % 2, cell));
    }
    Collections.shuffle(cells, new Random(2));
    ByteArrayOutputStream stream = new ByteArrayOutputStream();
    stream.write(start(BOFRecord.TYPE_WORKBOOK));
    stream.write(new BoundSheetRecord("S").serialize());
    stream.write(EOFRecord.instance.serialize());
    stream.write(start(BOFRecord.TYPE_WORKSHEET));
    cells.forEach(stream::writeBytes);
    stream.write(start(BOFRecord.TYPE_CHART));
    stream.write(smallNumber(0, 0, 99));
    stream.write(EOFRecord.instance.serialize());
    byte[] cut = TestFiles.officeContainer("Workbook", stream.toByteArray());
    stream.write(EOFRecord.instance.serialize());

    assertThat(rows(TestFiles.officeContainer("Workbook", stream.toByteArray())))
        .containsExactly("1 [0, 1]", "2 [2, 3]", "3 [4, 5]");
    assertRefused(() -> rows(cut), "damaged-file");
  }

  private static byte[] start(int type) {
    BOFRecord start = BOFRecord.createSheetBOF();
    start.setType(type);
    return start.serialize();
  }

  /** An RK record, in which Excel keeps whole numbers ([MS-XLS] 2.4.220). */
  private static byte[] smallNumber(int row, int column, int value) {
    ByteBuffer bytes = ByteBuffer.allocate(14).order(ByteOrder.LITTLE_ENDIAN);
    for (int field : new int[] {0x27e, 10, row, column, 0}) {
      bytes.putShort((short) field);
    }
    return bytes.putInt((value << 2) | 2).array();
  }

  @Test
  void namesWhatElseComesInThatContainer() {
    byte[] excel95 = {9, 8, 8, 0, 0, 5, 5, 0, 0, 0, 0, 0};
    assertRefused(() -> rows(TestFiles.officeContainer("Book", excel95)), "unsupported-file", "95");
    assertRefused(() -> rows(excel95), "unsupported-file", "95");
    assertRefused(
        () -> rows(TestFiles.officeContainer("EncryptedPackage", excel95)),
        "unsupported-file",
        "password");
    assertRefused(
        () -> rows(TestFiles.officeContainer("WordDocument", excel95)),
        "unsupported-file",
        "office document");
  }

  @Test
  void aCutWorkbookIsRefusedOrLosesNothing() {
    byte[] whole = xls(book -> TestFiles.sheet(book, "S", "a,1.5\n".repeat(300)));
    List<String> all = rows(whole);
    int refused = 0;
    for (int length = 8; length < whole.length; length += 197) {
      try {
        assertThat(rows(Arrays.copyOf(whole, length))).as("cut at %d", length).isEqualTo(all);
      } catch (Refusal refusal) {
        assertThat(refusal.code()).isEqualTo("damaged-file");
        refused++;
      }
    }
    assertThat(refused).isGreaterThan(50);
  }

  private List<String> rows(byte[] content) {
    return new TestFiles(folder).rows(content, FileLimits.DEFAULT);
  }
}
