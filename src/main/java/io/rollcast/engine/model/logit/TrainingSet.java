package io.rollcast.engine.model.logit;

import io.rollcast.engine.Progress;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.covariate.Catalogue;
import io.rollcast.engine.covariate.Covariate;
import io.rollcast.engine.covariate.Input;
import io.rollcast.engine.covariate.RegionalCoverage;
import io.rollcast.engine.covariate.design.Term;
import io.rollcast.engine.covariate.design.TrainingRows;
import io.rollcast.engine.model.fit.DefaultCovariates;
import io.rollcast.engine.model.fit.Regression;
import io.rollcast.engine.model.fit.TrainingData;
import io.rollcast.engine.model.fit.TrainingInputs;
import io.rollcast.engine.warning.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The transitions that a logit is trained on, read once and checked.
 *
 * @param inputs the model's; the rows may hold one more column, for the weights
 * @param weightColumn -1 unless a covariate gives the weights
 * @param terms those of every state that has none of its own
 */
record TrainingSet(
    TrainingRows rows,
    List<Input> inputs,
    int weightColumn,
    List<String> terms,
    @Nullable DefaultCovariates defaults,
    Map<String, RegionalCoverage.Counts> regions) {

  /** The covariates that a specification's terms name, each once. */
  static List<Covariate> covariates(
      LogitSettings specification, List<String> terms, Map<String, Covariate.Type> attributes) {
    return Stream.concat(Stream.of(terms), specification.termsByState().values().stream())
        .flatMap(texts -> Term.parse(texts, attributes).stream())
        .flatMap(Term::covariates)
        .distinct()
        .map(name -> Catalogue.require(name, attributes))
        .toList();
  }

  static @Nullable Covariate weights(
      LogitSettings specification, Map<String, Covariate.Type> attributes) {
    String name = specification.estimation().weights();
    if (name == null || name.equals(Estimation.INVERSE_MONTHS_IN_STATE)) {
      return null;
    }
    Covariate covariate = Catalogue.require(name, attributes);
    if (covariate.type() == Covariate.Type.CATEGORY) {
      throw new Refusal(
          "invalid-value", "weights is " + Refusal.quote(name) + ", which is not a number.");
    }
    return covariate;
  }

  static TrainingSet read(
      LogitSettings specification, TrainingData data, Progress progress, List<Warning> warnings) {
    Regression regression = specification.regression();
    Anchor anchor = specification.anchor();
    Function<Covariate, Input> untrained =
        covariate -> TrainingInputs.untrained(covariate, regression.volatility(), data, progress);
    List<String> terms =
        Objects.requireNonNullElse(
            regression.terms(),
            anchor == null ? DefaultCovariates.candidates(specification.scheme()) : List.of());
    List<Input> wanted =
        new ArrayList<>(
            anchor != null
                ? anchor.model().inputs()
                : covariates(specification, terms, data.attributes()).stream()
                    .map(untrained)
                    .toList());
    int count = wanted.size();
    Covariate weights = weights(specification, data.attributes());
    if (weights != null) {
      wanted.add(untrained.apply(weights));
    }

    TrainingRows rows =
        TrainingInputs.gather(
            specification.scheme(), specification.pooled(), data, wanted, progress);
    DefaultCovariates defaults = null;
    if (regression.terms() == null && anchor == null) {
      defaults = DefaultCovariates.choose(terms, rows, data.economy());
      warnings.addAll(defaults.warnings());
      terms = defaults.chosen();
      IntStream kept =
          covariates(specification, terms, data.attributes()).stream()
              .mapToInt(covariate -> Input.indexOf(wanted, covariate.name()));
      int[] columns = IntStream.concat(kept, IntStream.range(count, wanted.size())).toArray();
      rows = rows.select(columns);
      count = columns.length - (weights == null ? 0 : 1);
    }
    if (weights != null && (rows.missing(count) > 0 || rows.moments(count).min() < 0)) {
      throw new Refusal(
          "invalid-weights",
          "The weights, "
              + Refusal.quote(weights.name())
              + ", are unknown or negative in some transitions. Give every row a weight of 0 or"
              + " more.");
    }
    List<Input> inputs = List.copyOf(rows.inputs().subList(0, count));
    for (int index = 0; index < count; index++) {
      // With a prior, a covariate that these loans lack simply keeps the prior's coefficient.
      TrainingInputs.checkKnown(
          inputs.get(index),
          rows.missing(index),
          rows.size(),
          data.economy(),
          anchor == null,
          regression.dropMissing(),
          warnings);
    }
    return new TrainingSet(
        rows,
        inputs,
        weights == null ? -1 : count,
        terms,
        defaults,
        TrainingInputs.regions(rows.coverage(), inputs, data.economy(), warnings));
  }
}
