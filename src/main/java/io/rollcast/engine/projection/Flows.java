package io.rollcast.engine.projection;

import java.util.Arrays;
import java.util.List;

/**
 * What each loan of a block is expected to do in one step. Counts are probabilities; amounts are
 * per unit of the loan's opening balance.
 */
public final class Flows {
  public final double[] defaults;
  public final double[] prepayments;
  public final double[] maturities;

  /** The balance at the last paid instalment. */
  public final double[] defaulted;

  /** The balance paid off ahead of schedule. */
  public final double[] prepaid;

  public final double[] scheduledPrincipal;
  public final double[] interest;

  Flows(int loans) {
    defaults = new double[loans];
    prepayments = new double[loans];
    maturities = new double[loans];
    defaulted = new double[loans];
    prepaid = new double[loans];
    scheduledPrincipal = new double[loans];
    interest = new double[loans];
  }

  void clear() {
    for (double[] flow :
        List.of(
            defaults, prepayments, maturities, defaulted, prepaid, scheduledPrincipal, interest)) {
      Arrays.fill(flow, 0);
    }
  }
}
