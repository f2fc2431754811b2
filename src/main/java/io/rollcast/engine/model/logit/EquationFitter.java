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
import io.rollcast.engine.covariate.Term;
import io.rollcast.engine.loan.StateScheme;
import io.rollcast.engine.math.ClusteredErrors;
import io.rollcast.engine.math.DesignRows;
import io.rollcast.engine.math.LogitLayout;
import io.rollcast.engine.math.LogitPosterior;
import io.rollcast.engine.math.Moments;
import io.rollcast.engine.math.MultinomialLogit;
import io.rollcast.engine.math.Symmetric;
import io.rollcast.engine.math.Unidentified;
import io.rollcast.engine.math.Workers;
import io.rollcast.engine.model.EquationReport;
import io.rollcast.engine.model.TrainingData;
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

  /** The information matrix grows with the square of this, and its factorisation with the cube. */
  private static final int MAX_PARAMETERS = 3000;

  /** With more rows than this the posterior is as good as normal, and sampling it is slow. */
  private static final int MAX_SAMPLED_ROWS = 20_000;

  private static final int FEW_CLUSTERS = 30;
  private static final int FEW_EFFECTIVE_DRAWS = 100;

  private final LogitSpecification specification;
  private final StateScheme scheme;
  private final int from;
  private final List<Input> inputs;
  private final List<Term> terms;
  private final @Nullable Equation anchor;
  private final StateRows rows;
  private final Outcomes outcomes;
  private final Workers workers;
  private final List<String> warnings;

  EquationFitter(
      LogitSpecification specification,
      int from,
      TrainingSet set,
      TrainingData data,
      List<String> warnings) {
    this.specification = specification;
    this.scheme = specification.scheme();
    this.from = from;
    this.inputs = set.inputs();
    this.workers = data.workers();
    this.warnings = warnings;
    anchor = specification.anchor() == null ? null : specification.anchor().model().find(from);
    // A loan 2 or more months behind has been so by definition.
    boolean serious = scheme.state(from).monthsBehind() >= 2;
    terms =
        Term.parse(
                specification
                    .formula()
                    .byState()
                    .getOrDefault(scheme.state(from).name(), set.terms()),
                data.attributes())
            .stream()
            .filter(
                term -> !(serious && term.covariates().anyMatch(Catalogue.EVER_DELINQUENT::equals)))
            .toList();
    IntStream used =
        anchor != null
            ? inputsOf(anchor.columns())
            : terms.stream()
                .flatMap(Term::covariates)
                .mapToInt(name -> Input.indexOf(set.inputs(), name));
    StateRows known =
        specification.formula().dropMissing()
            ? set.rows().from(from).complete(used.toArray())
            : set.rows().from(from);
    rows =
        set.weightColumn() >= 0
            ? known.weightedBy(set.weightColumn())
            : specification.estimation().weights() != null ? known.weightedByLoan() : known;
    rows.impute(inputs);
    outcomes = Outcomes.of(from, rows.outcomes(scheme.size()), specification, anchor);
  }

  /** Null if the state has neither data nor a prior. */
  @Nullable Result fit(Progress progress) {
    if (rows.size() == 0) {
      if (anchor != null) {
        warn("it had no transitions, and keeps the prior's equation.");
      }
      return anchor == null
          ? null
          : result(anchor, new EquationReport.Quality(0, 0, true, 0, null), anchor.report(scheme));
    }
    double searching = specification.formula().auto() ? 0.7 : 0;
    Design design = design(progress.part(0, searching));
    LogitLayout layout = outcomes.layout(design.columns());
    if (layout.parameters() > MAX_PARAMETERS) {
      throw new Refusal(
          "limit-exceeded",
          "The equation from "
              + label()
              + " has "
              + Words.count(layout.parameters(), "coefficient")
              + "; the limit is "
              + MAX_PARAMETERS
              + ". Use fewer or smaller terms.");
    }
    DesignRows regression = rows.design(design.columns(), outcomes.ofState());
    MultinomialLogit logit =
        new MultinomialLogit(
            regression, Moments.ofColumns(regression, workers), layout, design.prior(), workers);
    boolean sampling = specification.estimation().posteriorDraws() > 0 && layout.parameters() > 0;
    MultinomialLogit.Fit fit =
        layout.parameters() == 0
            ? MultinomialLogit.Fit.CERTAIN
            : mode(logit, design, progress.part(searching, sampling ? searching : 1));
    LogitPosterior posterior = sampling ? posterior(logit, fit, progress.part(searching, 1)) : null;
    if (posterior != null) {
      fit = posterior.fit();
    } else if (specification.estimation().clustered() && layout.parameters() > 0) {
      fit = clustered(regression, layout, fit);
    }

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
    return result(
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
                .mapToObj(p -> normal.get(p).between(posterior.lower()[p], posterior.upper()[p]))
                .toList());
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
    List<DesignColumn> columns =
        varying(
            terms.stream()
                .flatMap(term -> term.columns(inputs, rows, this::warn).stream())
                .toList());
    return specification.formula().auto() && !columns.isEmpty()
        ? new ShapeSearch(
                rows,
                outcomes,
                specification.estimation().seed(),
                workers,
                (fraction, step) -> progress.report(fraction, label() + ": " + step))
            .choose(inputs, columns)
        : Design.ridge(columns, outcomes, specification.estimation().ridge());
  }

  private MultinomialLogit.Fit mode(MultinomialLogit logit, Design design, Progress progress) {
    try {
      // Newton takes about 8 iterations; the bar slows rather than overshoots if it takes more.
      MultinomialLogit.Fit fit =
          logit.fit(
              design.start(),
              iteration ->
                  progress.report(
                      1 - Math.pow(0.75, iteration - 1),
                      "Fitting " + label() + ", iteration " + iteration));
      if (!fit.converged()) {
        warn(
            "the fit did not converge in "
                + Words.count(fit.iterations(), "iteration")
                + ". Use a stronger penalty or fewer covariates.");
      }
      return fit;
    } catch (Unidentified e) {
      String term = e.column == 0 ? "the intercept" : design.columns().get(e.column - 1).name();
      String move = label() + " to " + name(outcomes.others()[e.outcome]);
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

  private @Nullable LogitPosterior posterior(
      MultinomialLogit logit, MultinomialLogit.Fit mode, Progress progress) {
    if (rows.size() > MAX_SAMPLED_ROWS) {
      warn(
          "with more than "
              + Words.count(MAX_SAMPLED_ROWS, "transition")
              + ", the posterior's normal approximation was used in place of sampling.");
      return null;
    }
    LogitPosterior posterior =
        LogitPosterior.sample(
            logit,
            mode,
            specification.estimation().posteriorDraws(),
            specification.estimation().seed() + from,
            fraction -> progress.report(fraction, "Sampling " + label()));
    if (posterior.effectiveDraws() < FEW_EFFECTIVE_DRAWS) {
      warn(
          "the sampler mixed slowly, giving as few as "
              + Math.round(posterior.effectiveDraws())
              + " effective draws. Raise draws.");
    }
    return posterior;
  }

  private MultinomialLogit.Fit clustered(
      DesignRows regression, LogitLayout layout, MultinomialLogit.Fit fit) {
    ClusteredErrors errors = ClusteredErrors.of(regression, layout, fit);
    if (errors.clusters() == 1) {
      warn("its transitions are all of one loan, so its standard errors are not clustered.");
      return fit;
    }
    if (errors.clusters() < FEW_CLUSTERS) {
      warn(
          "its clustered standard errors rest on "
              + Words.count(errors.clusters(), "loan")
              + ", and may be too small.");
    }
    return fit.with(fit.coefficients(), errors.covariance(), fit.logLikelihood());
  }

  private List<DesignColumn> varying(List<DesignColumn> columns) {
    Moments[] moments = Moments.ofColumns(rows.design(columns, outcomes.ofState()), workers);
    String constant =
        IntStream.range(0, columns.size())
            .filter(j -> !moments[j + 1].varies())
            .mapToObj(j -> columns.get(j).name())
            .collect(Collectors.joining(", "));
    if (!constant.isEmpty()) {
      warn("left out, because every transition has the same value: " + constant + ".");
    }
    return IntStream.range(0, columns.size())
        .filter(j -> moments[j + 1].varies())
        .mapToObj(columns::get)
        .toList();
  }

  /** A prior brings the range that it was trained on. */
  private List<Equation.Range> ranges(List<DesignColumn> columns) {
    Map<Integer, Equation.Range> ranges = new TreeMap<>();
    inputsOf(columns)
        .filter(input -> inputs.get(input).type() == Covariate.Type.NUMBER)
        .forEach(
            input -> {
              Moments moments = rows.moments(input);
              ranges.put(input, new Equation.Range(input, moments.min(), moments.max()));
            });
    for (Equation.Range prior : anchor == null ? List.<Equation.Range>of() : anchor.ranges()) {
      ranges.merge(
          prior.input(),
          prior,
          (a, b) ->
              new Equation.Range(
                  a.input(), Math.min(a.min(), b.min()), Math.max(a.max(), b.max())));
    }
    return List.copyOf(ranges.values());
  }

  private static IntStream inputsOf(List<DesignColumn> columns) {
    return columns.stream()
        .flatMap(column -> column.factors().stream())
        .mapToInt(Factor::input)
        .distinct();
  }

  private void warnOfThinMoves() {
    long[] counts = outcomes.counts();
    if (outcomes.others().length == 0) {
      warnings.add(
          label()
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
    if (!rare.isEmpty() || outcomes.reference() != from) {
      warnings.add(
          label()
              + " is thin:"
              + (rare.isEmpty()
                  ? ""
                  : " moves seen fewer than "
                      + specification.minEvents()
                      + " times get an intercept only: "
                      + rare
                      + ".")
              + (outcomes.reference() == from
                  ? ""
                  : " Staying is rare, so the reference is " + name(outcomes.reference()) + "."));
    }
  }

  private void warn(String message) {
    warnings.add(label() + ": " + message);
  }

  private String label() {
    return specification.pooled() ? "ALL" : name(from);
  }

  private String name(int state) {
    return scheme.state(state).name();
  }
}
