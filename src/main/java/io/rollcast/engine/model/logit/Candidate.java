package io.rollcast.engine.model.logit;

import io.rollcast.engine.Words;
import io.rollcast.engine.covariate.design.DesignColumn;
import io.rollcast.engine.covariate.design.TermPart;
import io.rollcast.engine.math.regression.Moments;
import io.rollcast.engine.math.stats.Quantiles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A column that a shape search may keep.
 *
 * @param share scales its kind's prior variance: for a ramp, the share of rows that it rises over
 */
record Candidate(DesignColumn column, Kind kind, double share) {
  /** Each kind has one prior variance, which cross-validation chooses. */
  enum Kind {
    LINEAR,
    CURVES,
    INTERACTIONS
  }

  /** A straight line starts to taper, and ramps end, this far into each tail. */
  private static final double LINE_TAIL = 0.01;

  private static final double RAMP_TAIL = 0.005;

  /** A flag's two values stand about as far apart in rank as the halves of a number do. */
  private static final double FLAG_SHARE = 0.5;

  /** A straight line that outliers cannot lever, and that still slopes in a stress scenario. */
  static Candidate line(String name, int input, Quantiles values) {
    double low = values.at(LINE_TAIL);
    double high = values.at(1 - LINE_TAIL);
    return new Candidate(
        high > low
            ? DesignColumn.of(
                "taper(" + name + ")", TermPart.of(input, TermPart.Shape.TAPER, low, high))
            : DesignColumn.of(name, TermPart.of(input, TermPart.Shape.LINEAR)),
        Kind.LINEAR,
        1);
  }

  /**
   * Ramps between quantiles, each centred. Their coefficients are the rises of a piecewise-linear
   * curve, and independent priors on them make that curve a random walk in the covariate's rank.
   */
  static List<Candidate> ramps(String name, int input, Quantiles values, int count) {
    double[] knots = values.knots(count, RAMP_TAIL);
    List<Candidate> ramps = new ArrayList<>();
    for (int k = 1; k < knots.length; k++) {
      double start = knots[k - 1];
      double end = knots[k];
      double centre =
          Arrays.stream(values.sorted())
              .map(value -> Math.min(1, Math.max(0, (value - start) / (end - start))))
              .average()
              .orElseThrow();
      ramps.add(
          new Candidate(
              DesignColumn.of(
                  name + "[" + Words.number(start) + " to " + Words.number(end) + "]",
                  TermPart.of(input, TermPart.Shape.RAMP, start, end, centre)),
              Kind.CURVES,
              Math.max(1e-3, values.rank(end) - values.rank(start))));
    }
    return ramps;
  }

  /** A flag, or any number with two values, as a centred step. */
  static Candidate twoValued(String name, int input, Moments values) {
    double centre = (values.mean() - values.min()) / (values.max() - values.min());
    return new Candidate(
        DesignColumn.of(
            name, TermPart.of(input, TermPart.Shape.RAMP, values.min(), values.max(), centre)),
        Kind.CURVES,
        FLAG_SHARE);
  }

  Candidate times(Candidate other, double weight) {
    return new Candidate(
        DesignColumn.cross(List.of(column), List.of(other.column)).get(0),
        Kind.INTERACTIONS,
        share * other.share * weight);
  }

  /**
   * The prior precision of the column's standardised coefficient.
   *
   * @param variance of a line's effect per standard deviation, or of a whole curve's rise
   */
  double precision(double variance, Moments moments) {
    double spread = kind == Kind.LINEAR || !moments.varies() ? 1 : moments.standardDeviation();
    return 1 / (variance * share * spread * spread);
  }
}
