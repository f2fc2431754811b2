package io.rollcast.engine.model.logit;

import io.rollcast.engine.Progress;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.Words;
import io.rollcast.engine.covariate.Catalogue;
import io.rollcast.engine.covariate.Covariate;
import io.rollcast.engine.covariate.Input;
import io.rollcast.engine.covariate.LoanFacts;
import io.rollcast.engine.covariate.RegionalCoverage;
import io.rollcast.engine.covariate.Term;
import io.rollcast.engine.covariate.TrainingRows;
import io.rollcast.engine.covariate.TransitionBlocks;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.math.Workers;
import io.rollcast.engine.model.TrainingData;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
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
    Map<String, RegionalCoverage.Counts> regions) {

  /** The covariates that a specification's terms name, each once. */
  static List<Covariate> covariates(
      LogitSpecification specification,
      List<String> terms,
      Map<String, Covariate.Type> attributes) {
    return Stream.concat(Stream.of(terms), specification.formula().byState().values().stream())
        .flatMap(texts -> Term.parse(texts, attributes).stream())
        .flatMap(Term::covariates)
        .distinct()
        .map(name -> Catalogue.require(name, attributes))
        .toList();
  }

  static @Nullable Covariate weights(
      LogitSpecification specification, Map<String, Covariate.Type> attributes) {
    String name = specification.estimation().weights();
    if (name == null || name.equals(LogitSpecification.INVERSE_MONTHS_IN_STATE)) {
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
      LogitSpecification specification,
      TrainingData data,
      Progress progress,
      List<String> warnings) {
    LogitSpecification.Formula formula = specification.formula();
    LogitSpecification.Anchor anchor = specification.anchor();
    Function<Covariate, Input> untrained =
        covariate ->
            Input.untrained(
                covariate,
                Catalogue.calibrate(
                    covariate,
                    formula.volatility(),
                    data.loans(),
                    data.economy(),
                    progress.part(0, 0)));
    List<String> terms =
        Objects.requireNonNullElse(
            formula.terms(),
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
    RegionalCoverage coverage = new RegionalCoverage(Input.seriesOf(wanted));
    TrainingRows rows = gather(specification, data, wanted, coverage, progress);
    if (formula.terms() == null && anchor == null) {
      terms = DefaultCovariates.choose(terms, rows, data.economy(), warnings);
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
    List<Input> inputs = rows.inputs().subList(0, count);
    for (int index = 0; index < count; index++) {
      checkKnown(
          specification,
          inputs.get(index),
          rows.missing(index),
          rows.size(),
          data.economy(),
          warnings);
    }
    return new TrainingSet(
        rows,
        inputs,
        weights == null ? -1 : count,
        terms,
        regions(coverage, inputs, data.economy(), warnings));
  }

  private static TrainingRows gather(
      LogitSpecification specification,
      TrainingData data,
      List<Input> inputs,
      RegionalCoverage coverage,
      Progress progress) {
    TrainingRows rows = new TrainingRows(specification.scheme().size(), inputs, data.memoryBytes());
    Workers.Pipeline<TrainingRows.Read> pipeline = data.workers().pipeline(rows::add);
    TransitionBlocks blocks =
        new TransitionBlocks(
            specification.scheme(),
            data.months(),
            specification.pooled(),
            block -> pipeline.submit(() -> rows.read(block)));
    data.loans()
        .forEach(
            progress,
            history -> {
              LoanFacts loan = new LoanFacts(history, data.economy());
              if (blocks.add(loan)) {
                coverage.add(loan);
              }
            });
    blocks.finish();
    pipeline.finish();
    if (rows.size() == 0) {
      throw TrainingData.noTransitions();
    }
    return rows;
  }

  private static void checkKnown(
      LogitSpecification specification,
      Input input,
      long missing,
      long rows,
      Economy economy,
      List<String> warnings) {
    // With a prior, a covariate that these loans lack simply keeps the prior's coefficient.
    if (missing == rows && specification.anchor() == null) {
      throw unavailable(input.covariate(), economy);
    }
    if (missing > 0) {
      warnings.add(
          input.name()
              + " is unknown in "
              + String.format(Locale.ROOT, "%,d of ", missing)
              + Words.count(rows, "transition")
              + (specification.formula().dropMissing()
                  ? ", which were dropped."
                  : "; " + input.fillInWords() + ", was used."));
    }
  }

  static Refusal unavailable(Covariate covariate, Economy economy) {
    String series = covariate.series();
    if (series != null && !economy.has(series)) {
      return new Refusal(
          "missing-series",
          covariate.name()
              + " needs the "
              + series
              + " series, which is not loaded. Import it at POST /macro/imports, or leave the"
              + " covariate out.");
    }
    return new Refusal(
        "missing-covariate",
        covariate.name()
            + " is unknown in every transition: the loans lack a field that it needs"
            + (series == null
                ? ""
                : ", or no " + series + " series covers their regions and months")
            + ". See GET /covariates, or leave it out.");
  }

  private static Map<String, RegionalCoverage.Counts> regions(
      RegionalCoverage coverage, List<Input> inputs, Economy economy, List<String> warnings) {
    Map<String, RegionalCoverage.Counts> regions = coverage.counts();
    regions.keySet().retainAll(Input.seriesOf(inputs));
    regions.keySet().removeIf(series -> !economy.has(series));
    regions.forEach(
        (series, counts) -> {
          if (counts.pastEnd() > 0) {
            warnings.add(
                "The "
                    + series
                    + " series ends before the history of "
                    + Words.count(counts.pastEnd(), "loan")
                    + "; its last value was held.");
          }
        });
    return regions;
  }
}
