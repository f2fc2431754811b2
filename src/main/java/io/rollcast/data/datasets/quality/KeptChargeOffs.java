package io.rollcast.data.datasets.quality;

import io.rollcast.engine.Words;
import io.rollcast.engine.loan.ChargeOffs;
import io.rollcast.engine.loan.DerivedHistory;
import io.rollcast.engine.loan.Ending;
import io.rollcast.engine.loan.Exit;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.loan.TapeRules;
import io.rollcast.engine.warning.ImportMessage;
import io.rollcast.engine.warning.Size;
import io.rollcast.engine.warning.Slot;
import io.rollcast.engine.warning.Warning;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * Finds whether a lender's tapes keep the loans that were charged off, as its loans stream past. If
 * they do, a late loan that leaves without a word was not one of them.
 */
final class KeptChargeOffs {
  /** Charged-off loans that are on a later tape too. */
  private long kept;

  /** The others, by the month of their one row. */
  private final NavigableMap<Integer, Long> shownOnce = new TreeMap<>();

  /** By month, the loans that left far behind with no exit or charge-off reported. */
  private final NavigableMap<Integer, Late> late = new TreeMap<>();

  private record Late(long loans, double balance) {
    Late plus(Late other) {
      return new Late(loans + other.loans, balance + other.balance);
    }
  }

  void add(LoanHistory loan) {
    for (int i = 0; i < loan.size(); i++) {
      Ending ending = loan.exitBy(i) == i ? loan.ending(i) : null;
      if (ending == null) {
        continue;
      }
      if (ending.inferredFrom() == null && ending.exit() == Exit.DEFAULT && loan.isOnTape(i)) {
        if (i + 1 < loan.size() && loan.exitBy(i + 1) == i) {
          kept++;
        } else {
          shownOnce.merge(loan.month(i), 1L, Long::sum);
        }
      } else if (ending.inferredFrom() != null
          && i > 0
          && TapeRules.NONE.isOnlyLate(loan, i - 1)
          && !(ending.exit() == Exit.DEFAULT && ChargeOffs.anyOn(loan, i))) {
        double balance = DerivedHistory.orElse(loan.number(Field.BALANCE, i - 1), 0);
        late.merge(loan.month(i), new Late(1, balance), Late::plus);
      }
    }
  }

  void merge(KeptChargeOffs next) {
    kept += next.kept;
    next.shownOnce.forEach((month, loans) -> shownOnce.merge(month, loans, Long::sum));
    next.late.forEach((month, loans) -> late.merge(month, loans, Late::plus));
  }

  /**
   * Whether most charged-off loans stay, or none has been dropped yet. False where no exit depends
   * on it, which spares the import a second survey.
   */
  boolean decides(int lastMonth) {
    long dropped = shownOnce.headMap(lastMonth).values().stream().mapToLong(loans -> loans).sum();
    return !late.isEmpty() && (kept > dropped || (dropped == 0 && !shownOnce.isEmpty()));
  }

  /** Of the exits after one month and up to another. */
  List<Warning> warnings(int from, int to) {
    return late.subMap(from, false, to, true).values().stream()
        .reduce(Late::plus)
        .map(
            all ->
                ImportMessage.LATE_LOANS_DID_NOT_DEFAULT.say(
                    Slot.of(
                        Words.count(all.loans, "loan")
                            + " that last owed "
                            + Words.money(all.balance),
                        Size.departed(all.loans, all.balance))))
        .stream()
        .toList();
  }
}
