package io.rollcast.engine.model.logit;

import io.rollcast.engine.Progress;
import io.rollcast.engine.covariate.Input;
import io.rollcast.engine.covariate.design.InputRange;
import io.rollcast.engine.covariate.design.StateRows;
import io.rollcast.engine.math.linear.Kernels;
import io.rollcast.engine.math.linear.Symmetric;
import io.rollcast.engine.math.regression.LogitLayout;
import io.rollcast.engine.math.regression.Moments;
import io.rollcast.engine.math.regression.MultinomialLogit;
import io.rollcast.engine.math.regression.Prior;
import io.rollcast.engine.math.regression.SignedLogit;
import io.rollcast.engine.math.regression.Unidentified;
import io.rollcast.engine.model.fit.Regression;
import io.rollcast.engine.model.report.EquationReport;
import io.rollcast.engine.state.State;
import io.rollcast.engine.state.StateScheme;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Moves one of the reference's equations towards a lender's transitions out of that state. */
final class CredibilityFitter {

  /** What a coefficient says, which decides when it is learnt. */
  enum Part {
    LEVEL,
    TRAIT,
    ECONOMY
  }

  /**
   * How far the data settled one coefficient.
   *
   * @param share of the prior's variance that they removed
   * @param shift the log-odds that they added
   */
  record Learnt(int from, int to, Part part, double share, double shift) {}

  record Result(
      Equation equation, EquationReport report, List<Learnt> learnt, Departure departure) {}

  private static final Set<String> ECONOMY =
      Set.of("unemployment", "unemploymentChange12m", "hpiChange24m");

  /**
   * On more rows than this, a rare move that the reference lacks gets an intercept only, for speed.
   */
  private static final int MANY_ROWS = 200_000;

  private final StateScheme scheme;
  private final List<Input> inputs;
  private final Equation reference;
  private final StateRows rows;
  private final boolean cycle;
  private final long[] counts;
  private final int[] others;
  private final LogitLayout layout;

  /** {@code cycle} is whether the economy's effects may be learnt. */
  CredibilityFitter(
      StateScheme scheme, List<Input> inputs, Equation reference, StateRows rows, boolean cycle) {
    this.scheme = scheme;
    this.inputs = inputs;
    this.reference = reference;
    this.rows = rows;
    this.cycle = cycle;
    counts = rows.outcomes();
    others =
        IntStream.range(0, counts.length)
            .filter(to -> to != reference.from() && (counts[to] > 0 || inReference(to) >= 0))
            .toArray();
    boolean few = rows.size() <= MANY_ROWS;
    layout =
        new LogitLayout(
            Arrays.stream(others)
                .map(
                    to ->
                        few || inReference(to) >= 0 || counts[to] >= Regression.DEFAULT.minEvents()
                            ? reference.columns().size() + 1
                            : 1)
                .toArray());
  }

  /** {@code departure} moves the prior's levels, as {@link Departure#expected} says. */
  Result fit(double departure, Progress progress) {
    FirstStepTerms days = new FirstStepTerms(inputs, reference.columns(), layout);
    Moments[] all = rows.moments(reference.columns());
    Moments[] moments = days.leftOut(all);
    double[] mean = new double[layout.parameters()];
    double[] spread = new double[mean.length];
    for (int k = 0; k < others.length; k++) {
      expect(k, moments, mean, spread);
    }
    double[] centre = mean.clone();
    for (int k = 0; k < others.length; k++) {
      centre[layout.offset(k)] += harm(others[k]) * departure;
    }
    double[] precision = new double[mean.length];
    Arrays.setAll(precision, p -> precision(p, spread[p], all[layout.columnOf(p)]));
    int[] outcomeOfState =
        IntStream.range(0, counts.length)
            .map(to -> Math.max(-1, Arrays.binarySearch(others, to)) + 1)
            .toArray();
    String name = scheme.state(reference.from()).name();
    SignedLogit.Result signed;
    try {
      signed =
          days.fit(
              new Prior(centre, precision),
              all,
              prior ->
                  SignedLogit.fit(
                      rows.design(reference.columns(), outcomeOfState),
                      all,
                      layout,
                      prior,
                      HeldSigns.of(inputs, reference.columns(), layout, reference.from(), others),
                      iteration ->
                          progress.report(
                              1 - Math.pow(0.75, iteration - 1),
                              "Fitting " + name + ", iteration " + iteration)));
    } catch (Unidentified e) {
      throw new IllegalStateException("A proper prior gives every coefficient an estimate", e);
    }
    MultinomialLogit.Fit fit = signed.fit();
    Equation equation =
        new Equation(
            reference.from(),
            reference.from(),
            others,
            layout,
            reference.columns(),
            fit.coefficients(),
            Symmetric.of(fit.covariance()),
            ranges());
    EquationReport.Quality quality =
        new EquationReport.Quality(
            fit.logLikelihood(),
            fit.effectiveParameters(),
            fit.converged(),
            fit.iterations(),
            null);
    return new Result(
        equation,
        EquationReport.of(scheme, name, counts, name, quality, equation.report(scheme)),
        IntStream.range(0, mean.length)
            .filter(
                p ->
                    layout.columnOf(p) == 0
                        || (moments[layout.columnOf(p)].varies() && !signed.held().get(p)))
            .filter(p -> inReference(others[layout.outcomeOf(p)]) >= 0)
            .mapToObj(p -> learnt(p, fit, mean, spread[p], moments))
            .toList(),
        departure(fit, centre, moments));
  }

  /** 1 for a move of the reference's towards default, -1 for one away from it, and else 0. */
  private int harm(int to) {
    return inReference(to) < 0 || scheme.state(to).role() == State.Role.PREPAID
        ? 0
        : Integer.signum(to - reference.from());
  }

  /** From how far the data moved each level, at the mean of the lender's loans, and how surely. */
  private Departure departure(MultinomialLogit.Fit fit, double[] centre, Moments[] moments) {
    double precision =
        Math.pow(LenderSpread.ofLevel(scheme.state(reference.from()).monthsBehind()), -2);
    double[] along = new double[centre.length];
    Arrays.setAll(
        along,
        p -> precision * harm(others[layout.outcomeOf(p)]) * moments[layout.columnOf(p)].mean());
    double score = 0;
    double information = precision * Arrays.stream(others).map(to -> Math.abs(harm(to))).sum();
    for (int p = 0; p < along.length; p++) {
      score += along[p] * (fit.coefficients()[p] - centre[p]);
      information -= along[p] * Kernels.dot(fit.covariance()[p], along, along.length);
    }
    return new Departure(score, Math.max(0, information));
  }

  /**
   * One move's prior. One that the reference lacks has the effects of the nearest in its direction.
   */
  private void expect(int k, Moments[] moments, double[] mean, double[] spread) {
    int at = layout.offset(k);
    int width = layout.widths()[k];
    int there = inReference(others[k]);
    int like =
        there >= 0
            ? there
            : worsens(others[k])
                ? reference.others().length - 1
                : inReference(scheme.ofDaysPastDue(0));
    System.arraycopy(reference.coefficients(), reference.layout().offset(like), mean, at, width);
    spread[at] = LenderSpread.ofLevel(scheme.state(reference.from()).monthsBehind());
    for (int j = 1; j < width; j++) {
      spread[at + j] = LenderSpread.ofEffect(mean[at + j]);
    }
    if (there < 0) {
      spread[at] = LenderSpread.UNKNOWN_MOVE;
      mean[at] =
          LenderSpread.UNKNOWN_MOVE_LOG_ODDS
              - IntStream.range(1, width).mapToDouble(j -> mean[at + j] * moments[j].mean()).sum();
    }
  }

  private double precision(int parameter, double spread, Moments column) {
    return part(parameter) == Part.ECONOMY && !cycle
        ? SignedLogit.PINNED
        : LenderSpread.precision(spread, column);
  }

  /** A level is judged at the mean of the lender's loans. */
  private Learnt learnt(
      int parameter, MultinomialLogit.Fit fit, double[] mean, double spread, Moments[] moments) {
    int width = layout.columnOf(parameter) == 0 ? layout.widths()[layout.outcomeOf(parameter)] : 1;
    double variance = 0;
    double shift = 0;
    for (int a = 0; a < width; a++) {
      shift += moments[a].mean() * (fit.coefficients()[parameter + a] - mean[parameter + a]);
      for (int b = 0; b < width; b++) {
        variance +=
            moments[a].mean() * moments[b].mean() * fit.covariance()[parameter + a][parameter + b];
      }
    }
    double share =
        part(parameter) == Part.ECONOMY && !cycle
            ? 0
            : Math.max(0, 1 - variance / (spread * spread));
    return new Learnt(
        reference.from(), others[layout.outcomeOf(parameter)], part(parameter), share, shift);
  }

  /** The reference's, widened to take in the lender's loans. */
  private List<InputRange> ranges() {
    return reference.ranges().stream()
        .map(
            range ->
                new InputRange(
                    range.input(),
                    Math.min(range.min(), rows.moments(range.input()).min()),
                    Math.max(range.max(), rows.moments(range.input()).max())))
        .toList();
  }

  private Part part(int parameter) {
    return layout.columnOf(parameter) == 0
        ? Part.LEVEL
        : ECONOMY.contains(covariate(parameter)) ? Part.ECONOMY : Part.TRAIT;
  }

  private String covariate(int parameter) {
    return inputs
        .get(reference.columns().get(layout.columnOf(parameter) - 1).factors().get(0).input())
        .name();
  }

  private boolean worsens(int to) {
    return to > reference.from();
  }

  private int inReference(int to) {
    return Arrays.binarySearch(reference.others(), to);
  }
}
