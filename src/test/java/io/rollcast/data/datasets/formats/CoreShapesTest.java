package io.rollcast.data.datasets.formats;

import static io.rollcast.platform.files.TestFiles.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import io.rollcast.engine.Months;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.LoanRecord;
import io.rollcast.platform.files.TestFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The shapes and spellings of core systems' exports. */
class CoreShapesTest extends ReadsFiles {
  @ParameterizedTest
  @CsvSource({
    "2024031, 2024060", "24031, 24060", "1240131, 1240229", "13124, 22924", "013124, 022924",
    "240131, 240229", "310124, 290224", "1312024, 2292024", "20240131, 20240229", "45322, 45351",
    "202401, 202402", "012024, 022024", "31JAN2024, 29FEB2024", "2024-031, 2024-060"
  })
  void everyFormOfJanuaryAndFebruary(String january, String february) {
    assertThat(read("Loan,As Of Date,DPD\nA," + january + ",0\nA," + february + ",0\n").months())
        .containsExactly("2024-01", "2024-02");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"0", "00/00/00", "0000-00-00", "99/99/9999", "12/31/9999", "01/01/1900", "  /  /"})
  void fillersAreNoDate(String none) {
    assertThat(
            read("Loan,As Of,DPD,Mat Dt\nA,01/31/2024,0," + none + "\nB,01/31/2024,0,05/15/2044\n")
                .numbers(Field.MATURITY_MONTH))
        .containsExactly(Double.NaN, (double) Months.of(2044, 5));
  }

  @ParameterizedTest
  @ValueSource(strings = {"12.50CR", "12.50 CR", "$12.50 cr", "(12.50)", "12.50-"})
  void anOverpaidLoanOwesNothing(String credit) {
    assertThat(
            read("Loan,As Of,DPD,Bal\nA,01/31/2024,0,900.25 DR\nB,01/31/2024,0," + credit + "\n")
                .numbers(Field.BALANCE))
        .containsExactly(900.25, 0.0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "As of 01/31/2024",
        "Trial balance for the month ended January 31, 2024",
        "Run 02/02/2024 06:10   As-of date: 01/31/24   Page 1",
        "Loans 01/01/2024 through 01/31/2024",
        "Printed on 02/01/2024\nPeriod: 2024-01",
        "As Of Date:,01/31/2024"
      })
  void aTitleGivesTheMonth(String title) {
    Loaded loaded = read(title + "\n\nLn Nbr,DPD,Prin Bal\nA1,0,10\nA2,0,20\nReport Totals,,30\n");

    assertThat(loaded.months()).containsExactly("2024-01", "2024-01");
  }

  @Test
  void aLaterTitleStartsAnotherMonthButAFootnoteDoesNot() {
    Loaded loaded =
        read(
            """
            Balances as of 01/31/2024
            Ln Nbr,DPD,Prin Bal
            A1,0,10
            New rates are effective 03/15/2024
            A2,0,20
            Balances as of 02/29/2024
            Ln Nbr,DPD,Prin Bal
            A1,0,9
            """);

    assertThat(loaded.months()).containsExactly("2024-01", "2024-01", "2024-02");
  }

  @Test
  void aRowCounterIsNoPartOfTheId() {
    assertThat(
            read("Loan Number,Seq,As Of,DPD\nA1001,1,2024-01-31,0\nA1001,2,2024-02-29,35\n")
                .records)
        .extracting(LoanRecord::loanId)
        .containsExactly("A1001", "A1001");
  }

  @Test
  void theDayOfPrintingIsNotTheMonth() {
    assertRefused(
        () -> read("Run date: 02/01/2024\nLn Nbr,DPD,Prin Bal\nA1,0,10\n"), "missing-column");
  }

  @ParameterizedTest
  @CsvSource({
    "Acct Nbr, Note Nbr",
    "Member Number, Loan ID",
    "Account, Suffix",
    "Loan Number, Note Number",
    "Customer No, Loan Seq",
    "ACCTNO, NOTENO",
    "Account, Seq"
  })
  void twoColumnsMakeAnId(String holder, String part) {
    String rows = "5001,1,2024-01-31,0\n5001,2,2024-01-31,0\n5002,1,2024-01-31,0\n";

    assertThat(read(holder + "," + part + ",As Of,DPD\n" + rows).records)
        .extracting(LoanRecord::loanId)
        .containsExactly("5001-1", "5001-2", "5002-1");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "DPD Jan-24,Bal Jan-24,DPD Feb-24,Bal Feb-24",
        "dpd_202401,upb_202401,dpd_202402,upb_202402",
        "1/31/2024 Days Late,1/31/2024 Balance,2/29/2024 Days Late,2/29/2024 Balance",
        "DPD_JAN2024,BAL_JAN2024,DPD_FEB2024,BAL_FEB2024"
      })
  void aWideTapeGivesARecordAMonth(String names) {
    Loaded loaded = read("Loan No," + names + "\nA1,0,900,35,890\nA2,,,0,70\nTotal,,900,,960\n");

    assertThat(loaded.months()).containsExactly("2024-01", "2024-02", "2024-02");
    assertThat(loaded.numbers(Field.DAYS_PAST_DUE)).containsExactly(0.0, 35.0, 0.0);
    assertThat(loaded.numbers(Field.BALANCE)).containsExactly(900.0, 890.0, 70.0);
  }

  @ParameterizedTest
  @CsvSource({"Jan 2024, Feb 2024", "2024-01, 2024-02", "Jan24, Feb24", "01-31-24, 02-29-24"})
  void sheetsAreMonths(String january, String february) {
    byte[] workbook =
        TestFiles.xlsx(
            book -> {
              TestFiles.sheet(book, "Notes", "Prepared by the controller");
              TestFiles.sheet(book, january, "Loan No,DPD\nA1,0");
              TestFiles.sheet(book, february, "Loan No,DPD\nA1,35");
            });

    assertThat(Loaded.from(files.bytes(workbook)).months()).containsExactly("2024-01", "2024-02");
  }
}
