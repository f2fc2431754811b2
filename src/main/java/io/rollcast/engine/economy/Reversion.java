package io.rollcast.engine.economy;

import java.io.Serializable;

/**
 * When a forecast gives way to the long run.
 *
 * @param reversionMonths 0 to revert at once
 */
public record Reversion(int forecastMonths, int reversionMonths) implements Serializable {
  /** How much of the way to the long run has been gone, from 0 to 1. */
  public double share(int monthsAhead) {
    return monthsAhead <= forecastMonths
        ? 0
        : Math.min(1, (monthsAhead - forecastMonths) / (double) Math.max(1, reversionMonths));
  }

  /** The sum of the shares of all months up to one. */
  double sharesUpTo(int monthsAhead) {
    int past = Math.max(0, monthsAhead - forecastMonths);
    int moving = Math.min(past, Math.max(1, reversionMonths));
    return moving * (moving + 1.0) / (2 * Math.max(1, reversionMonths)) + (past - moving);
  }
}
