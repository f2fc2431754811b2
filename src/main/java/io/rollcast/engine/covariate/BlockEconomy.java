package io.rollcast.engine.covariate;

import io.rollcast.engine.economy.Indicator;
import io.rollcast.engine.economy.Series;

/** The economy of a block, for a model that reads a macro series without a covariate. */
public final class BlockEconomy {
  private BlockEconomy() {}

  /** An indicator in the month that the block has reached, from a start. NaN where unknown. */
  public static double value(Indicator indicator, Series history, int asOf, LoanBlock block) {
    return indicator.ahead(history, asOf, block.monthsAhead(), block.outlook());
  }
}
