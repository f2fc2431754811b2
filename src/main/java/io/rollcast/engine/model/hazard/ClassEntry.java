package io.rollcast.engine.model.hazard;

import io.rollcast.engine.Months;
import io.rollcast.engine.loan.Period;
import io.rollcast.engine.math.linear.Kernels;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * What a mixture knows of a loan's class before the loan's own history says anything.
 *
 * @param usual by period from the baseline's first: whether training loans were commonly first seen
 *     about then, so that the fitted shares apply
 * @param meanShares by period from the baseline's first, then class: the mean weights of the
 *     training loans at risk
 * @param skipped months that training left out, before or within its span, whose survival therefore
 *     counts for nothing
 */
public record ClassEntry(boolean[] usual, double[][] meanShares, List<Period> skipped)
    implements Serializable {
  /**
   * An age of entry is usual if this share of the loans entered in the year from it. A stray one
   * must not undo burnout for every loan that is younger.
   */
  private static final double USUAL_SHARE = 0.01;

  /** Follows the training loans' weights through their lives. */
  public static ClassEntry of(
      HazardRows rows, Link link, HazardLayout layout, double[] parameters, IntPredicate months) {
    Baseline baseline = rows.predictor().baseline();
    Lives lives =
        rows.sum(
            (long) baseline.periods() * layout.classes(),
            run -> Lives.of(run, link, layout, parameters),
            Lives::merge);
    double[][] sums = lives.weights();
    for (int t = 0; t < sums.length; t++) {
      double[] sum = sums[t];
      double atRisk = Kernels.sum(sum, sum.length);
      sums[t] =
          atRisk == 0 ? sums[t - 1] : Arrays.stream(sum).map(weight -> weight / atRisk).toArray();
    }
    return new ClassEntry(
        usual(lives.entrants(), 12 / baseline.scale().stepMonths()), sums, skipped(months));
  }

  /** By period: the loans first seen, and the sum of each class's weights over those at risk. */
  private record Lives(long[] entrants, double[][] weights) implements Serializable {
    static Lives of(SpellRun run, Link link, HazardLayout layout, double[] parameters) {
      double[] shares = layout.shares(parameters);
      double[][] factors =
          IntStream.range(0, shares.length)
              .mapToObj(c -> layout.factors(parameters, c))
              .toArray(double[][]::new);
      int periods = run.baseline().periods();
      Lives lives = new Lives(new long[periods], new double[periods][shares.length]);
      RowHazards hazards = new RowHazards(run, layout, parameters);
      for (Spells block : run.blocks()) {
        hazards.read(block);
        for (int loan = 0; loan < block.loans(); loan++) {
          lives.entrants[block.period()[block.starts()[loan]]]++;
          double[] weights = shares.clone();
          for (int i = block.starts()[loan]; i < block.starts()[loan + 1]; i++) {
            Kernels.add(lives.weights[block.period()[i]], weights);
            ClassWeights.survive(weights, link, hazards.hazard, factors, i, 1);
          }
        }
      }
      return lives;
    }

    void merge(Lives next) {
      Kernels.add(entrants, next.entrants);
      Kernels.add(weights, next.weights);
    }
  }

  private static boolean[] usual(long[] entrants, int periodsInYear) {
    double enough = USUAL_SHARE * (double) Arrays.stream(entrants).sum();
    boolean[] usual = new boolean[entrants.length];
    for (int t = 0; t < usual.length; t++) {
      usual[t] =
          Arrays.stream(entrants, t, Math.min(usual.length, t + periodsInYear)).sum() >= enough;
    }
    return usual;
  }

  private static List<Period> skipped(IntPredicate months) {
    List<Period> skipped = new ArrayList<>();
    int start = Months.EARLIEST;
    for (int month = start; month <= Months.LATEST; month++) {
      if (months.test(month)) {
        if (start < month) {
          skipped.add(new Period(start, month - 1));
        }
        start = month + 1;
      }
    }
    return skipped;
  }

  boolean counts(int month) {
    for (Period period : skipped) {
      if (period.contains(month)) {
        return false;
      }
    }
    return true;
  }
}
