package io.rollcast.engine.reserve;

import io.rollcast.engine.Words;
import io.rollcast.engine.book.Exclusion;
import io.rollcast.engine.book.Exclusions;
import io.rollcast.engine.math.linear.Kernels;
import io.rollcast.engine.reserve.method.PortfolioReserve;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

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

  ReserveSums(int scenarios) {
    byScenario = new double[scenarios];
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
    warnings.forEach((warning, loans) -> all.add(Words.count(loans, "loan") + ": " + warning));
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
    guessedLoans += next.guessedLoans;
    guessedBalance += next.guessedBalance;
  }
}
