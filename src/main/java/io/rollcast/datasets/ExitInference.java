package io.rollcast.datasets;

import io.rollcast.engine.Months;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.loan.TapeRules;
import io.rollcast.engine.loan.VanishedLoans;
import io.rollcast.engine.math.Binomial;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Decides in which months a loan that is gone has exited, and where that must be asked. */
final class ExitInference {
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

  /**
   * Loans that are gone, for which no exit was inferred.
   *
   * @param month that of the tape which lacks them
   * @param sign what was seen, as a clause
   */
  record Doubt(
      int month, long loans, double balance, List<String> examples, String sign, boolean asks) {}

  record Decision(TapeRules rules, List<Doubt> doubts) {}

  private final int step;
  private final boolean agency;
  private final Map<Integer, ImportedTapes> byMonth = new TreeMap<>();

  /**
   * Starts from the imports in force, oldest first.
   *
   * @param agency whether any of them holds an agency's history, which says how every loan left
   */
  ExitInference(int step, List<ImportedTapes> imports, boolean agency) {
    this.step = step;
    this.agency = agency;
    for (ImportedTapes tapes : agency ? List.<ImportedTapes>of() : imports) {
      tapes
          .months()
          .forEach(
              month -> byMonth.merge(month, tapes, (old, later) -> standing(month, old, later)));
    }
  }

  /** An answer about a month stands until another is given. */
  private static ImportedTapes standing(int month, ImportedTapes old, ImportedTapes later) {
    boolean whole = !old.incomplete().contains(month);
    return !later.confirmed()
            && ((old.confirmed() && old.choice() != VanishedLoans.INFER)
                || (whole && later.incomplete().contains(month)))
        ? old
        : later;
  }

  /** The rules if every tape proves full, as nearly all do. */
  TapeRules expected() {
    return TapeRules.of(choices(), ifAllFull());
  }

  Decision decide(Absences absences) {
    Map<Integer, TapeRules.Vanishing> vanishings = ifAllFull();
    List<Doubt> doubts = new ArrayList<>();
    Deque<Double> usual = new ArrayDeque<>();
    absences
        .months()
        .forEach(
            (seen, month) -> {
              int next = absences.nextReported(seen);
              if (next == Months.NONE) {
                return;
              }
              ImportedTapes tapes = byMonth.get(next);
              String sign =
                  tapes == null || tapes.choice() == VanishedLoans.UNKNOWN
                      ? whyNotTried(tapes)
                      : signOfPartial(absences, seen, month, next, tapes, usual);
              if (sign == null) {
                usual.addLast((double) (month.absent + month.exited) / (double) month.onBook);
                if (usual.size() > USUAL_MONTHS) {
                  usual.removeFirst();
                }
              } else if (tapes != null && tapes.confirmed() && isAnswer(tapes.choice())) {
                vanishings.put(seen, new TapeRules.Vanishing(next, tapes.choice()));
              } else {
                vanishings.remove(seen);
                if (month.gone > 0) {
                  doubts.add(
                      new Doubt(
                          next, month.gone, month.goneBalance, month.examples, sign, !agency));
                }
              }
            });
    return new Decision(TapeRules.of(choices(), vanishings), doubts);
  }

  private static boolean isAnswer(VanishedLoans choice) {
    return choice == VanishedLoans.PREPAID || choice == VanishedLoans.SOLD;
  }

  /** A sale explains only the months in which more is gone than payoffs do. */
  private Map<Integer, VanishedLoans> choices() {
    Map<Integer, VanishedLoans> choices = new TreeMap<>();
    byMonth.forEach(
        (month, tapes) ->
            choices.put(
                month,
                tapes.choice() == VanishedLoans.SOLD ? VanishedLoans.INFER : tapes.choice()));
    return choices;
  }

  private Map<Integer, TapeRules.Vanishing> ifAllFull() {
    Map<Integer, TapeRules.Vanishing> vanishings = new TreeMap<>();
    choices()
        .forEach(
            (month, choice) -> {
              if (choice != VanishedLoans.UNKNOWN) {
                vanishings.put(month - step, new TapeRules.Vanishing(month, choice));
              }
            });
    return vanishings;
  }

  private String whyNotTried(@Nullable ImportedTapes tapes) {
    if (agency || (tapes != null && tapes.vanishedLoans() == VanishedLoans.INFER)) {
      return "files of this kind give every exit a code, so one may have been cut short";
    }
    return tapes == null
        ? "that month holds event rows, or was imported by a release that inferred no exits"
        : "the mapping's vanishedLoans is unknown";
  }

  /** What shows that the next tape does not hold the whole book; null if nothing does. */
  private @Nullable String signOfPartial(
      Absences absences,
      int seen,
      Absences.Month month,
      int next,
      ImportedTapes tapes,
      Deque<Double> usual) {
    if (next != seen + step) {
      return "there is no tape for " + Months.format(seen + step);
    }
    if (month.absent == 0) {
      return null;
    }
    if (tapes.incomplete().contains(next)) {
      return "that tape had rows left out as bad";
    }
    double share = (double) month.absent / (double) month.onBook;
    if (share > 0.5 || new Binomial(month.absent, month.onBook).atLeast(mostRate(usual)) < CHANCE) {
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

  /** The greatest share of the book that payoffs can take in one step. */
  private double mostRate(Deque<Double> usual) {
    if (usual.size() < USUAL_MONTHS / 2) {
      return FIRST_RATE * step;
    }
    double median = usual.stream().sorted().toList().get(usual.size() / 2);
    return Math.max(LEAST_RATE * step, Math.min(MOST_RATE * step, USUAL_MULTIPLE * median));
  }
}
