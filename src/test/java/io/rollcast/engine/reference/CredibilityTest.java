package io.rollcast.engine.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.rollcast.engine.Months;
import io.rollcast.engine.Progress;
import io.rollcast.engine.covariate.LoanData;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.loan.LoanRecord;
import io.rollcast.engine.model.TransitionModel;
import io.rollcast.engine.model.fit.TrainedModel;
import io.rollcast.engine.model.fit.TrainingData;
import io.rollcast.engine.model.logit.Anchor;
import io.rollcast.engine.model.report.CredibilityReport;
import io.rollcast.engine.model.report.EquationReport;
import io.rollcast.engine.reserve.AllowanceInterval;
import io.rollcast.engine.state.SchemeKind;
import io.rollcast.engine.training.CredibilitySpec;
import io.rollcast.engine.training.LogitSpec;
import io.rollcast.engine.training.ModelSpec;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Training from the reference, on simulated lenders whose true model is known. */
class CredibilityTest {

  /** docs/evidence.md gives the figures for 50. */
  private static final int BOOKS = Integer.getInteger("rollcast.test.books", 3);

  private static final ModelSpec CREDIBLE = CredibilitySpec.of(SimulatedLender.SCHEME);

  private static CredibilityReport report(TrainedModel trained) {
    return Objects.requireNonNull(trained.finding(CredibilityReport.class));
  }

  private static double coefficient(List<EquationReport> equations, String to, String term) {
    return equations.get(0).coefficients().stream()
        .filter(each -> each.to().equals(to) && each.term().equals(term))
        .findFirst()
        .orElseThrow()
        .estimate();
  }

  @Test
  void onThinBooksItBeatsTheReferenceAndTheUnaidedFitAndStressRaisesIt() {
    Map<String, DoubleSummaryStatistics> errors = new TreeMap<>();
    Map<String, DoubleSummaryStatistics> stresses = new TreeMap<>();
    DoubleSummaryStatistics risks = new DoubleSummaryStatistics();
    DoubleSummaryStatistics defaults = new DoubleSummaryStatistics();
    for (int book = 0; book < BOOKS; book++) {
      SimulatedLender lender =
          new SimulatedLender(
              book, 1500, 36, Math.pow(2, 2.0 * book / (BOOKS - 1) - 1), 0.15, false);
      TrainedModel credible = lender.train(CREDIBLE);
      double truth = lender.allowance(lender.truth, false);
      defaults.accept(
          (double)
              credible.equations().stream()
                  .mapToLong(each -> each.outcomes().getOrDefault("DEFAULT", 0L))
                  .sum());
      Map.of(
              "truth",
              lender.truth,
              "reference",
              SimulatedLender.REFERENCE,
              "default",
              credible.model(),
              "unaided",
              lender.train(LogitSpec.of(SimulatedLender.SCHEME)).model())
          .forEach(
              (name, model) -> {
                double calm = lender.allowance(model, false);
                errors
                    .computeIfAbsent(name, absent -> new DoubleSummaryStatistics())
                    .accept(Math.abs(calm / truth - 1));
                stresses
                    .computeIfAbsent(name, absent -> new DoubleSummaryStatistics())
                    .accept(calm == 0 ? 1 : lender.allowance(model, true) / calm);
                if (name.equals("reference")) {
                  risks.accept(truth / calm);
                }
              });
    }
    System.out.println(
        "Defaults "
            + defaults
            + "\nTrue risk "
            + risks
            + "\nErrors "
            + errors
            + "\nStress "
            + stresses);

    assertThat(errors.get("default").getAverage())
        .isLessThan(errors.get("reference").getAverage())
        .isLessThan(errors.get("unaided").getAverage());
    assertThat(stresses.get("default").getMin()).isGreaterThan(1.2);
  }

  @Test
  @Tag("slow")
  void theIntervalHoldsTheTruthOnMostThinBooks() {
    Map<String, Integer> held = new TreeMap<>();
    Map<String, DoubleSummaryStatistics> widths = new TreeMap<>();
    for (int book = 0; book < 50; book++) {
      SimulatedLender lender =
          new SimulatedLender(book, 1500, 36, Math.pow(2, 2.0 * book / 49 - 1), 0.15, false);
      double truth = lender.allowance(lender.truth, false);
      Map.of("default", lender.train(CREDIBLE).model(), "reference", SimulatedLender.REFERENCE)
          .forEach(
              (name, model) -> {
                AllowanceInterval interval = lender.interval(model);
                held.merge(
                    name,
                    interval.lower() <= truth && truth <= interval.upper() ? 1 : 0,
                    Integer::sum);
                widths
                    .computeIfAbsent(name, absent -> new DoubleSummaryStatistics())
                    .accept(interval.upper() / interval.lower());
              });
    }
    System.out.println("Held " + held + "\nUpper over lower " + widths);

    assertThat(held.values()).allMatch(books -> books >= 40);
  }

  @Test
  void aCalmHistoryTeachesLevelsFirstAndNothingOfTheEconomy() {
    TrainedModel trained = new SimulatedLender(7, 1000, 24, 3, 0, false).train(CREDIBLE);

    List<CredibilityReport.CredibilityPart> parts = report(trained).parts();
    assertThat(report(trained).cycle()).isFalse();
    assertThat(parts.get(0).ratio()).isBetween(2.4, 3.6);
    assertThat(parts.get(0).lenderShare()).isGreaterThan(0.9);
    assertThat(parts.get(3).lenderShare()).isBetween(0.001, 0.3);
    assertThat(parts.get(4).lenderShare()).isZero();
    for (String term : List.of("unemployment[2 to 8]", "hpiChange24m[0 to 30]")) {
      assertThat(coefficient(trained.equations(), "D30", term))
          .isEqualTo(coefficient(CredibilitySpec.reference().equations(), "D30", term));
    }
  }

  @Test
  void aLongHistoryWithACycleLeavesTheReferenceLittleWeight() {
    SimulatedLender lender = new SimulatedLender(3, 2000, 96, 12, 0.4, true);
    TrainedModel trained = lender.train(CREDIBLE);

    assertThat(report(trained).cycle()).isTrue();
    assertThat(report(trained).parts().get(0).lenderShare()).isGreaterThan(0.99);
    assertThat(report(trained).parts().get(2).lenderShare()).isGreaterThan(0.7);
    assertThat(report(trained).parts().get(4).lenderShare()).isGreaterThan(0.2);
    double truth = lender.allowance(lender.truth, true);
    assertThat(lender.allowance(trained.model(), true)).isCloseTo(truth, withinPercentage(12));
    assertThat(Math.abs(Math.log(lender.allowance(SimulatedLender.REFERENCE, true) / truth)))
        .isGreaterThan(0.5);
  }

  /** Here only the best-scored, best-secured loans fall behind, and only they default. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void signsHoldAgainstDataThatSayTheOpposite(boolean asPrior) {
    Random random = new Random(1);
    List<LoanHistory> loans = new ArrayList<>();
    for (int number = 0; number < 3000; number++) {
      int score = 600 + random.nextInt(220);
      int ltv = 40 + random.nextInt(70);
      boolean fails = score > 740 && ltv < 75;
      List<LoanRecord> months = new ArrayList<>();
      for (int month = 0; month < 8; month++) {
        months.add(
            new LoanRecord()
                .loanId("L" + number)
                .month(Months.of(2020, 1) + month)
                .number(Field.CREDIT_SCORE, score)
                .number(Field.CURRENT_LTV, ltv)
                .number(Field.MONTHS_DELINQUENT, fails ? month : number % 9 == 0 ? month % 2 : 0));
      }
      loans.add(LoanHistory.of(months));
    }

    TrainedModel trained =
        (asPrior ? LogitSpec.near(Anchor.of("reference", SimulatedLender.REFERENCE)) : CREDIBLE)
            .train(TrainingData.of(LoanData.of(loans, Economy.EMPTY)), Progress.NONE);

    assertThat(trained.converged()).isTrue();
    assertThat(coefficient(trained.equations(), "D30", "creditScore[740 to 820]")).isZero();
    List<String> states = SimulatedLender.SCHEME.names();
    for (EquationReport equation : trained.equations()) {
      for (EquationReport.Coefficient each : equation.coefficients()) {
        int harm =
            each.term().startsWith("creditScore")
                ? -1
                : each.term().matches("(currentLtv|unemployment).*") ? 1 : 0;
        int worse = Integer.signum(states.indexOf(each.to()) - states.indexOf(equation.from()));
        assertThat(harm * worse * each.estimate() + 0.0)
            .as("%s: %s", equation.from(), each)
            .isNotNegative();
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3, 9})
  void itTakesAnyDefinitionOfDefault(int months) {
    SimulatedLender lender = new SimulatedLender(5, 300, 24, 2, 0, false);
    TransitionModel other =
        lender.train(CredibilitySpec.of(SchemeKind.delinquency(months, false))).model();

    assertThat(other.scheme().live()).hasSize(months);
    assertThat(
            Math.signum(
                lender.allowance(other, false)
                    - lender.allowance(lender.train(CREDIBLE).model(), false)))
        .isEqualTo(Math.signum(7 - months));
  }
}
