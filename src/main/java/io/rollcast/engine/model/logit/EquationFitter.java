package io.rollcast.engine.model.logit;

import io.rollcast.engine.Progress;
import io.rollcast.engine.Words;
import io.rollcast.engine.covariate.Catalogue;
import io.rollcast.engine.covariate.Input;
import io.rollcast.engine.covariate.PaymentCovariates;
import io.rollcast.engine.covariate.design.DesignColumn;
import io.rollcast.engine.covariate.design.InputRange;
import io.rollcast.engine.covariate.design.StateRows;
import io.rollcast.engine.covariate.design.Term;
import io.rollcast.engine.math.linear.Symmetric;
import io.rollcast.engine.math.regression.LogitLayout;
import io.rollcast.engine.math.regression.LogitPosterior;
import io.rollcast.engine.math.regression.MultinomialLogit;
import io.rollcast.engine.model.fit.TermColumns;
import io.rollcast.engine.model.fit.TrainingData;
import io.rollcast.engine.model.report.EquationReport;
import io.rollcast.engine.state.StateScheme;
import io.rollcast.engine.warning.FitMessage;
import io.rollcast.engine.warning.Warning;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Fits the logit for one from-state, and says what it did where the data were thin. */
final class EquationFitter {
  record Result(Equation equation, EquationReport report) {}

  private final LogitSettings specification;
  private final StateScheme scheme;
  private final int from;
  private final List<Input> inputs;
  private final List<Term> terms;
  private final @Nullable Equation anchor;
  private final StateRows rows;
  private final Outcomes outcomes;

  private final List<Warning> warnings;

  EquationFitter(
      LogitSettings specification,
      int from,
      TrainingSet set,
      TrainingData data,
      List<Warning> warnings) {
    this.specification = specification;
    this.scheme = specification.scheme();
    this.from = from;
    this.inputs = set.inputs();

    this.warnings = warnings;
    anchor = specification.anchor() == null ? null : specification.anchor().model().find(from);
    // A loan 2 or more months behind has been so by definition.
    boolean serious = scheme.state(from).monthsBehind() >= 2;
    terms =
        Term.parse(
                specification.termsByState().getOrDefault(scheme.state(from).name(), set.terms()),
                data.attributes())
            .stream()
            .filter(
                term ->
                    !(serious
                        && term.covariates()
                            .anyMatch(
                                name ->
                                    name.equals(Catalogue.EVER_DELINQUENT)
                                        || (PaymentCovariates.isTiered(name)
                                            && !data.attributes().containsKey(name)))))
            .toList();
    IntStream used =
        anchor != null
            ? DesignColumn.inputsOf(anchor.columns())
            : terms.stream()
                .flatMap(Term::covariates)
                .mapToInt(name -> Input.indexOf(set.inputs(), name));
    StateRows known =
        specification.regression().dropMissing()
            ? set.rows().from(from).complete(used.toArray())
            : set.rows().from(from);
    StateRows weighted =
        set.weightColumn() >= 0
            ? known.weightedBy(set.weightColumn())
            : specification.estimation().weights() != null ? known.weightedByLoan() : known;
    rows = weighted.imputed(inputs);
    outcomes = Outcomes.of(from, rows.outcomes(), specification, anchor);
  }

  /** Null if the state has neither data nor a prior. */
  @Nullable Result fit(Progress progress) {
    Result result = estimate(progress);
    rows.release();
    return result;
  }

  private @Nullable Result estimate(Progress progress) {
    if (rows.size() == 0) {
      if (anchor != null) {
        warn(FitMessage.STATE_KEEPS_PRIOR.say());
      }
      return anchor == null
          ? null
          : result(anchor, new EquationReport.Quality(0, 0, true, 0, null), anchor.report(scheme));
    }
    double searching = specification.autoShape() ? 0.7 : 0;
    Design design = design(progress.part(0, searching));
    LogitLayout layout = outcomes.layout(design.columns());
    TermColumns.checkSize(label(), layout.parameters());
    Estimator.Estimate estimate =
        new Estimator(specification, from, label(), rows, outcomes, this::warn)
            .estimate(design, progress.part(searching, 1));
    MultinomialLogit.Fit fit = estimate.fit();
    LogitPosterior posterior = estimate.posterior();
    Equation equation =
        new Equation(
            from,
            outcomes.reference(),
            outcomes.others(),
            layout,
            design.columns(),
            fit.coefficients(),
            Symmetric.of(fit.covariance()),
            ranges(design.columns()));
    List<EquationReport.Coefficient> normal = equation.report(scheme);
    boolean shrunk = anchor != null || design.choice() != null;
    Result result =
        result(
            equation,
            new EquationReport.Quality(
                fit.logLikelihood(),
                shrunk ? fit.effectiveParameters() : layout.parameters(),
                fit.converged(),
                fit.iterations(),
                design.choice()),
            posterior == null
                ? normal
                : IntStream.range(0, normal.size())
                    .mapToObj(
                        p -> normal.get(p).between(posterior.lower()[p], posterior.upper()[p]))
                    .toList());
    return new Result(equation, result.report().with(estimate.tests()));
  }

  private Result result(
      Equation equation,
      EquationReport.Quality quality,
      List<EquationReport.Coefficient> coefficients) {
    return new Result(
        equation,
        EquationReport.of(
            scheme, label(), outcomes.counts(), name(equation.reference()), quality, coefficients));
  }

  private Design design(Progress progress) {
    if (anchor != null) {
      return Design.anchored(
          anchor, outcomes, Objects.requireNonNull(specification.anchor()).spread());
    }
    warnOfThinMoves();
    if (outcomes.modelled().findAny().isEmpty()) {
      return Design.ridge(List.of(), outcomes, 0);
    }
    List<DesignColumn> columns = new TermColumns(label(), inputs, rows, this::warn).of(terms);
    TermColumns.checkSize(label(), outcomes.layout(columns).parameters());
    return specification.autoShape() && !columns.isEmpty()
        ? new ShapeSearch(
                rows,
                outcomes,
                specification.estimation().seed(),
                (fraction, step) -> progress.report(fraction, label() + ": " + step))
            .choose(inputs, columns)
        : Design.ridge(columns, outcomes, specification.regression().ridge());
  }

  /** A prior brings the range that it was trained on. */
  private List<InputRange> ranges(List<DesignColumn> columns) {
    Map<Integer, InputRange> ranges = new TreeMap<>();
    InputRange.of(DesignColumn.inputsOf(columns), inputs, rows)
        .forEach(range -> ranges.put(range.input(), range));
    for (InputRange prior : anchor == null ? List.<InputRange>of() : anchor.ranges()) {
      ranges.merge(
          prior.input(),
          prior,
          (a, b) ->
              new InputRange(a.input(), Math.min(a.min(), b.min()), Math.max(a.max(), b.max())));
    }
    return List.copyOf(ranges.values());
  }

  private void warnOfThinMoves() {
    long[] counts = outcomes.counts();
    if (outcomes.others().length == 0) {
      warnings.add(
          FitMessage.ONE_OUTCOME.say(
              label(), Words.count(rows.size(), "transition"), name(outcomes.reference())));
      return;
    }
    String rare =
        Arrays.stream(outcomes.others())
            .filter(to -> counts[to] < specification.regression().minEvents())
            .mapToObj(to -> name(to) + " (" + counts[to] + ")")
            .collect(Collectors.joining(", "));
    if (!rare.isEmpty() || outcomes.reference() != from) {
      warnings.add(
          FitMessage.RARE_MOVES.say(
              label(),
              rare.isEmpty()
                  ? ""
                  : " moves seen fewer than "
                      + specification.regression().minEvents()
                      + " times get an intercept only: "
                      + rare
                      + ".",
              outcomes.reference() == from
                  ? ""
                  : " Staying is rare, so the reference is " + name(outcomes.reference()) + "."));
    }
  }

  private void warn(Warning warning) {
    warnings.add(warning.about(label()));
  }

  private String label() {
    return specification.pooled() ? "ALL" : name(from);
  }

  private String name(int state) {
    return scheme.state(state).name();
  }
}
