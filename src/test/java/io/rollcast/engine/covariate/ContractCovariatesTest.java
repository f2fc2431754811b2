package io.rollcast.engine.covariate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.rollcast.engine.Months;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.economy.Outlook;
import io.rollcast.engine.economy.PublishedSeries;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.loan.LoanRecord;
import io.rollcast.engine.state.State;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ContractCovariatesTest {
  private static final int JANUARY = Months.of(2020, 1);

  private static LoanRecord loan() {
    return new LoanRecord()
        .month(JANUARY)
        .number(Field.MONTHS_DELINQUENT, 0)
        .number(Field.BALANCE, 100_000)
        .number(Field.INTEREST_RATE, 6)
        .number(Field.REMAINING_MONTHS, 246)
        .text(Field.PROPERTY_STATE, "OH");
  }

  private static LoanBlock block(LoanRecord loan, PublishedSeries... series) {
    return new LoanBlock(
        List.of(
            new LoanMonth(
                new LoanFacts(
                    LoanHistory.of(List.of(loan)), new Economy(List.of(series), Map.of())),
                0)),
        Outlook.FLAT);
  }

  private static double[] ahead(LoanBlock block, String covariate, int... months) {
    Input input = Input.untrained(Catalogue.require(covariate), new double[0]);
    return IntStream.of(months)
        .mapToDouble(
            month -> {
              block.moveTo(month, State.behind(0), new double[] {1}, 0);
              return input.read(block)[0];
            })
        .toArray();
  }

  /** 100,000 at 6% is 500.00 a month in interest, and 716.43 over 240 months. */
  @Test
  void thePaymentShockLastsAYearFromTheEndOfInterestOnly() {
    LoanBlock block = block(loan().number(Field.INTEREST_ONLY_UNTIL, JANUARY + 6));

    assertThat(ahead(block, "paymentShock", 0, 5, 6, 17, 18))
        .containsExactly(new double[] {0, 0, 43.286, 43.286, 0}, within(0.001));
    assertThat(ahead(block(loan()), "paymentShock", 0, 6, 245, 300)).containsOnly(0);
  }

  @Test
  void theRateAndTheIncentiveFollowAReset() {
    LoanBlock block =
        block(
            loan()
                .number(Field.NEXT_RESET_MONTH, JANUARY + 3)
                .number(Field.INDEX_VALUE, 5)
                .number(Field.MARGIN, 3),
            new PublishedSeries("mortgageRate", "US", "", 1, JANUARY, new double[] {7}));

    assertThat(ahead(block, "interestRate", 0, 2, 3)).containsExactly(6, 6, 8);
    assertThat(ahead(block, "refinanceIncentive", 0, 3)).containsExactly(-1, 1);
    assertThat(ahead(block, "burnout", 2, 5)).containsExactly(0, 3);
  }

  /** Ohio doubled while the nation stood still. Then the nation rose a quarter. */
  @Test
  void aRegionsHousePricesGoOnByTheNationsGrowth() {
    LoanBlock block =
        block(
            loan()
                .number(Field.COLLATERAL_VALUE, 100_000)
                .number(Field.VALUATION_MONTH, JANUARY - 2),
            new PublishedSeries("hpi", "OH", "", 1, JANUARY - 2, new double[] {50, 100}),
            new PublishedSeries("hpi", "US", "", 1, JANUARY - 2, new double[] {400, 400, 500}));

    assertThat(ahead(block, "currentLtv", 0)[0]).isCloseTo(40, within(1e-9));
  }
}
