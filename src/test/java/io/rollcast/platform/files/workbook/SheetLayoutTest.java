package io.rollcast.platform.files.workbook;

import static io.rollcast.platform.files.TestFiles.assertRefused;
import static io.rollcast.platform.files.TestFiles.utf8;
import static io.rollcast.platform.files.TestFiles.xls;
import static io.rollcast.platform.files.TestFiles.xlsx;
import static io.rollcast.platform.files.TestFiles.zip;
import static org.assertj.core.api.Assertions.assertThat;

import io.rollcast.platform.files.FileLimits;
import io.rollcast.platform.files.TestFiles;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.poi.ss.util.CellRangeAddress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Merged cells, and where a workbook keeps its parts. */
class SheetLayoutTest {
  private static final String LOANS =
      "Branch,Loan,Amount\n,Number,Owed\nNorth,A1,5000\n,A2,\n,Total,5000\n,,\n,A3,7\n,A4,";

  @TempDir Path folder;

  @Test
  void aMergedCellReachesItsRecordsButNotHeadingsTotalsOrBlankRows() {
    List<CellRangeAddress> ranges =
        List.of(
            CellRangeAddress.valueOf("A3:A7"),
            CellRangeAddress.valueOf("A1:A2"),
            CellRangeAddress.valueOf("C3:C4"));
    byte[] newer =
        xlsx(
            book -> {
              var sheet = TestFiles.sheet(book, "S", LOANS);
              ranges.forEach(
                  r ->
                      sheet
                          .range(
                              r.getFirstRow(),
                              r.getFirstColumn(),
                              r.getLastRow(),
                              r.getLastColumn())
                          .merge());
            });
    byte[] older = xls(book -> ranges.forEach(TestFiles.sheet(book, "S", LOANS)::addMergedRegion));

    List<String> rows = rows(newer);
    assertThat(rows)
        .hasSize(9)
        .startsWith(
            "1 [Branch, Loan, Amount]",
            "2 [, Number, Owed]",
            "3 [North, A1, 5000]",
            "4 [North, A2, 5000]",
            "5 [, Total, 5000]",
            "7 [North, A3, 7]",
            "8 [, A4]")
        .isEqualTo(rows(older));
    assertThat(rows.get(7)).contains("merged", "A3");
    assertThat(rows.get(8)).contains("C3", "more than once");
  }

  @ParameterizedTest
  @CsvSource({"'', workbook.xml", "Report/Data/, Main.xml", "XL/, Workbook.xml", "xl/, book1.xml"})
  void findsThePartsByTheirRelationships(String directory, String main) throws IOException {
    byte[] book = xlsx(workbook -> TestFiles.sheet(workbook, "S", "a,b\nc,2.5"));
    Map<String, byte[]> parts = new HashMap<>();
    try (ZipFile in = new ZipFile(new TestFiles(folder).bytes(book).path().toFile())) {
      for (ZipEntry entry : in.stream().toList()) {
        String xml = new String(in.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8);
        parts.put(
            entry.getName().replace("xl/", directory).replace("workbook.xml", main),
            utf8(xml.replace("xl/workbook.xml", "/" + directory + main)));
      }
    }
    assertThat(rows(zip(parts))).containsExactly("1 [a, b]", "2 [c, 2.5]");

    parts.put("[Content_Types].xml", utf8("<Types/>"));
    parts.remove(directory + main);
    assertRefused(() -> rows(zip(parts)), "unsupported-file", "office document");
  }

  private List<String> rows(byte[] content) {
    return new TestFiles(folder).rows(content, FileLimits.DEFAULT);
  }
}
