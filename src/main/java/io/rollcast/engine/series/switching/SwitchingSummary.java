package io.rollcast.engine.series.switching;

import io.rollcast.engine.math.optimise.BfgsSolver;
import io.rollcast.engine.math.optimise.Curvature;
import io.rollcast.engine.series.Dynamics;
import io.rollcast.engine.series.SeriesParameter;
import io.rollcast.engine.series.SeriesSummary;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reports a fitted switching model in the series' own units, and judges whether it is identified.
 */
record SwitchingSummary(
    SwitchingSearch search,
    SeriesSummary sample,
    SwitchingSearch.Peak peak,
    Dynamics dynamics,
    double staticLogLikelihood) {

  /** A move between regimes that is rarer than this was never made, and rests on its bound. */
  private static final double NEVER = 1e-4;

  /** Means closer than this many standard deviations are one. */
  private static final double APART = 0.1;

  /** A regime needs about two periods for its mean and its exits to differ from one outlier's. */
  private static final double FEWEST_PERIODS = 1.5;

  SwitchingFit fit() {
    Switching model = peak.model();
    double[] series = search.series();
    HamiltonFilter filter = new HamiltonFilter(model, series);
    int n = sample.size();
    int count = Switching.parameters(model.regimes(), dynamics);
    List<String> problems = structuralProblems(filter.smoothed());
    double[] point = model.pack(dynamics);
    double[] errors =
        problems.isEmpty()
            ? Curvature.standardErrors(
                search.objective(dynamics), point, free(point), this::figures)
            : null;
    if (errors == null && problems.isEmpty()) {
      problems.add("The likelihood is flat in some direction, so there are no standard errors.");
    }
    for (int i = 0; i < model.regimes(); i++) {
      if (dynamics == Dynamics.GAS && isStill(i)) {
        problems.add("A[" + (i + 1) + "] is 0, which leaves B[" + (i + 1) + "] without meaning.");
      }
    }
    double[] misses = new double[series.length];
    Arrays.setAll(misses, t -> series[t] - BfgsSolver.dot(filter.predicted[t], model.means()));
    double[] changes = new double[series.length - 1];
    Arrays.setAll(changes, t -> series[t + 1] - series[t]);
    double logLikelihood = peak.logLikelihood() - n * Math.log(sample.deviation());
    return new SwitchingFit(
        dynamics.key(),
        peak.converged(),
        problems.isEmpty(),
        problems,
        SeriesParameter.all(names(), figures(point), errors == null ? null : offBounds(errors)),
        n,
        logLikelihood,
        SeriesSummary.aicc(logLikelihood, count, n),
        count * Math.log(n) - 2 * logLikelihood,
        meanError(misses, 1),
        meanError(misses, 2),
        scaledError(misses, changes, 1),
        scaledError(misses, changes, 2));
  }

  private List<String> structuralProblems(double[][] smoothed) {
    Switching model = peak.model();
    List<String> problems = new ArrayList<>();
    if (model.deviation() < 2.5 * Switching.LEAST_DEVIATION) {
      problems.add("The variance is at its floor: the series has no more levels than regimes.");
    }
    for (int i = 0; i < model.regimes(); i++) {
      double periods = 0;
      for (int t = 0; t < smoothed.length; t++) {
        periods += Double.isNaN(search.series()[t]) ? 0 : smoothed[t][i];
      }
      if (periods < FEWEST_PERIODS) {
        problems.add("Regime " + (i + 1) + " holds fewer than two periods.");
      }
      if (i > 0 && model.means()[i] - model.means()[i - 1] < APART * model.deviation()) {
        problems.add("Regimes " + i + " and " + (i + 1) + " have the same mean.");
      }
    }
    if (!beatsOneRegime(staticLogLikelihood, Dynamics.STATIC)
        && !beatsOneRegime(peak.logLikelihood(), dynamics)) {
      problems.add("A single regime has a better BIC, so the series gives no evidence of several.");
    }
    return problems;
  }

  /** By the BIC. One regime has a mean and a variance, which standardising has made 0 and 1. */
  private boolean beatsOneRegime(double logLikelihood, Dynamics of) {
    int n = sample.size();
    return 2 * logLikelihood + n * (Math.log(2 * Math.PI) + 1)
        >= (Switching.parameters(search.regimes(), of) - 2) * Math.log(n);
  }

  private boolean isStill(int regime) {
    return peak.model().a()[regime] < 1e-4;
  }

  /** The parameters that do not rest on a bound. */
  private IntPredicate free(double[] point) {
    int regimes = peak.model().regimes();
    double[][] chain = peak.model().chain();
    int first = Switching.parameters(regimes, Dynamics.STATIC);
    BitSet held = new BitSet();
    for (int i = 0; i < regimes; i++) {
      double likeliest = Arrays.stream(chain[i]).max().orElseThrow();
      for (int j = 0; j < regimes; j++) {
        // Where staying is ruled out, only the differences between the logits count.
        if (i != j && (chain[i][j] < NEVER || (chain[i][i] < NEVER && chain[i][j] == likeliest))) {
          held.set(Switching.logitIndex(regimes, i, j));
        }
      }
      for (int index = first + i; index < point.length; index += regimes) {
        held.set(index, isStill(i) || Dynamics.onBound(point[index]));
      }
    }
    return index -> !held.get(index);
  }

  /** The errors, without those of probabilities that rest on 0 or 1. */
  private double[] offBounds(double[] errors) {
    int regimes = peak.model().regimes();
    double[][] chain = peak.model().chain();
    for (int cell = 0; cell < regimes * regimes; cell++) {
      double p = chain[cell / regimes][cell % regimes];
      errors[regimes + 1 + cell] *= p < NEVER || p > 1 - NEVER ? 0 : 1;
    }
    return errors;
  }

  private double[] figures(double[] point) {
    Switching model = Switching.unpack(point, search.regimes(), dynamics);
    return Stream.of(
            Arrays.stream(model.means()).map(mean -> sample.mean() + sample.deviation() * mean),
            DoubleStream.of(Math.pow(sample.deviation() * model.deviation(), 2)),
            Arrays.stream(model.chain()).flatMapToDouble(Arrays::stream),
            Arrays.stream(model.a()),
            Arrays.stream(model.b()))
        .flatMapToDouble(part -> part)
        .toArray();
  }

  private List<String> names() {
    List<String> names = new ArrayList<>(numbered("mean["));
    names.add("variance");
    IntStream.rangeClosed(1, search.regimes()).forEach(i -> names.addAll(numbered("p[" + i + ",")));
    Stream.of("A[", "B[").limit(dynamics.parameters()).map(this::numbered).forEach(names::addAll);
    return names;
  }

  private List<String> numbered(String start) {
    return IntStream.rangeClosed(1, search.regimes()).mapToObj(i -> start + i + "]").toList();
  }

  private double meanError(double[] errors, int power) {
    return Arrays.stream(SeriesSummary.known(errors))
        .map(error -> Math.pow(Math.abs(error) * sample.deviation(), power))
        .average()
        .orElse(0);
  }

  private @Nullable Double scaledError(double[] errors, double[] naive, int power) {
    double scale = meanError(naive, power);
    return scale > 0 ? meanError(errors, power) / scale : null;
  }
}
