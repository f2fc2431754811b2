package io.rollcast.data.datasets.formats.agency;

import io.rollcast.data.datasets.formats.RecordFeed;
import io.rollcast.data.datasets.formats.names.Target;
import io.rollcast.engine.loan.Field;
import java.util.List;

/** Fannie Mae's acquisition file, of the two-file layout used until October 2020. */
final class FannieAcquisition extends FannieLayout {
  FannieAcquisition() {
    super(
        "fannie-acquisition",
        List.of(22, 23, 24, 25),
        at(1, Target.LOAN_ID),
        at(2, Field.CHANNEL),
        at(3, Field.SELLER),
        at(4, Field.ORIGINAL_RATE),
        at(5, Field.ORIGINAL_BALANCE),
        at(6, Field.TERM_MONTHS),
        at(7, Field.ORIGINATION_MONTH),
        at(8, Field.FIRST_PAYMENT_MONTH),
        at(9, Field.ORIGINAL_LTV),
        at(10, Field.CLTV),
        at(11, Field.BORROWERS),
        at(12, Field.DTI),
        at(13, Field.CREDIT_SCORE, 9999),
        at(14, Field.FIRST_TIME_BUYER),
        at(15, Field.PURPOSE),
        at(16, Field.PROPERTY_TYPE),
        at(17, Field.UNITS),
        at(18, Field.OCCUPANCY),
        at(19, Field.PROPERTY_STATE),
        at(20, Field.ZIP),
        at(21, Field.MORTGAGE_INSURANCE),
        at(23, Target.CO_BORROWER_SCORE));
  }

  @Override
  boolean fits(AgencyRow row) {
    return row.has(1)
        && row.has(5)
        && (row.has(7) || row.has(8))
        && (row.has(19) || row.has(22))
        && row.isCode(2, "[RCB]|RETAIL|CORRESPONDENT|BROKER") // the first releases had words
        && row.areNumbers(4, 5, 6, 9, 10, 11, 12, 13, 17, 20, 21)
        && row.areMonths(7, 8)
        && row.isCode(15, "[PCRU]|PURCHASE|.*REFINANCE.*")
        && row.isCode(19, "[A-Z]{2}")
        && row.isCode(22, "FRM|ARM");
  }

  @Override
  boolean tailFits(AgencyRow row) {
    return row.isCode(23, SCORE) && row.isCode(24, "[123]") && row.isCode(25, "[YN]");
  }

  @Override
  void finish(AgencyRow row, RecordFeed feed) {
    addScore(row, 23, feed);
    defaultInsurance(row, 21, feed);
  }
}
