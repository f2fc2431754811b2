package io.rollcast.data.datasets.formats;

import static io.rollcast.platform.files.TestFiles.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.rollcast.data.datasets.imports.LoanFiles;
import io.rollcast.data.datasets.imports.Preview;
import io.rollcast.engine.loan.Exit;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.LoanRecord;
import io.rollcast.platform.files.BadRow;
import io.rollcast.platform.files.FileLimits;
import io.rollcast.platform.files.InputFile;
import io.rollcast.platform.files.TestFiles;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class TapeTest extends ReadsFiles {
  @Test
  void readsAServicersReport() {
    Loaded loaded =
        read(
            """
            Portfolio report, January
            ,,,
            Loan Number,As Of Date,DPD,UPB,FICO,Co-Borrower FICO,Note Rate (%),State,Zip,Loan Purpose,Loss,Branch,Income
            ,,days,USD,,,%,,,,USD,,USD
            007,1/31/2023,35,"$1,234.50",720,700,6.25%,new york,2134,Cash Out,(12.00),004,"85,000.00"

            7,1/31/2023,0,N/A,9999,,6.5,tx,,Construction,NULL,12,-
            Loan Number,As Of Date,DPD,UPB,FICO,Co-Borrower FICO,Note Rate (%),State,Zip,Loan Purpose,Loss,Branch,Income
            Total,,,"$1,234.50",,,,,,,,,
            Printed by the servicing system
            """);

    assertThat(loaded.described())
        .containsExactly(
            "007 2023-01 daysPastDue=35 balance=1234.5 interestRate=6.25 loss=-12 creditScore=700"
                + " propertyState=NY zip=021 purpose=cash-out {Branch=004, Income=85000}",
            "7 2023-01 daysPastDue=0 interestRate=6.5 propertyState=TX purpose=construction"
                + " {Branch=12}");
    assertThat(loaded.outOfRange).containsExactly(Field.CREDIT_SCORE);
    assertThat(loaded.file().headerLine()).isEqualTo(3);
    assertThat(loaded.file().warnings())
        .singleElement()
        .asString()
        .contains("2 row(s) of totals or notes");
  }

  @Test
  void stateIsTheLoansWhereItsValuesSaySo() {
    Loaded loaded =
        read(
"""
id,month,state,exit
A,2023-01,CURRENT,
B,2023-01,D60,
C,2023-01,30-59,
D,2023-01,Paid Off,
E,2023-01,DEFAULT,sold
F,2023-01,D90,09
""");

    assertThat(loaded.numbers(Field.MONTHS_DELINQUENT))
        .containsExactly(0.0, 2.0, 1.0, Double.NaN, Double.NaN, 3.0);
    assertThat(loaded.exits())
        .containsExactly(null, null, null, Exit.PREPAID, Exit.SOLD, Exit.DEFAULT);
  }

  @Test
  void daysPastDueOutrankAStatusInWords() {
    assertThat(
            read("id,month,status,dpd\nA,2023-01,Current,45\nB,2023-01,Foreclosure,200\n")
                .described())
        .containsExactly("A 2023-01 daysPastDue=45", "B 2023-01 daysPastDue=200 foreclosure=1");
    assertRefused(() -> read("id,month,status\nA,2023-01,Foreclosure\n"), "bad-row", "statusCodes");
    assertRefused(() -> read("id,month,status\nA,2023-01,1\n"), "bad-row", "statusCodes");
  }

  @Test
  void aDelinquencyStatusIsInMonthsOrDaysAsItsValuesShow() {
    String header = "id,month,Delinquency Status\n";
    assertThat(read(header + "A,2023-01,2\nB,2023-01,XX\n").described())
        .containsExactly("A 2023-01 monthsDelinquent=2", "B 2023-01");
    assertThat(read(header + "A,2023-01,60\n").described())
        .containsExactly("A 2023-01 daysPastDue=60");
    assertRefused(() -> read(header + "A,2023-01,45\n"), "ambiguous-unit", "columns.daysPastDue");
  }

  @Test
  void theLastRowCanSettleAColumn() {
    Loaded loaded =
        read(
            "id;month;dpd;upb\n" + "A;01/02/2023;0;1.500\n".repeat(5_000) + "B;13/02/2023;0;2,5\n");

    assertThat(loaded.described().get(0)).isEqualTo("A 2023-02 daysPastDue=0 balance=1500");
    assertThat(loaded.file().columns())
        .extracting(FileReading.ColumnReading::form)
        .containsExactly(null, "day-first", null, "decimal comma");
  }

  @Test
  void anAmbiguityNamesTheColumnAndTheSettingThatResolvesIt() {
    String dates = "id,As Of,dpd\nA,03/04/2023,0\n";
    assertRefused(() -> read(dates), "ambiguous-date", "'As Of'", "dateOrder");
    assertThat(read("{'dateOrder': 'day-first'}", dates).months()).containsExactly("2023-04");

    String numbers = "id;month;dpd;UPB\nA;2023-01;0;250.000\n";
    assertRefused(() -> read(numbers), "ambiguous-number", "'UPB'", "decimalMark");
    assertThat(read("{'decimalMark': 'comma'}", numbers).numbers(Field.BALANCE))
        .containsExactly(250_000.0);

    String rates = "id,month,dpd,Note Rate\nA,2023-01,0,0.07\n";
    assertRefused(() -> read(rates), "ambiguous-unit", "'Note Rate'", "units.interestRate");
    assertThat(read("{'units': {'interestRate': 'fraction'}}", rates).numbers(Field.INTEREST_RATE))
        .containsExactly(7.0);
    assertRefused(
        () -> read("{'units': {'interestRate': 'fraction'}}", rates.replace("0.07", "7")),
        "ambiguous-unit");

    assertRefused(
        () -> read("Loan,month,dpd\n1.00007E+11,2023-01,0\n"),
        "rounded-ids",
        "'Loan'",
        "columns.loanId");
    assertRefused(
        () -> read("id,month,dpd,Term\nA,2023-01,0,30\n"), "ambiguous-unit", "units.termMonths");
    assertRefused(
        () -> read("id,month,dpd,UPB,Current Balance\nA,2023-01,0,1,2\n"),
        "ambiguous-column",
        "columns.balance");
    assertRefused(() -> read("id,quarter,dpd\nA,2023Q1,0\n"), "ambiguous-step", "step");
  }

  @Test
  void datesInBothOrdersAreRefused() {
    assertRefused(
        () -> read("id,month,dpd\nA,1/31/2023,0\nA,2/28/2023,0\nB,31/1/2023,0\nB,3/4/2023,0\n"),
        "ambiguous-date");
  }

  @Test
  void otherEvidenceSettlesADoubtfulColumn() {
    assertThat(read("id,month,dpd\nA,1/1/2023,0\nA,2/1/2023,0\nA,3/1/2023,0\n").months())
        .containsExactly("2023-01", "2023-02", "2023-03");
    assertThat(read("id,month,dpd,orig date\nA,3/4/2023,0,25/12/2020\n").months())
        .containsExactly("2023-04");
    assertThat(read("id;month;dpd;upb;rate\nA;2023-01;0;250.000;6,375\n").described())
        .containsExactly("A 2023-01 daysPastDue=0 balance=250000 interestRate=6.375");
  }

  @Test
  void aStrayFractionIsNotUsed() {
    Loaded loaded = read("id,month,dpd,ltv\nA,2023-01,0,80\nB,2023-01,0,0.8\nC,2023-01,0,75\n");

    assertThat(loaded.numbers(Field.ORIGINAL_LTV)).containsExactly(80.0, Double.NaN, 75.0);
    assertThat(loaded.outOfRange).containsExactly(Field.ORIGINAL_LTV);
  }

  @Test
  void aFamiliarNameOverOtherValuesIsAnAttribute() {
    assertThat(read("id,month,dpd,MSA,Mortgage Insurance\nA,2023-01,0,Denver,1\n").described())
        .containsExactly("A 2023-01 daysPastDue=0 {MSA=Denver, Mortgage Insurance=1}");
  }

  @Test
  void skippingGoesOnAfterEachKindOfBadRow() {
    Loaded loaded =
        Loaded.skipping(
            files.text(
                """
                id,month,dpd,fico,note
                A,2023-01,0,700,"stray
                B,2023-01,0,700,fine
                C,2023-13,0,5,
                D,2023-01,0,700,one,two
                ,2023-01,0,700,
                F,,0,700,
                G;2023-01;0;700;another kind of separator
                # 12,2023-01,0,700,"fine"
                H,2023-01\
                """));

    assertThat(loaded.records).extracting(LoanRecord::loanId).containsExactly("B", "# 12");
    assertThat(loaded.badRows)
        .extracting(BadRow::line)
        .containsExactly(2L, 4L, 5L, 6L, 7L, 8L, 10L);
    assertThat(loaded.badRows.get(1).column()).isEqualTo("month");
    assertThat(loaded.badRows.get(1).text()).isEqualTo("C,2023-13,0,5,");
    assertThat(loaded.outOfRange).isEmpty();
  }

  @Test
  void warnsOfSignsThatRowsWereLost() {
    assertThat(read("id,month,dpd\nA,2023-01,3").file().warnings())
        .singleElement()
        .asString()
        .contains("cut short");
    assertThat(read("id,month,dpd" + "\n".repeat(1_048_575) + "A,2023-01,0\n").file().warnings())
        .singleElement()
        .asString()
        .contains("Excel");
  }

  @Test
  void storedTextIsCleanAndBounded() {
    Loaded loaded = read("id,month,dpd,note\nA,2023-01,0,a\0b" + "c".repeat(300) + "\n");

    assertThat(loaded.records.get(0).attributes().text("note")).startsWith("a b").hasSize(200);
    assertRefused(
        () -> read("id,month,dpd\n" + "9".repeat(101) + ",2023-01,0\n"),
        "bad-row",
        "100 characters");
  }

  @Test
  void checkRefusesWhatIsNoTape() {
    Function<String, Runnable> check =
        text ->
            () ->
                LoanFiles.check(
                    List.of(files.text(text)), Mapping.NONE, Precedent.NONE, FileLimits.DEFAULT);
    assertRefused(check.apply("a,b\n1,2\n"), "unrecognised-file");
    assertRefused(check.apply("id,month,upb\nA,2023-01,5\n"), "missing-column", "status");
    assertRefused(check.apply("id,dpd\nA,0\n"), "missing-column", "month");
    assertRefused(check.apply("ref,month,dpd\nA,2023-01,0\n"), "missing-column", "columns.loanId");
    assertRefused(() -> read("id,month,dpd\n"), "empty-file");
  }

  @Test
  void previewShowsTheFirstRowsAndEachColumnsUse() {
    InputFile tape =
        files.text(
"""
Loan ID\tmonth\tdpd\tRegion\tName
A\t2023-01\t0\tWest\tx
B\t?!\t0\t\t
C\t2023-01\t0\t\t
""");
    Preview preview =
        LoanFiles.preview(
            List.of(tape),
            Loaded.mapping("{'ignore': ['name']}"),
            Precedent.NONE,
            FileLimits.DEFAULT,
            2);

    assertThat(preview.records()).extracting(LoanRecord::loanId).containsExactly("A");
    assertThat(preview.badRows()).hasSize(1);
    assertThat(preview.files().get(0).delimiter()).isEqualTo("\t");
    assertThat(preview.files().get(0).columns())
        .extracting(FileReading.ColumnReading::use)
        .containsExactly("field", "field", "field", "attribute", "ignored");
  }

  @Test
  void progressRisesToOneAndCanCancel() {
    List<InputFile> tape =
        List.of(
            files.bytes(
                TestFiles.gzip(TestFiles.utf8("id,month,dpd\n" + "A,2023-01,0\n".repeat(30_000)))));
    Loaded sink = read("id,month,dpd\nA,2023-01,0\n");
    List<Double> fractions = new ArrayList<>();
    LoanFiles.read(tape, Mapping.NONE, Precedent.NONE, FileLimits.DEFAULT, sink, fractions::add);
    assertThat(fractions).hasSizeGreaterThan(6).isSorted().endsWith(1.0);

    RuntimeException cancelled = new CancellationException();
    InputFile book =
        files.bytes(
            TestFiles.xlsx(
                workbook -> TestFiles.sheet(workbook, "S", "id,month,dpd\nA,2023-01,0")));
    for (List<InputFile> input : List.of(tape, List.of(book))) {
      assertThatThrownBy(
              () ->
                  LoanFiles.read(
                      input,
                      Mapping.NONE,
                      Precedent.NONE,
                      FileLimits.DEFAULT,
                      sink,
                      fraction -> {
                        throw cancelled;
                      }))
          .isSameAs(cancelled);
    }
  }
}
