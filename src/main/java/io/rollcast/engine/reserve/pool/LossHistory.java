package io.rollcast.engine.reserve.pool;

import io.rollcast.engine.Words;
import io.rollcast.engine.warning.ReserveMessage;
import io.rollcast.engine.warning.Warning;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/**
 * What a pool's own loss rate was taken from. Amounts are in currency units.
 *
 * @param months from firstMonth to the book's
 * @param meanBalance over those of their ends that have a tape
 * @param unknownLosses the disposals whose loss is not known, and counts as 0
 */
public record LossHistory(
    String firstMonth, int months, double netChargeOffs, double meanBalance, long unknownLosses)
    implements Serializable {
  private static final int SHORT_MONTHS = 36;

  /** A fraction, and never below 0. */
  public double annualLossRate() {
    return meanBalance > 0 ? Math.max(0, netChargeOffs) / meanBalance * 12 / months : 0;
  }

  List<Warning> warnings() {
    List<Warning> warnings = new ArrayList<>();
    if (netChargeOffs <= 0) {
      warnings.add(ReserveMessage.NO_CHARGE_OFFS.say(firstMonth));
    } else if (months < SHORT_MONTHS) {
      warnings.add(ReserveMessage.SHORT_LOSS_HISTORY.say(Words.count(months, "month")));
    }
    if (unknownLosses > 0) {
      warnings.add(
          ReserveMessage.LOSS_RATE_LACKS_DISPOSALS.say(Words.count(unknownLosses, "disposal")));
    }
    return warnings;
  }
}
