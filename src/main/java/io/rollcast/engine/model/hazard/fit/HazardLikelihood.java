package io.rollcast.engine.model.hazard.fit;

import io.rollcast.engine.math.optimise.PenalisedLikelihood;
import io.rollcast.engine.model.hazard.HazardLayout;
import io.rollcast.engine.model.hazard.HazardRows;
import io.rollcast.engine.model.hazard.Link;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The likelihood of whole loans: for each, the sum over classes of the share times the product over
 * its periods.
 *
 * @param free how many of the first columns have their slopes estimated; the others' are held where
 *     they stand
 */
record HazardLikelihood(HazardRows rows, Link link, HazardLayout layout, int free, double ridge)
    implements PenalisedLikelihood {
  /**
   * A prior with a standard deviation of 10 on the classes' locations and log shares. It moves an
   * identified estimate by next to nothing, and gives a finite peak where a class never leaves by
   * some cause or two classes coincide.
   */
  private static final double CLASS_PRECISION = 0.01;

  @Override
  public Local at(double[] parameters) {
    long size = layout.parameters();
    Local local =
        rows.sum(size * size, HazardPass.at(link, layout, widths(), parameters), HazardSums::merge)
            .local(layout.shares(parameters));
    local = local.ridge(parameters, layout.slopesFrom(0), ridge);
    for (int p : layout.slopesFrom(free)) {
      local.gradient()[p] = 0;
      local.information()[p][p] = 1;
    }
    for (int k = 0; k < layout.causes(); k++) {
      int cause = k;
      local =
          local.centredRidge(
              parameters,
              IntStream.range(1, layout.classes()).map(c -> layout.shiftAt(c, cause)).toArray(),
              CLASS_PRECISION);
    }
    return local.centredRidge(
        parameters,
        IntStream.range(1, layout.classes()).map(layout::shareAt).toArray(),
        CLASS_PRECISION);
  }

  /** For each cause, the slopes that are estimated. */
  private int[] widths() {
    return Arrays.stream(layout.slopes()).map(slopes -> Math.min(slopes, free)).toArray();
  }
}
