package io.rollcast.engine.model.varying;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.rollcast.engine.Months;
import io.rollcast.engine.Progress;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.economy.Indicator;
import io.rollcast.engine.economy.Reversion;
import io.rollcast.engine.economy.Series;
import io.rollcast.engine.loan.Period;
import io.rollcast.engine.math.stats.Multinomials;
import io.rollcast.engine.model.fit.TrainedModel;
import io.rollcast.engine.model.report.TimeVariationReport;
import io.rollcast.engine.series.Dynamics;
import io.rollcast.engine.series.Grey;
import io.rollcast.engine.series.switching.MarkovSwitching;
import io.rollcast.engine.state.MonthlyCounts;
import io.rollcast.engine.state.SchemeKind;
import io.rollcast.engine.state.StateScheme;
import io.rollcast.engine.validation.RollingOrigin;
import io.rollcast.platform.StoredJson;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ForecastTrainerTest {
  /** PREPAID, CURRENT, D30, DEFAULT. */
  private static final StateScheme SCHEME = SchemeKind.delinquency(2, false);

  private static final int CURRENT = 1;
  private static final int FIRST = Months.of(2020, 1);

  private static final GreyForecaster GREY = new GreyForecaster(6);
  private static final ArimaForecaster ARIMA = new ArimaForecaster(null);
  private static final ScoreDrivenForecaster SCORE =
      new ScoreDrivenForecaster(Dynamics.GAS, 30, 9, 1);
  private static final SwitchingForecaster SWITCHING =
      new SwitchingForecaster(
          Signal.ofMove(SCHEME, null, null), new MarkovSwitching.Form(2, Dynamics.STATIC, 4), 0, 1);
  private static final List<Forecaster> ALL = List.of(GREY, ARIMA, SCORE, SWITCHING);

  private static MonthlyCounts counts(int periods, IntFunction<long[][]> matrix) {
    Map<Integer, long[][]> byMonth = new HashMap<>();
    IntStream.range(0, periods).forEach(t -> byMonth.put(FIRST + t, matrix.apply(t)));
    return MonthlyCounts.of(SCHEME, 1, byMonth);
  }

  /** Of 10,000 current loans. */
  private static long[][] month(long prepaid, long late) {
    return new long[][] {
      new long[4], {prepaid, 10_000 - prepaid - late, late, 0}, {0, 40, 50, 10}, new long[4]
    };
  }

  private static ForecastTrainer trainer(Forecaster forecaster) {
    return new ForecastTrainer(SCHEME, forecaster, new Reversion(3, 4), 1);
  }

  private static TrainedModel train(Forecaster forecaster, MonthlyCounts counts) {
    trainer(forecaster).check(counts);
    return trainer(forecaster).train(counts, Progress.NONE);
  }

  private static double[] row(TrainedModel trained, int period) {
    return ((ForecastModel) trained.model()).row(FIRST + period, CURRENT);
  }

  private static TimeVariationReport report(TrainedModel trained) {
    return Objects.requireNonNull(trained.finding(TimeVariationReport.class));
  }

  @Test
  void greyForecastsEachCellAndRescalesTheRow() {
    long[] prepaid = {900, 2874, 3278, 3337, 3390, 3679};
    TrainedModel trained = train(new GreyForecaster(5), counts(6, t -> month(prepaid[t], 100)));
    double stay =
        Grey.fit(
                Arrays.stream(prepaid, 1, 6)
                    .mapToDouble(each -> (double) (9900 - each) / 1e4)
                    .toArray())
            .next();
    double sum = 0.3750656 + stay + 0.01;
    assertThat(row(trained, 6))
        .containsExactly(new double[] {0.3750656 / sum, stay / sum, 0.01 / sum, 0}, within(1e-7));
  }

  @Test
  void aNegativeForecastFallsBackAndIsReported() {
    long[] late = {100, 10, 10, 10, 200};
    TrainedModel trained = train(new GreyForecaster(5), counts(5, t -> month(100, late[t])));
    assertThat(row(trained, 5)[2]).isCloseTo(0.0066, within(1e-4));
    assertThat(report(trained).fallbacks())
        .anyMatch(
            each ->
                "D30".equals(each.to())
                    && each.reason().equals("negative")
                    && each.months().contains("2020-06"));
    assertThat(trained.warnings())
        .anyMatch(warning -> warning.contains("CURRENT to D30 (negative)"));
  }

  @Test
  void aTrendIsFollowedAndThenGivesWayToThePooledMatrix() {
    MonthlyCounts counts = counts(12, t -> month(100, Math.round(20 * Math.pow(1.3, t))));
    TrainedModel trained = train(GREY, counts);
    double[] pooled = Multinomials.shares(counts.pooled()[CURRENT]);
    assertThat(row(trained, 12)[2]).isCloseTo(0.002 * Math.pow(1.3, 12), withinPercentage(5));
    assertThat(row(trained, 14)[2]).isGreaterThan(row(trained, 13)[2]);
    assertThat(row(trained, 15)[2])
        .isCloseTo(0.75 * row(trained, 14)[2] + 0.25 * pooled[2], within(1e-15));
    for (int period : new int[] {-1, 18, 500}) {
      assertThat(row(trained, period)).isEqualTo(pooled);
    }
    assertThat(report(trained).rule()).contains("from 2021-01 to 2021-03", "holds from 2021-07");
  }

  @Test
  void constantCountsGiveTheConstantMatrixOrARefusal() {
    MonthlyCounts counts = counts(14, t -> month(150, 0));
    for (Forecaster forecaster : List.of(GREY, ARIMA, SCORE)) {
      TrainedModel trained = train(forecaster, counts);
      for (int period = 0; period < 25; period++) {
        assertThat(row(trained, period))
            .containsExactly(new double[] {0.015, 0.985, 0, 0}, within(1e-12));
      }
    }
    assertThatThrownBy(() -> train(SWITCHING, counts))
        .hasMessageContaining("is 0.0148515 in every period");
  }

  @Test
  void tooFewPeriodsAndNoTransitionsAreRefused() {
    for (Forecaster forecaster : ALL) {
      int needed = forecaster.fewestPeriods();
      MonthlyCounts oneShort = counts(needed, t -> t == 2 ? new long[4][4] : month(100 + t, 50));
      assertThatThrownBy(() -> train(forecaster, oneShort)).hasMessageContaining("needs " + needed);
      assertThatThrownBy(() -> train(forecaster, counts(20, t -> new long[4][4])))
          .hasMessageContaining("no transitions");
    }
  }

  @Test
  void aHalfReportedLastMonthAndAThinStateAreNamed() {
    long[][] payoffs = {new long[4], {100, 0, 0, 0}, new long[4], new long[4]};
    assertThat(train(GREY, counts(8, t -> t == 7 ? payoffs : month(100, 50))).warnings())
        .anyMatch(
            warning ->
                warning.contains("2020-08, has 100 transitions") && warning.endsWith("2020-07."));
    assertThat(train(GREY, counts(8, t -> month(100, 50))).warnings()).isEmpty();
    long[][] small = {new long[4], {1, 98, 1, 0}, {0, 1, 0, 0}, new long[4]};
    assertThat(train(GREY, counts(8, t -> small)).warnings())
        .containsExactly("D30 is thin: its row rests on 8 transitions.");
  }

  @Test
  void aHiddenChainNamesTheMonthsThatItsSeriesLacks() {
    Series index = new Series(FIRST, new SplittableRandom(1).doubles(18).toArray());
    Signal signal = Signal.of(new Indicator("index", "US", Indicator.Kind.LEVEL, 0), index);
    assertThat(
            train(
                    new SwitchingForecaster(signal, SWITCHING.form(), 0, 1),
                    counts(20, t -> month(100, 50)))
                .warnings())
        .anyMatch(warning -> warning.contains("is not known in 2021-07, 2021-08,"));
  }

  @Test
  void aBootstrapReportsItsOwnProgressAndStopsWithinADraw() {
    ForecastTrainer trainer =
        trainer(
            new SwitchingForecaster(
                SWITCHING.signal(), new MarkovSwitching.Form(2, Dynamics.TVP, 1), 1, 1));
    int[] reports = {0};
    Progress cancelling =
        (fraction, step) -> {
          if (step.startsWith("Testing") && ++reports[0] == 2) {
            throw new IllegalStateException("cancelled");
          }
        };
    assertThatThrownBy(() -> trainer.train(counts(20, t -> month(100 + t * t % 7, 50)), cancelling))
        .hasMessage("cancelled");
  }

  /** The index is high in odd months, which have the more payoffs, and ends with month 12. */
  @Test
  void aComparedRegimeIsReadInItsOwnMonthAfterAGapAndNeverPastItsSeries() {
    Series index =
        new Series(FIRST, IntStream.rangeClosed(0, 12).mapToDouble(t -> t % 2).toArray());
    RegimeTrainer regime =
        new RegimeTrainer(
            SCHEME,
            new Indicator("index", "US", Indicator.Kind.LEVEL, 0),
            index,
            List.of(0.5),
            2,
            1);
    RollingOrigin comparison =
        new RollingOrigin(
            counts(14, t -> t == 10 ? new long[4][4] : month(100 + 200L * (t % 2), 50)),
            Map.of("regime", regime),
            1,
            Period.parse("2020-12", null),
            true);
    List<RollingOrigin.ScoredMonth> months = comparison.run(Progress.NONE);
    assertThat(Objects.requireNonNull(months.get(0).predicted().get("regime")).get(0))
        .isCloseTo(300 / 10_100.0, within(1e-15));
    assertThat(months.get(2).predicted().get("regime"))
        .isEqualTo(months.get(2).predicted().get(RollingOrigin.POOLED));
    assertThat(comparison.warnings())
        .anyMatch(
            warning ->
                warning.text().contains("for 1 month")
                    && warning.text().contains("ends in 2021-01"));
  }

  @Test
  void aGapIsNotBridged() {
    TrainedModel trained =
        train(GREY, counts(10, t -> t == 7 ? new long[4][4] : month(100 + 50L * t, 50)));
    assertThat(row(trained, 10)[0]).isCloseTo((300 + 350 + 400 + 500 + 550) / 5e4, within(1e-15));
    assertThat(report(trained).emptyMonths()).containsExactly("2020-08");
    assertThat(report(trained).fallbacks()).anyMatch(each -> each.reason().equals("gap"));
  }

  @Test
  void aStaticScoreDrivenModelIsThePooledMatrix() {
    MonthlyCounts counts = counts(20, t -> month(100 + 10L * t, 300 - 7L * t));
    TrainedModel trained = train(new ScoreDrivenForecaster(Dynamics.STATIC, 30, 0, 1), counts);
    assertThat(row(trained, 20))
        .containsExactly(Multinomials.shares(counts.pooled()[CURRENT]), within(1e-15));
  }

  /** A move that happens in one month alone would show in any matrix that had seen that month. */
  @Test
  void aTrainedMonthIsForecastWithoutItsOwnOutcome() {
    for (int period : new int[] {0, 20}) {
      SplittableRandom random = new SplittableRandom(1);
      MonthlyCounts counts = counts(30, t -> month((t < 15 ? 100 : 300) + random.nextInt(20), 50));
      counts.counts()[period][CURRENT][3] = 500;
      for (Forecaster forecaster : List.of(GREY, SWITCHING)) {
        assertThat(row(train(forecaster, counts), period)[3]).isZero();
      }
      // These two estimate a mean from the whole span, and must not follow the month itself.
      for (Forecaster forecaster : List.of(ARIMA, SCORE)) {
        assertThat(row(train(forecaster, counts), period)[3]).isLessThan(0.002);
      }
    }
  }

  @Test
  void hiddenRegimesAreFoundAndTheirMatricesMixed() {
    SplittableRandom random = new SplittableRandom(2);
    MonthlyCounts counts =
        counts(
            48,
            t ->
                t / 12 % 2 == 0
                    ? month(100 + random.nextInt(20), 200)
                    : month(300 + random.nextInt(20), 50));
    TrainedModel trained = train(SWITCHING, counts);
    TimeVariationReport report = report(trained);
    assertThat(report.regimes().get(0).matrix().get(CURRENT)[2]).isCloseTo(0.02, within(1e-9));
    assertThat(report.regimes().get(1).matrix().get(CURRENT)[2]).isCloseTo(0.005, within(1e-9));
    double stays =
        Objects.requireNonNull(report.switching()).fit().parameters().stream()
            .filter(each -> each.name().equals("p[2,2]"))
            .findFirst()
            .orElseThrow()
            .estimate();
    assertThat(row(trained, 48)[2]).isCloseTo(stays * 0.005 + (1 - stays) * 0.02, within(1e-9));
  }

  /** Books from a few loans to a million, with rare moves, gaps and shocks. */
  @Test
  void everyRowIsADistributionAndEveryFigureFinite() {
    SplittableRandom random = new SplittableRandom(3);
    for (int run = 0; run < 25; run++) {
      long size = (long) Math.pow(10, 0.5 + 6 * random.nextDouble());
      MonthlyCounts counts =
          counts(
              22 + random.nextInt(15),
              t -> {
                long[][] matrix = new long[4][4];
                for (int from : random.nextInt(12) == 0 ? new int[0] : SCHEME.live()) {
                  double[] shares = random.doubles(4).map(u -> Math.pow(u, 8)).toArray();
                  shares[from] += 0.3;
                  matrix[from] =
                      Multinomials.draw(
                          random.nextLong(from == CURRENT ? size : 4),
                          Objects.requireNonNull(Shares.rescaled(shares)),
                          random);
                }
                return matrix;
              });
      for (Forecaster forecaster : ALL) {
        try {
          trainer(forecaster).check(counts);
        } catch (Refusal refusal) {
          assertThat(size).isLessThan(100);
          continue;
        }
        TrainedModel trained = train(forecaster, counts);
        assertThat(StoredJson.write(trained)).doesNotContain("NaN", "Infinity");
        ForecastModel model = (ForecastModel) trained.model();
        for (int month = FIRST - 1; month < FIRST + 50; month++) {
          for (int from : SCHEME.live()) {
            assertThat(Arrays.stream(model.row(month, from)).min().orElseThrow()).isNotNegative();
            assertThat(Arrays.stream(model.row(month, from)).sum()).isCloseTo(1, within(1e-12));
          }
        }
        int next = model.nextMonth();
        assertThat(trainer(forecaster).forecast(counts, next, next + 1, Progress.NONE)[CURRENT])
            .isEqualTo(model.row(next + 1, CURRENT));
      }
    }
  }
}
