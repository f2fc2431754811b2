package io.rollcast.engine.model.logit;

import io.rollcast.engine.Progress;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.Words;
import io.rollcast.engine.covariate.Catalogue;
import io.rollcast.engine.covariate.Covariate;
import io.rollcast.engine.covariate.DesignColumn;
import io.rollcast.engine.covariate.Factor;
import io.rollcast.engine.covariate.Input;
import io.rollcast.engine.covariate.StateRows;
import io.rollcast.engine.loan.StateScheme;
import io.rollcast.engine.math.DesignRows;
import io.rollcast.engine.math.LogitLayout;
import io.rollcast.engine.math.Moments;
import io.rollcast.engine.math.MultinomialLogit;
import io.rollcast.engine.math.Prior;
import io.rollcast.engine.math.Unidentified;
import io.rollcast.engine.math.Workers;
import io.rollcast.engine.model.EquationReport;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Fits the logit for one from-state, and says what it did where the data were thin. */
final class EquationFitter {
  record Result(Equation equation, EquationReport report) {}

  private final LogitSpecification specification;
  private final StateScheme scheme;
  private final int from;
  private final List<Input> inputs;
  private final int[] used;
  private final StateRows rows;
  private final Outcomes outcomes;
  private final Workers workers;
  private final List<String> warnings;

  EquationFitter(
      LogitSpecification specification,
      int from,
      List<Input> inputs,
      StateRows all,
      Workers workers,
      List<String> warnings) {
    this.specification = specification;
    this.scheme = specification.scheme();
    this.from = from;
    this.inputs = inputs;
    this.workers = workers;
    this.warnings = warnings;
    boolean serious = scheme.state(from).monthsBehind() >= 2;
    used =
        IntStream.range(0, inputs.size())
            .filter(i -> !(serious && inputs.get(i).name().equals(Catalogue.EVER_DELINQUENT)))
            .toArray();
    rows = specification.dropMissing() ? all.complete(used) : all;
    outcomes = Outcomes.of(from, rows.outcomes(scheme.size()), specification);
  }

  boolean hasData() {
    return rows.size() > 0;
  }

  Result fit(Progress progress) {
    warnOfThinMoves();
    boolean anyCommon =
        Arrays.stream(outcomes.others())
            .anyMatch(to -> outcomes.counts()[to] >= specification.minEvents());
    List<DesignColumn> columns =
        anyCommon
            ? varying(
                Arrays.stream(used)
                    .boxed()
                    .flatMap(i -> DesignColumn.of(inputs, i).stream())
                    .toList())
            : List.of();
    LogitLayout layout = outcomes.layout(columns.size() + 1, specification.minEvents());
    MultinomialLogit.Fit fit =
        outcomes.others().length == 0
            ? new MultinomialLogit.Fit(new double[0], new double[0][], 0, 0, true)
            : estimate(columns, layout, progress);
    if (!fit.converged()) {
      warnings.add(
          name(from)
              + ": the fit did not converge in "
              + Words.count(fit.iterations(), "iteration")
              + ". Use a stronger penalty or fewer covariates.");
    }
    Equation equation =
        new Equation(
            from,
            outcomes.reference(),
            outcomes.others(),
            layout,
            columns,
            fit.coefficients(),
            fit.covariance(),
            ranges(columns));
    List<EquationReport.Coefficient> coefficients =
        IntStream.range(0, layout.parameters())
            .mapToObj(
                p ->
                    new EquationReport.Coefficient(
                        name(outcomes.others()[layout.outcomeOf(p)]),
                        equation.term(p),
                        fit.coefficients()[p],
                        Math.sqrt(fit.covariance()[p][p])))
            .toList();
    return new Result(
        equation,
        EquationReport.of(
            scheme,
            from,
            outcomes.counts(),
            name(outcomes.reference()),
            new EquationReport.Quality(
                fit.logLikelihood(), layout.parameters(), fit.converged(), fit.iterations()),
            coefficients));
  }

  private MultinomialLogit.Fit estimate(
      List<DesignColumn> columns, LogitLayout layout, Progress progress) {
    DesignRows design = rows.design(inputs, columns, outcomes.ofState());
    Prior prior = Prior.ridge(layout, design.columns(), specification.ridge());
    try {
      // Newton takes about 8 iterations; the bar slows rather than overshoots if it takes more.
      return new MultinomialLogit(
              design, Moments.ofColumns(design, workers), layout, prior, workers)
          .fit(
              outcomes.start(layout),
              iteration ->
                  progress.report(
                      1 - Math.pow(0.75, iteration - 1),
                      "Fitting " + name(from) + ", iteration " + iteration));
    } catch (Unidentified e) {
      String term = e.column == 0 ? "the intercept" : columns.get(e.column - 1).name();
      String move = name(from) + " to " + name(outcomes.others()[e.outcome]);
      String remedy = " Leave the term out, or use the ridge penalty.";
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

  private List<DesignColumn> varying(List<DesignColumn> columns) {
    Moments[] moments =
        Moments.ofColumns(rows.design(inputs, columns, outcomes.ofState()), workers);
    Map<Boolean, List<Integer>> byVariation =
        IntStream.range(0, columns.size())
            .boxed()
            .collect(Collectors.partitioningBy(j -> moments[j + 1].varies()));
    List<Integer> constant = byVariation.getOrDefault(false, List.of());
    if (!constant.isEmpty()) {
      warnings.add(
          name(from)
              + ": left out, because every transition has the same value: "
              + constant.stream().map(j -> columns.get(j).name()).collect(Collectors.joining(", "))
              + ".");
    }
    return byVariation.getOrDefault(true, List.of()).stream().map(columns::get).toList();
  }

  private List<Equation.Range> ranges(List<DesignColumn> columns) {
    return columns.stream()
        .flatMap(column -> column.factors().stream())
        .map(Factor::input)
        .distinct()
        .filter(input -> inputs.get(input).type() == Covariate.Type.NUMBER)
        .map(
            input -> {
              Moments moments = rows.moments(input);
              double fill = inputs.get(input).fill();
              return moments.count() == 0
                  ? new Equation.Range(input, fill, fill)
                  : new Equation.Range(input, moments.min(), moments.max());
            })
        .toList();
  }

  private void warnOfThinMoves() {
    long[] counts = outcomes.counts();
    if (outcomes.others().length == 0) {
      warnings.add(
          name(from)
              + " is thin: its "
              + Words.count(rows.size(), "transition")
              + " all led to "
              + name(outcomes.reference())
              + ", which gets probability 1.");
      return;
    }
    String rare =
        Arrays.stream(outcomes.others())
            .filter(to -> counts[to] < specification.minEvents())
            .mapToObj(to -> name(to) + " (" + counts[to] + ")")
            .collect(Collectors.joining(", "));
    if (!rare.isEmpty()) {
      warnings.add(
          name(from)
              + " is thin: moves seen fewer than "
              + specification.minEvents()
              + " times get an intercept only: "
              + rare
              + "."
              + (outcomes.reference() == from
                  ? ""
                  : " Staying is that rare, so the reference is "
                      + name(outcomes.reference())
                      + "."));
    }
  }

  private String name(int state) {
    return scheme.state(state).name();
  }
}
