package io.rollcast.engine.projection;

import io.rollcast.engine.Require;
import java.io.Serializable;

/**
 * Intervals from the uncertainty of a model's coefficients. The whole book is projected again under
 * each draw of them, so the work grows with the draws.
 *
 * @param level the share of the draws that an interval holds
 */
public record IntervalSpec(double level, int draws, long seed) implements Serializable {
  public static final IntervalSpec DEFAULT = new IntervalSpec(0.9, 100, 1);

  public IntervalSpec {
    Require.between("intervals.level", level, 0.5, 0.99);
    Require.between("intervals.draws", draws, 20, 1000);
  }
}
