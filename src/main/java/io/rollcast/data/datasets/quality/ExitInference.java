package io.rollcast.data.datasets.quality;

import io.rollcast.data.datasets.revision.ImportedTapes;
import io.rollcast.engine.Months;
import io.rollcast.engine.loan.TapeRules;
import io.rollcast.engine.loan.VanishedLoans;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Decides in which months a loan that is gone has exited, and where that must be asked. */
public final class ExitInference {
  /**
   * Loans that are gone, for which no exit was inferred.
   *
   * @param month that of the tape which lacks them
   * @param sign what was seen, as a clause
   */
  record Doubt(
      int month, long loans, double balance, List<String> examples, String sign, boolean asks) {}

  /**
   * Loans that were given the exit that the mapping names, against what their tapes suggest.
   *
   * @param sign of a partial tape; null if there was none
   */
  record Overruled(
      int month, VanishedLoans as, long loans, long farBehind, @Nullable String sign) {}

  public record Decision(TapeRules rules, List<Doubt> doubts, List<Overruled> overruled) {}

  private final int step;
  private final boolean agency;
  private final Map<Integer, ImportedTapes> byMonth = new TreeMap<>();
  private final Map<Integer, List<Integer>> replacing = new TreeMap<>();

  /**
   * Starts from the imports in force, oldest first.
   *
   * @param agency whether any of them holds an agency's history, which says how every loan left
   */
  public ExitInference(int step, List<ImportedTapes> imports, boolean agency) {
    this.step = step;
    this.agency = agency;
    for (ImportedTapes tapes : imports) {
      if (tapes.replacing() != null) {
        replacing.put(tapes.replacing(), tapes.months());
      }
    }
    for (ImportedTapes tapes : agency ? List.<ImportedTapes>of() : imports) {
      tapes
          .months()
          .forEach(
              month -> byMonth.merge(month, tapes, (old, later) -> standing(month, old, later)));
    }
  }

  /** An answer about a month stands until another is given, or the month is replaced. */
  private static ImportedTapes standing(int month, ImportedTapes old, ImportedTapes later) {
    boolean whole = !old.incomplete().contains(month);
    return later.replacing() == null
            && !later.confirmed()
            && ((old.confirmed() && old.choice() != VanishedLoans.INFER)
                || (whole && later.incomplete().contains(month)))
        ? old
        : later;
  }

  /** The rules if every tape proves full, as nearly all do. */
  public TapeRules expected() {
    return rules(ifAllFull());
  }

  private TapeRules rules(Map<Integer, TapeRules.Vanishing> vanishings) {
    return TapeRules.of(choices(), vanishings)
        .sentAs(
            byMonth.keySet().stream().filter(month -> monthsToNext(month) != step).toList(),
            replacing);
  }

  /** When the tape after a month's is due. Many lenders have only quarter-ends. */
  private int monthsToNext(int month) {
    ImportedTapes next = byMonth.get(month + TapeRules.QUARTER);
    return next != null
            && next.readsQuarters() != null
            && byMonth.containsKey(month)
            && !byMonth.containsKey(month + 1)
            && !byMonth.containsKey(month + 2)
        ? TapeRules.QUARTER
        : step;
  }

  public Decision decide(Absences absences) {
    Map<Integer, String> signs = signs(absences);
    Map<Integer, TapeRules.Vanishing> vanishings = ifAllFull();
    List<Doubt> doubts = new ArrayList<>();
    List<Overruled> overruled = new ArrayList<>();
    absences
        .months()
        .forEach(
            (seen, month) -> {
              int next = absences.nextReported(seen);
              String sign = signs.get(next);
              VanishedLoans as = exitIn(next, signs);
              if (as == VanishedLoans.UNKNOWN) {
                vanishings.remove(seen);
                if (sign != null && month.gone > 0) {
                  doubts.add(
                      new Doubt(
                          next, month.gone, month.goneBalance, month.examples, sign, !agency));
                }
                return;
              }
              vanishings.put(seen, new TapeRules.Vanishing(next, as));
              if (isAnswer(as) && (sign == null ? month.goneFarBehind : month.gone) > 0) {
                overruled.add(new Overruled(next, as, month.gone, month.goneFarBehind, sign));
              }
            });
    return new Decision(rules(vanishings), doubts, overruled);
  }

  /** By the month of a tape, why nothing can be inferred from it unasked. */
  private Map<Integer, String> signs(Absences absences) {
    PartialTapes partial = new PartialTapes(absences, this::monthsToNext);
    Map<Integer, String> signs = new TreeMap<>();
    absences
        .months()
        .forEach(
            (seen, month) -> {
              int next = absences.nextReported(seen);
              ImportedTapes tapes = byMonth.get(next);
              String sign =
                  tapes == null || tapes.choice() == VanishedLoans.UNKNOWN
                      ? whyNotTried(tapes)
                      : partial.sign(seen, month, next, tapes);
              if (sign != null && next != Months.NONE) {
                signs.put(next, sign);
              }
            });
    return signs;
  }

  /** What became of the loans that a month's tape is the first to lack. */
  private VanishedLoans exitIn(int month, Map<Integer, String> signs) {
    ImportedTapes tapes = byMonth.get(month);
    if (tapes == null) {
      return VanishedLoans.UNKNOWN;
    }
    if (signs.containsKey(month)) {
      return tapes.confirmed() && isAnswer(tapes.choice()) ? tapes.choice() : VanishedLoans.UNKNOWN;
    }
    // Where some of an import's months show a sale, the others had payoffs as usual.
    return tapes.choice() == VanishedLoans.SOLD
            && tapes.months().stream().anyMatch(signs::containsKey)
        ? VanishedLoans.INFER
        : tapes.choice();
  }

  private static boolean isAnswer(VanishedLoans choice) {
    return choice == VanishedLoans.PREPAID || choice == VanishedLoans.SOLD;
  }

  /** A sale explains rows that are gone, and not those that stay and owe nothing. */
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
                int before = month - monthsToNext(month - TapeRules.QUARTER);
                vanishings.put(before, new TapeRules.Vanishing(month, choice));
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
}
