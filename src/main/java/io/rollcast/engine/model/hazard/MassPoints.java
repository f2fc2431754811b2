package io.rollcast.engine.model.hazard;

import io.rollcast.engine.Require;
import java.io.Serializable;

/**
 * Hidden classes of borrower, each with its own intercepts (Heckman and Singer, 1984).
 *
 * @param count their number, or the most to try
 * @param byBic whether to keep the number with the best BIC
 * @param starts seeded starting points, since the likelihood has several peaks
 */
public record MassPoints(int count, boolean byBic, int starts, long seed) implements Serializable {
  public static final MassPoints ONE = of(1);

  public MassPoints {
    Require.between(byBic ? "maxMassPoints" : "massPoints", count, 1, 6);
    Require.between("starts", starts, 1, 50);
  }

  public static MassPoints of(int count) {
    return new MassPoints(count, false, 5, 1);
  }
}
