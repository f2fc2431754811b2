package io.rollcast.engine.training;

import io.rollcast.engine.Progress;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.Require;
import io.rollcast.engine.model.fit.AdjacentMoves;
import io.rollcast.engine.model.fit.Regression;
import io.rollcast.engine.model.fit.TrainedModel;
import io.rollcast.engine.model.fit.TrainingData;
import io.rollcast.engine.model.logit.Anchor;
import io.rollcast.engine.model.logit.Estimation;
import io.rollcast.engine.model.logit.LogitModel;
import io.rollcast.engine.model.logit.LogitSettings;
import io.rollcast.engine.model.logit.LogitTrainer;
import io.rollcast.engine.state.StateScheme;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A multinomial logit for each live state, as in Yang (2017).
 *
 * @param adjacent whether any improvement or worsening counts as one step
 * @param pooled one equation for all live states together, as in Wesseling (2018)
 * @param termsByState terms that take the place of the regression's for some from-states
 * @param autoShape whether cross-validation chooses curves, interactions and the penalty
 * @param prior brings its own terms, and takes the penalty's place
 */
public record LogitSpec(
    StateScheme scheme,
    boolean adjacent,
    boolean pooled,
    Regression regression,
    Map<String, List<String>> termsByState,
    boolean autoShape,
    Estimation estimation,
    @Nullable Anchor prior)
    implements ModelSpec {
  public LogitSpec {
    Map<String, List<String>> sorted = new TreeMap<>(termsByState);
    sorted.replaceAll((state, terms) -> List.copyOf(terms));
    termsByState = Collections.unmodifiableMap(sorted);
    if (pooled) {
      Require.absent("covariatesByState", sorted.isEmpty() ? null : sorted, "when pooled");
    }
    if (adjacent) {
      AdjacentMoves.requireLadder(scheme, pooled);
    }
    if (estimation.posteriorDraws() > 0 && (estimation.clustered() || autoShape)) {
      throw new Refusal(
          "inapplicable-field",
          "The polya-gamma estimator goes with neither weights, clustered errors nor an automatic"
              + " shape.");
    }
    if (regression.terms() != null || !sorted.isEmpty() || autoShape) {
      Require.absent("prior", prior, "with terms or an automatic shape");
    }
    if (prior != null
        && (!prior.model().scheme().equals(scheme)
            || prior.model().adjacent() != adjacent
            || prior.model().pooled() != pooled)) {
      throw new Refusal(
          "invalid-prior",
          "The states or moves differ from those of the prior, "
              + prior.name()
              + ". Leave them out, and the prior's are used.");
    }
    sorted.keySet().forEach(scheme::requireLive);
  }

  /** Every move, on the default covariates, with a weak ridge. */
  public static LogitSpec of(StateScheme scheme) {
    return new LogitSpec(
        scheme, false, false, Regression.DEFAULT, Map.of(), false, Estimation.DEFAULT, null);
  }

  /** For thin data: the states, moves and terms of another logit, and coefficients near its own. */
  public static LogitSpec near(Anchor prior) {
    LogitModel model = prior.model();
    return new LogitSpec(
        model.scheme(),
        model.adjacent(),
        model.pooled(),
        Regression.DEFAULT,
        Map.of(),
        false,
        Estimation.DEFAULT,
        prior);
  }

  public LogitSpec withTerms(String... terms) {
    return withRegression(regression.withTerms(terms));
  }

  public LogitSpec withRegression(Regression other) {
    return new LogitSpec(
        scheme, adjacent, pooled, other, termsByState, autoShape, estimation, prior);
  }

  public LogitSpec withAutoShape() {
    return new LogitSpec(
        scheme, adjacent, pooled, regression, termsByState, true, estimation, prior);
  }

  @Override
  public void check(TrainingData data) {
    if (adjacent) {
      AdjacentMoves.requireMonthly(data);
    }
    trainer().check(data.attributes(), data.economy());
  }

  @Override
  public TrainedModel train(TrainingData data, Progress progress) {
    check(data);
    return trainer().train(data, progress);
  }

  private LogitTrainer trainer() {
    return new LogitTrainer(
        new LogitSettings(
            scheme, adjacent, pooled, regression, termsByState, autoShape, estimation, prior));
  }
}
