package io.rollcast.engine.model.hazard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.rollcast.engine.Progress;
import io.rollcast.engine.book.GivenLoan;
import io.rollcast.engine.book.LiveLoan;
import io.rollcast.engine.compute.Workers;
import io.rollcast.engine.covariate.LoanBlock;
import io.rollcast.engine.covariate.LoanFacts;
import io.rollcast.engine.covariate.LoanMonth;
import io.rollcast.engine.covariate.design.TransitionBlocks;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.economy.Outlook;
import io.rollcast.engine.loan.AgeScale;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.loan.LoanRecord;
import io.rollcast.engine.math.regression.Moments;
import io.rollcast.engine.model.Explanation;
import io.rollcast.engine.model.TransitionModel;
import io.rollcast.engine.model.Uncertainty;
import io.rollcast.engine.model.fit.Regression;
import io.rollcast.engine.model.fit.TrainedModel;
import io.rollcast.engine.model.report.HazardReport;
import io.rollcast.engine.model.report.MassPointReport;
import io.rollcast.engine.projection.block.Assumptions;
import io.rollcast.engine.projection.block.BlockProjection;
import io.rollcast.engine.projection.block.Chain;
import io.rollcast.engine.scoring.LoanAnalysis;
import io.rollcast.engine.validation.EventRegressions;
import io.rollcast.platform.StoredJson;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.random.Well19937c;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class HazardScoringTest {
  private static final MassPoints TWO = new MassPoints(2, false, 1, 1);
  private static final SimulatedSpells SPELLS = new SimulatedSpells(Link.GROUPED, 1, 0.4);
  private static final List<LoanHistory> LOANS = SPELLS.loans(1200, 2);
  private static final TrainedModel MIXTURE =
      SimulatedSpells.train(
          SPELLS.specification(null, Baseline.Shape.STEP, TWO), SPELLS.data(LOANS));

  /** A loan that stays from one age to another, with nothing else changing. */
  private static LoanFacts steady(int fromAge, int toAge) {
    return new LoanFacts(
        LoanHistory.of(
            IntStream.rangeClosed(fromAge, toAge)
                .mapToObj(
                    age ->
                        new LoanRecord()
                            .loanId("A")
                            .month(SimulatedSpells.FIRST_MONTH + age)
                            .number(Field.MONTHS_DELINQUENT, 0)
                            .number(Field.LOAN_AGE, age)
                            .number(Field.CREDIT_SCORE, 680)
                            .number(Field.INTEREST_RATE, 5.5))
                .toList()),
        Economy.EMPTY);
  }

  private static LoanBlock block(LoanFacts loan, int index) {
    return new LoanBlock(List.of(new LoanMonth(loan, index)), Outlook.FLAT);
  }

  private static double[] step(TransitionModel model, LoanFacts loan, int index) {
    double[][] into = new double[3][1];
    model.probabilities(0, block(loan, index), into);
    return Arrays.stream(into).mapToDouble(to -> to[0]).toArray();
  }

  private static double firstWeight(LoanFacts loan, int index) {
    return Objects.requireNonNull(MIXTURE.model().hiddenClasses())
        .weights(block(loan, index))[0][0];
  }

  /**
   * The product of a loan's one-step probabilities is its likelihood only if every step has the
   * right class weights.
   */
  @ParameterizedTest
  @CsvSource({"GROUPED,STEP,1", "LOGIT,POLYNOMIAL,3", "GROUPED,PSA,3", "LOGIT,CONSTANT,1"})
  void aStoredMixturesScoresMultiplyToItsLikelihood(Link link, Baseline.Shape shape, int step) {
    SimulatedSpells spells = new SimulatedSpells(link, step, 0.4);
    List<LoanHistory> loans = spells.loans(800, 4);
    IntPredicate months =
        month ->
            month >= SimulatedSpells.FIRST_MONTH + 2 * step
                && month != SimulatedSpells.FIRST_MONTH + 9 * step;
    TrainedModel trained =
        SimulatedSpells.train(
            spells.specification(null, shape, TWO),
            spells.data(loans, months, Workers.CALLING_THREAD));
    HazardModel model = StoredJson.read(StoredJson.write(trained.model()), HazardModel.class);

    double[] logLikelihood = {0};
    TransitionBlocks blocks =
        new TransitionBlocks(
            model.scheme(),
            months,
            false,
            block -> {
              double[][] into = new double[3][block.to().length];
              model.probabilities(0, block.loans(), into);
              logLikelihood[0] +=
                  IntStream.range(0, block.to().length)
                      .mapToDouble(i -> Math.log(into[block.to()[i]][i]))
                      .sum();
            });
    loans.forEach(loan -> blocks.add(new LoanFacts(loan, Economy.EMPTY)));
    blocks.finish();

    assertThat(logLikelihood[0])
        .isCloseTo(trained.equations().get(0).logLikelihood(), within(1e-7));
  }

  @Test
  void aProjectionBurnsOutAsTheLoansOwnLaterScoresDo() {
    LoanFacts loan = steady(0, 60);
    BlockProjection projection =
        new BlockProjection(
            MIXTURE.model(), List.of(new LiveLoan(new LoanMonth(loan, 5), 0)), Assumptions.FLAT);

    double[] expected = {1, 0, 0};
    for (int index = 5; index < 60; index++) {
      double[] next = step(MIXTURE.model(), loan, index);
      expected =
          new double[] {
            expected[0] * next[0],
            expected[1] + expected[0] * next[1],
            expected[2] + expected[0] * next[2]
          };
      projection.step();
      for (int state = 0; state < 3; state++) {
        assertThat(projection.probability(state)[0]).isCloseTo(expected[state], within(1e-13));
      }
    }
    assertThat(step(MIXTURE.model(), loan, 23)[1])
        .isLessThan(step(MIXTURE.model(), loan, 0)[1] / 2);
    assertThat(projection.warnings(0))
        .anyMatch(warning -> warning.text().contains("Past the age of 24 months"));
  }

  @Test
  void aLoanWithoutItsHistoryTakesTheMeanSharesAtItsAge() {
    MassPointReport report = Objects.requireNonNull(MIXTURE.finding(MassPointReport.class));
    double mean = firstWeight(steady(18, 18), 0);

    assertThat(mean).isEqualTo(report.sharesByAge().get(18).shares()[0]).isGreaterThan(0.85);
    // Training loans entered by the age of 5.
    assertThat(firstWeight(steady(18, 20), 0)).isEqualTo(mean);
    assertThat(firstWeight(steady(3, 20), 0)).isEqualTo(report.classes().get(0).share());
  }

  @Test
  void deltaMethodErrorsAgreeWithParameterDraws() {
    LoanFacts loan = steady(0, 4);
    Uncertainty uncertainty = Objects.requireNonNull(MIXTURE.model().uncertainty());
    Well19937c random = new Well19937c(1);
    double[] draws =
        Stream.generate(() -> uncertainty.draw(random))
            .limit(3000)
            .mapToDouble(draw -> step(draw, loan, 4)[1])
            .toArray();
    Moments moments = new Moments();
    moments.add(draws, draws.length);

    double[][] errors =
        Objects.requireNonNull(
            new Chain(MIXTURE.model(), uncertainty, block(loan, 4)).after(1).standardErrors());

    assertThat(errors[0][1]).isCloseTo(moments.standardDeviation(), withinPercentage(8));
  }

  @Test
  void anAbsurdLoanLeavesByItsGreatestHazardAndALateOneIsFlagged() {
    LoanRecord record =
        new LoanRecord()
            .month(SimulatedSpells.FIRST_MONTH)
            .number(Field.MONTHS_DELINQUENT, 2)
            .number(Field.LOAN_AGE, 5)
            .number(Field.CREDIT_SCORE, -1e5)
            .number(Field.INTEREST_RATE, 1e5);
    LoanFacts loan = new LoanFacts(LoanHistory.of(List.of(record)), Economy.EMPTY);
    LoanAnalysis analysis = new LoanAnalysis(MIXTURE.model(), GivenLoan.of(record), Economy.EMPTY);

    analysis.matrices(null);

    assertThat(step(MIXTURE.model(), loan, 0))
        .containsExactly(new double[] {Link.LEAST_STAY, 1 - Link.LEAST_STAY, 0}, within(1e-12));
    assertThat(analysis.warnings())
        .filteredOn(warning -> warning.text().contains("training range"))
        .hasSize(2);
    assertThat(analysis.warnings())
        .anyMatch(warning -> warning.text().startsWith("The loan is behind"));
  }

  @Test
  void anExplanationAddsUpToTheLogOdds() {
    LoanFacts loan = steady(0, 9);
    double[] next = step(MIXTURE.model(), loan, 9);
    Explanation.MoveExplanation prepaid =
        Objects.requireNonNull(MIXTURE.model().explain(0, block(loan, 9))).moves().get(0);

    assertThat(prepaid.logOdds()).isCloseTo(Math.log(next[1] / next[0]), within(1e-10));
    assertThat(prepaid.contributions().get("interestRate"))
        .isCloseTo(
            MIXTURE.equations().get(0).coefficients().get(1).estimate()
                * (5.5 - MIXTURE.model().inputs().get(1).fill()),
            within(1e-10));
  }

  @ParameterizedTest
  @EnumSource
  void aCoxModelPredictsAsManyExitsAsThereWere(Ties ties) {
    TrainedModel cox =
        SimulatedSpells.train(
            SPELLS.specification(ties, Baseline.Shape.STEP, MassPoints.ONE), SPELLS.data(LOANS));

    EventRegressions.Showing showing =
        new EventRegressions(List.of(cox.model()), SPELLS.sample(LOANS), Progress.NONE).of(0);

    assertThat(showing.causes().values())
        .hasSize(2)
        .allSatisfy(
            cause ->
                assertThat(cause.predictedEvents())
                    .isCloseTo((double) cause.events(), withinPercentage(1)));
  }

  @ParameterizedTest
  @EnumSource
  void agesPastTheDataTakeTheReportedHazard(Baseline.Shape shape) {
    HazardSettings given = SPELLS.specification(null, shape, MassPoints.ONE);
    TrainedModel trained =
        SimulatedSpells.train(
            new HazardSettings(
                given.scheme(),
                Link.LOGIT,
                null,
                shape,
                1,
                new Regression(List.of(), false, 10, 30, 0),
                given.classes()),
            SPELLS.data(LOANS));
    HazardReport.CauseBaseline prepaid =
        Objects.requireNonNull(trained.finding(HazardReport.class)).causes().get(0);

    double[] next = step(trained.model(), steady(24, 24), 0);
    double[] inside = step(trained.model(), steady(7, 7), 0);

    assertThat(next[1] / next[0]).isCloseTo(prepaid.hazardPastData(), withinPercentage(1e-8));
    assertThat(inside[1] / inside[0])
        .isCloseTo(prepaid.ages().get(7).hazard(), withinPercentage(1e-8));
    if (shape == Baseline.Shape.STEP) {
      List<HazardReport.HazardAtAge> lastYear = prepaid.ages().subList(12, 24);
      assertThat(prepaid.hazardPastData())
          .isCloseTo(
              lastYear.stream().mapToDouble(HazardReport.HazardAtAge::events).sum()
                  / lastYear.stream().mapToDouble(HazardReport.HazardAtAge::atRisk).sum(),
              withinPercentage(5));
    }
  }

  @Test
  void everyStepHasAnExitAndAStay() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 500; trial++) {
      int periods = 1 + random.nextInt(40);
      long[] events = random.longs(periods, -4, 3).map(count -> Math.max(0, count)).toArray();
      long[] stays = random.longs(periods, -10, 40).map(count -> Math.max(0, count)).toArray();
      events[random.nextInt(periods)]++;
      stays[random.nextInt(periods)]++;
      int width = 1 + random.nextInt(4);

      Steps steps =
          Steps.pooled(
              new AgeCounts(new AgeScale(1), random.nextInt(-1, 9), new long[][] {events}, stays),
              0,
              width);

      for (int s = 0; s < steps.count(); s++) {
        int step = s;
        int[] own = IntStream.range(0, periods).filter(t -> steps.ofPeriod()[t] == step).toArray();
        assertThat(Arrays.stream(own).mapToLong(t -> events[t]).sum()).isPositive();
        assertThat(Arrays.stream(own).mapToLong(t -> stays[t]).sum()).isPositive();
        assertThat(own.length).isGreaterThanOrEqualTo(s == steps.count() - 1 ? 1 : width);
      }
    }
  }
}
