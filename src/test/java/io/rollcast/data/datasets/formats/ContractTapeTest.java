package io.rollcast.data.datasets.formats;

import static org.assertj.core.api.Assertions.assertThat;

import io.rollcast.engine.Months;
import io.rollcast.engine.loan.DerivedHistory;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.warning.Warning;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ContractTapeTest extends ReadsFiles {
  private static final double UNKNOWN = Double.NaN;

  /** Each loan owes 100,000 at 6% in June 2025. */
  private Loaded tape(String columns, String... rows) {
    StringBuilder text = new StringBuilder("Loan ID,As Of Date,DPD,Balance,Rate," + columns + "\n");
    for (int i = 0; i < rows.length; i++) {
      text.append("L").append(i).append(",2025-06-30,0,100000,6,").append(rows[i]).append('\n');
    }
    return read(text.toString());
  }

  private static List<String> said(Loaded loaded) {
    return loaded.file().warnings().stream().map(Warning::text).toList();
  }

  private static List<String> repayments(Loaded loaded) {
    return loaded.records.stream().map(record -> record.text(Field.REPAYMENT)).toList();
  }

  @ParameterizedTest
  @CsvSource({
    "Monthly,12",
    "M,12",
    "Mthly,12",
    "Bi-Weekly,26",
    "BW,26",
    "B,26",
    "Fortnightly,26",
    "Every 2 Weeks,26",
    "every other week,26",
    "Accelerated Biweekly,26",
    "14 days,26",
    "Weekly,52",
    "Semi-Monthly,24",
    "Twice a month,24",
    "SM,24",
    "Qtrly,4",
    "Every three months,4",
    "P3M,4",
    "90 Days,4",
    "Semi-Annually,2",
    "SA,2",
    "Half-yearly,2",
    "6M,2",
    "Annual,1",
    "ANN,1",
    "A,1",
    "Yearly,1",
    "Once a year,1",
    "12 Months,1",
    "12 - Monthly,12",
    "Bi-Monthly,NaN",
    "S,NaN",
    "Irregular,NaN"
  })
  void readsAFrequencyInWords(String words, double perYear) {
    assertThat(Double.valueOf(ContractWords.perYear(words))).isEqualTo(Double.valueOf(perYear));
  }

  @Test
  void theOtherNumbersShowWhatAFrequencyCounts() {
    Field field = Field.PAYMENTS_PER_YEAR;
    assertThat(tape("Pmt Freq", "12", "26", "1").numbers(field)).containsExactly(12.0, 26.0, 1.0);
    assertThat(tape("Pmt Freq", "1", "1", "3", "12").numbers(field))
        .containsExactly(12.0, 12.0, 4.0, 1.0);
    assertThat(tape("Pmt Freq", "30", "14", "7").numbers(field)).containsExactly(12.0, 26.0, 52.0);
    assertThat(tape("Payments Per Year", "1").numbers(field)).containsExactly(1.0);
    Loaded codes = tape("Pmt Freq", "1", "Irregular");
    assertThat(codes.numbers(field)).containsExactly(UNKNOWN, UNKNOWN);
    assertThat(said(codes)).anyMatch(text -> text.contains("no known frequency in 2 rows"));
  }

  @Test
  void anAnnualPayerIsNotLateBetweenInstalments() {
    Loaded loaded =
        read(
            """
            Loan ID,As Of Date,Paid Through Date,Payment Frequency
            A,2025-06-30,2024-11-01,Annual
            B,2025-06-30,2024-11-01,Monthly
            C,2025-06-30,2024-04-01,Annual
            """);

    assertThat(loaded.numbers(Field.MONTHS_DELINQUENT)).containsExactly(0.0, 7.0, 3.0);
  }

  @Test
  void readsHowALoanIsRepaidFromAnyColumnOfTypes() {
    assertThat(
            repayments(
                tape(
                    "Amort Method",
                    "Fully Amortizing",
                    "Principal + Interest",
                    "Straight Line",
                    "Due at Maturity",
                    "Fixed",
                    "Fixed Principal & Interest")))
        .containsExactly("level", "equal-principal", "equal-principal", "bullet", null, null);
    assertThat(repayments(tape("Payment Frequency", "Monthly", "Single Pay")))
        .containsExactly(null, "bullet");
    assertThat(repayments(tape("Product", "Bullet Mortgage", "30 Year Fixed")))
        .containsExactly("bullet", null);
    assertThat(tape("Payment Type", "P&I", "Interest Only").numbers(Field.INTEREST_ONLY))
        .containsExactly(UNKNOWN, 1.0);
  }

  @Test
  void escrowIsPartOfAPaymentUnlessThatIsPrincipalAndInterest() {
    assertThat(
            tape("Payment Amount,T&I Pmt", "900,200", "900,200", "700,Waived")
                .numbers(Field.ESCROW))
        .containsExactly(200.0, 200.0, UNKNOWN);
    assertThat(tape("P&I,Escrow Pmt", "700,200").numbers(Field.ESCROW)).containsExactly(0.0);
    assertThat(tape("Payment,Escrow Balance", "700,200").numbers(Field.ESCROW))
        .containsExactly(UNKNOWN);
    assertThat(tape("PITI,Escrow", "900,200").numbers(Field.PAYMENT)).containsExactly(900.0);
    assertThat(tape("PITI", "900").numbers(Field.PAYMENT)).containsExactly(UNKNOWN);
  }

  @Test
  void twoColumnsOfOneKindRefuseNoTape() {
    Loaded loaded =
        tape(
            "Payment,Escrow Payment,Monthly Escrow,Repayment Type,Amortization Type,Pmt Freq,"
                + "Billing Frequency",
            "900,200,200,Other,Bullet,M,M");

    assertThat(loaded.numbers(Field.ESCROW)).containsExactly(200.0);
    assertThat(repayments(loaded)).containsExactly("bullet");
  }

  @Test
  void aTermIsInTheUnitThatTheTapeGives() {
    Field term = Field.TERM_MONTHS;
    assertThat(tape("Term (Days)", "30", "90", "1826").numbers(term))
        .containsExactly(1.0, 3.0, 60.0);
    assertThat(tape("Term in Days", "45").numbers(term)).containsExactly(1.0);
    assertThat(tape("Orig Term", "180 days", "26 wks", "2.5 Yrs", "360").numbers(term))
        .containsExactly(6.0, 6.0, 30.0, 360.0);
    assertThat(tape("Term,Term Code", "15,Y", "36,M", "7,Y").numbers(term))
        .containsExactly(180.0, 36.0, 84.0);
    assertThat(tape("Term,Term Type", "360,F", "180,D").numbers(term))
        .containsExactly(360.0, 180.0);
    assertThat(tape("Days to Maturity", "365", "-92").numbers(Field.REMAINING_MONTHS))
        .containsExactly(12.0, -3.0);
    assertThat(
            tape("Term,Remaining Term,Term Unit", "30,20,Years", "30,240,Years")
                .numbers(Field.REMAINING_MONTHS))
        .containsExactly(240.0, 240.0);
    assertThat(
            read(
                    "{'units': {'termMonths': 'days'}}",
                    "Loan ID,As Of Date,DPD,Term\nA,2025-06,0,91\n")
                .numbers(term))
        .containsExactly(3.0);
  }

  @Test
  void aUnitThatIsNotKnownCostsTheOthersNothing() {
    Loaded loaded = tape("Term,Term Unit", "20,Year(s)", "91,ＤＡＹＳ", "48,Other");

    assertThat(loaded.numbers(Field.TERM_MONTHS)).containsExactly(240.0, 3.0, 48.0);
    assertThat(said(loaded)).anyMatch(text -> text.contains("no known unit beside it in 1 row"));
  }

  /** 599.55 repays 100,000 at 6% in 30 years. */
  @Test
  void theDatesOrThePaymentShowATermsUnit() {
    Loaded dated =
        tape(
            "Note Date,Maturity Date,Term",
            "2025-01-15,2055-02-01,360",
            "2025-01-15,2055-02-01,30",
            "2025-01-15,2026-01-10,360",
            "2025-01-15,2065-02-01,360");

    assertThat(dated.numbers(Field.TERM_MONTHS)).containsExactly(360.0, 360.0, 12.0, 360.0);
    assertThat(said(dated)).anyMatch(text -> text.contains("read as days in 1 row"));
    assertThat(tape("Payment,Term", "599.55,30", "599.55,360").numbers(Field.TERM_MONTHS))
        .containsExactly(360.0, 360.0);
  }

  /** 13,586.80 repays 100,000 at 6% in 10 annual payments. */
  @Test
  void aCountOfPaymentsTakesTheirFrequency() {
    Field left = Field.REMAINING_MONTHS;
    assertThat(
            tape("Payments Remaining,Pmt Freq", "130,Biweekly", "8,Quarterly", "50,").numbers(left))
        .containsExactly(60.0, 24.0, 50.0);
    assertThat(tape("Payments Remaining,Payment", "10,13586.80", "360,599.55").numbers(left))
        .containsExactly(120.0, 360.0);
    assertThat(tape("Term,Pmt Freq", "780,Biweekly", "360,Biweekly").numbers(Field.TERM_MONTHS))
        .containsExactly(360.0, 360.0);
  }

  @Test
  void aMaturityInTheWrongCenturyIsMovedOn() {
    Loaded loaded =
        tape(
            "Note Date,Maturity Date",
            "2019-05-14,1949-06-01",
            ",1935-06-01",
            "1975-05-14,1999-06-01");

    assertThat(loaded.numbers(Field.MATURITY_MONTH).stream().map(m -> Months.format(m.intValue())))
        .containsExactly("2049-06", "2035-06", "1999-06");
    assertThat(said(loaded)).anyMatch(text -> text.contains("century"));
  }

  @Test
  void aBookValueIsTheCostOnlyNearTheBalance() {
    assertThat(tape("Book Value", "101200", "97000").numbers(Field.AMORTISED_COST))
        .containsExactly(101_200.0, 97_000.0);
    assertThat(tape("Book Value,LTD Charge Off", "60000,40000").numbers(Field.AMORTISED_COST))
        .containsExactly(60_000.0);
    assertThat(tape("Book Value", "131000", "62000", "100500").numbers(Field.AMORTISED_COST))
        .containsOnly(UNKNOWN);
  }

  @ParameterizedTest
  @CsvSource({
    "Revolving Flag,Y,1",
    "Account Kind,Revolving,1",
    "revolving_utilization,43,0",
    "HELOC Balance,900,0",
    "Open Credit Lines,7,0",
    "Total Revolving Credit,52000,0",
    "Variable Income,Y,0",
    "Reason for Other Debt,HELOC,0"
  })
  void onlyTheLoansOwnColumnsNameItsKind(String column, String value, int warnings) {
    LoanHistory loan = LoanHistory.of(tape("Remaining Term," + column, "200," + value).records);

    assertThat(new DerivedHistory(loan).terms(0, 0).assumed()).hasSize(warnings);
  }
}
