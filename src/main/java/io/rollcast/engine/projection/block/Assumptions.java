package io.rollcast.engine.projection.block;

import io.rollcast.engine.economy.Outlook;
import java.io.Serializable;
import java.util.List;

/**
 * How a projection moves, besides what its model says.
 *
 * @param frozen holds every covariate still, the balance too, which gives the matrix power
 */
public record Assumptions(Outlook outlook, boolean frozen, List<Multiplier> multipliers)
    implements Serializable {
  public static final Assumptions FLAT = new Assumptions(Outlook.FLAT, false, List.of());
}
