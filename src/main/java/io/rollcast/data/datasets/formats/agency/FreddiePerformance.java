package io.rollcast.data.datasets.formats.agency;

import io.rollcast.data.datasets.formats.RecordFeed;
import io.rollcast.data.datasets.formats.names.Target;
import io.rollcast.engine.Months;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.NetLoss;
import io.rollcast.engine.warning.FileMessage;
import io.rollcast.engine.warning.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Freddie Mac's performance file. Release 47 reversed the signs of its amounts. */
final class FreddiePerformance extends AgencyLayout {
  private static final int BEFORE_RELEASE_47 = 32;
  private static final int RELEASE_47 = FreddieSigns.RELEASE_47_WIDTH;
  private static final int PLANS_REPORTED = Months.of(2014, 1);
  private static final List<String> COSTS =
      List.of(
          NetLoss.TOTAL_COSTS,
          NetLoss.FORECLOSURE_COSTS,
          NetLoss.PRESERVATION_COSTS,
          NetLoss.TAXES,
          NetLoss.OTHER_COSTS);

  private final FreddieSigns signs = new FreddieSigns();
  private Search file = found -> {};
  private long lossesThatDiffer;

  FreddiePerformance() {
    super(
        "freddie-performance",
        List.of(17, 22, 23, 25, 26, 30, BEFORE_RELEASE_47, RELEASE_47),
        at(1, Target.LOAN_ID),
        at(2, Target.MONTH),
        at(3, Field.BALANCE),
        at(4, Field.MONTHS_DELINQUENT),
        at(5, Field.LOAN_AGE),
        at(8, Field.MODIFIED),
        at(9, Target.EXIT),
        at(11, Field.INTEREST_RATE),
        at(12, Field.DEFERRED_BALANCE),
        at(26, Field.CURRENT_LTV, 999));
  }

  @Override
  boolean fits(AgencyRow row) {
    return row.has(1)
        && row.has(2)
        && row.has(3)
        && (row.has(11) || row.has(9))
        && row.areMonths(2, 10, 13)
        && row.areNumbers(3, 5, 6, 9, 11, 12, 14, 16, 17)
        && row.isCode(4, "-?[0-9]{1,3}|XX?|RA?")
        && (row.isCode(7, "[YN]") || row.areMonths(7))
        && row.isCode(8, "[YPN]");
  }

  @Override
  boolean tailFits(AgencyRow row) {
    return row.areNumbers(18, 19, 20, 21, 22, 23, 26, 27, 28, 31, 32, 35)
        && row.isCode(24, "[YN]")
        && row.isCode(25, "[YNPC]")
        && row.isCode(29, "[YN]")
        && row.isCode(30, "[A-Z79]")
        && row.isCode(33, "[YN79]");
  }

  @Override
  String name(AgencyRow row) {
    return super.name(row)
        + (row.width() == RELEASE_47 ? ", from Release 47" : ", before Release 47");
  }

  @Override
  String nameAsRead(String name, int width) {
    if (!signs.contradict(width)) {
      return name;
    }
    return width
        + " columns, with the signs "
        + (width == RELEASE_47 ? "before" : "of")
        + " Release 47";
  }

  /** No later column is read, so none is lost if only later rows fill it. */
  @Override
  int widthOfSheet(int filled) {
    return filled > BEFORE_RELEASE_47 ? RELEASE_47 : BEFORE_RELEASE_47;
  }

  @Override
  void begin(Search file) {
    this.file = file;
  }

  @Override
  void finish(AgencyRow row, RecordFeed feed) {
    if (!row.has(8)) {
      feed.set(Field.MODIFIED, 0);
    }
    if (row.width() >= 30 && feed.record().month() >= PLANS_REPORTED) {
      feed.set(Field.FORBEARANCE, row.code(30).equals("F") ? 1 : 0);
    }
    if (row.has(9)) {
      readExit(row, 9, feed, disposal -> readDisposal(row, feed, disposal));
    }
  }

  @Override
  List<Warning> warnings() {
    List<Warning> warnings = new ArrayList<>(signs.warnings());
    if (lossesThatDiffer > 0) {
      warnings.add(FileMessage.LOSS_DIFFERS_FROM_PARTS.say(lossesThatDiffer));
    }
    return warnings;
  }

  private void readDisposal(AgencyRow row, RecordFeed feed, Map<String, Double> disposal) {
    String saleCode = row.code(15);
    boolean saleUnknown = saleCode.equals("U") || saleCode.equals("C");
    double sale = saleUnknown ? Double.NaN : row.number(15, NetLoss.SALE_PROCEEDS);
    double sign = signs.of(row, file);
    disposal.put(NetLoss.SALE_PROCEEDS, sign * sale);
    disposal.put(NetLoss.INSURANCE_PROCEEDS, sign * row.number(14, NetLoss.INSURANCE_PROCEEDS));
    disposal.put(NetLoss.OTHER_PROCEEDS, sign * row.number(16, NetLoss.OTHER_PROCEEDS));
    for (int i = 0; i < COSTS.size(); i++) {
      disposal.put(COSTS.get(i), -sign * row.number(17 + i, COSTS.get(i)));
    }
    double balance = row.number(27, NetLoss.REMOVAL_BALANCE);
    double interest = Math.abs(row.number(28, NetLoss.ACCRUED_INTEREST));
    disposal.put(NetLoss.REMOVAL_BALANCE, balance);
    disposal.put(NetLoss.ACCRUED_INTEREST, interest);
    disposal.put(NetLoss.ZERO_BALANCE_MONTH, row.month(10, NetLoss.ZERO_BALANCE_MONTH));
    disposal.put(NetLoss.LAST_PAID_MONTH, row.month(13, NetLoss.LAST_PAID_MONTH));
    boolean defect = row.has(7) && !row.code(7).equals("N");
    if (defect) {
      disposal.put(NetLoss.DEFECT_SETTLED, 1.0);
    }
    disposal.values().removeIf(amount -> amount.isNaN());

    // Older releases write 0 where they computed no loss.
    double reported = row.number(22, Field.LOSS.key());
    if (Double.isNaN(reported) || reported == 0 || defect || saleUnknown) {
      return;
    }
    double loss = -sign * reported;
    double summed = balance + interest + NetLoss.costsLessProceeds(disposal);
    if (Math.abs(summed + loss) <= 1) {
      loss = -loss; // the user guide's examples have the other sign
    } else if (Math.abs(summed - loss) > 1) {
      lossesThatDiffer++;
    }
    feed.set(Field.LOSS, loss);
  }
}
