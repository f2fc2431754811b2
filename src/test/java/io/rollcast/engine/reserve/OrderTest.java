package io.rollcast.engine.reserve;

import static io.rollcast.engine.reserve.InventedBooks.BLIND;
import static io.rollcast.engine.reserve.InventedBooks.NOW;
import static io.rollcast.engine.reserve.InventedBooks.SOUND;
import static io.rollcast.engine.reserve.InventedBooks.book;
import static io.rollcast.engine.reserve.InventedBooks.loan;
import static io.rollcast.engine.reserve.InventedBooks.run;
import static io.rollcast.engine.reserve.InventedBooks.shock;
import static io.rollcast.engine.reserve.InventedBooks.spec;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.rollcast.engine.book.LoanFilter;
import io.rollcast.engine.disclosure.Cohort;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.LoanRecord;
import io.rollcast.engine.reserve.method.CollateralDependent;
import io.rollcast.engine.reserve.method.DiscountedCashFlow;
import io.rollcast.engine.reserve.method.ExpectedLoss;
import io.rollcast.engine.reserve.method.RemainingLife;
import io.rollcast.engine.reserve.method.ReserveMethod;
import io.rollcast.engine.reserve.method.SeveritySpec;
import io.rollcast.engine.reserve.pool.IndividualAllowance;
import io.rollcast.engine.reserve.pool.Pool;
import io.rollcast.engine.severity.LossBasis;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Where no loan could be in two pools, the order of pools and of loans means nothing. */
class OrderTest {
  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5, 6})
  void shufflingPoolsAndLoansChangesNoFigure(long seed) {
    Random random = new Random(seed);
    List<LoanRecord> loans =
        new ArrayList<>(IntStream.range(0, 300).mapToObj(n -> randomLoan(n, random)).toList());
    List<Pool> pools = randomPools(random);
    ReserveResult first = measure(pools, loans);

    for (int turn = 0; turn < 3; turn++) {
      Collections.shuffle(pools, random);
      Collections.shuffle(loans, random);
      ReserveResult again = measure(pools, loans);

      assertThat(figures(again))
          .usingRecursiveComparison()
          .withEqualsForType((a, b) -> Math.abs(a - b) < 1e-6, Double.class)
          .isEqualTo(figures(first));
    }
    assertThat(expected(first, 6)).isPositive().isLessThan(expected(first, 30));
    assertThat(expected(first, 200))
        .as("in the end every pool's losses are due, and they are the run's")
        .isCloseTo(
            first.lossesByYear().stream().mapToDouble(ReserveResult.FutureLoss::loss).sum(),
            within(1e-6));
  }

  private static List<Object> figures(ReserveResult result) {
    return List.of(
        result.total(),
        result.pools().stream().sorted(Comparator.comparing(PoolReserve::name)).toList(),
        result.scenarios(),
        result.ageing(),
        result.vintages(),
        result.lossesByYear(),
        result.sensitivity(),
        Objects.requireNonNull(result.nonPerformingCoverage()),
        IntStream.of(3, 12, 30).mapToObj(months -> expected(result, months)).toList());
  }

  private static double expected(ReserveResult result, int months) {
    Cohort cohort = new Cohort(NOW, NOW + months, LossBasis.EXPECTED_LOSS);
    return result.pools().stream()
        .mapToDouble(
            pool ->
                cohort.expected(
                    pool.lossesByYear(), Objects.requireNonNullElse(pool.lagMonths(), 0)))
        .sum();
  }

  private static ReserveResult measure(List<Pool> pools, List<LoanRecord> loans) {
    return run(
        spec(SOUND, EconomicForecast.of("calm", shock(-1), 0.6).and("slump", shock(3), 0.4))
            .withPools(List.copyOf(pools))
            .withIndividualAllowances(List.of(new IndividualAllowance("L7", 400, "Appraised")))
            .withSensitivity(true),
        book(loans.toArray(LoanRecord[]::new)));
  }

  /** One for each band of 50 points of credit score. */
  private static List<Pool> randomPools(Random random) {
    List<Pool> pools = new ArrayList<>();
    for (ReserveMethod method :
        List.of(
            new ExpectedLoss(SOUND, SeveritySpec.fixed(0.3).withLagMonths(random.nextInt(30))),
            new DiscountedCashFlow(
                BLIND, SeveritySpec.fixed(0.7).withLagMonths(random.nextInt(30))),
            RemainingLife.at(0.02 * random.nextDouble()),
            new CollateralDependent(0.1))) {
      double from = 600 + 50 * pools.size();
      pools.add(
          Pool.named("From " + from)
              .where(LoanFilter.ALL.between("creditScore", from, from + 49))
              .measuredBy(method));
    }
    return pools;
  }

  private static LoanRecord randomLoan(int number, Random random) {
    double balance = 5000 + random.nextInt(150_000);
    return loan("L" + number)
        .number(Field.BALANCE, balance)
        .number(Field.INTEREST_RATE, 1 + random.nextInt(8))
        .number(Field.LOAN_AGE, random.nextInt(80))
        .number(Field.MATURITY_MONTH, NOW + 6 + random.nextInt(70))
        .number(Field.MONTHS_DELINQUENT, random.nextInt(6) == 0 ? random.nextInt(9) : 0)
        .number(Field.CREDIT_SCORE, 600 + random.nextInt(200))
        .number(Field.COLLATERAL_VALUE, balance * (0.6 + random.nextDouble()));
  }
}
