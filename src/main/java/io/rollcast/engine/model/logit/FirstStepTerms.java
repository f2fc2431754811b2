package io.rollcast.engine.model.logit;

import io.rollcast.engine.covariate.Input;
import io.rollcast.engine.covariate.PaymentCovariates;
import io.rollcast.engine.covariate.design.DesignColumn;
import io.rollcast.engine.math.regression.LogitLayout;
import io.rollcast.engine.math.regression.Moments;
import io.rollcast.engine.math.regression.MultinomialLogit;
import io.rollcast.engine.math.regression.Prior;
import io.rollcast.engine.math.regression.SignedLogit;
import io.rollcast.engine.math.regression.Unidentified;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Fits the terms for days past due after the rest. A projection knows the days in its first step
 * alone. Fitted together, the rest would describe a loan that is never a day late, and so miss most
 * later arrears.
 */
final class FirstStepTerms {
  /** Fits the equation under a prior. */
  @FunctionalInterface
  interface Fitting {
    SignedLogit.Result under(Prior prior) throws Unidentified;
  }

  private final LogitLayout layout;

  /** By column, the constant first. */
  private final BitSet ofDays = new BitSet();

  private int known;

  FirstStepTerms(List<Input> inputs, List<DesignColumn> columns, LogitLayout layout) {
    this.layout = layout;
    for (int j = 0; j < columns.size(); j++) {
      Input input = inputs.get(columns.get(j).factors().get(0).input());
      ofDays.set(j + 1, PaymentCovariates.isOfFirstStep(input));
      known = input.name().equals(PaymentCovariates.DAYS_KNOWN.name()) ? j + 1 : known;
    }
  }

  /** The columns' moments with these terms at 0, which is where a level is judged. */
  Moments[] leftOut(Moments[] moments) {
    return IntStream.range(0, moments.length)
        .mapToObj(column -> ofDays.get(column) ? new Moments() : moments[column])
        .toArray(Moments[]::new);
  }

  SignedLogit.Result fit(Prior prior, Moments[] moments, Fitting fitting) throws Unidentified {
    if (ofDays.stream().noneMatch(column -> moments[column].varies())) {
      return fitting.under(prior);
    }
    int[] days =
        IntStream.range(0, layout.parameters())
            .filter(p -> ofDays.get(layout.columnOf(p)))
            .toArray();
    Prior without = new Prior(prior.mean().clone(), prior.precision().clone());
    for (int p : days) {
      without.mean()[p] = 0;
      without.precision()[p] = SignedLogit.PINNED;
    }
    SignedLogit.Result rest = fitting.under(without);
    double[] coefficients = rest.fit().coefficients().clone();

    Prior alone = new Prior(coefficients.clone(), prior.precision().clone());
    for (int p = 0; p < coefficients.length; p++) {
      if (ofDays.get(layout.columnOf(p))) {
        alone.mean()[p] = prior.mean()[p];
      } else if (layout.columnOf(p) > 0) {
        alone.precision()[p] = SignedLogit.PINNED;
      }
    }
    SignedLogit.Result then = fitting.under(alone);
    MultinomialLogit.Fit second = then.fit();
    double[][] covariance = rest.fit().covariance();
    for (int p : days) {
      int level = layout.offset(layout.outcomeOf(p));
      // The level that the second fit found holds only where the days are known.
      coefficients[p] =
          second.coefficients()[p]
              + (layout.columnOf(p) == known
                  ? second.coefficients()[level] - coefficients[level]
                  : 0);
      rest.held().set(p, then.held().get(p));
      for (int q : days) {
        covariance[p][q] = second.covariance()[p][q];
      }
    }
    return new SignedLogit.Result(
        rest.fit().with(coefficients, covariance, second.logLikelihood()), rest.held());
  }
}
