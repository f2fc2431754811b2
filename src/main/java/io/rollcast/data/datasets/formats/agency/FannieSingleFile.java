package io.rollcast.data.datasets.formats.agency;

import io.rollcast.data.datasets.formats.RecordFeed;
import io.rollcast.data.datasets.formats.names.Target;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.NetLoss;
import java.util.List;

/** Fannie Mae's layout from October 2020: a row a loan-month, with the origination on each. */
final class FannieSingleFile extends FannieLayout {
  FannieSingleFile() {
    super(
        "fannie-single-file",
        List.of(108, 110, 113, 114),
        at(2, Target.LOAN_ID),
        at(3, Target.MONTH),
        at(4, Field.CHANNEL),
        at(5, Field.SELLER),
        at(8, Field.ORIGINAL_RATE),
        at(9, Field.INTEREST_RATE),
        at(10, Field.ORIGINAL_BALANCE),
        at(12, Field.BALANCE),
        at(13, Field.TERM_MONTHS),
        at(14, Field.ORIGINATION_MONTH),
        at(15, Field.FIRST_PAYMENT_MONTH),
        at(16, Field.LOAN_AGE),
        at(19, Field.MATURITY_MONTH),
        at(20, Field.ORIGINAL_LTV),
        at(21, Field.CLTV),
        at(22, Field.BORROWERS),
        at(23, Field.DTI),
        at(24, Field.CREDIT_SCORE, 9999),
        at(25, Target.CO_BORROWER_SCORE),
        at(26, Field.FIRST_TIME_BUYER),
        at(27, Field.PURPOSE),
        at(28, Field.PROPERTY_TYPE),
        at(29, Field.UNITS),
        at(30, Field.OCCUPANCY),
        at(31, Field.PROPERTY_STATE),
        at(32, Field.MSA),
        at(33, Field.ZIP),
        at(34, Field.MORTGAGE_INSURANCE),
        at(36, Field.PREPAYMENT_PENALTY),
        at(37, Field.INTEREST_ONLY),
        at(40, Field.MONTHS_DELINQUENT),
        at(42, Field.MODIFIED),
        at(44, Target.EXIT),
        at(63, Field.DEFERRED_BALANCE));
  }

  @Override
  boolean monthLeads() {
    return true;
  }

  @Override
  boolean fits(AgencyRow row) {
    return row.has(2)
        && row.has(3)
        && (row.has(40) || row.has(44))
        && row.areMonths(3, 14, 15, 19, 45)
        && row.areNumbers(8, 9, 10, 12, 13, 16, 20, 24, 32, 44, 46)
        && row.isCode(4, "[RCB]")
        && row.isCode(31, "[A-Z]{2}")
        && row.isCode(35, "FRM|ARM")
        && row.isCode(40, STATUS)
        && row.isCode(42, "[YN]|TRUE|FALSE")
        && row.isCode(102, "[A-Z79]")
        && row.areNumbers(108);
  }

  @Override
  boolean tailFits(AgencyRow row) {
    return row.isCode(109, "[YN79]")
        && row.areNumbers(110)
        && row.isCode(111, SCORE)
        && row.isCode(114, SCORE);
  }

  @Override
  void finish(AgencyRow row, RecordFeed feed) {
    addScore(row, 25, feed);
    // From December 2025 the agency gives the loan's own score, and may leave the borrowers' blank.
    double score = row.whole(111, Field.CREDIT_SCORE.key());
    feed.set(Field.CREDIT_SCORE, score == 9999 ? Double.NaN : score);
    defaultInsurance(row, 34, feed);

    double deferral = row.number(108, "total deferral amount");
    if (!Double.isNaN(deferral)) {
      double modification = feed.record().number(Field.DEFERRED_BALANCE);
      feed.set(
          Field.DEFERRED_BALANCE,
          Double.isNaN(modification) ? deferral : Math.rint((deferral + modification) * 100) / 100);
    }
    String plan = row.code(102);
    if (!plan.isEmpty() && plan.charAt(0) != '9') {
      feed.set(Field.FORBEARANCE, plan.equals("F") ? 1 : 0);
    }
    if (row.has(44)) {
      readExit(
          row,
          44,
          feed,
          disposal -> {
            disposal.put(NetLoss.REMOVAL_BALANCE, row.number(46, NetLoss.REMOVAL_BALANCE));
            readDisposal(row, 51, disposal);
          });
    }
  }
}
