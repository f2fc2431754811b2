package io.rollcast.data.datasets.formats.agency;

import io.rollcast.data.datasets.formats.Codes;
import io.rollcast.data.datasets.formats.RecordFeed;
import io.rollcast.data.datasets.formats.names.Target;
import io.rollcast.engine.loan.Field;
import java.util.List;

/** Freddie Mac's origination file. Release 47 moved its columns from the 25th on. */
final class FreddieOrigination extends AgencyLayout {
  FreddieOrigination() {
    super(
        "freddie-origination",
        List.of(25, 26, 27, 31, 32),
        at(1, Field.CREDIT_SCORE, 9999),
        at(2, Field.FIRST_PAYMENT_MONTH),
        at(3, Field.FIRST_TIME_BUYER),
        at(4, Field.MATURITY_MONTH),
        at(5, Field.MSA),
        at(6, Field.MORTGAGE_INSURANCE, 999),
        at(7, Field.UNITS, 99),
        at(8, Field.OCCUPANCY),
        at(9, Field.CLTV, 999),
        at(10, Field.DTI, 999),
        at(11, Field.ORIGINAL_BALANCE),
        at(12, Field.ORIGINAL_LTV, 999),
        at(13, Field.ORIGINAL_RATE),
        at(14, Field.CHANNEL),
        at(15, Field.PREPAYMENT_PENALTY),
        at(17, Field.PROPERTY_STATE),
        at(18, Field.PROPERTY_TYPE),
        at(19, Field.ZIP),
        at(20, Target.LOAN_ID),
        at(21, Field.PURPOSE),
        at(22, Field.TERM_MONTHS),
        at(23, Field.BORROWERS, 99),
        at(24, Field.SELLER));
  }

  @Override
  boolean fits(AgencyRow row) {
    return row.has(2)
        && row.has(11)
        && row.has(16)
        && row.has(20)
        && row.areNumbers(1, 5, 6, 7, 9, 10, 11, 12, 13, 22, 23)
        && row.areMonths(2, 4)
        && row.isCode(8, "[PISO9]")
        && row.isCode(16, "FRM|ARM")
        && row.isCode(17, "[A-Z]{2}")
        && row.isCode(21, "[PCNR9]");
  }

  @Override
  boolean tailFits(AgencyRow row) {
    if (isFromRelease47(row)) {
      return row.width() == 31;
    }
    return row.isCode(26, "[YN]") && row.isCode(31, "[YN]") && row.isCode(32, "[YN79]");
  }

  @Override
  String name(AgencyRow row) {
    return super.name(row) + (isFromRelease47(row) ? ", from Release 47" : ", before Release 47");
  }

  @Override
  double zip(AgencyRow row, int position) {
    double zip = super.zip(row, position);
    return isFromRelease47(row) || zip % 100 != 0 ? zip : zip / 100;
  }

  @Override
  void finish(AgencyRow row, RecordFeed feed) {
    feed.set(Field.INTEREST_ONLY, Codes.flag(row.code(isFromRelease47(row) ? 30 : 31)));
  }

  /** Both kinds can have 31 columns. The interest-only flag was the 31st, and is now the 30th. */
  private static boolean isFromRelease47(AgencyRow row) {
    String code = row.code(30);
    return code.equals("Y") || code.equals("N");
  }
}
