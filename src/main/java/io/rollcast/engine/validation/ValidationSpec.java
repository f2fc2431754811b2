package io.rollcast.engine.validation;

import io.rollcast.engine.Months;
import io.rollcast.engine.compute.Partitions;
import io.rollcast.engine.covariate.LoanData;
import io.rollcast.engine.loan.Period;
import io.rollcast.engine.model.TransitionModel;
import io.rollcast.engine.validation.tally.TransitionSample;
import io.rollcast.engine.validation.verdict.Thresholds;
import java.time.YearMonth;
import org.jspecify.annotations.Nullable;

/** What a {@link Validator} scores, and what it judges by. Immutable: each method gives a copy. */
public final class ValidationSpec {
  record Rival(String name, TransitionModel model) {}

  final Period months;
  final Thresholds thresholds;
  final ExpectedSigns signs;
  final BacktestSpec backtest;
  final @Nullable Partitions<TransitionSample> training;
  final @Nullable Rival rival;

  private ValidationSpec(
      Period months,
      Thresholds thresholds,
      ExpectedSigns signs,
      BacktestSpec backtest,
      @Nullable Partitions<TransitionSample> training,
      @Nullable Rival rival) {
    this.months = months;
    this.thresholds = thresholds;
    this.signs = signs;
    this.backtest = backtest;
    this.training = training;
    this.rival = rival;
  }

  /** Every transition, judged by the usual thresholds and signs. */
  public static ValidationSpec defaults() {
    return new ValidationSpec(
        Period.parse(null, null),
        Thresholds.DEFAULT,
        ExpectedSigns.USUAL,
        BacktestSpec.DEFAULT,
        null,
        null);
  }

  /** Scores only the transitions that start in these months, both included. */
  public ValidationSpec between(YearMonth first, YearMonth last) {
    return new ValidationSpec(
        new Period(Months.of(first), Months.of(last)),
        thresholds,
        signs,
        backtest,
        training,
        rival);
  }

  public ValidationSpec withThresholds(Thresholds thresholds) {
    return new ValidationSpec(months, thresholds, signs, backtest, training, rival);
  }

  public ValidationSpec withExpectedSigns(ExpectedSigns signs) {
    return new ValidationSpec(months, thresholds, signs, backtest, training, rival);
  }

  public ValidationSpec withBacktest(BacktestSpec backtest) {
    return new ValidationSpec(months, thresholds, signs, backtest, training, rival);
  }

  /**
   * Names the loans that the model learnt from, in all their months. Without them there is no
   * drift, no telling whether the sample is held out, and the benchmark is counted on the scored
   * loans.
   */
  public ValidationSpec trainedOn(LoanData loans) {
    return new ValidationSpec(
        months,
        thresholds,
        signs,
        backtest,
        TransitionSample.of(loans.partitions(), Period.parse(null, null)),
        rival);
  }

  /** Also scores another model, of the same scheme and step, on the same transitions. */
  public ValidationSpec against(String name, TransitionModel model) {
    return new ValidationSpec(
        months, thresholds, signs, backtest, training, new Rival(name, model));
  }
}
