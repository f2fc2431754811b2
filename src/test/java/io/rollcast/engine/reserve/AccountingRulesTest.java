package io.rollcast.engine.reserve;

import static io.rollcast.engine.reserve.InventedBooks.BLIND;
import static io.rollcast.engine.reserve.InventedBooks.NOW;
import static io.rollcast.engine.reserve.InventedBooks.book;
import static io.rollcast.engine.reserve.InventedBooks.loan;
import static io.rollcast.engine.reserve.InventedBooks.run;
import static io.rollcast.engine.reserve.InventedBooks.spec;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.LoanRecord;
import io.rollcast.engine.reserve.method.CollateralDependent;
import io.rollcast.engine.reserve.pool.Pool;
import io.rollcast.engine.reserve.stage.Staging;
import io.rollcast.engine.warning.Kind;
import io.rollcast.engine.warning.Warning;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the standards and the regulators ask of charge-offs, undrawn credit and days past due. */
class AccountingRulesTest {
  private static final ReserveSpec BY_COLLATERAL =
      spec(BLIND).withPools(List.of(Pool.named("Late").measuredBy(new CollateralDependent(0.1))));

  /** Carried at 60,000, after 25,000 was charged off. */
  private static LoanRecord writtenDown(double value) {
    return loan("A")
        .number(Field.CUMULATIVE_CHARGE_OFF, 25_000)
        .number(Field.COLLATERAL_VALUE, value);
  }

  private static LoanRecord late(String id, int months, int days, double value) {
    return loan(id)
        .number(Field.MONTHS_DELINQUENT, months)
        .number(Field.DAYS_PAST_DUE, days)
        .number(Field.COLLATERAL_VALUE, value);
  }

  private static List<String> said(ReserveResult result, Kind kind) {
    return result.raised(ReserveResult.Topic.LOANS).stream()
        .filter(warning -> warning.kind() == kind)
        .map(Warning::text)
        .toList();
  }

  @ParameterizedTest
  @CsvSource({"50000, 0, 15000", "80000, 12, -12000", "200000, 0, -25000", "200000, 13, 0"})
  void aFreshAppraisalRecoversNoMoreThanWasChargedOff(double value, int age, double allowance) {
    LoanRecord loan = writtenDown(value).number(Field.VALUATION_MONTH, NOW - age);

    assertThat(run(BY_COLLATERAL, book(loan)).allowance()).isCloseTo(allowance, within(1e-6));
  }

  @Test
  void noRecoveryRestsOnTheValueAtOriginationOrOnAnEarlierReleasesRecord() {
    LoanRecord original =
        writtenDown(125_000).number(Field.ORIGINAL_BALANCE, 100_000).number(Field.ORIGINAL_LTV, 80);
    LoanRecord stored = writtenDown(125_000).number(Field.EARLIER_RULES, 1);

    assertThat(run(BY_COLLATERAL, book(original)).allowance()).isZero();
    assertThat(run(BY_COLLATERAL, book(stored)).allowance()).isZero();
    assertThat(said(run(BY_COLLATERAL, book(writtenDown(125_000))), Kind.APPRAISAL_NEEDED))
        .singleElement()
        .asString()
        .contains("has no date");
  }

  @Test
  void aHomeLoansShortfallAt180DaysIsNamedInAnyPool() {
    LoanRecord[] loans = {
      late("short", 6, 181, 50_000),
      late("not yet", 6, 179, 50_000),
      late("covered", 9, 270, 90_000)
    };

    assertThat(said(run(BY_COLLATERAL, book(loans)), Kind.CHARGE_OFF_DUE))
        .singleElement()
        .asString()
        .contains("1 loan", "15,000.00");
    assertThat(said(run(spec(BLIND), book(loans)), Kind.CHARGE_OFF_DUE))
        .singleElement()
        .asString()
        .contains("1 loan", "10,000.00");
  }

  @Test
  void ifrs9CountsALineThatCanBeCancelled() {
    ReserveSpec ifrs9 = spec(BLIND).withFundingRate(0.5).underIfrs9(Staging.USUAL);
    LoanRecord line = loan("A").number(Field.CREDIT_LIMIT, 90_000).number(Field.CANCELLABLE, 1);

    ReserveResult result = run(ifrs9, book(line));

    assertThat(result.unfunded().liability())
        .isPositive()
        .isCloseTo(15_000 * result.allowance() / 60_000, within(1e-9));
    assertThat(run(ifrs9, book(line.number(Field.EARLIER_RULES, 1))).unfunded().liability())
        .isZero();
  }

  @Test
  void ageingGoesByCalendarDays() {
    ReserveResult result =
        run(
            BY_COLLATERAL,
            book(late("A", 1, 29, 1e5), late("B", 2, 58, 1e5), late("reset", 2, 0, 1e5)));

    assertThat(result.ageing()).extracting(ReserveLine::loans).containsExactly(1L, 1L, 1L, 0L, 0L);
  }
}
