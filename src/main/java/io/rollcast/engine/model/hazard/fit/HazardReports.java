package io.rollcast.engine.model.hazard.fit;

import io.rollcast.engine.covariate.design.DesignColumn;
import io.rollcast.engine.math.linear.Kernels;
import io.rollcast.engine.math.stats.Binomial;
import io.rollcast.engine.math.stats.ChiSquare;
import io.rollcast.engine.model.hazard.Baseline;
import io.rollcast.engine.model.hazard.HazardLayout;
import io.rollcast.engine.model.hazard.Predictor;
import io.rollcast.engine.model.hazard.Steps;
import io.rollcast.engine.model.hazard.Ties;
import io.rollcast.engine.model.report.EquationReport;
import io.rollcast.engine.model.report.HazardReport;
import io.rollcast.engine.model.report.Significance;
import io.rollcast.engine.state.StateScheme;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Describes a fit in natural units. */
record HazardReports(HazardData data, HazardFit fit) {

  EquationReport equation() {
    StateScheme scheme = data.specification().scheme();
    String live = scheme.state(scheme.live()[0]).name();
    return EquationReport.of(
            scheme,
            live,
            data.outcomes(),
            live,
            new EquationReport.Quality(
                fit.logLikelihood(), fit.counted(), fit.failure() == null, fit.iterations(), null),
            IntStream.range(0, data.causes().length)
                .boxed()
                .flatMap(k -> coefficients(k).stream())
                .toList())
        .with(fit.tests());
  }

  /** The intercept is the first step's level with every column at 0. A Cox model has none. */
  private List<EquationReport.Coefficient> coefficients(int k) {
    Predictor predictor = data.rows().predictor();
    HazardLayout layout = fit.layout();
    List<EquationReport.Coefficient> coefficients = new ArrayList<>();
    if (fit.cox().isEmpty()) {
      double[] gradient = gradient(k, 0, layout.slopes()[k], column -> 0);
      coefficients.add(
          EquationReport.Coefficient.of(
              data.causeName(k), "intercept", value(gradient), fit.variance(gradient)));
    }
    for (int j = 0; j < layout.slopes()[k]; j++) {
      int p = layout.slopesAt(k) + j;
      double spread = predictor.spreads()[j];
      double variance =
          fit.cox().isEmpty() ? fit.covariance()[p][p] : fit.cox().get(k).variances()[j];
      coefficients.add(
          EquationReport.Coefficient.of(
              data.causeName(k),
              predictor.columns().get(j).name(),
              fit.parameters()[p] / spread,
              variance / (spread * spread)));
    }
    return coefficients;
  }

  HazardReport hazard() {
    Predictor predictor = data.rows().predictor();
    Map<String, Double> means = new LinkedHashMap<>();
    for (int j = predictor.baselineColumns(); j < data.columns(); j++) {
      means.put(predictor.columns().get(j).name(), predictor.means()[j]);
    }
    Ties ties = data.specification().ties();
    return new HazardReport(
        predictor.baseline().shape().key(),
        ties == null ? null : ties.name().toLowerCase(Locale.ROOT),
        coxSnell(fit.tests()),
        means,
        predictor.baseline().pastData(),
        IntStream.range(0, data.causes().length).mapToObj(this::baseline).toList());
  }

  private HazardReport.CauseBaseline baseline(int k) {
    Baseline baseline = data.rows().predictor().baseline();
    Steps steps = baseline.steps().get(k);
    CoxFitter.Cause cox = fit.cox().isEmpty() ? null : fit.cox().get(k);
    List<HazardReport.HazardAtAge> ages = new ArrayList<>();
    double cumulative = 0;
    for (int t = 0; t < baseline.periods(); t++) {
      int period = baseline.firstPeriod() + t;
      double[] gradient = atAge(k, steps.ofPeriod()[t], period);
      double log = value(gradient) + baseline.offset(period);
      double margin = Binomial.Z_975 * Math.sqrt(fit.variance(gradient));
      cumulative += cox == null ? finiteExp(log) : cox.hazards()[t];
      ages.add(
          new HazardReport.HazardAtAge(
              baseline.scale().age(period),
              data.counts().atRisk(t),
              data.counts().events()[k][t],
              steps.ofPeriod()[t] + 1,
              finiteExp(log),
              finiteExp(log - margin),
              finiteExp(log + margin),
              cumulative));
    }
    int past = baseline.lastPeriod() + 1;
    int first = fit.layout().levelsAt(k);
    double logPastData =
        value(atAge(k, 0, past))
            - fit.parameters()[first]
            + steps.levelPastData(fit.parameters(), first)
            + baseline.offset(past);
    return new HazardReport.CauseBaseline(
        data.causeName(k),
        data.outcomes()[data.causes()[k]],
        cox == null ? null : cox.tests(),
        cox == null ? null : coxSnell(cox.tests()),
        finiteExp(logPastData),
        ages);
  }

  private double[] atAge(int k, int step, int period) {
    Predictor predictor = data.rows().predictor();
    double age = predictor.baseline().scale().age(period - 1);
    return gradient(
        k,
        step,
        Math.min(fit.layout().slopes()[k], predictor.baselineColumns()),
        column -> column.at(input -> age));
  }

  /**
   * Of a cause's log hazard in one step, with the first columns at given values and the rest at
   * their means.
   */
  private double[] gradient(int k, int step, int columns, ToDoubleFunction<DesignColumn> value) {
    Predictor predictor = data.rows().predictor();
    double[] gradient = new double[fit.parameters().length];
    gradient[fit.layout().levelsAt(k) + step] = 1;
    for (int j = 0; j < columns; j++) {
      gradient[fit.layout().slopesAt(k) + j] =
          (value.applyAsDouble(predictor.columns().get(j)) - predictor.means()[j])
              / predictor.spreads()[j];
    }
    return gradient;
  }

  private double value(double[] gradient) {
    return Kernels.dot(gradient, fit.parameters(), gradient.length);
  }

  private @Nullable Double coxSnell(Significance tests) {
    ChiSquare ratio = tests.likelihoodRatio();
    return ratio == null
        ? null
        : -Math.expm1(-ratio.statistic() / (double) data.rows().transitions());
  }

  /**
   * A polynomial's interval can overflow at ages with one loan at risk, and JSON has no infinity.
   */
  private static double finiteExp(double log) {
    return Math.exp(Math.min(Predictor.CEILING, log));
  }
}
