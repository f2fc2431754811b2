package io.rollcast.engine.reserve;

import io.rollcast.engine.Words;
import io.rollcast.engine.book.Exclusion;
import io.rollcast.engine.book.Exclusions;
import io.rollcast.engine.math.linear.Kernels;
import io.rollcast.engine.reserve.method.PortfolioReserve;
import io.rollcast.engine.severity.Exposure;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** What a reserve's result needs of its loans. Mergeable. */
final class ReserveSums implements Serializable {
  private static final long serialVersionUID = 1L;

  final Breakdowns breakdowns = new Breakdowns();
  final Exclusions exclusions = new Exclusions();

  /** Each with the number of loans that it applies to. */
  final Map<String, Long> warnings = new LinkedHashMap<>();

  /** The severity's segments that hold any loan, by their place in the spec. */
  final BitSet usedSeverities = new BitSet();

  final double[] byScenario;

  /** See {@link PortfolioReserve#defaultedByYear}. */
  final double[] defaultedByYear = new double[PortfolioReserve.MAX_YEARS];

  final double[] lossByYear = new double[PortfolioReserve.MAX_YEARS];

  /** As the month's records give it. */
  double reportedBalance;

  /** With the balances that had to be carried forward or derived. */
  double bookBalance;

  /** The loans reserved for whose balance had to be derived, and that balance. */
  long guessedLoans;

  double guessedBalance;

  /** The balance that each warning of {@link LoanNotes} touches. */
  private final Map<String, Double> notedBalances = new HashMap<>();

  double amortisedCost;

  /** What the book's allowance cannot be below. */
  double leastAllowance;

  /** The loans with a term that had to be assumed, and their balance. */
  long assumedLoans;

  double assumedBalance;

  /** The macro series that move any adjustable rate. */
  final Set<String> indexSeries = new TreeSet<>();

  /** Each with the number of loans that it applies to. */
  final Map<Correction, Long> corrections = new EnumMap<>(Correction.class);

  ReserveSums(int scenarios) {
    byScenario = new double[scenarios];
  }

  void add(Exposure loan, LoanNotes notes, double accruedInterest) {
    amortisedCost += loan.basis().cost() + accruedInterest;
    leastAllowance += loan.basis().leastAllowance();
    assumedLoans += notes.assumedTerm ? 1 : 0;
    assumedBalance += notes.assumedTerm ? loan.balance() : 0;
    notes.warnings.forEach(warning -> notedBalances.merge(warning, loan.balance(), Double::sum));
    notes.corrections.forEach(correction -> corrections.merge(correction, 1L, Long::sum));
  }

  void warn(String warning) {
    warnings.merge(warning, 1L, Long::sum);
  }

  List<String> balanceWarnings() {
    return guessedLoans == 0
        ? List.of()
        : List.of(
            "No balance was reported for "
                + Words.count(guessedLoans, "loan")
                + ", so "
                + Words.money(guessedBalance)
                + " of the "
                + Words.money(breakdowns.total().balance())
                + " reserved for is a guess from payment schedules. Give the balances, or name"
                + " their column in the mapping as columns.balance.");
  }

  List<String> loanWarnings(int severitySegments) {
    List<String> all = new ArrayList<>();
    // A misspelt segment would leave its loans to the fallback unnoticed.
    for (int s = 0; s < severitySegments; s++) {
      if (!usedSeverities.get(s)) {
        all.add(
            "severity.segments["
                + s
                + "] has no loan in it. Write its values as groupBy shows them.");
      }
    }
    for (Exclusion each : exclusions.list()) {
      all.add(Words.count(each.loans(), "loan") + " left out: " + each.reason());
    }
    warnings.forEach(
        (warning, loans) -> {
          Double balance = notedBalances.get(warning);
          all.add(
              Words.count(loans, "loan")
                  + (balance == null ? "" : " owing " + Words.money(balance))
                  + ": "
                  + warning);
        });
    return all;
  }

  void merge(ReserveSums next) {
    breakdowns.merge(next.breakdowns);
    exclusions.merge(next.exclusions);
    next.warnings.forEach((warning, loans) -> warnings.merge(warning, loans, Long::sum));
    usedSeverities.or(next.usedSeverities);
    Kernels.add(byScenario, next.byScenario);
    Kernels.add(defaultedByYear, next.defaultedByYear);
    Kernels.add(lossByYear, next.lossByYear);
    reportedBalance += next.reportedBalance;
    bookBalance += next.bookBalance;
    next.notedBalances.forEach(
        (warning, balance) -> notedBalances.merge(warning, balance, Double::sum));
    amortisedCost += next.amortisedCost;
    leastAllowance += next.leastAllowance;
    assumedLoans += next.assumedLoans;
    assumedBalance += next.assumedBalance;
    indexSeries.addAll(next.indexSeries);
    next.corrections.forEach(
        (correction, loans) -> corrections.merge(correction, loans, Long::sum));
    guessedLoans += next.guessedLoans;
    guessedBalance += next.guessedBalance;
  }
}
