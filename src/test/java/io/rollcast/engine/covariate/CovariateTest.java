package io.rollcast.engine.covariate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.rollcast.engine.Months;
import io.rollcast.engine.Progress;
import io.rollcast.engine.compute.Partitions;
import io.rollcast.engine.compute.Workers;
import io.rollcast.engine.contract.LevelPayment;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.economy.Outlook;
import io.rollcast.engine.economy.PublishedSeries;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.loan.LoanRecord;
import io.rollcast.engine.loan.Loans;
import io.rollcast.engine.state.State;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CovariateTest {
  private static final int START = Months.of(2000, 1);

  /** Prices rise by 1 a month from 100, and unemployment by 0.1 a month from 4. */
  private static final Economy ECONOMY =
      new Economy(
          List.of(
              new PublishedSeries(
                  "hpi",
                  "US",
                  "table",
                  1,
                  START,
                  IntStream.range(0, 60).mapToDouble(i -> 100 + i).toArray()),
              new PublishedSeries(
                  "unemployment",
                  "US",
                  "table",
                  1,
                  START,
                  IntStream.range(0, 60).mapToDouble(i -> 4 + 0.1 * i).toArray()),
              new PublishedSeries(
                  "mortgageRate",
                  "US",
                  "table",
                  1,
                  START,
                  IntStream.range(0, 60).mapToDouble(i -> 7 - 0.1 * i).toArray())),
          Map.of());

  /** 100,000 at 6% over 30 years, made in 2000-11, with its first payment in 2001-01. */
  private static LoanRecord record(int age) {
    return new LoanRecord()
        .loanId("A")
        .month(START + 11 + age)
        .number(Field.MONTHS_DELINQUENT, 0)
        .number(Field.ORIGINAL_BALANCE, 100_000)
        .number(Field.INTEREST_RATE, 6)
        .number(Field.TERM_MONTHS, 360)
        .number(Field.ORIGINAL_LTV, 80)
        .number(Field.ORIGINATION_MONTH, START + 10)
        .number(Field.FIRST_PAYMENT_MONTH, START + 12);
  }

  private static LoanBlock block(Outlook outlook, int index, LoanRecord... records) {
    return new LoanBlock(
        List.of(new LoanMonth(new LoanFacts(LoanHistory.of(List.of(records)), ECONOMY), index)),
        outlook);
  }

  private static double value(LoanBlock block, String covariate) {
    return block.values(Catalogue.require(covariate))[0];
  }

  @ParameterizedTest
  @CsvSource({
    "balance, 98771.99",
    "loanAge, 12",
    "currentLtv, 70.6661",
    "unemployment, 6.3",
    "unemploymentChange6m, 0.6",
    "hpi, 1.23",
    "hpiChange6m, 5.1282",
    "refinanceIncentive, 1.3",
    "everDelinquent, 0",
    "burnout, 8",
    "spreadAtOrigination, 0",
    "marketValue, 115.2161",
    "negativeEquityProbability, 0.00025826",
    "negativeEquityLikely, 0",
    "termMonths, 360"
  })
  void workedByHandAYearIn(String covariate, double expected) {
    assertThat(
            value(
                block(
                    Outlook.FLAT, 0, record(12).number(Field.BALANCE, 0).number(Field.LOAN_AGE, 1)),
                covariate))
        .isCloseTo(expected, withinPercentage(5e-3));
  }

  @Test
  void discountPointsAreTheRateThatTheMarketDoesNotExplain() {
    // Each month has two loans, a quarter-point either side of the market rate plus 1.
    List<LoanHistory> loans =
        IntStream.range(0, 20)
            .mapToObj(
                i ->
                    LoanHistory.of(
                        List.of(
                            record(30)
                                .number(Field.ORIGINATION_MONTH, START + i / 2)
                                .number(
                                    Field.INTEREST_RATE,
                                    8 - 0.1 * Math.floorDiv(i, 2) + (i % 2 == 0 ? -0.25 : 0.25)))))
            .toList();
    double[] calibration =
        Catalogue.calibrate(
            Catalogue.require("discountPoints"),
            10,
            Partitions.of(new LoanPartition(Loans.of(loans), ECONOMY), Workers.CALLING_THREAD),
            Progress.NONE);

    double[] points =
        new LoanBlock(
                loans.stream().map(loan -> new LoanMonth(new LoanFacts(loan, ECONOMY), 0)).toList(),
                Outlook.FLAT)
            .values(Catalogue.calibrated("discountPoints", calibration));

    assertThat(points)
        .containsExactly(
            IntStream.range(0, 20).mapToDouble(i -> i % 2 == 0 ? 0.25 : -0.25).toArray(),
            within(1e-9));
  }

  @Test
  void nothingFromALaterMonthIsUsed() {
    LoanRecord later =
        record(13)
            .number(Field.MONTHS_DELINQUENT, 2)
            .number(Field.MODIFIED, 1)
            .number(Field.BALANCE, 5)
            .number(Field.CREDIT_SCORE, 500);
    LoanBlock alone = block(Outlook.FLAT, 0, record(12));
    LoanBlock followed = block(Outlook.FLAT, 0, record(12), later);

    for (Covariate covariate : Catalogue.ALL) {
      assertThat(followed.values(covariate))
          .as(covariate.name())
          .isEqualTo(alone.values(covariate));
    }
  }

  @Test
  void projectingUnderTheTrueEconomyGivesTheValuesThatTrainingWouldSee() {
    Outlook truth =
        new Outlook(
            IntStream.range(0, 20).mapToDouble(i -> (123.0 + i) / 123).toArray(),
            IntStream.range(0, 20).mapToDouble(i -> 0.1 * i).toArray(),
            IntStream.range(0, 20).mapToDouble(i -> -0.1 * i).toArray());
    LoanBlock projected = block(truth, 0, record(12));
    for (int ahead : new int[] {1, 5, 6, 7, 19}) {
      LoanBlock observed = block(Outlook.FLAT, 0, record(12 + ahead));
      projected.moveTo(
          ahead,
          State.behind(0),
          new double[] {new LevelPayment(6, 348).owedAfter(ahead)},
          Double.NaN);
      for (Covariate covariate : Catalogue.ALL) {
        // A projection has seen the months that it passed; the lone later record has not.
        if (PaymentCovariates.isTiered(covariate.name())) {
          continue;
        }
        double expected = observed.values(covariate)[0];
        assertThat(projected.values(covariate)[0])
            .as(covariate.name())
            .isCloseTo(expected, within(Double.isNaN(expected) ? 0 : 1e-7));
      }
    }
  }
}
