package io.rollcast.engine.severity;

import io.rollcast.engine.loan.DerivedHistory;
import io.rollcast.engine.loan.Ending;
import io.rollcast.engine.loan.Exit;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.loan.NetLoss;

/** Losses that have happened. */
public final class Realised {
  private Realised() {}

  /** A record's loss; NaN if it has none, or it is not known yet. */
  public static double loss(LoanHistory loan, int index, LossBasis method) {
    double loss = NetLoss.of(loan, index);
    // Discounting already charges the interest that a default forgoes.
    return method == LossBasis.EXPECTED_LOSS
        ? loss
        : loss - DerivedHistory.orElse(NetLoss.lostInterest(loan, index), 0);
  }

  /**
   * When a record's loss was settled. Fannie Mae dates the row by the foreclosure, which comes
   * before the sale.
   */
  public static int month(LoanHistory loan, int index) {
    Ending ending = loan.ending(index);
    Double disposition = ending == null ? null : ending.disposal().get(NetLoss.DISPOSITION_MONTH);
    return Math.max(loan.month(index), disposition == null ? 0 : disposition.intValue());
  }

  /**
   * Whether the loan leaves in default at a record. A row that stays on a tape leaves only once.
   */
  public static boolean isDisposal(LoanHistory loan, int index) {
    Ending ending = loan.ending(index);
    return ending != null
        && ending.exit() == Exit.DEFAULT
        && (loan.exitBy(index) == index || !loan.isOnTape(index));
  }
}
