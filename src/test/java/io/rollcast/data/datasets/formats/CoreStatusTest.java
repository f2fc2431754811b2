package io.rollcast.data.datasets.formats;

import static org.assertj.core.api.Assertions.assertThat;

import io.rollcast.data.datasets.formats.tape.DueDateColumn;
import io.rollcast.data.datasets.imports.LoanFiles;
import io.rollcast.data.datasets.imports.Preview;
import io.rollcast.engine.loan.Exit;
import io.rollcast.engine.loan.Field;
import io.rollcast.platform.files.FileLimits;
import java.time.LocalDate;
import java.util.List;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;

/** Statuses and exits as core systems keep them. */
class CoreStatusTest extends ReadsFiles {
  /** A meaning, then phrases for it. */
  private static final String PHRASES =
      """
      CURRENT; Current; In Grace Period; 1-29 Days; <30; Less than 30 days; Paid Ahead; Pays as agreed
      CURRENT; 0-29 DPD; Not Delinquent; Active - Current; Late (16-30 days); 0; Prepaid Current; Paid Current
      D30; 30 DPD; 30-59; 31-60 Days; 30 Days Past Due; 1 Month; 1 payment behind; D30; DQ_30; 30\u201359
      D30; Late (31-120 days); Past Due 30-59; Delinquent - 30 days; 30+; Performing 30-59
      D60; 60 to 89 days; 2 Months Delinquent; 60-Day; Two payments behind
      D90; 90+; 90+ Days; >= 90; Over 90 Days; 90 days or more; 3+ months; 090
      D90; Non-Accrual 90+; 90+ Days Still Accruing; Bankruptcy - 90 days past due
      D120; 120+ DPD; 120-149
      prepaid; Paid Off; PIF; Closed - Paid in Full; Fully Paid; Paid; Paid-Out
      default; Charged Off; Chg Off; C/O; Closed - Charged Off; Written Off; Paid Charge Off
      REO; OREO; Real Estate Owned
      as the other columns say; Active; Non-Accrual; Partial Charge-Off; Payoff Pending; Non-Performing
      as the other columns say; Non-Current; Foreclosure; Closed; Sub-Performing; Under-performing
      as the other columns say; Transferred to Collections; Active w/o Escrow
      not known; 1-30; 45; Tier Blue; 7
      """;

  @Test
  void phrasesHaveTheirMeaning() {
    SoftAssertions softly = new SoftAssertions();
    for (String line : PHRASES.lines().toList()) {
      List<String> phrases = List.of(line.split("; "));
      for (String phrase : phrases.subList(1, phrases.size())) {
        Status status = Status.ofWord(phrase);
        softly
            .assertThat(status == null ? "not known" : status.meaning())
            .as(phrase)
            .isEqualTo(phrases.get(0));
      }
    }
    softly.assertAll();
  }

  @Test
  void monthsBehindAreThoseOfADayByDayWalk() {
    LocalDate start = LocalDate.of(2023, 11, 1);
    for (LocalDate first : start.datesUntil(start.plusMonths(5)).toList()) {
      for (int paid = 0; paid <= 1; paid++) {
        int behind = 0;
        for (LocalDate day : first.minusDays(40).datesUntil(first.plusDays(500)).toList()) {
          // Tonight one more is late, if the instalment after it falls due tomorrow.
          behind += day.plusDays(1).equals(first.plusMonths(paid + behind + 1L)) ? 1 : 0;
          assertThat(DueDateColumn.monthsBehind(first, paid, day)).isEqualTo(behind);
        }
      }
    }
  }

  @Test
  void theFirstOfFebruaryIsOneBehindAtItsEnd() {
    assertThat(
            read("Loan,As Of,Next Due\nA,02/28/2023,02/01/2023\nB,02/28/2023,02/02/2023\n")
                .numbers(Field.MONTHS_DELINQUENT))
        .containsExactly(1.0, 0.0);
  }

  @Test
  void amountsPaidToDateAreNoStatus() {
    Loaded loaded =
        read(
            """
            Loan,As Of,Status,Principal Paid To Date,Interest Paid To Date
            A,2024-01-31,Current,12500.00,41020.00
            B,2024-01-31,Current,40200.00,11520.00
            """);

    assertThat(loaded.numbers(Field.MONTHS_DELINQUENT)).containsExactly(0.0, 0.0);
  }

  @Test
  void anExitDateCountsFromItsOwnMonth() {
    Loaded loaded =
        read(
            """
            Loan,As Of,DPD,Bal,Payoff Dt,Chg Off Dt
            A,01/31/2024,-3,500,02/14/2024,00/00/0000
            A,02/29/2024,0,0,02/14/2024,00/00/0000
            B,02/29/2024,0,0,01/01/1900,02/20/2024
            """);

    assertThat(loaded.exits()).containsExactly(null, Exit.PREPAID, Exit.DEFAULT);
    assertThat(loaded.numbers(Field.DAYS_PAST_DUE)).startsWith(0.0);
  }

  @Test
  void recoveriesAreNotTakenFromANetChargeOffAgain() {
    String row = "\nA,2024-01-31,0,700,300,1000\n";

    assertThat(read("Loan,As Of,DPD,Net Charge-Off,Recoveries,Other" + row).loss("A"))
        .isEqualTo(700);
    assertThat(read("Loan,As Of,DPD,Net Charge-Off,Recoveries,Gross Charge-Off" + row).loss("A"))
        .isEqualTo(700);
  }

  @Test
  void aFlagOrAnAmountIsNoCountOfMonths() {
    assertThat(
            read("Loan,As Of,Delq,Delinquent,DPD\nA,2024-03-31,1,1,95\n")
                .numbers(Field.MONTHS_DELINQUENT))
        .containsExactly(Double.NaN);
    assertThat(
            read("Loan,As Of,Pmts Past Due,Next Due\nA,2024-03-31,850.00,2024-03-01\n")
                .numbers(Field.MONTHS_DELINQUENT))
        .containsExactly(1.0);
  }

  @Test
  void aPreviewCountsTheWordsOfTheWholeFile() {
    String tape =
        "Loan,As Of,Status\n" + "A,2024-01-31,Current\n".repeat(3000) + "B,2024-01-31,Blue\n";
    Preview preview =
        LoanFiles.preview(
            List.of(files.text(tape)), Mapping.NONE, Precedent.NONE, FileLimits.DEFAULT, 5);

    assertThat(preview.files().get(0).columns().get(2).words())
        .containsExactly(
            new FileReading.StatusWord("Current", 3000, "CURRENT"),
            new FileReading.StatusWord("Blue", 1, null));
    assertThat(preview.questions()).hasSize(1);
  }
}
