package io.rollcast.engine.reserve;

import static io.rollcast.engine.reserve.InventedBooks.NOW;
import static io.rollcast.engine.reserve.InventedBooks.book;
import static io.rollcast.engine.reserve.InventedBooks.loan;
import static io.rollcast.engine.reserve.InventedBooks.rows;
import static io.rollcast.engine.reserve.InventedBooks.run;
import static io.rollcast.engine.reserve.InventedBooks.shock;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.rollcast.engine.book.LoanBook;
import io.rollcast.engine.compute.Workers;
import io.rollcast.engine.control.Check;
import io.rollcast.engine.control.Control;
import io.rollcast.engine.control.Controls;
import io.rollcast.engine.covariate.LoanData;
import io.rollcast.engine.economy.Simulation;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.loan.LoanRecord;
import io.rollcast.engine.model.TransitionModel;
import io.rollcast.engine.projection.IntervalSpec;
import io.rollcast.engine.projection.ProjectionResult;
import io.rollcast.engine.projection.ProjectionSpec;
import io.rollcast.engine.projection.Projector;
import io.rollcast.engine.reference.ReferenceVersion;
import io.rollcast.engine.reserve.method.DiscountedCashFlow;
import io.rollcast.engine.reserve.method.ExpectedLoss;
import io.rollcast.engine.reserve.method.SeveritySpec;
import io.rollcast.engine.severity.SeverityFit;
import io.rollcast.engine.training.CredibilitySpec;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Simulated economies, the interval and the peers, on invented loans. */
class SimulationTest {
  private static final TransitionModel MODEL = CredibilitySpec.reference(2).model();
  private static final SeveritySpec LGD =
      SeveritySpec.fitted(SeverityFit.reference(ReferenceVersion.V2));
  private static final EconomicForecast FORECAST =
      EconomicForecast.of("calm", shock(0), 0.7)
          .and("slump", shock(3), 0.3)
          .withLongRun(4.0, 10.0, null);
  private static final EconomicForecast STEADY =
      EconomicForecast.unchanged().withLongRun(4.0, 10.0, null);
  private static final LoanBook BOOK = mortgages(8, i -> "OH");

  private static LoanBook mortgages(int count, IntFunction<String> state) {
    return book(
        IntStream.range(0, count)
            .mapToObj(
                i ->
                    loan("L" + i)
                        .number(Field.BALANCE, 200_000)
                        .number(Field.INTEREST_RATE, 6)
                        .number(Field.MATURITY_MONTH, NOW + 180)
                        .number(Field.CURRENT_LTV, 60 + 5 * (i % 8))
                        .number(Field.CREDIT_SCORE, 660 + 15 * (i % 8))
                        .text(Field.PROPERTY_STATE, state.apply(i)))
            .toArray(LoanRecord[]::new));
  }

  private static ReserveSpec spec(EconomicForecast forecast) {
    return ReserveSpec.of(new ExpectedLoss(MODEL, LGD), forecast);
  }

  private static double quantile(ReserveResult result, int index) {
    return result.distribution().quantiles().get(index).loss();
  }

  @Test
  void withNoVolatilityItIsThePlainRun() {
    double plain = run(spec(FORECAST), BOOK).allowance();
    ReserveResult still = run(spec(FORECAST.simulated(new Simulation(10, 1, 0))), BOOK);

    assertThat(still.allowance()).isCloseTo(plain, within(1e-6));
    assertThat(still.distribution().withoutSimulation()).isCloseTo(plain, within(1e-6));
    assertThat(still.distribution().standardError()).isCloseTo(0, within(1e-6));
  }

  /** The brute force is 2,000 paths of another seed. */
  @Test
  @Tag("slow")
  void fortyPathsFindTheMeanOfManyAndKnowTheirError() {
    ReserveResult many = run(spec(STEADY.simulated(new Simulation(2000, 99, 1))), BOOK);
    DoubleSummaryStatistics means = new DoubleSummaryStatistics();
    double squaredErrors = 0;
    double claimed = 0;
    for (int seed = 0; seed < 12; seed++) {
      ReserveResult few = run(spec(STEADY.simulated(new Simulation(40, seed, 1))), BOOK);
      means.accept(few.allowance());
      squaredErrors += Math.pow(few.allowance() - many.allowance(), 2);
      claimed += Math.pow(few.distribution().standardError(), 2);
    }

    assertThat(many.allowance()).isGreaterThan(1.2 * many.distribution().withoutSimulation());
    assertThat(means.getAverage()).isCloseTo(many.allowance(), withinPercentage(5));
    assertThat(Math.sqrt(claimed / squaredErrors)).isBetween(0.5, 2.0);
  }

  @Test
  void anyNumberOfThreadsGivesTheSameFigures() {
    ReserveSpec spec =
        ReserveSpec.of(
            new ExpectedLoss(InventedBooks.SOUND, SeveritySpec.fixed(0.4)),
            FORECAST.simulated(new Simulation(10, 1, 1)));
    List<LoanHistory> loans =
        IntStream.range(0, 700)
            .mapToObj(
                i -> LoanHistory.of(List.of(loan("L" + i).number(Field.BALANCE, 1000.7 * (i + 1)))))
            .toList();
    IntFunction<ReserveResult> on =
        threads ->
            run(
                spec,
                new LoanBook(
                    NOW,
                    LoanData.of(
                        loans, BOOK.economy(), new Workers(ForkJoinPool.commonPool(), threads)),
                    List.of()));
    ReserveResult one = on.apply(1);
    ReserveResult five = on.apply(5);

    assertThat(five.allowance()).isEqualTo(one.allowance());
    assertThat(five.distribution()).isEqualTo(one.distribution());
    assertThat(quantile(one, 5)).isGreaterThan(quantile(one, 0));
  }

  @Test
  void loansYearsScenariosAndCashFlowsAddUp() {
    ReserveSpec spec = spec(FORECAST.simulated(new Simulation(10, 1, 1))).withSensitivity(true);
    ReserveResult result = run(spec, BOOK);
    double allowance = result.allowance();
    List<LoanReserve.Measured> loans = rows(spec, BOOK);

    assertThat(loans.stream().mapToDouble(LoanReserve.Measured::modelled).sum())
        .isCloseTo(allowance, within(1e-6));
    assertThat(result.lossesByYear().stream().mapToDouble(ReserveResult.FutureLoss::loss).sum())
        .isCloseTo(allowance, within(1e-6));
    assertThat(
            result.scenarios().stream().mapToDouble(each -> each.weight() * each.allowance()).sum())
        .isCloseTo(allowance, within(1e-6));
    assertThat(result.sensitivity().get(0).difference())
        .as("LGD 10% higher")
        .isCloseTo(0.1 * allowance, within(1e-6));
    assertThat(result.distribution().quantiles().stream().map(LossDistribution.LossQuantile::loss))
        .isSorted();
    assertThat(
            new ReserveCalculator(spec)
                .cashFlows(BOOK, "L7").orElseThrow().months().stream()
                    .mapToDouble(month -> month.weight() * month.loss())
                    .sum())
        .isCloseTo(loans.get(7).modelled(), within(1e-6));
  }

  @Test
  void aSensitivityIsWhatTheChangedRunGives() {
    EconomicForecast year = STEADY.withForecastMonths(12).simulated(new Simulation(10, 1, 1));
    LoanBook book = mortgages(2, i -> "OH");

    assertThat(run(spec(year).withSensitivity(true), book).sensitivity())
        .filteredOn(
            each ->
                each.assumption().equals("forecast-period")
                    && each.change().equals("12 months longer"))
        .singleElement()
        .satisfies(
            each ->
                assertThat(each.allowance())
                    .isCloseTo(
                        run(spec(year.withForecastMonths(24)), book).allowance(), within(1e-6)));
  }

  @Test
  void theIntervalDoesNotDependOnTheOrderOfTheScenarios() {
    Function<EconomicForecast, Double> upper =
        forecast ->
            run(spec(forecast).withIntervals(new IntervalSpec(0.9, 20, 1)), BOOK)
                .interval()
                .upper();

    assertThat(upper.apply(EconomicForecast.of("calm", shock(0), 0.5).and("slump", shock(5), 0.5)))
        .isCloseTo(
            upper.apply(EconomicForecast.of("slump", shock(5), 0.5).and("calm", shock(0), 0.5)),
            within(1e-6));
  }

  @Test
  void discountedCashFlowsCanBeRedoneFromTheirMeans() {
    ReserveSpec spec =
        ReserveSpec.of(
            new DiscountedCashFlow(MODEL, LGD), FORECAST.simulated(new Simulation(10, 1, 1)));
    LoanCashFlows flows = new ReserveCalculator(spec).cashFlows(BOOK, "L7").orElseThrow();

    double worth =
        flows.months().stream()
            .mapToDouble(
                month ->
                    month.weight()
                        * month.discountFactor()
                        * (month.principal() + month.interest() + month.recovery()))
            .sum();
    assertThat(flows.amortisedCost() - worth).isCloseTo(flows.modelled(), within(1e-6));
  }

  @Test
  void aBookInManyStatesHasTheSameMeanAndAShorterTail() {
    ReserveSpec spec = spec(STEADY.simulated(new Simulation(200, 1, 1)));
    List<String> states = List.of("CA", "TX", "GA", "AZ", "CO", "MI", "MN", "WA");
    ReserveResult local = run(spec, mortgages(8, i -> "CA"));
    ReserveResult spread = run(spec, mortgages(8, states::get));

    assertThat(spread.allowance()).isCloseTo(local.allowance(), within(1e-6));
    assertThat(quantile(spread, 5)).isLessThan(quantile(local, 5));
    assertThat(quantile(spread, 4)).isLessThan(quantile(local, 4));
    assertThat(quantile(spread, 0)).isGreaterThan(quantile(local, 0));
  }

  @Test
  void aProjectionsBandsHoldItsScenarioAndWidenWithVolatility() {
    IntFunction<ProjectionResult.Step> last =
        halves ->
            new Projector(
                    MODEL,
                    ProjectionSpec.ofMonths(60).simulated(new Simulation(40, 1, halves / 2.0)))
                .project(BOOK)
                .steps()
                .get(60);
    ProjectionResult.Step usual = last.apply(2);

    assertThat(usual.loans().get("DEFAULT"))
        .isStrictlyBetween(
            usual.lower().loans().get("DEFAULT"), usual.upper().loans().get("DEFAULT"));
    assertThat(last.apply(1).upper().loans().get("DEFAULT"))
        .isLessThan(usual.upper().loans().get("DEFAULT"));
    assertThat(last.apply(0).upper().loans().get("DEFAULT"))
        .isCloseTo(usual.loans().get("DEFAULT"), within(1e-12));
  }

  /** A loan in default has no error but its LGD's, which is lognormal: exp(1.645 x 0.6) is 2.68. */
  @Test
  void theIntervalOfALoanInDefaultIsThatOfTheLgd() {
    LoanBook defaulted =
        book(loan("A").number(Field.MONTHS_DELINQUENT, 9).number(Field.CURRENT_LTV, 70));
    ReserveResult result =
        run(spec(STEADY).withIntervals(new IntervalSpec(0.9, 1000, 1)), defaulted);

    assertThat(result.interval().upper() / result.allowance()).isCloseTo(2.68, within(0.02));
    assertThat(result.allowance() / result.interval().lower()).isCloseTo(2.68, within(0.02));
  }

  @Test
  void whatWasGivenHasNoErrorAndTheResultSaysSo() {
    ReserveResult result =
        run(InventedBooks.spec(InventedBooks.BLIND).withIntervals(IntervalSpec.DEFAULT), BOOK);

    assertThat(result.interval().lower()).isEqualTo(result.interval().upper());
    assertThat(result.warnings())
        .anyMatch(
            each ->
                each.contains(
                    "1,600,000.00, the interval has no error in the rates of default or the LGD"));
  }

  private static Control againstPeers(double severity, int loans, List<PeerFigure> own) {
    LoanBook book = mortgages(loans, i -> "OH");
    ReserveSpec spec =
        ReserveSpec.of(
            new ExpectedLoss(InventedBooks.BLIND, SeveritySpec.fixed(severity)),
            EconomicForecast.unchanged());
    Controls controls = new Controls(Map.of());
    AllowanceControls.judge(run(spec.withPeers(own), book), book.economy(), null, null, controls);
    return controls.list().stream()
        .filter(each -> each.code().equals(Check.PEERS.code()))
        .findFirst()
        .orElseThrow();
  }

  /** About 12% of the balance defaults. */
  @Test
  void aCoverageFarFromPeersFailsAControl() {
    PeerFigure lean =
        new PeerFigure("first-lien", "allowance", "Banks nearby", "2023", 0.0006, "Call Reports");

    assertThat(againstPeers(0.02, 100, List.of()).status()).isEqualTo("pass");
    assertThat(againstPeers(0.005, 100, List.of()).status()).isEqualTo("fail");
    assertThat(againstPeers(0.4, 100, List.of()).detail()).contains("Peers hold 0.157% to 0.210%");
    assertThat(againstPeers(0.005, 100, List.of(lean)).status()).isEqualTo("pass");
    assertThat(againstPeers(0.005, 99, List.of()).status()).isEqualTo("not-run");
  }
}
