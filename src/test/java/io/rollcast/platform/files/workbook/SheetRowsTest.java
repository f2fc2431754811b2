package io.rollcast.platform.files.workbook;

import static org.assertj.core.api.Assertions.assertThat;

import io.rollcast.platform.files.FileLimits;
import io.rollcast.platform.files.TestFiles;
import io.rollcast.platform.files.WrittenWorkbook;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SheetRowsTest {
  private static final String STYLES =
      "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='0000'/></numFmts><cellStyleXfs><xf"
          + " numFmtId='9'/></cellStyleXfs><cellXfs><xf numFmtId='0'/><xf numFmtId='14'/><xf"
          + " numFmtId='164'/><xf numFmtId='31'/></cellXfs><dxfs><dxf><numFmt numFmtId='164'"
          + " formatCode='yy'/></dxf></dxfs></styleSheet>";

  private final WrittenWorkbook book = new WrittenWorkbook();

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"DAYS360(A1,B1)", "MARCH2023!A1", "Book[[#This Row],[LATE90]]", "(("})
  void readsAFilledDownFormulaByItsResults(String formula) {
    book.row("<c><f t='shared' si='0' ref='A1:A2'>" + formula + "</f><v>30</v></c>")
        .row("<c><f t='shared' si='0'/><v>0</v></c>");

    assertThat(rows()).containsExactly("1 [30]", "2 [0]");
  }

  @Test
  void readsResultsOfEveryType() {
    book.row(
            "<c><f t='array' ref='A1:A2'>X</f><v>1.5</v></c>",
            "<c t='str'><f>X</f><v></v></c>",
            "<c t='str'><f>X</f><v>Paid</v></c>",
            "<c t='b'><f>X</f><v>1</v></c>",
            "<c t='e'><f>X</f><v>#REF!</v></c>")
        .row("2.5");

    assertThat(rows()).containsExactly("1 [1.5, , Paid, true, #REF!]", "2 [2.5]");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<c><f>X</f></c>",
        "<c><f>X</f><v/></c>",
        "<c t='n'><f>X</f><v> </v></c>",
        "<c t='str'><f>X</f></c>",
        "<c t='s'><f>X</f><v/></c>",
        "<c t='b'><f t='shared' si='0'/><v></v></c>"
      })
  void aFormulaWithNoResultIsNoBlank(String cell) {
    List<String> rows = rows(book.row("L1", cell));

    assertThat(rows.get(0)).isEqualTo("1 [L1, #FORMULA!]");
    assertThat(rows.get(1)).contains("1 cell(s), the first B1", "never calculated");
  }

  @Test
  void anArrayFormulaWithNoResultCoversItsRange() {
    book.row("L1", "<c><f t='array' ref='B1:B2'>X</f><v/></c>").row("L2").row("L3");

    assertThat(rows()).startsWith("1 [L1, #FORMULA!]", "2 [L2, #FORMULA!]", "3 [L3]");
  }

  @Test
  void zerosThatAwaitCalculationAreNoResults() {
    book.row("7", "<c><f>X</f><v>0</v></c>");
    assertThat(rows()).containsExactly("1 [7, 0]");

    book.settings("<calcPr fullCalcOnLoad='1'/>");
    assertThat(rows()).startsWith("1 [7, #FORMULA!]");

    book.row("8", "<c><f>X</f><v>0.5</v></c>");
    assertThat(rows()).containsExactly("1 [7, 0]", "2 [8, 0.5]");
  }

  @Test
  void readsAStrictWorkbookWithItsDatesStylesAndStrings() {
    book.strict()
        .part("xl/styles.xml", STYLES)
        .part(
            "xl/sharedStrings.xml",
            "<sst><si><t/></si><si><r><t>Loan_x000D_</t></r><r><t>No</t></r><rPh><t>x</t></rPh></si></sst>")
        .row(
            "<c t='s'><v>1</v></c>",
            "<c t='d' s='1'><v>2024-02-29T00:00:00Z</v></c>",
            "<c t='d'><v>2024-03-31</v></c>",
            "<c r='E1' s='2'><v>42</v></c>",
            "<c s='3'><v>45322.9999999999</v></c>",
            "<c r='Z1' t='s'><v>0</v></c>");

    assertThat(rows()).containsExactly("1 [Loan No, 2024-02-29, 2024-03-31, , 0042, 2024-02-01]");
  }

  @Test
  void namesTheBareNumbersThatMayBeDaysFrom1904() {
    book.settings("<workbookPr date1904='true'/><extLst><workbookPr/></extLst>")
        .part("xl/styles.xml", STYLES)
        .row("<c s='1'><v>43860</v></c>", "43860", "250000")
        .row("<c s='1'><v>43889</v></c>", "43889", "45000");

    List<String> rows = rows();
    assertThat(rows).startsWith("1 [2024-01-31, 43860, 250000]", "2 [2024-02-29, 43889, 45000]");
    assertThat(rows.get(2)).contains("column(s) B hold", "four years early");
  }

  @Test
  void namesDaysFrom1904ThatHeadColumns() {
    book.settings("<workbookPr date1904='1'/>").row("Loan", "43860", "43889").row("L1", "30", "60");

    assertThat(rows()).last().asString().contains("column(s) B, C hold");
  }

  private List<String> rows() {
    return rows(book);
  }

  private List<String> rows(WrittenWorkbook workbook) {
    return new TestFiles(folder).rows(workbook.bytes(), FileLimits.DEFAULT);
  }
}
