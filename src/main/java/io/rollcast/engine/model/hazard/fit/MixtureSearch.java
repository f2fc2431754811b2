package io.rollcast.engine.model.hazard.fit;

import io.rollcast.engine.Progress;
import io.rollcast.engine.Words;
import io.rollcast.engine.math.optimise.MixtureAscent;
import io.rollcast.engine.math.optimise.Peak;
import io.rollcast.engine.model.hazard.HazardLayout;
import io.rollcast.engine.model.hazard.MassPoints;
import io.rollcast.engine.model.report.MassPointReport;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Fits mixtures from several seeded starts, and chooses among them.
 *
 * @param plain the fit with one class, which every start is spread about
 */
record MixtureSearch(HazardData data, HazardFit plain) {
  /** Starts whose penalised log-likelihoods are this close found the same peak. */
  private static final double SAME_PEAK = 1e-3;

  /** Classes this close in every log hazard are one class. */
  private static final double SAME_LOCATION = 0.1;

  private static final double FEW_LOANS = 5;

  /** The standard deviation of a random start's locations. */
  private static final double SPREAD = 1.2;

  /** The best fit with one number of classes. */
  record Candidate(HazardFit fit, MassPointReport.ClassCount summary) {}

  /** One class first, and then each larger number that the specification asks for. */
  List<Candidate> candidates(Progress progress) {
    MassPoints asked = data.specification().classes();
    List<Candidate> all =
        new ArrayList<>(List.of(candidate(plain, 1, plain.failure() == null ? 1 : 0, 1)));
    int first = asked.byBic() ? 2 : Math.max(2, asked.count());
    double numbers = asked.count() - first + 1;
    for (int count = first; count <= asked.count(); count++) {
      all.add(best(count, progress.part((count - first) / numbers, (count - first + 1) / numbers)));
    }
    return all;
  }

  /** By BIC, among the fits that converged with all their classes; or else the number asked for. */
  Candidate choose(List<Candidate> candidates) {
    return !data.specification().classes().byBic()
        ? candidates.get(candidates.size() - 1)
        : candidates.stream()
            .filter(each -> each.summary().converged() && each.summary().collapse() == null)
            .min(Comparator.comparingDouble(each -> each.summary().bic()))
            .orElse(candidates.get(0));
  }

  private Candidate best(int count, Progress progress) {
    MassPoints asked = data.specification().classes();
    HazardLikelihood likelihood = data.likelihood(count, data.columns());
    SplittableRandom random = new SplittableRandom(asked.seed() * 31 + count);
    double[] values = new double[asked.starts()];
    int converged = 0;
    Peak best = null;
    for (int s = 0; s < values.length; s++) {
      Peak peak =
          new MixtureAscent(
                  HazardFit.solver(
                      likelihood,
                      progress.part((double) s / values.length, (s + 1.0) / values.length),
                      count + " classes from start " + (s + 1)))
              .climb(start(likelihood.layout(), s, random));
      values[s] = peak.local().value();
      converged += peak.converged() ? 1 : 0;
      best = best == null || merit(peak) > merit(best) ? peak : best;
    }
    Objects.requireNonNull(best);
    double top = best.local().value();
    double[] parameters = largestFirst(likelihood.layout(), best.parameters());
    HazardFit fit =
        HazardFit.of(
            data,
            likelihood.layout(),
            new MixtureAscent(HazardFit.solver(likelihood, progress.part(1, 1), count + " classes"))
                .polished(best, parameters),
            null,
            null);
    return candidate(
        fit,
        values.length,
        converged,
        (int) Arrays.stream(values).filter(value -> value > top - 2 * SAME_PEAK).count());
  }

  /** A climb that stopped short wins only by getting clearly higher than one that converged. */
  private static double merit(Peak peak) {
    return peak.local().value() + (peak.converged() ? SAME_PEAK : 0);
  }

  /**
   * The first start has classes that are slow or fast in every cause; the second, fast in one and
   * slow in the next; the rest are random.
   */
  private double[] start(HazardLayout layout, int number, SplittableRandom random) {
    double[] start = Arrays.copyOf(plain.parameters(), layout.parameters());
    for (int c = 1; c < layout.classes(); c++) {
      start[layout.shareAt(c)] = number < 2 ? 0 : random.nextGaussian();
    }
    double[] shares = layout.shares(start);
    for (int k = 0; k < layout.causes(); k++) {
      double mean = shares[0];
      for (int c = 1; c < layout.classes(); c++) {
        boolean opposed = number == 1 && k % 2 == 1;
        double shift =
            number == 0 || (number == 1 && layout.causes() > 1)
                ? (opposed ? -2.0 : 2.0) * c / (layout.classes() - 1)
                : SPREAD * Math.sqrt(2) * random.nextGaussian();
        start[layout.shiftAt(c, k)] = shift;
        mean += shares[c] * Math.exp(shift);
      }
      for (int p = layout.levelsAt(k); p < layout.levelsAt(k + 1); p++) {
        start[p] -= Math.log(mean);
      }
    }
    return start;
  }

  /**
   * The same mixture with its largest class as the reference, whose baseline the data know best.
   */
  private static double[] largestFirst(HazardLayout layout, double[] parameters) {
    double[] shares = layout.shares(parameters);
    int[] order =
        IntStream.range(0, shares.length)
            .boxed()
            .sorted(Comparator.comparingDouble(c -> -shares[c]))
            .mapToInt(c -> c)
            .toArray();
    double[] relabelled = parameters.clone();
    for (int k = 0; k < layout.causes(); k++) {
      double reference = layout.shift(parameters, order[0], k);
      for (int p = layout.levelsAt(k); p < layout.levelsAt(k + 1); p++) {
        relabelled[p] += reference;
      }
      for (int c = 1; c < order.length; c++) {
        relabelled[layout.shiftAt(c, k)] = layout.shift(parameters, order[c], k) - reference;
        relabelled[layout.shareAt(c)] = Math.log(shares[order[c]] / shares[order[0]]);
      }
    }
    return relabelled;
  }

  private Candidate candidate(HazardFit fit, int starts, int converged, int atBest) {
    double bic =
        fit.counted() * Math.log((double) data.rows().transitions()) - 2 * fit.logLikelihood();
    return new Candidate(
        fit,
        new MassPointReport.ClassCount(
            fit.layout().classes(),
            fit.logLikelihood(),
            fit.counted(),
            bic,
            fit.failure() == null,
            starts,
            converged,
            atBest,
            collapse(fit)));
  }

  private @Nullable String collapse(HazardFit fit) {
    HazardLayout layout = fit.layout();
    double[] shares = layout.shares(fit.parameters());
    for (int c = 1; c < shares.length; c++) {
      if (shares[c] * (double) data.rows().loans() < FEW_LOANS) {
        return "one class holds fewer than " + Words.number(FEW_LOANS) + " loans";
      }
      for (int d = 0; d < c; d++) {
        double distance = 0;
        for (int k = 0; k < layout.causes(); k++) {
          distance =
              Math.max(
                  distance,
                  Math.abs(
                      layout.shift(fit.parameters(), c, k) - layout.shift(fit.parameters(), d, k)));
        }
        if (distance < SAME_LOCATION) {
          return "two classes have the same locations";
        }
      }
    }
    return null;
  }
}
