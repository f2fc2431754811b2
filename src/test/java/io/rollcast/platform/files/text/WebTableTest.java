package io.rollcast.platform.files.text;

import static io.rollcast.platform.files.TestFiles.assertRefused;
import static io.rollcast.platform.files.TestFiles.utf8;
import static org.assertj.core.api.Assertions.assertThat;

import io.rollcast.platform.files.FileLimits;
import io.rollcast.platform.files.TestFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WebTableTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "%s",
        "\ufeff<div>\r\n%s</div>",
        "<style>td {color: red}</style>%s",
        "<!DOCTYPE html><html><body><form>%s</form><p>Confidential</p></body></html>",
        "<meta charset=utf-8><table><tr><td>%s</td></tr></table>"
      })
  void readsATableWhateverStandsRoundIt(String page) {
    String table =
        "<TABLE border=1><tr><th>Loan<br>Number<th>Name</tr>\n<tr><td><a href=x>007</a></td>"
            + "<td><table><tr><td>A &amp; B&nbsp;</td></tr></table></td></tr></TABLE>";

    assertThat(rows(utf8(page.formatted(table))))
        .containsExactly("1 [Loan Number, Name]", "2 [007, A & B]");
  }

  @Test
  void keepsTitlesAndHoldsCellsInTheirColumns() {
    String page =
        "<h1>As of 12/31/2024</h1><table><tr><td rowspan=2>North<td colspan=2>A1<td>5</tr>"
            + "<tr><td>A2<td><td>6</tr><tr><td>South<td>A3<td>x<td>7</table>";

    assertThat(rows(utf8(page)))
        .hasSize(5)
        .startsWith(
            "1 [As of 12/31/2024]",
            "2 [North, A1, , 5]",
            "3 [North, A2, , 6]",
            "4 [South, A3, x, 7]");
  }

  @Test
  void readsALongPageWholeAndRefusesOneThatWasCut() {
    StringBuilder page = new StringBuilder("<table>");
    List<String> expected = new ArrayList<>();
    for (int i = 1; i <= 30_000; i++) {
      page.append("<tr><td><font>").append(i).append("</font></td><td>é😀</td></tr>\n");
      expected.add(i + " [" + i + ", é😀]");
    }

    assertThat(rows(utf8(page + "</table>"))).isEqualTo(expected);
    assertRefused(() -> rows(utf8("<table><tr><td>1<td>200")), "damaged-file");
    assertRefused(() -> rows(utf8("<table><tr><td>" + "x".repeat(2 << 20))), "line-too-long");
    assertRefused(
        () -> rows(utf8("<table><tr>" + "<td>1".repeat(2_001) + "</table>")), "too-many-columns");
  }

  @Test
  void namesOtherMarkupAndLeavesBracketedNamesAlone() {
    assertRefused(
        () ->
            rows(
                utf8(
                    "<?xml version='1.0'?><Workbook"
                        + " xmlns='urn:schemas-microsoft-com:office:spreadsheet'><Table><Row>")),
        "unsupported-file",
        "XML Spreadsheet 2003");
    assertRefused(() -> rows(utf8("MIME-Version: 1.0\n")), "unsupported-file", "web page");
    assertThat(rows(utf8("<DATE>,<B>\n1,2\n"))).containsExactly("1 [<DATE>, <B>]", "2 [1, 2]");
  }

  private List<String> rows(byte[] content) {
    return new TestFiles(folder).rows(content, FileLimits.DEFAULT);
  }
}
