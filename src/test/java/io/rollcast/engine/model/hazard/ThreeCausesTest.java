package io.rollcast.engine.model.hazard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.rollcast.engine.book.LiveLoan;
import io.rollcast.engine.covariate.LoanFacts;
import io.rollcast.engine.covariate.LoanMonth;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.loan.Ending;
import io.rollcast.engine.loan.Exit;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.loan.LoanRecord;
import io.rollcast.engine.model.fit.Regression;
import io.rollcast.engine.model.fit.TrainedModel;
import io.rollcast.engine.model.report.EquationReport;
import io.rollcast.engine.projection.block.Assumptions;
import io.rollcast.engine.projection.block.BlockProjection;
import io.rollcast.engine.state.SchemeKind;
import io.rollcast.engine.state.StateScheme;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Simulated loans that refinance with their rate, default with their score, and move regardless.
 */
class ThreeCausesTest {
  private static final StateScheme SCHEME = SchemeKind.termination(7, false, true);
  private static final List<Exit> CAUSES = List.of(Exit.REFINANCED, Exit.MOVED, Exit.DEFAULT);
  private static final double[] INTERCEPT = {-4, -4.3, -4.8};

  /** By cause: for the rate, then the score. */
  private static final double[][] SLOPES = {{0.8, 0.006}, {0, 0}, {0.2, -0.012}};

  /** Of leaving by each cause in a month. A fast borrower refinances twelve times as readily. */
  private static double[] exits(Link link, double rate, double score, boolean fast) {
    double[] h = new double[3];
    Arrays.setAll(
        h,
        k ->
            Math.exp(
                INTERCEPT[k]
                    + SLOPES[k][0] * (rate - 5)
                    + SLOPES[k][1] * (score - 700)
                    + (fast && k == 0 ? 2.5 : 0)));
    double total = h[0] + h[1] + h[2];
    double leaves = link == Link.LOGIT ? total / (1 + total) : 1 - Math.exp(-total);
    return Arrays.stream(h).map(own -> leaves * own / total).toArray();
  }

  private static LoanRecord record(String id, int age, double rate, double score) {
    return new LoanRecord()
        .loanId(id)
        .month(SimulatedSpells.FIRST_MONTH + age)
        .number(Field.MONTHS_DELINQUENT, 0)
        .number(Field.LOAN_AGE, age)
        .number(Field.CREDIT_SCORE, score)
        .number(Field.INTEREST_RATE, rate);
  }

  private static LoanHistory loan(String id, Link link, boolean fast, SplittableRandom random) {
    double score = 700 + 50 * random.nextGaussian();
    List<LoanRecord> records = new ArrayList<>();
    Ending ending = null;
    for (int age = 0; age <= 24; age++) {
      double rate = 5 + random.nextGaussian();
      records.add(record(id, age, rate, score).ending(ending));
      if (ending != null) {
        break;
      }
      double[] exits = exits(link, rate, score, fast);
      double draw = random.nextDouble();
      for (int k = 0; k < 3 && ending == null; k++) {
        draw -= exits[k];
        ending = draw < 0 ? Ending.of(CAUSES.get(k)) : null;
      }
    }
    return LoanHistory.of(records);
  }

  @ParameterizedTest
  @CsvSource({"GROUPED,EFRON,1", "GROUPED,,1", "LOGIT,,1", "GROUPED,,2"})
  void eachCauseGetsItsOwnSlopesAndItsShareOfAProjection(
      Link link, @Nullable Ties ties, int classes) {
    SplittableRandom random = new SplittableRandom(1);
    double fastShare = classes == 1 ? 0 : 0.4;
    List<LoanHistory> loans =
        IntStream.range(0, 2500)
            .mapToObj(id -> loan("L" + id, link, random.nextDouble() < fastShare, random))
            .toList();
    SimulatedSpells spells = new SimulatedSpells(link, 1, 0);
    TrainedModel trained =
        SimulatedSpells.train(
            new HazardSettings(
                SCHEME,
                link,
                ties,
                Baseline.Shape.STEP,
                12,
                new Regression(List.of("interestRate", "creditScore"), false, 10, 30, 0),
                new MassPoints(classes, false, 1, 1)),
            spells.data(loans));
    BlockProjection projection =
        new BlockProjection(
            trained.model(),
            List.of(
                new LiveLoan(
                    new LoanMonth(
                        new LoanFacts(
                            LoanHistory.of(List.of(record("A", 0, 5.5, 680))), Economy.EMPTY),
                        0),
                    0)),
            Assumptions.FLAT);
    IntStream.range(0, 24).forEach(month -> projection.step());

    assertThat(trained.converged()).isTrue();
    List<EquationReport.Coefficient> slopes =
        trained.equations().get(0).coefficients().stream()
            .filter(each -> !each.term().equals("intercept"))
            .toList();
    for (int k = 0; k < 3; k++) {
      for (int j = 0; j < 2; j++) {
        EquationReport.Coefficient slope = slopes.get(2 * k + j);
        assertThat(slope.to()).isEqualTo(CAUSES.get(k).name());
        assertThat(slope.estimate()).isCloseTo(SLOPES[k][j], within(3.5 * slope.standardError()));
      }
      double incidence = 0;
      for (boolean fast : new boolean[] {false, true}) {
        double[] exits = exits(link, 5.5, 680, fast);
        double leaves = Arrays.stream(exits).sum();
        incidence +=
            (fast ? fastShare : 1 - fastShare) * exits[k] / leaves * (1 - Math.pow(1 - leaves, 24));
      }
      assertThat(projection.probability(SCHEME.ofExit(CAUSES.get(k)))[0])
          .isCloseTo(incidence, within(0.03));
    }
  }
}
