package io.rollcast.engine.model.hazard;

import java.util.stream.IntStream;

/**
 * A thread's scratch space for the first class's hazards in one training block. Arrays are by
 * cause, then row.
 */
public final class RowHazards {
  public final double[][] hazard;

  /** The index of the parameter that is the row's level. */
  public final int[][] level;

  private final HazardLayout layout;
  private final double[] parameters;
  private final Baseline baseline;
  private final double[] offsets;

  public RowHazards(SpellRun rows, HazardLayout layout, double[] parameters) {
    this.layout = layout;
    this.parameters = parameters;
    baseline = rows.baseline();
    offsets =
        IntStream.rangeClosed(baseline.firstPeriod(), baseline.lastPeriod())
            .mapToDouble(baseline::offset)
            .toArray();
    hazard = new double[layout.causes()][rows.longest()];
    level = new int[layout.causes()][rows.longest()];
  }

  public void read(Spells block) {
    int[] period = block.period();
    for (int k = 0; k < hazard.length; k++) {
      double[] own = hazard[k];
      int[] levels = level[k];
      int[] steps = baseline.steps().get(k).ofPeriod();
      int at = layout.levelsAt(k);
      block.predict(parameters, layout.slopesAt(k), layout.slopes()[k], own);
      for (int i = 0; i < period.length; i++) {
        levels[i] = at + steps[period[i]];
        own[i] = Math.exp(own[i] + parameters[levels[i]] + offsets[period[i]]);
      }
    }
  }
}
