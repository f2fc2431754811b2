package io.rollcast.data.datasets.quality;

import io.rollcast.data.datasets.revision.ImportedTapes;
import io.rollcast.engine.Months;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.loan.TapeRules;
import io.rollcast.engine.math.stats.Binomial;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells a tape that does not hold the whole book from one whose loans have paid off. */
final class PartialTapes {
  /** The share of a book that may leave in a month, until its own history says: 46% a year. */
  private static final double FIRST_RATE = 0.05;

  /** Later, three times its usual share, within these bounds: 22% and 63% a year. */
  private static final double USUAL_MULTIPLE = 3;

  private static final double LEAST_RATE = 0.02;
  private static final double MOST_RATE = 0.08;
  private static final int USUAL_MONTHS = 6;

  /** More loans are gone than that rate explains, if the chance of so many is below this. */
  private static final double CHANCE = 0.005;

  /** So many neighbours, or loans of one kind, do not all pay off in one month. */
  private static final int TELLING_LOANS = 5;

  private final Absences absences;
  private final IntUnaryOperator monthsToNext;

  /** The monthly share that left, by each of the latest tapes found to be full. */
  private final Deque<Double> usual = new ArrayDeque<>();

  PartialTapes(Absences absences, IntUnaryOperator monthsToNext) {
    this.absences = absences;
    this.monthsToNext = monthsToNext;
  }

  /**
   * What shows that the tape after a month is partial, as a clause; null if nothing does. Ask in
   * order of month.
   */
  @Nullable String sign(int seen, Absences.Month month, int next, ImportedTapes tapes) {
    String sign = find(seen, month, next, tapes);
    if (sign == null) {
      usual.addLast(month.shareThatLeft() / (next - seen));
      if (usual.size() > USUAL_MONTHS) {
        usual.removeFirst();
      }
    }
    return sign;
  }

  private @Nullable String find(int seen, Absences.Month month, int next, ImportedTapes tapes) {
    int due = seen + monthsToNext.applyAsInt(seen);
    if (next != due) {
      return next == seen + TapeRules.QUARTER && tapes.readsQuarters() == null
          ? "an earlier release stored that tape, and took no account of quarter-ends (send it"
              + " again with replace=true)"
          : "there is no tape for " + Months.format(due);
    }
    if (month.absent == 0) {
      return null;
    }
    if (tapes.incomplete().contains(next)) {
      return "that tape had rows left out as bad";
    }
    double share = (double) month.absent / (double) month.onBook;
    if (share > 0.5
        || new Binomial(month.absent, month.onBook).atLeast(mostRate(seen) * (next - seen))
            < CHANCE) {
      return "that tape lacks "
          + Math.round(100 * share)
          + "% of the book, which is more than payoffs explain";
    }
    // Of n loans, each gone with chance p, r neighbours are all gone with a chance below n p^r.
    if (month.longestRun >= TELLING_LOANS
        && (double) month.onBook * Math.pow(share, (double) month.longestRun) < CHANCE / 100) {
      return "that tape lacks " + month.longestRun + " loans in a row, in order of id";
    }
    return absences
        .groupGoneAfter(seen, TELLING_LOANS)
        .map(
            group ->
                "that tape lacks every loan whose "
                    + Refusal.quote(group.get(0))
                    + " is "
                    + Refusal.quote(group.get(1)))
        .orElse(null);
  }

  /** The greatest share of the book that payoffs can take in one month. */
  private double mostRate(int seen) {
    // The first tapes are judged by those after them.
    Collection<Double> shares =
        usual.size() >= USUAL_MONTHS / 2
            ? usual
            : Stream.concat(usual.stream(), sharesAfter(seen)).limit(USUAL_MONTHS).toList();
    if (shares.size() < USUAL_MONTHS / 2) {
      return FIRST_RATE;
    }
    double median = shares.stream().sorted().toList().get(shares.size() / 2);
    return Math.max(LEAST_RATE, Math.min(MOST_RATE, USUAL_MULTIPLE * median));
  }

  private Stream<Double> sharesAfter(int seen) {
    return absences.months().tailMap(seen, false).entrySet().stream()
        .filter(
            month ->
                absences.nextReported(month.getKey())
                    == month.getKey() + monthsToNext.applyAsInt(month.getKey()))
        .map(month -> month.getValue().shareThatLeft() / monthsToNext.applyAsInt(month.getKey()));
  }
}
