package io.rollcast.engine.model.logit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.rollcast.engine.Months;
import io.rollcast.engine.Progress;
import io.rollcast.engine.covariate.Input;
import io.rollcast.engine.covariate.LoanBlock;
import io.rollcast.engine.covariate.LoanData;
import io.rollcast.engine.covariate.LoanMonth;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.economy.Outlook;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.loan.LoanRecord;
import io.rollcast.engine.model.fit.TrainedModel;
import io.rollcast.engine.model.fit.TrainingData;
import io.rollcast.engine.model.report.EquationReport;
import io.rollcast.engine.state.StateScheme;
import io.rollcast.engine.training.LogitSpec;
import io.rollcast.engine.validation.ValidationSpec;
import io.rollcast.engine.validation.Validator;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ShapeSearchTest {
  private static final List<String> COVARIATES = List.of("creditScore", "currentLtv", "dti");

  /**
   * Simulated loans with one transition each, to D30 with log-odds that depend on two of three
   * covariates.
   */
  private static List<LoanHistory> loans(DoubleBinaryOperator logOdds, long seed) {
    Random random = new Random(seed);
    return IntStream.range(0, 20_000)
        .mapToObj(
            loan -> {
              double a = random.nextGaussian();
              double b = random.nextGaussian();
              LoanRecord first =
                  new LoanRecord()
                      .loanId("L" + loan)
                      .month(Months.of(2020, 1))
                      .number(Field.MONTHS_DELINQUENT, 0)
                      .number(Field.CREDIT_SCORE, 700 + 40 * a)
                      .number(Field.CURRENT_LTV, 80 + 10 * b)
                      .number(Field.DTI, 20 + random.nextInt(30));
              boolean late = random.nextDouble() < 1 / (1 + Math.exp(-logOdds.applyAsDouble(a, b)));
              return LoanHistory.of(
                  List.of(
                      first,
                      first
                          .copy()
                          .month(Months.of(2020, 2))
                          .number(Field.MONTHS_DELINQUENT, late ? 1 : 0)));
            })
        .toList();
  }

  private static TrainedModel train(List<LoanHistory> loans, List<String> terms, boolean auto) {
    LogitSpec spec =
        LogitSpec.of(StateScheme.delinquency()).withTerms(terms.toArray(String[]::new));
    return (auto ? spec.withAutoShape() : spec)
        .train(TrainingData.of(LoanData.of(loans, Economy.EMPTY)), Progress.NONE);
  }

  private static double loss(TrainedModel trained, List<LoanHistory> loans) {
    return new Validator(trained, ValidationSpec.defaults())
        .validate(LoanData.of(loans, Economy.EMPTY))
        .evaluation()
        .logLoss();
  }

  private static double logOddsAtLtv(TrainedModel trained, double ltv) {
    LoanBlock block = new LoanBlock(List.of(LoanMonth.UNKNOWN_LOAN), Outlook.FLAT);
    block.fix(
        trained.model().inputs().get(Input.indexOf(trained.model().inputs(), "currentLtv")),
        new double[] {ltv});
    return trained.model().explain(1, block).moves().get(0).logOdds();
  }

  @Test
  void aStraightTruthKeepsStraightLines() {
    assertThat(
            train(loans((a, b) -> -2 - 0.5 * a + 0.5 * b, 1), COVARIATES, true)
                .equations()
                .get(0)
                .shape()
                .chosen())
        .isEqualTo("linear");
  }

  @Test
  void curvesAndInteractionsAreFoundAndHoldOnNewLoans() {
    DoubleBinaryOperator truth =
        (a, b) -> -2.5 - 0.5 * a + Math.abs(b + 0.5) + 0.7 * Math.tanh(a) * Math.tanh(b);
    List<LoanHistory> training = loans(truth, 2);
    List<LoanHistory> fresh = loans(truth, 3);

    TrainedModel auto = train(training, COVARIATES, true);

    EquationReport.ShapeChoice choice = auto.equations().get(0).shape();
    assertThat(choice.chosen()).isEqualTo("interactions");
    assertThat(choice.interactions().get(0)).isEqualTo("creditScore:currentLtv");
    assertThat(loss(auto, fresh))
        .isLessThan(
            loss(
                train(training, List.of("spline(creditScore, 5)", "spline(currentLtv, 5)"), false),
                fresh))
        .isCloseTo(choice.crossValidatedLogLoss().get("interactions"), within(0.015));
    // Beyond the data the curve keeps rising, ever more slowly.
    assertThat(logOddsAtLtv(auto, 160) - logOddsAtLtv(auto, 140))
        .isPositive()
        .isLessThan(logOddsAtLtv(auto, 140) - logOddsAtLtv(auto, 120));
  }

  @Test
  void aSplineGoesOnInAStraightLine() {
    TrainedModel trained =
        train(loans((a, b) -> -3 + 0.4 * b * b, 4), List.of("spline(currentLtv, 4)"), false);

    assertThat(logOddsAtLtv(trained, 300) - logOddsAtLtv(trained, 200))
        .isPositive()
        .isCloseTo(logOddsAtLtv(trained, 200) - logOddsAtLtv(trained, 100), within(1e-9));
  }
}
