package io.rollcast.data.datasets.quality;

import static org.assertj.core.api.Assertions.assertThat;

import io.rollcast.data.datasets.formats.Loaded;
import io.rollcast.data.datasets.formats.ReadsFiles;
import io.rollcast.engine.Months;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.loan.ChargeOffs;
import io.rollcast.engine.loan.DerivedHistory;
import io.rollcast.engine.loan.Exit;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.HistorySegment;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.loan.LoanRecord;
import io.rollcast.engine.loan.TapeRules;
import io.rollcast.engine.loan.WriteDowns;
import io.rollcast.engine.severity.PastDefault;
import io.rollcast.engine.state.StateScheme;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Totals for the year or for life give back each month's charge-off and recovery. */
class RunningTotalsTest extends ReadsFiles {
  private static final int FIRST = Months.of(2023, 5);
  private static final int MONTHS = 30;

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 4, 7, 10, 12})
  void theStartOfAnyFiscalYearIsFoundAndEveryAmountComesBack(int yearStart) {
    Random random = new Random(yearStart);
    List<double[][]> books = new ArrayList<>();
    for (int loan = 0; loan < 12; loan++) {
      double[][] amounts = new double[2][MONTHS];
      for (int i = 1; i < MONTHS; i++) {
        amounts[0][i] = random.nextInt(6) == 0 ? 1 + random.nextInt(9000) : 0;
        amounts[1][i] = random.nextInt(6) == 0 ? 1 + random.nextInt(900) : 0;
      }
      books.add(amounts);
    }
    Collections.shuffle(books, random);
    YearEnds found = new YearEnds();
    books.forEach(amounts -> found.add(LoanHistory.of(yearToDate(amounts, yearStart))));
    assertThat(found.firstMonth()).isEqualTo(yearStart);
    assertThat(found.warnings()).hasSize(yearStart == 1 ? 0 : 1);

    for (double[][] amounts : books) {
      LoanHistory loan =
          TapeRules.of(Map.of(), Map.of())
              .forLedger(found.firstMonth(), false)
              .histories(1)
              .apply("L", HistorySegment.cut(yearToDate(amounts, yearStart), 1));
      assertThat(chargeOffs(loan)).containsExactly(amounts[0]);
      assertThat(recoveries(loan)).containsExactly(amounts[1]);
    }
  }

  private static List<LoanRecord> yearToDate(double[][] amounts, int yearStart) {
    List<LoanRecord> records = new ArrayList<>();
    double[] totals = new double[2];
    for (int i = 0; i < MONTHS; i++) {
      for (int kind = 0; kind < 2; kind++) {
        boolean reset = Months.monthOfYear(FIRST + i) == yearStart;
        totals[kind] = (reset ? 0 : totals[kind]) + amounts[kind][i];
      }
      records.add(
          new LoanRecord()
              .loanId("L")
              .month(FIRST + i)
              .number(Field.YEAR_TO_DATE_CHARGE_OFF, totals[0])
              .number(Field.YEAR_TO_DATE_RECOVERY, totals[1]));
    }
    return records;
  }

  @Test
  void whatAFirstTapeShowsInMidYearBelongsToNoMonthButIsWrittenDown() {
    LoanHistory loan =
        loan(
            "YTD Charge-Off,YTD Recoveries",
            "2024-11,200,70000,30000,1000",
            "2024-12,230,70000,30000,1500",
            "2025-01,260,30000,40000,0");

    assertThat(chargeOffs(loan)).containsExactly(0, 0, 40000);
    assertThat(recoveries(loan)).containsExactly(0, 500, 0);
    assertThat(WriteDowns.of(loan, 2).total()).isEqualTo(68500);
    assertThat(chargeOffs(loan("YTD Charge-Off", "2025-01,260,30000,40000")))
        .containsExactly(40000);
  }

  @Test
  void theBalanceShowsThatJanuaryIsNoNewYear() {
    YearEnds found = new YearEnds();
    found.add(loan("YTD Charge-Off", "2024-12,230,70000,30000", "2025-01,260,60000,40000"));

    assertThat(found.firstMonth()).isEqualTo(7);
    assertThat(found.warnings().get(0).text()).contains("July, though no tape shows that yet");
  }

  @Test
  void recoveriesAfterADefaultLowerItsLoss() {
    LoanHistory loan =
        loan(
            "YTD Charge-Off,LTD Recoveries",
            "2024-11,150,100000,0,0",
            "2024-12,0,0,60000,0",
            "2025-01,0,0,0,12000",
            "2025-02,0,0,0,12000");

    assertThat(Objects.requireNonNull(loan.ending(1)).exit()).isEqualTo(Exit.DEFAULT);
    PastDefault past = PastDefault.of(loan, StateScheme.delinquency(), Economy.EMPTY);
    assertThat(Objects.requireNonNull(past).losses()[0]).isEqualTo(48000);
  }

  @Test
  void recoveriesThatWouldExceedTheChargeOffAreATotalAndAPaymentPlanIsNot() {
    String header = "LTD Charge-Off,Recoveries";
    String[] rows = {"2024-10,150,9000,0,0", "2024-11,0,0,9000,0", "2024-12,0,0,9000,", ""};
    for (int amount : new int[] {100, 5000}) {
      rows[2] = "2024-12,0,0,9000," + amount;
      rows[3] = "2025-01,0,0,9000," + amount;
      assertThat(recoveries(loan(header, rows)))
          .containsExactly(0, 0, amount, amount == 100 ? 100 : 0);
    }
  }

  @Test
  void netChargeOffsHaveTheirRecoveriesInThem() {
    LoanHistory loan =
        loan(
            "YTD Net Charge-Offs,YTD Recoveries",
            "2024-11,150,9000,0,0",
            "2024-12,0,0,9000,0",
            "2025-01,0,0,-400,400",
            "2025-02,0,0,-700,700");

    assertThat(chargeOffs(loan)).containsExactly(0, 9000, -400, -300);
    assertThat(recoveries(loan)).containsOnly(0);
  }

  @Test
  void aSecondColumnOrAStrayWordRefusesNoTape() {
    Loaded tape =
        read(
            """
            Loan,Month,DPD,YTD Charge-Off Amount,YTD Principal Charge-Off
            1,2024-12,0,110,100
            2,2024-12,0,220,200
            3,2024-12,0,0,see file
            """);
    assertThat(tape.numbers(Field.YEAR_TO_DATE_CHARGE_OFF))
        .containsExactly(100.0, 200.0, Double.NaN);
  }

  @Test
  void aTotalMappedAsTheMonthsIsStillATotal() {
    Loaded tape =
        read(
            "{'columns': {'chargeOff': 'GL Off YTD'}}", "Loan,Month,DPD,GL Off YTD\n1,2024-12,0,5");
    assertThat(tape.numbers(Field.YEAR_TO_DATE_CHARGE_OFF)).containsExactly(5.0);
  }

  private LoanHistory loan(String columns, String... rows) {
    return LoanHistory.of(
        read("Loan,Month,DPD,Balance," + columns + "\nL," + String.join("\nL,", rows)).records);
  }

  private static double[] chargeOffs(LoanHistory loan) {
    return IntStream.range(0, loan.size())
        .mapToDouble(i -> DerivedHistory.orElse(ChargeOffs.chargedOff(loan, i), 0))
        .toArray();
  }

  private static double[] recoveries(LoanHistory loan) {
    return IntStream.range(0, loan.size())
        .mapToDouble(i -> ChargeOffs.recovered(loan, i))
        .toArray();
  }
}
