package io.rollcast.engine.model.logit;

import io.rollcast.engine.Progress;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.Words;
import io.rollcast.engine.covariate.Input;
import io.rollcast.engine.covariate.design.StateRows;
import io.rollcast.engine.math.regression.ClusteredErrors;
import io.rollcast.engine.math.regression.DesignMatrix;
import io.rollcast.engine.math.regression.LogitLayout;
import io.rollcast.engine.math.regression.LogitPosterior;
import io.rollcast.engine.math.regression.Moments;
import io.rollcast.engine.math.regression.MultinomialLogit;
import io.rollcast.engine.math.regression.Prior;
import io.rollcast.engine.math.regression.Separation;
import io.rollcast.engine.math.regression.SignedLogit;
import io.rollcast.engine.math.regression.Unidentified;
import io.rollcast.engine.model.report.Significance;
import io.rollcast.engine.warning.FitMessage;
import io.rollcast.engine.warning.Warning;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Estimates one equation's coefficients and their covariance, once its design is settled.
 *
 * @param label the from-state, as messages name it
 */
record Estimator(
    LogitSettings specification,
    int from,
    String label,
    StateRows rows,
    Outcomes outcomes,
    Consumer<Warning> warn) {
  /** A fit, with the draws behind it if it was sampled. */
  record Estimate(
      MultinomialLogit.Fit fit, @Nullable LogitPosterior posterior, @Nullable Significance tests) {}

  @FunctionalInterface
  private interface Climb {
    MultinomialLogit.Fit fit(IntConsumer onIteration) throws Unidentified;
  }

  /** With more rows than this the posterior is as good as normal, and sampling it is slow. */
  private static final int MAX_SAMPLED_ROWS = 20_000;

  private static final int FEW_CLUSTERS = 30;

  private static final int FEW_EFFECTIVE_DRAWS = 100;

  Estimate estimate(Design design, Progress progress) {
    LogitLayout layout = outcomes.layout(design.columns());
    if (layout.parameters() == 0) {
      return new Estimate(MultinomialLogit.Fit.CERTAIN, null, null);
    }
    DesignMatrix regression = rows.design(design.columns(), outcomes.ofState());
    Moments[] moments = rows.moments(design.columns());
    Anchor anchor = specification.anchor();
    // The reference's ramps hardly vary in a small book, and its signs are promised.
    boolean ofReference = anchor != null && Input.anyTypical(anchor.model().inputs());
    Prior prior =
        anchor != null && ofReference
            ? LenderSpread.tightened(design.prior(), layout, moments, 2 * anchor.spread())
            : design.prior();
    MultinomialLogit logit = new MultinomialLogit(regression, moments, layout, prior);
    Climb climb =
        anchor != null && ofReference
            ? onIteration ->
                SignedLogit.fit(
                        regression,
                        moments,
                        layout,
                        prior,
                        HeldSigns.of(
                            anchor.model().inputs(),
                            design.columns(),
                            layout,
                            from,
                            outcomes.others()),
                        onIteration)
                    .fit()
            : onIteration -> logit.fit(design.start(), onIteration);
    boolean sampling = specification.estimation().posteriorDraws() > 0;
    MultinomialLogit.Fit mode = mode(climb, design, progress.part(0, sampling ? 0 : 1));
    if (specification.anchor() == null) {
      Separation.find(
              logit,
              mode,
              iteration -> progress.report(sampling ? 0 : 1, "Checking the fit of " + label))
          .forEach(separation -> warn.accept(describe(separation, design)));
    }
    LogitPosterior posterior = sampling ? posterior(logit, mode, progress) : null;
    MultinomialLogit.Fit fit =
        posterior != null
            ? posterior.fit()
            : specification.estimation().clustered() ? clustered(regression, layout, mode) : mode;
    // Slopes that a search chose, or that lean on a prior, do not follow the tests' distributions.
    boolean testable = specification.anchor() == null && design.choice() == null;
    return new Estimate(
        fit,
        posterior,
        testable
            ? SlopeTests.of(
                logit, layout, fit, outcomes, specification.estimation().weights() != null)
            : null);
  }

  private MultinomialLogit.Fit mode(Climb climb, Design design, Progress progress) {
    try {
      // Newton takes about 8 iterations; the bar slows rather than overshoots if it takes more.
      MultinomialLogit.Fit fit =
          climb.fit(
              iteration ->
                  progress.report(
                      1 - Math.pow(0.75, iteration - 1),
                      "Fitting " + label + ", iteration " + iteration));
      if (!fit.converged()) {
        warn.accept(
            FitMessage.EQUATION_NOT_CONVERGED.say(Words.count(fit.iterations(), "iteration")));
      }
      return fit;
    } catch (Unidentified e) {
      String term = e.column == 0 ? "the intercept" : design.columns().get(e.column - 1).name();
      String move =
          label + " to " + specification.scheme().state(outcomes.others()[e.outcome]).name();
      String remedy = " Leave the term out, or use a ridge penalty.";
      throw e.why == Unidentified.Cause.COLLINEAR
          ? new Refusal(
              "collinear-terms",
              "In "
                  + move
                  + ", "
                  + term
                  + " is collinear with the terms before it, so it has no unique estimate."
                  + remedy)
          : new Refusal(
              "separation",
              "In "
                  + move
                  + ", "
                  + term
                  + " separates the outcomes: it predicts some perfectly, so it has no finite"
                  + " estimate."
                  + remedy);
    }
  }

  private Warning describe(Separation separation, Design design) {
    List<String> names =
        separation.columns().stream()
            .map(column -> design.columns().get(column - 1).name())
            .toList();
    int state =
        separation.outcome() == 0
            ? outcomes.reference()
            : outcomes.others()[separation.outcome() - 1];
    return FitMessage.SEPARATION.say(
        String.join(", ", names),
        names.size() == 1 ? " separates" : " together separate",
        specification.scheme().state(state).name());
  }

  private @Nullable LogitPosterior posterior(
      MultinomialLogit logit, MultinomialLogit.Fit mode, Progress progress) {
    if (rows.size() > MAX_SAMPLED_ROWS) {
      warn.accept(FitMessage.NORMAL_APPROXIMATION.say(Words.count(MAX_SAMPLED_ROWS, "transition")));
      return null;
    }
    LogitPosterior posterior =
        LogitPosterior.sample(
            logit,
            mode,
            specification.estimation().posteriorDraws(),
            specification.estimation().seed() + from,
            fraction -> progress.report(fraction, "Sampling " + label));
    if (posterior.effectiveDraws() < FEW_EFFECTIVE_DRAWS) {
      warn.accept(FitMessage.SLOW_SAMPLER.say(Math.round(posterior.effectiveDraws())));
    }
    return posterior;
  }

  private MultinomialLogit.Fit clustered(
      DesignMatrix regression, LogitLayout layout, MultinomialLogit.Fit fit) {
    ClusteredErrors errors = ClusteredErrors.of(regression, layout, fit);
    if (errors.clusters() == 1) {
      warn.accept(FitMessage.ONE_CLUSTER.say());
      return fit;
    }
    if (errors.clusters() < FEW_CLUSTERS) {
      warn.accept(FitMessage.FEW_CLUSTERS.say(Words.count(errors.clusters(), "loan")));
    }
    return fit.with(fit.coefficients(), errors.covariance(), fit.logLikelihood());
  }
}
