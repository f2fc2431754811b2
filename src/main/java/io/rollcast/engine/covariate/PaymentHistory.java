package io.rollcast.engine.covariate;

import io.rollcast.engine.loan.DerivedHistory;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.LoanHistory;

/**
 * At which of its last twelve month-ends a loan was a month or more behind. In each set of months,
 * bit 0 is the record's own, and bit 11 the oldest.
 *
 * @param late those in which it is known to have been
 * @param unseen those of which no record says
 * @param lateIfUnseen the share of the unseen ones that count as late
 * @param assumed whether that share is a typical loan's, and not from a reported count
 */
public record PaymentHistory(int late, int unseen, double lateIfUnseen, boolean assumed) {
  public static final int MONTHS = 12;

  private static final int YEAR = (1 << MONTHS) - 1;

  // With these counts, version 2 of the reference gives a loan of unknown history the chances of
  // the usual mix of such loans. Stored runs rest on them.

  /** For a current loan with a score of {@link #TYPICAL_SCORE}. */
  private static final double TYPICAL_TIMES = 0.4;

  private static final double TYPICAL_SCORE = 743;

  /** The points of credit score that halve that count. */
  private static final double HALVING_POINTS = 120;

  /** The further late months of a loan that is known to have had one. */
  private static final double TYPICAL_FURTHER_TIMES = 1.2;

  /** Rests only on that record and earlier ones. */
  public static PaymentHistory of(LoanMonth at) {
    LoanHistory history = at.loan().history();
    int late = 0;
    int seen = 0;
    int stated = -1;
    for (int i = at.index(); i >= 0 && at.month() - history.month(i) < MONTHS; i--) {
      int back = at.month() - history.month(i);
      int behind = history.monthsBehind(i);
      if (behind >= 0) {
        // A loan falls behind by a month at a time, so its arrears tell of months with no record.
        late |= (latest(behind) << back) & YEAR & ~seen;
        late &= behind == 0 ? ~(1 << back) : YEAR;
        seen |= 1 << back;
      }
      stated = stated < 0 && isStated(history, i) ? i : stated;
      if (history.isNewLoan(i)) {
        break;
      }
    }
    double age = at.loan().age(at.index());
    int unseen = (age < MONTHS ? latest((int) age) : YEAR) & ~(seen | late);
    if (unseen == 0 || stated < 0 || stated == at.index()) {
      return withReported(at, late, unseen);
    }
    // What an earlier tape said of the months before it still holds.
    PaymentHistory then = of(new LoanMonth(at.loan(), stated));
    int back = at.month() - history.month(stated);
    return new PaymentHistory(
        late | (unseen & (then.late << back)),
        unseen & (latest(back) | (then.unseen << back)),
        then.lateIfUnseen,
        then.assumed);
  }

  private static boolean isStated(LoanHistory history, int index) {
    return !Double.isNaN(history.number(Field.TIMES_LATE_12M, index))
        || !Double.isNaN(history.number(Field.MONTHS_SINCE_LATE, index));
  }

  /** Whether a stated count of late months and the months since the last cannot both be so. */
  public static boolean conflict(double times, double since) {
    // A count that leaves out the present month reaches one month further back.
    return times == 0 ? since > 0 && since < MONTHS : times > 0 && times + since > MONTHS + 1;
  }

  /** Fills the unseen months from the record's own counts, or else as is typical. */
  private static PaymentHistory withReported(LoanMonth at, int seenLate, int notSeen) {
    double times = at.number(Field.TIMES_LATE_12M);
    double since = at.number(Field.MONTHS_SINCE_LATE);
    // An export may write 0 for never.
    since = times == 0 && since == 0 ? MONTHS : since;
    // Of two that conflict, the worse stands.
    since = times > 0 && conflict(times, since) ? Double.NaN : since;
    int late = seenLate;
    int unseen = notSeen;
    if (Double.isNaN(since) && times > 0 && late == 0 && unseen != 0) {
      // Where the latest of so many would fall, were they spread evenly.
      since =
          Integer.numberOfTrailingZeros(unseen)
              + Math.floor(Math.max(0, Integer.bitCount(unseen) - times) / (times + 1));
    }
    if (!Double.isNaN(since)) {
      // A loan that is current now was last late a month ago at the soonest.
      int back = (int) Math.max(since, late == 0 ? 1 : 0);
      late |= back < MONTHS ? unseen & (1 << back) : 0;
      unseen &= ~latest(back + 1);
    }
    if (unseen == 0) {
      return new PaymentHistory(late, 0, 0, false);
    } else if (!Double.isNaN(times)) {
      double share = (times - Integer.bitCount(late)) / Integer.bitCount(unseen);
      return new PaymentHistory(late, unseen, Math.max(0, Math.min(1, share)), false);
    }
    double score = DerivedHistory.orElse(at.number(Field.CREDIT_SCORE), TYPICAL_SCORE);
    double typical =
        late == 0
            ? Math.min(
                TYPICAL_FURTHER_TIMES,
                TYPICAL_TIMES * Math.pow(2, (TYPICAL_SCORE - score) / HALVING_POINTS))
            : TYPICAL_FURTHER_TIMES;
    return new PaymentHistory(late, unseen, typical / (MONTHS - 1), true);
  }

  /** The set of the latest so many months. */
  private static int latest(int months) {
    return months >= MONTHS ? YEAR : (1 << Math.max(0, months)) - 1;
  }

  /** How many of these months still count some months ahead. A part of one is an expected count. */
  public double timesLate(int monthsAhead) {
    int counted = latest(MONTHS - monthsAhead);
    double months = Integer.bitCount(unseen & counted);
    // Each month that is paid on time makes it less likely that the unseen ones were not.
    double doubt = assumed && late == 0 ? months / (MONTHS - 1) : 1;
    return Integer.bitCount(late & counted) + lateIfUnseen * months * doubt;
  }

  /** Some months ahead, with no further late one; 12 at most. */
  int monthsSinceLate(int monthsAhead) {
    return Math.min(MONTHS, Integer.numberOfTrailingZeros(late) + monthsAhead);
  }
}
