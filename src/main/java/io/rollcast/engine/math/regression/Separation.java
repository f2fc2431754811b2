package io.rollcast.engine.math.regression;

import io.rollcast.engine.math.linear.Kernels;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * Columns that predict some of a logit's outcomes perfectly, so that only a ridge keeps their
 * coefficients finite. A rare level that happens to have no event does so too, and is not reported:
 * the pattern must be one that chance would seldom give.
 *
 * @param columns one, or several that separate only together
 * @param outcome the one told apart from the others; 0 is the reference
 */
public record Separation(List<Integer> columns, int outcome) {
  /** About one in this many fits of unrelated columns may be reported. */
  private static final double ODDS_AGAINST_CHANCE = 100;

  /** A separated fit drifts by about 1 in log-odds as the ridge weakens by a factor of e. */
  private static final double SOME_DRIFT = 0.05;

  private static final double RUNAWAY_DRIFT = 0.25;

  /** A ridge that does no more than keep the information invertible. */
  private static final double FAINT_RIDGE = 1e-5;

  private static final double FAINT_RIDGE_PER_ROW = 1e-9;

  /** A column takes part if it drifts by this share of the most that any does. */
  private static final double TAKES_PART = 0.2;

  /**
   * Examines a fit under a ridge centred on zero. One that hardly depends on it costs no pass.
   *
   * @param onIteration told of each pass of a refit; may throw to cancel
   */
  public static List<Separation> find(
      MultinomialLogit logit, MultinomialLogit.Fit fit, IntConsumer onIteration) {
    double[] effects = effects(logit, drift(logit, fit));
    if (largest(effects) < SOME_DRIFT) {
      return List.of();
    }
    LogitLayout layout = logit.layout;
    OutcomeRanges ranges = OutcomeRanges.of(logit.natural, layout);
    double needed = Math.log(ODDS_AGAINST_CHANCE * (layout.parameters() - layout.outcomes()));
    double faint = Math.max(FAINT_RIDGE, FAINT_RIDGE_PER_ROW * (double) logit.natural.rows());
    double[] precision =
        Arrays.stream(logit.prior.precision()).map(own -> Math.min(own, faint)).toArray();
    List<Separation> found = new ArrayList<>();
    for (int column = 1; column < logit.scale.moments().length; column++) {
      int told = -1;
      for (int outcome = 0; outcome <= layout.outcomes(); outcome++) {
        double surprise = ranges.surprise(column, outcome);
        told = surprise > needed ? outcome : told;
        for (int k = 0; surprise > 0 && k < layout.outcomes(); k++) {
          // What separates alone keeps its ridge, so that the refit shows only combinations.
          if (layout.widths()[k] > 1 && (outcome == 0 || outcome == k + 1)) {
            int p = layout.offset(k) + column;
            precision[p] = logit.prior.precision()[p];
            effects[p] = 0;
          }
        }
      }
      if (told >= 0) {
        found.add(new Separation(List.of(column), told));
      }
    }
    if (largest(effects) > RUNAWAY_DRIFT) {
      MultinomialLogit freed =
          new MultinomialLogit(
              logit.natural,
              logit.scale.moments(),
              layout,
              new Prior(new double[precision.length], precision));
      try {
        MultinomialLogit.Fit refit = freed.fit(fit.coefficients(), onIteration);
        found.addAll(jointly(freed, drift(freed, refit, faint), ranges.shares(), needed));
      } catch (Unidentified e) {
        // Columns that are collinear to the last digit leave no direction to examine.
        return found;
      }
    }
    return found;
  }

  /** The columns of a drift that makes no row's outcome less likely, and many rows' more. */
  private static List<Separation> jointly(
      MultinomialLogit logit, double[] drift, double[] shares, double needed) {
    double[] effects = effects(logit, drift);
    double most = largest(effects);
    if (most < RUNAWAY_DRIFT) {
      return List.of();
    }
    LogitLayout layout = logit.layout;
    int[] running =
        IntStream.range(0, drift.length).filter(p -> effects[p] >= TAKES_PART * most).toArray();
    Margins margins = Margins.of(logit.natural, layout, drift, shares);
    // Each free coefficient makes it easier for chance to part the outcomes.
    if (!margins.separate() || margins.surprise() < needed + running.length) {
      return List.of();
    }
    int leading = Arrays.stream(running).filter(p -> effects[p] == most).findFirst().orElseThrow();
    return List.of(
        new Separation(
            Arrays.stream(running).map(layout::columnOf).distinct().sorted().boxed().toList(),
            layout.outcomeOf(leading) + 1));
  }

  private static double[] drift(MultinomialLogit logit, MultinomialLogit.Fit fit) {
    return drift(logit, fit, Double.POSITIVE_INFINITY);
  }

  /**
   * The coefficients' derivative, in natural units, by minus the log of the ridge: the covariance
   * times the ridge's pull. Precisions above {@code upTo} are held as they are.
   */
  private static double[] drift(MultinomialLogit logit, MultinomialLogit.Fit fit, double upTo) {
    double[] pull = new double[fit.coefficients().length];
    for (int p = 0; p < pull.length; p++) {
      double precision = logit.prior.precision()[p];
      double spread = logit.scale.moments()[logit.layout.columnOf(p)].standardDeviation();
      pull[p] =
          precision > 0 && precision <= upTo
              ? precision * spread * spread * fit.coefficients()[p]
              : 0;
    }
    return Arrays.stream(fit.covariance())
        .mapToDouble(row -> Kernels.dot(row, pull, pull.length))
        .toArray();
  }

  /** How far each coefficient's drift moves log-odds across its column's range. */
  private static double[] effects(MultinomialLogit logit, double[] drift) {
    return IntStream.range(0, drift.length)
        .mapToDouble(
            p -> {
              int column = logit.layout.columnOf(p);
              Moments values = logit.scale.moments()[column];
              return column == 0 ? 0 : Math.abs(drift[p]) * (values.max() - values.min());
            })
        .toArray();
  }

  private static double largest(double[] effects) {
    return Arrays.stream(effects).max().orElse(0);
  }
}
