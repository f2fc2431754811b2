package io.rollcast.engine.model.hazard.fit;

import io.rollcast.engine.math.linear.Kernels;
import io.rollcast.engine.model.hazard.Baseline;
import io.rollcast.engine.model.hazard.ClassEntry;
import io.rollcast.engine.model.hazard.HazardLayout;
import io.rollcast.engine.model.report.MassPointReport;
import io.rollcast.engine.warning.FitMessage;
import io.rollcast.engine.warning.Warning;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Describes a mixture's classes. */
record ClassReports(
    HazardData data, MixtureSearch.Candidate chosen, List<MixtureSearch.Candidate> candidates) {
  /**
   * A location this uncertain is a bound, and no estimate: its interval spans a factor of 2,500 in
   * the hazard.
   */
  private static final double VAGUE = 2;

  MassPointReport report(@Nullable ClassEntry entry) {
    int[] order = byRisk();
    Baseline baseline = data.rows().predictor().baseline();
    return new MassPointReport(
        order.length,
        Arrays.stream(order).mapToObj(this::describe).toList(),
        candidates.stream().map(MixtureSearch.Candidate::summary).toList(),
        entry == null
            ? List.of()
            : IntStream.range(0, baseline.periods())
                .mapToObj(
                    t ->
                        new MassPointReport.SharesAtAge(
                            baseline.scale().age(baseline.firstPeriod() + t),
                            Arrays.stream(order)
                                .mapToDouble(c -> entry.meanShares()[t][c])
                                .toArray()))
                .toList());
  }

  List<Warning> warnings() {
    MassPointReport.ClassCount summary = chosen.summary();
    List<Warning> warnings = new ArrayList<>();
    if (summary.collapse() != null) {
      warnings.add(FitMessage.MIXTURE_COLLAPSED.say(summary.collapse()));
      return warnings;
    }
    if (summary.bic() > candidates.get(0).summary().bic()) {
      warnings.add(FitMessage.ONE_CLASS_PREFERRED.say(summary.massPoints()));
    }
    if (summary.starts() > 1 && summary.startsAtBest() == 1) {
      warnings.add(FitMessage.ONE_BEST_START.say(summary.starts()));
    }
    for (MixtureSearch.Candidate other : candidates) {
      if (other.fit().failure() != null && other.summary().massPoints() > summary.massPoints()) {
        warnings.add(
            FitMessage.CLASSES_PASSED_OVER.say(
                other.summary().massPoints(), other.fit().failure()));
      }
    }
    int[] order = byRisk();
    for (int place = 0; place < order.length; place++) {
      for (Map.Entry<String, MassPointReport.ClassLocation> location :
          describe(order[place]).locations().entrySet()) {
        if (location.getValue().standardError() > VAGUE) {
          warnings.add(FitMessage.CLASS_BARELY_IDENTIFIED.say(place + 1, location.getKey()));
        }
      }
    }
    return warnings;
  }

  /**
   * By each class's total hazard, each cause weighted so that the classes together have its
   * observed exits.
   */
  private int[] byRisk() {
    HazardLayout layout = chosen.fit().layout();
    double[] shares = layout.shares(chosen.fit().parameters());
    double[] risk = new double[shares.length];
    for (int k = 0; k < layout.causes(); k++) {
      int cause = k;
      double[] factors =
          IntStream.range(0, shares.length)
              .mapToDouble(c -> layout.factors(chosen.fit().parameters(), c)[cause])
              .toArray();
      Kernels.addScaled(
          risk,
          (double) data.outcomes()[data.causes()[k]] / Kernels.dot(factors, shares, shares.length),
          factors,
          shares.length);
    }
    return IntStream.range(0, risk.length)
        .boxed()
        .sorted(Comparator.comparingDouble(c -> risk[c]))
        .mapToInt(c -> c)
        .toArray();
  }

  private MassPointReport.MassPoint describe(int c) {
    HazardFit fit = chosen.fit();
    HazardLayout layout = fit.layout();
    double[] shares = layout.shares(fit.parameters());
    double[] gradient = new double[layout.parameters()];
    for (int d = 1; d < shares.length; d++) {
      gradient[layout.shareAt(d)] = shares[c] * ((c == d ? 1 : 0) - shares[d]);
    }
    Map<String, MassPointReport.ClassLocation> locations = new LinkedHashMap<>();
    for (int k = 0; k < layout.causes(); k++) {
      locations.put(
          data.causeName(k),
          new MassPointReport.ClassLocation(
              layout.shift(fit.parameters(), c, k),
              c == 0
                  ? 0
                  : Math.sqrt(fit.covariance()[layout.shiftAt(c, k)][layout.shiftAt(c, k)])));
    }
    return new MassPointReport.MassPoint(shares[c], Math.sqrt(fit.variance(gradient)), locations);
  }
}
