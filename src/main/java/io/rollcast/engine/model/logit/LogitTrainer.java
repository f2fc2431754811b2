package io.rollcast.engine.model.logit;

import io.rollcast.engine.Progress;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.Words;
import io.rollcast.engine.covariate.Catalogue;
import io.rollcast.engine.covariate.Covariate;
import io.rollcast.engine.covariate.Input;
import io.rollcast.engine.covariate.LoanFacts;
import io.rollcast.engine.covariate.RegionalCoverage;
import io.rollcast.engine.covariate.TrainingRows;
import io.rollcast.engine.covariate.TransitionBlocks;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.StateScheme;
import io.rollcast.engine.math.Workers;
import io.rollcast.engine.model.EmptyState;
import io.rollcast.engine.model.EquationReport;
import io.rollcast.engine.model.Trained;
import io.rollcast.engine.model.Trainer;
import io.rollcast.engine.model.TrainingData;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Reads the transitions once, then fits each live state's equation. */
public record LogitTrainer(LogitSpecification specification) implements Trainer {
  private static final double READING_SHARE = 0.4;

  private record Read(TransitionBlocks.Block block, double[][] numbers) {}

  /** Refuses what can be seen to be wrong without reading any loan. */
  public void check(Map<String, Covariate.Type> attributes, Economy economy) {
    for (Covariate covariate : covariates(attributes)) {
      String series = covariate.series();
      // Loans may report their current LTV, and then need no house prices.
      if (specification.covariates() != null
          && series != null
          && !economy.has(series)
          && !covariate.name().equals(Field.CURRENT_LTV.key())) {
        throw unavailable(covariate, economy);
      }
    }
  }

  private List<Covariate> covariates(Map<String, Covariate.Type> attributes) {
    return Objects.requireNonNullElse(specification.covariates(), DefaultCovariates.CANDIDATES)
        .stream()
        .map(name -> Catalogue.require(name, attributes))
        .toList();
  }

  @Override
  public Trained train(TrainingData data, Progress progress) {
    StateScheme scheme = specification.scheme();
    List<String> warnings = new ArrayList<>();
    List<Covariate> wanted = covariates(data.attributes());
    RegionalCoverage coverage = new RegionalCoverage(seriesOf(wanted));
    TrainingRows rows = read(data, wanted, coverage, progress.part(0, READING_SHARE));
    if (specification.covariates() == null) {
      rows = rows.select(scheme, DefaultCovariates.choose(rows, data.economy(), warnings));
    }
    List<Input> inputs = inputs(rows, data.economy(), warnings);
    Map<String, RegionalCoverage.Counts> regions = coverage.counts();
    regions.keySet().retainAll(seriesOf(rows.covariates()));
    regions.keySet().removeIf(series -> !data.economy().has(series));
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

    List<Equation> equations = new ArrayList<>();
    Map<Integer, EquationReport> reports = new TreeMap<>();
    double done = 0;
    for (int from : scheme.live()) {
      double share = rows.from(from).size() / (double) rows.size();
      EquationFitter fitter =
          new EquationFitter(
              specification, from, inputs, rows.from(from), data.workers(), warnings);
      if (fitter.hasData()) {
        EquationFitter.Result result =
            fitter.fit(progress.part(READING_SHARE, 1).part(done, done + share));
        equations.add(result.equation());
        reports.put(from, result.report());
      }
      done += share;
    }
    if (equations.isEmpty()) {
      throw new Refusal(
          "no-transitions",
          "Every transition lacks at least one covariate, and missing is drop. Impute, or use fewer"
              + " covariates.");
    }
    List<EmptyState> emptyStates =
        EmptyState.find(scheme, reports::containsKey, specification.adjacent());
    for (EmptyState empty : emptyStates) {
      reports.put(empty.state(), empty.report(scheme));
      warnings.add(empty.caveat(scheme));
    }
    return new Trained(
        new LogitModel(
            scheme, data.stepMonths(), specification.adjacent(), inputs, equations, emptyStates),
        List.copyOf(reports.values()),
        inputs.stream().map(Input::name).toList(),
        regions,
        warnings);
  }

  private TrainingRows read(
      TrainingData data, List<Covariate> covariates, RegionalCoverage coverage, Progress progress) {
    TrainingRows rows = new TrainingRows(specification.scheme(), covariates, data.memoryBytes());
    Workers.Pipeline<Read> pipeline =
        data.workers().pipeline(read -> rows.add(read.block(), read.numbers()));
    TransitionBlocks blocks =
        new TransitionBlocks(
            specification.scheme(),
            data.months(),
            block -> pipeline.submit(() -> new Read(block, rows.numbers(block.loans()))));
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

  private List<Input> inputs(TrainingRows rows, Economy economy, List<String> warnings) {
    List<Input> inputs = new ArrayList<>();
    for (int index = 0; index < rows.covariates().size(); index++) {
      long missing = rows.missing(index);
      if (missing == rows.size()) {
        throw unavailable(rows.covariates().get(index), economy);
      }
      Input input = rows.input(index);
      inputs.add(input);
      if (missing > 0) {
        warnings.add(
            input.name()
                + " is unknown in "
                + String.format(Locale.ROOT, "%,d of ", missing)
                + Words.count(rows.size(), "transition")
                + (specification.dropMissing()
                    ? ", which were dropped."
                    : "; " + input.fillInWords() + ", was used."));
      }
    }
    return inputs;
  }

  private static Refusal unavailable(Covariate covariate, Economy economy) {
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

  private static Set<String> seriesOf(List<Covariate> covariates) {
    return covariates.stream()
        .map(Covariate::series)
        .filter(Objects::nonNull)
        .collect(Collectors.toSet());
  }
}
