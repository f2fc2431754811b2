package io.rollcast.data.datasets.formats.agency;

import io.rollcast.data.datasets.formats.RecordFeed;
import io.rollcast.data.datasets.formats.names.Target;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.NetLoss;
import java.util.List;

/** Fannie Mae's performance file, of the two-file layout used until October 2020. */
final class FanniePerformance extends FannieLayout {
  /** The narrowest file with losses. In the one before it, column 15 is a repurchase date. */
  private static final int WITH_LOSSES = 28;

  FanniePerformance() {
    super(
        "fannie-performance",
        List.of(15, WITH_LOSSES, 29, 31),
        at(1, Target.LOAN_ID),
        at(2, Target.MONTH),
        at(4, Field.INTEREST_RATE),
        at(5, Field.BALANCE),
        at(6, Field.LOAN_AGE),
        at(9, Field.MATURITY_MONTH),
        at(10, Field.MSA),
        at(11, Field.MONTHS_DELINQUENT),
        at(12, Field.MODIFIED),
        at(13, Target.EXIT),
        at(27, Field.DEFERRED_BALANCE));
  }

  @Override
  boolean fits(AgencyRow row) {
    return row.has(1)
        && row.has(2)
        && (row.has(11) || row.has(13))
        && (!row.has(3) || !row.areNumbers(3))
        && row.areMonths(2, 9, 14)
        && row.areNumbers(4, 5, 6, 7, 8, 10, 13)
        && row.isCode(11, STATUS)
        && row.isCode(12, "[YN]|TRUE|FALSE");
  }

  @Override
  boolean tailFits(AgencyRow row) {
    return row.isCode(29, "[YN]") && row.areNumbers(30) && row.isCode(31, "[YN]");
  }

  @Override
  void finish(AgencyRow row, RecordFeed feed) {
    if (row.has(13)) {
      readExit(
          row,
          13,
          feed,
          disposal -> {
            disposal.put(NetLoss.REMOVAL_BALANCE, feed.record().number(Field.BALANCE));
            if (row.width() >= WITH_LOSSES) {
              readDisposal(row, 15, disposal);
            }
          });
    }
  }
}
