package io.rollcast.engine.projection;

import io.rollcast.engine.economy.Outlook;

/**
 * How covariates move in a projection.
 *
 * @param frozen holds every covariate still, the balance too, which gives the matrix power
 */
public record Assumptions(Outlook outlook, boolean frozen) {
  public static final Assumptions FLAT = new Assumptions(Outlook.FLAT, false);
}
