package io.rollcast.engine.loan;

import java.io.Serializable;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What a dataset's tapes imply without saying it: that a loan which is gone has exited, and that
 * one which is back is on the book. A revision stores its rules, so its histories never change.
 *
 * @param tapes the months that the rules cover, each with its import's choice
 * @param vanishings by the last month in which a loan was seen
 * @param defaultFromMonths a loan that is gone defaulted if it was this many months behind
 * @param yearStart the month of the year in which year-to-date amounts start again; null for
 *     January
 * @param keepsChargeOffs true if the tapes go on showing a loan that was charged off, so that one
 *     which is gone was not; else null
 * @param quarters in monthly data, the months whose next tape is a quarter later; null if none
 * @param replacing by import, the months of which it hides every earlier import's records; null if
 *     no import does
 */
public record TapeRules(
    Map<Integer, VanishedLoans> tapes,
    Map<Integer, Vanishing> vanishings,
    int defaultFromMonths,
    @Nullable Integer yearStart,
    @Nullable Boolean keepsChargeOffs,
    @Nullable List<Integer> quarters,
    @Nullable Map<Integer, List<Integer>> replacing)
    implements Serializable {

  public static final int JANUARY = 1;

  /** In months. */
  public static final int QUARTER = 3;

  /** Takes every record as reported. */
  public static final TapeRules NONE = of(Map.of(), Map.of());

  /**
   * A loan 90 days late reaches 120 within the month, where US regulators' retail credit policy (65
   * FR 36903) starts to require charge-offs.
   */
  private static final int FAR_BEHIND_MONTHS = 3;

  private static final Pattern LINE_COLUMN = Pattern.compile("(?i)limit|lmt|undrawn|unused|avail");
  private static final Pattern SOME_AMOUNT = Pattern.compile("[1-9]");
  private static final Pattern LINE_PRODUCT =
      Pattern.compile("(?i)heloc|\\bloc\\b|\\bline\\b|revolv|open.?end");

  /** The month in which loans that are gone have their exit, and of which kind it is. */
  public record Vanishing(int month, VanishedLoans as) implements Serializable {}

  public TapeRules {
    tapes = Collections.unmodifiableMap(new TreeMap<>(tapes));
    vanishings = Collections.unmodifiableMap(new TreeMap<>(vanishings));
  }

  public static TapeRules of(
      Map<Integer, VanishedLoans> tapes, Map<Integer, Vanishing> vanishings) {
    return new TapeRules(tapes, vanishings, FAR_BEHIND_MONTHS, null, null, null, null);
  }

  /** These rules, for tapes that were sent in this way. */
  public TapeRules sentAs(List<Integer> quarterApart, Map<Integer, List<Integer>> replacements) {
    return new TapeRules(
        tapes,
        vanishings,
        defaultFromMonths,
        yearStart,
        keepsChargeOffs,
        quarterApart.isEmpty() ? null : List.copyOf(quarterApart),
        replacements.isEmpty() ? null : Collections.unmodifiableMap(new TreeMap<>(replacements)));
  }

  /** The months that an import replaces, in order. */
  public List<Integer> replacedBy(int imported) {
    return replacing == null ? List.of() : replacing.getOrDefault(imported, List.of());
  }

  /**
   * Whether a history rests mainly on tapes a quarter apart: its monthly tapes span less time, and
   * less than a year.
   *
   * @param months which tapes count, as the first of two
   */
  public boolean isByQuarter(IntPredicate months) {
    long monthly =
        tapes.keySet().stream()
            .filter(month -> months.test(month) && tapes.containsKey(month + 1))
            .count();
    return quarters != null
        && monthly < Math.min(12, QUARTER * quarters.stream().filter(months::test).count());
  }

  /** These rules, for a ledger with these habits. */
  public TapeRules forLedger(int firstMonthOfYear, boolean keeps) {
    return new TapeRules(
        tapes,
        vanishings,
        defaultFromMonths,
        firstMonthOfYear == JANUARY ? null : firstMonthOfYear,
        keeps ? true : null,
        quarters,
        replacing);
  }

  /** Makes a loan's history from its id and its segments, oldest import first, on any thread. */
  public BiFunction<String, List<HistorySegment>, LoanHistory> histories(int step) {
    BitSet months = new BitSet();
    tapes.keySet().forEach(months::set);
    BitSet opening = new BitSet();
    if (quarters != null) {
      quarters.forEach(opening::set);
    }
    return (loanId, stored) -> history(loanId, step, stored, months, opening);
  }

  private LoanHistory history(
      String loanId, int step, List<HistorySegment> stored, BitSet months, BitSet opening) {
    int year = yearStart == null ? JANUARY : yearStart;
    LoanHistory reported = new LoanHistory(loanId, step, stored, months, opening, year, Map.of());
    Map<Integer, Ending> exits = new HashMap<>();
    for (int i = 0; i < reported.size() && !tapes.isEmpty(); i++) {
      boolean last = i == reported.size() - 1 || reported.isNewLoan(i + 1);
      if (last && reported.exitBy(i) < 0 && !reported.isEventRow(i)) {
        inferExit(reported, i, exits);
      }
    }
    return exits.isEmpty()
        ? reported
        : new LoanHistory(loanId, step, stored, months, opening, year, exits);
  }

  private void inferExit(LoanHistory loan, int last, Map<Integer, Ending> exits) {
    int owed = last;
    while (owed > 0 && loan.number(Field.BALANCE, owed) == 0 && !loan.isNewLoan(owed)) {
      owed--;
    }
    int zero = loan.number(Field.BALANCE, owed) == 0 ? owed : owed + 1;
    if (zero <= last && loan.exitBy(owed) < 0 && !mayBeLineOfCredit(loan, last)) {
      Exit exit = exitAtZero(loan, owed, zero, last);
      if (exit != null) {
        exits.put(loan.month(zero), Ending.inferred(exit, Ending.Clue.ZERO_BALANCE));
        return;
      }
    }
    Vanishing gone = vanishings.get(loan.month(last));
    if (gone != null && (last == loan.size() - 1 || gone.month() < loan.month(last + 1))) {
      Exit exit = exit(loan, last, gone.month(), gone.as());
      if (exit != null) {
        exits.put(gone.month(), Ending.inferred(exit, Ending.Clue.MISSING_ROW));
      }
    }
  }

  /**
   * How a loan left that owes nothing from one record to its last; null where that does not show.
   *
   * @param owed the record before, or the same if the loan was closed when first seen
   */
  private @Nullable Exit exitAtZero(LoanHistory loan, int owed, int zero, int last) {
    int month = loan.month(zero);
    VanishedLoans as = tapes.getOrDefault(month, VanishedLoans.UNKNOWN);
    if (as == VanishedLoans.UNKNOWN) {
      return null;
    }
    if (owed == zero) {
      if (ChargeOffs.anyOn(loan, zero)) {
        return Exit.DEFAULT;
      }
      // A young loan may not be funded yet, or have its balance masked.
      boolean young = new DerivedHistory(loan).age(last) <= DerivedHistory.MASKED_MONTHS;
      return young ? null : exit(loan, zero, month, VanishedLoans.PREPAID);
    }
    if (!(loan.number(Field.BALANCE, owed) > 0)) {
      return null;
    }
    return IntStream.rangeClosed(zero, last).anyMatch(i -> ChargeOffs.chargedOff(loan, i) > 0)
        ? Exit.DEFAULT
        : exit(loan, owed, month, as);
  }

  /** Whether a loan that is gone after this record would be taken to have defaulted. */
  public boolean isFarBehind(LoanHistory loan, int index) {
    return loan.monthsBehind(index) >= defaultFromMonths || loan.number(Field.REO, index) == 1;
  }

  /** Whether nothing but its lateness suggests that a loan which is gone after this defaulted. */
  public boolean isOnlyLate(LoanHistory loan, int index) {
    return loan.monthsBehind(index) >= defaultFromMonths
        && loan.number(Field.REO, index) != 1
        && Holding.of(loan, index) != Holding.FORECLOSED
        && !loan.hasEarlierRules(index);
  }

  /** How a loan left in a month, judged by its last record; null where that does not show. */
  private @Nullable Exit exit(LoanHistory loan, int last, int month, VanishedLoans as) {
    Exit payoff = loan.number(Field.MATURITY_MONTH, last) <= month ? Exit.MATURED : Exit.PREPAID;
    int behind = loan.monthsBehind(last);
    return switch (as) {
      case UNKNOWN -> null;
      case PREPAID -> payoff;
      case SOLD -> payoff == Exit.MATURED && behind == 0 ? payoff : Exit.SOLD;
      case INFER ->
          isFarBehind(loan, last) && !(keepsChargeOffs != null && isOnlyLate(loan, last))
              ? Exit.DEFAULT
              : behind < 0 ? null : payoff;
    };
  }

  /** A line that owes nothing is still open. */
  static boolean mayBeLineOfCredit(LoanHistory loan, int index) {
    return loan.number(Field.CREDIT_LIMIT, index) > 0
        || loan.number(Field.DRAW_END_MONTH, index) > 0
        || LoanColumns.attributeTexts(loan, index).entrySet().stream()
            .anyMatch(column -> namesLine(column.getKey(), column.getValue()));
  }

  static boolean namesLine(String column, String value) {
    return LINE_PRODUCT.matcher(value).find()
        || (LINE_COLUMN.matcher(column).find() && SOME_AMOUNT.matcher(value).find());
  }
}
