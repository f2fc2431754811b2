package io.rollcast.data.datasets.formats;

import static io.rollcast.platform.files.TestFiles.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import io.rollcast.engine.loan.Field;
import io.rollcast.engine.warning.Warning;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tapes that were laid out to be printed, or saved as a spreadsheet shows them. */
class ReportLayoutTest extends ReadsFiles {
  private static final String HEADER =
      "Loan Number,As Of Date,Days Past Due,Original Balance,Current Balance\n";
  private static final String LOANS =
      "A1,2024-12-31,0,220000,200000\nA2,2024-12-31,35,150000,100000\n";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Loan,As Of,Days,Original,Current\nNumber,Date,Past Due,Balance,Balance\n",
        "First Bank,Trial balance\n"
            + "Loan,As Of,Days,Original,Current\n"
            + "Number,Date,Past Due,Balance,Balance\n"
            + "----,----,----,----,----\n",
        ",,Days,,\nLoan,As Of,Past,Original,Current\nNumber,Date,Due,Balance,Balance\n",
        "Loan Number,As Of Date,Days Past Due,Balance,\n,,,Original,Current\n",
        ",,,Original,Current\nLoan Number,As Of Date,Days Past Due,Balance,Balance\n",
        "Loan Number,As Of Date,Days Past Due,Original,Current\n"
            + "Loan Number,As Of Date,Days Past Due,Balance,Balance\n",
        "Loan,As Of,Days,Original,Current\nID,Date,Past Due,Balance,UPB\n"
      })
  void headingsOverSeveralRowsReadAsOnOne(String header) {
    String secondPage = "A3,2024-12-31,0,9000,8000\n";

    Loaded loaded = read(header + LOANS + header + secondPage);

    assertThat(loaded.described()).isEqualTo(read(HEADER + LOANS + secondPage).described());
    assertThat(Warning.texts(loaded.file().warnings()))
        .anyMatch(text -> text.contains("one header"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"Account,,Status,Amounts,,Where\n", "Key,When,Late,Then,Now,Where\n"})
  void aRowOfRemarksLeavesAWholeHeaderAlone(String remarks) {
    String tape = HEADER.replace("\n", ",Branch\n") + LOANS.replace("\n", ",North\n");

    assertThat(read(remarks + tape).described()).isEqualTo(read(tape).described());
  }

  @Test
  void aFirstLoanAllInWordsIsNoHeading() {
    assertThat(
            read("{'month': '2024-12'}", "Loan,Status,Branch\nAB,Current,Main\nAC,30,East\n")
                .records)
        .hasSize(2);
  }

  @Test
  void columnsMayShareANameIfLeavingOneOutLosesNothing() {
    String tape =
        "Filler,Current Balance,Loan Number,Filler,As Of Date,DPD,Current Balance,Loan Number\n"
            + ",,A1,,2024-12-31,0,500,A1\n";
    StringBuilder longer = new StringBuilder(tape);
    for (int i = 2; i < 400; i++) {
      longer.append(",,A" + i + ",,2024-12-31,0,500,\n");
    }

    assertThat(read(tape).numbers(Field.BALANCE)).containsExactly(500.0);
    assertRefused(
        () -> read(longer + ",7,B,,2024-12-31,0,,B\n"),
        "ambiguous-column",
        "Current Balance",
        "line 401");
  }

  @ParameterizedTest
  @ValueSource(strings = {" $-   ", "$ -", "\" $-   \"", " -   € ", "£–", " -   "})
  void theAccountingFormatsDashIsZero(String zero) {
    assertThat(
            read(HEADER
                    + "A1,2024-12-31,0,9000,\" $8,000.50 \"\nA2,2024-12-31,0,9000,"
                    + zero
                    + "\n")
                .numbers(Field.BALANCE))
        .containsExactly(8000.5, 0.0);
  }

  @Test
  void aBareDashIsStillMissing() {
    assertThat(read(HEADER + "A1,2024-12-31,0,9000,-\n").numbers(Field.BALANCE))
        .containsExactly(Double.NaN);
    assertThat(
            read((HEADER + "A1,2024-12-31,0, -   ,5\n").replace(',', '|'))
                .numbers(Field.ORIGINAL_BALANCE))
        .containsExactly(Double.NaN);
  }
}
