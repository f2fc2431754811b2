package io.rollcast.engine.severity;

import static io.rollcast.engine.reference.ReferenceVersion.V1;
import static io.rollcast.engine.reference.ReferenceVersion.V2;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.rollcast.engine.Months;
import io.rollcast.engine.Progress;
import io.rollcast.engine.book.LoanBook;
import io.rollcast.engine.covariate.LoanData;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.economy.PublishedSeries;
import io.rollcast.engine.loan.Ending;
import io.rollcast.engine.loan.Exit;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.loan.LoanRecord;
import io.rollcast.engine.reference.ReferenceVersion;
import io.rollcast.engine.reserve.EconomicForecast;
import io.rollcast.engine.reserve.ReserveCalculator;
import io.rollcast.engine.reserve.ReserveSpec;
import io.rollcast.engine.reserve.method.ExpectedLoss;
import io.rollcast.engine.reserve.method.SeveritySpec;
import io.rollcast.engine.training.CredibilitySpec;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.LogisticDistribution;
import org.apache.commons.math3.stat.descriptive.moment.Variance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Version 2 of the reference LGD, and the weight that a lender's own losses get beside it. */
class ReferenceSeverityTest {
  private static final int NOW = Months.of(2024, 12);
  private static final double BALANCE = 200_000;
  private static final double[] HEAVY = {0.3, 0.42, 0.18, 0.55, 0.36, 0.27, 0.4, 0.22, 0.48, 0.32};

  private static LoanRecord record(String id, int month, int behind, double ltv) {
    return new LoanRecord()
        .loanId(id)
        .month(month)
        .number(Field.MONTHS_DELINQUENT, behind)
        .number(Field.BALANCE, BALANCE)
        .number(Field.CURRENT_LTV, ltv)
        .number(Field.INTEREST_RATE, 6)
        .number(Field.REMAINING_MONTHS, 200);
  }

  /** House prices that change by this percentage in any two years. */
  private static Economy economy(double growth) {
    double[] prices =
        IntStream.range(0, 300)
            .mapToDouble(month -> 100 * Math.pow(1 + growth / 100, month / 24.0))
            .toArray();
    return new Economy(
        List.of(new PublishedSeries("hpi", "US", "simulated", 1, NOW - 299, prices)), Map.of());
  }

  private static double lgd(SeverityFit fit, LoanRecord inDefault, double growth) {
    ExpectedLoss method =
        new ExpectedLoss(CredibilitySpec.reference().model(), SeveritySpec.fitted(fit));
    return new ReserveCalculator(ReserveSpec.of(method, EconomicForecast.unchanged()))
            .calculate(
                LoanBook.at(
                    YearMonth.of(2024, 12),
                    LoanData.of(List.of(LoanHistory.of(List.of(inDefault))), economy(growth))))
            .allowance()
        / BALANCE;
  }

  private static double lgd(SeverityFit fit, double ltv, double growth) {
    return lgd(fit, record("A", NOW, 9, ltv), growth);
  }

  /** Defaults at an LTV of 60, in a rising market. One whose severity is NaN is still open. */
  private static SeverityFit fit(ReferenceVersion version, long seed, double... severities) {
    List<LoanHistory> loans = new ArrayList<>();
    for (double severity : severities) {
      String id = "L" + loans.size();
      LoanRecord last = record(id, NOW, 7, 60);
      if (!Double.isNaN(severity)) {
        last.number(Field.LOSS, severity * BALANCE).ending(Ending.of(Exit.DEFAULT));
      }
      loans.add(LoanHistory.of(List.of(record(id, NOW - 1, 6, 60), last)));
    }
    Collections.shuffle(loans, new Random(seed));
    return SeverityEstimator.fromReference(LoanData.of(loans, economy(10)), version)
        .fit(Progress.NONE);
  }

  @ParameterizedTest
  @CsvSource({"40, 0", "60, 12", "80, 7", "100, -20", "130, 15", "90, -45"})
  void itAgreesWithNumericalIntegration(double ltv, double growth) {
    ForcedSale sale = ForcedSale.of(V2);
    double trend = Math.max(-30, growth);
    double value = 100 / ltv * (1 + 0.75 * trend / 100);
    double scale = value * Math.sqrt(3) / Math.PI;
    LogisticDistribution proceeds =
        new LogisticDistribution(0.73 * 0.93 * value, sale.priceSpread() * scale);
    double claim = 1.05 + 8000 / BALANCE;
    double shortfall =
        IntStream.range(0, 10_000)
                .mapToDouble(step -> proceeds.cumulativeProbability(claim * (step + 0.5) / 10_000))
                .average()
                .orElseThrow()
            * claim;
    double noEquity =
        new LogisticDistribution(0.93 * value, sale.market().valueSpread() * scale)
            .cumulativeProbability(1);
    double soldAnyway =
        1 / (1 + Math.exp(-sale.soldLogOdds() - sale.market().soldPerGrowth() * trend));

    assertThat(lgd(SeverityFit.reference(V2), ltv, growth))
        .isCloseTo((noEquity + (1 - noEquity) * soldAnyway) * shortfall, within(1e-6));
  }

  @Test
  void itFollowsEquityAndPricesAndNotTheYearOfLending() {
    SeverityFit reference = SeverityFit.reference(V2);
    Random random = new Random(1);
    for (int trial = 0; trial < 20; trial++) {
      double ltv = 35 + 90 * random.nextDouble();
      double growth = 40 * random.nextDouble() - 22;
      double lgd = lgd(reference, ltv, growth);
      LoanRecord dated =
          record("A", NOW, 9, ltv).number(Field.FIRST_PAYMENT_MONTH, Months.of(2001 + trial, 6));

      assertThat(lgd(reference, dated, growth)).isEqualTo(lgd);
      assertThat(lgd(reference, ltv + 5, growth)).isGreaterThan(lgd);
      assertThat(lgd(reference, ltv, growth + 5)).isLessThan(lgd);
    }
  }

  @Test
  void lossesThatRejectItWinInAnyOrder() {
    double used = lgd(fit(V2, 1, HEAVY), 60, 10);

    assertThat(used).isBetween(0.32, 0.3501);
    assertThat(lgd(fit(V2, 2, HEAVY), 60, 10)).isCloseTo(used, within(1e-9));
    assertThat(lgd(fit(V2, 1, HEAVY), 95, -20)).isGreaterThan(used + 0.2);
  }

  @Test
  void openDefaultsDoNotDiluteHeavyLosses() {
    double[] withOpen =
        IntStream.range(0, 20).mapToDouble(i -> i < 10 ? HEAVY[i] : Double.NaN).toArray();

    assertThat(lgd(fit(V2, 1, withOpen), 60, 10))
        .isCloseTo(lgd(fit(V2, 1, HEAVY), 60, 10), within(1e-9));
  }

  @Test
  void oneLossOrARunOfCuresIsWeakEvidence() {
    SeverityFit reference = SeverityFit.reference(V2);
    double[] cures = new double[20];
    cures[0] = 0.01;

    assertThat(lgd(fit(V2, 1, 0.5), 60, 10)).isBetween(lgd(reference, 60, 10), 0.25);
    assertThat(lgd(fit(V2, 1, cures), 95, -20)).isGreaterThan(0.8 * lgd(reference, 95, -20));
  }

  @Test
  void versionOneStillWeighsByNumberAndSaysSo() {
    SeverityFit fit = fit(V1, 1, HEAVY);
    double reference = lgd(SeverityFit.reference(V1), 60, 10);

    assertThat(lgd(fit, 60, 10))
        .isCloseTo(reference + 10.0 / 26 * (0.35 - reference), within(1e-7));
    assertThat(fit.warnings()).anyMatch(each -> each.text().contains("by their number alone"));
    assertThat(fit(V2, 1, HEAVY).warnings()).hasSize(1);
  }

  /** Simulated lenders: half are near the reference, and half lose anything from 2% to 50%. */
  @Test
  void onSimulatedLendersEvidenceBeatsCountingAndTheLossesAlone() {
    Random random = new Random(3);
    double[] errors = new double[3];
    for (int lender = 0; lender < 4000; lender++) {
      double expected = 0.02 + 0.2 * random.nextDouble();
      double truth =
          lender % 2 == 0
              ? expected * Math.exp(0.35 * random.nextGaussian() - 0.06)
              : 0.02 + 0.48 * random.nextDouble();
      double perSale = Math.max(truth, 0.15 + 0.4 * random.nextDouble());
      int n = 1 + random.nextInt(20);
      double[] lost =
          IntStream.range(0, n)
              .mapToDouble(
                  i ->
                      random.nextDouble() < truth / perSale ? 2 * perSale * random.nextDouble() : 0)
              .toArray();
      double mean = Arrays.stream(lost).sum() / n;
      LossEvidence evidence =
          new LossEvidence(
              mean,
              new Variance().evaluate(lost),
              n,
              Arrays.stream(lost).filter(each -> each > 0).count());
      double[] weights = {evidence.weight(expected), n / (n + 16.0), 1};
      assertThat(weights[0]).isBetween(0.0, 1.0);
      for (int way = 0; way < 3; way++) {
        errors[way] += Math.abs(expected + weights[way] * (mean - expected) - truth) / 4000;
      }
    }
    System.out.println("Mean errors of the LGD: " + Arrays.toString(errors));

    assertThat(errors[0]).isLessThan(0.9 * errors[1]).isLessThan(0.9 * errors[2]);
  }
}
