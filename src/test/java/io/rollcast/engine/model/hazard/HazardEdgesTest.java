package io.rollcast.engine.model.hazard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.rollcast.engine.book.LiveLoan;
import io.rollcast.engine.compute.Workers;
import io.rollcast.engine.covariate.Grouping;
import io.rollcast.engine.covariate.LoanBlock;
import io.rollcast.engine.covariate.LoanFacts;
import io.rollcast.engine.covariate.LoanMonth;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.economy.Outlook;
import io.rollcast.engine.loan.AgeScale;
import io.rollcast.engine.loan.Ending;
import io.rollcast.engine.loan.Exit;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.HistorySegment;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.loan.LoanRecord;
import io.rollcast.engine.model.TransitionModel;
import io.rollcast.engine.projection.block.Assumptions;
import io.rollcast.engine.projection.block.BlockProjection;
import io.rollcast.engine.severity.Exposure;
import io.rollcast.engine.state.State;
import io.rollcast.engine.survival.LifeTables;
import io.rollcast.engine.survival.SurvivalCurve;
import io.rollcast.engine.warning.Warning;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Thin ages, odd loans and odd histories, on simulated loans. */
class HazardEdgesTest {
  private static final MassPoints TWO = new MassPoints(2, false, 1, 1);
  private static final SimulatedSpells MONTHLY = new SimulatedSpells(Link.GROUPED, 1, 0.4);
  private static final List<LoanHistory> LOANS = MONTHLY.loans(800, 2);

  /** A loan that stays from one age to another. */
  private static LoanHistory steady(int fromAge, int toAge, int step, double rate) {
    List<LoanRecord> records =
        IntStream.iterate(fromAge, age -> age <= toAge, age -> age + step)
            .mapToObj(
                age ->
                    new LoanRecord()
                        .loanId("Z")
                        .month(SimulatedSpells.FIRST_MONTH + age)
                        .number(Field.MONTHS_DELINQUENT, 0)
                        .number(Field.LOAN_AGE, age)
                        .number(Field.CREDIT_SCORE, 680)
                        .number(Field.INTEREST_RATE, rate))
            .toList();
    return new LoanHistory("Z", step, HistorySegment.cut(records, step));
  }

  private static LoanBlock atEnd(LoanHistory loan) {
    return new LoanBlock(
        List.of(new LoanMonth(new LoanFacts(loan, Economy.EMPTY), loan.size() - 1)), Outlook.FLAT);
  }

  private static TransitionModel train(
      SimulatedSpells spells, Baseline.Shape shape, MassPoints classes, List<LoanHistory> loans) {
    return SimulatedSpells.train(spells.specification(null, shape, classes), spells.data(loans))
        .model();
  }

  private static List<LoanHistory> and(List<LoanHistory> more) {
    return Stream.concat(LOANS.stream(), more.stream()).toList();
  }

  private static double[] next(TransitionModel model, LoanHistory loan) {
    double[][] into = new double[3][1];
    model.probabilities(0, atEnd(loan), into);
    return Arrays.stream(into).mapToDouble(to -> to[0]).toArray();
  }

  private static double weight(TransitionModel model, LoanHistory loan) {
    return Objects.requireNonNull(model.hiddenClasses()).weights(atEnd(loan))[0][0];
  }

  private static List<String> warnings(TransitionModel model, int age) {
    List<String> warnings = new ArrayList<>();
    model.extrapolations(
        0, atEnd(steady(age, age, 1, 5)), (row, warning) -> warnings.add(warning.text()));
    return warnings;
  }

  @ParameterizedTest
  @EnumSource
  void noLoanIsRuledOutOfAMoveThatTrainingSaw(Link link) {
    TransitionModel model =
        train(new SimulatedSpells(link, 1, 0.4), Baseline.Shape.STEP, TWO, LOANS);

    for (double rate : new double[] {-1e4, -60, 5, 15, 60, 1e4}) {
      double[] next = next(model, steady(0, 9, 1, rate));
      assertThat(Arrays.stream(next).boxed()).as("at %s%%", rate).allMatch(p -> p > 1e-15 && p < 1);
      assertThat(next[0]).isGreaterThan(0.999 * Link.LEAST_STAY);
      assertThat(Arrays.stream(next).sum()).isCloseTo(1, within(1e-14));
    }
  }

  @Test
  void aPolynomialIsLevelWhereOneLoanIsAtRisk() {
    TransitionModel model =
        train(
            MONTHLY, Baseline.Shape.POLYNOMIAL, MassPoints.ONE, and(List.of(steady(0, 120, 1, 5))));

    double[] lastWellObserved = next(model, steady(23, 23, 1, 5));
    for (int age : new int[] {24, 60, 119, 200}) {
      assertThat(next(model, steady(age, age, 1, 5))).containsExactly(lastWellObserved);
    }
    assertThat(lastWellObserved[1]).isBetween(0.005, 0.05);
  }

  @Test
  void thinAgesBeforeAndBetweenTheWellObservedAreFlagged() {
    List<LoanHistory> older =
        IntStream.range(0, 40).mapToObj(copy -> steady(60, 70, 1, 5)).toList();
    List<LoanHistory> loans = and(older);
    TransitionModel gap = train(MONTHLY, Baseline.Shape.STEP, MassPoints.ONE, loans);
    TransitionModel late =
        SimulatedSpells.train(
                MONTHLY.specification(null, Baseline.Shape.STEP, MassPoints.ONE),
                MONTHLY.data(
                    and(
                        List.of(
                            new LoanHistory(
                                "Y",
                                1,
                                HistorySegment.cut(
                                    IntStream.rangeClosed(0, 12)
                                        .mapToObj(
                                            age ->
                                                new LoanRecord()
                                                    .loanId("Y")
                                                    .month(SimulatedSpells.FIRST_MONTH + 12 + age)
                                                    .number(Field.MONTHS_DELINQUENT, 0)
                                                    .number(Field.LOAN_AGE, age))
                                        .toList(),
                                    1)))),
                    month -> month >= SimulatedSpells.FIRST_MONTH + 12,
                    Workers.CALLING_THREAD))
            .model();

    assertThat(warnings(gap, 23)).isEmpty();
    assertThat(warnings(gap, 24))
        .singleElement()
        .asString()
        .contains("between the ages of 24 and 60 months");
    assertThat(warnings(gap, 60)).isEmpty();
    assertThat(warnings(late, 11)).singleElement().asString().contains("younger than 12 months");
    assertThat(warnings(late, 12)).isEmpty();
  }

  @Test
  void oneLateEntrantInTrainingDoesNotUndoBurnoutForShortHistories() {
    TransitionModel model =
        train(MONTHLY, Baseline.Shape.STEP, TWO, and(List.of(steady(22, 24, 1, 5))));

    assertThat(weight(model, steady(18, 19, 1, 5)))
        .isCloseTo(weight(model, steady(19, 19, 1, 5)), within(0.03))
        .isGreaterThan(0.85);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void burnoutIsTheSameOnMonthlyAndQuarterlyRecords(int modelStep) {
    SimulatedSpells spells = new SimulatedSpells(Link.GROUPED, modelStep, 0.4);
    TransitionModel model = train(spells, Baseline.Shape.CONSTANT, TWO, spells.loans(800, 2));

    assertThat(weight(model, steady(0, 12, 1, 5)))
        .isCloseTo(weight(model, steady(0, 12, 3, 5)), within(1e-12))
        .isBetween(0.6, 0.99);
  }

  /** A change in reserve is attributed to status by such a copy. */
  @Test
  void aLoanGivenAnotherStatusKeepsItsBurnout() {
    TransitionModel model = train(MONTHLY, Baseline.Shape.CONSTANT, TWO, LOANS);
    LoanHistory loan = steady(0, 12, 1, 5);
    State live = model.scheme().state(0);

    LoanMonth copy =
        new Exposure(atEnd(loan).position(0), live, live)
            .withStatus(new Exposure.Status(live, live, 0, true, 0), Economy.EMPTY)
            .position();

    assertThat(
            Objects.requireNonNull(model.hiddenClasses())
                .weights(new LoanBlock(List.of(copy), Outlook.FLAT))[0][0])
        .isEqualTo(weight(model, loan))
        .isNotEqualTo(weight(model, steady(12, 12, 1, 5)));
  }

  @Test
  void everyResultSaysThatTrainingSawNoDefault() {
    List<LoanHistory> sound =
        LOANS.stream()
            .filter(loan -> !Ending.of(Exit.DEFAULT).equals(loan.ending(loan.size() - 1)))
            .toList();
    TransitionModel model = train(MONTHLY, Baseline.Shape.CONSTANT, MassPoints.ONE, sound);
    BlockProjection projection =
        new BlockProjection(
            model,
            List.of(new LiveLoan(atEnd(steady(0, 3, 1, 5)).position(0), 0)),
            Assumptions.FLAT);
    projection.step();

    assertThat(Warning.texts(projection.warnings(0)))
        .anyMatch(warning -> warning.contains("No loan defaulted"));
  }

  /** Ages that come from an origination month are -1, 2, 5 and so on in quarterly data. */
  @Test
  void aQuarterlyCurveStartsAtTheAgeAskedFor() {
    AgeScale scale = new AgeScale(3);
    for (int fromAge : new int[] {0, 3, 6}) {
      LifeTables tables =
          new LifeTables(
              SimulatedSpells.SCHEME,
              scale,
              new Grouping(List.of(), Map.of()),
              month -> true,
              fromAge);
      tables.add(new LoanFacts(steady(-1, 14, 3, 5), Economy.EMPTY));

      assertThat(
              SurvivalCurve.of(
                      Map.of(),
                      tables.segments().values().iterator().next(),
                      SimulatedSpells.SCHEME,
                      scale,
                      to -> true)
                  .points()
                  .get(0)
                  .age())
          .isEqualTo(fromAge + 3);
    }
  }
}
