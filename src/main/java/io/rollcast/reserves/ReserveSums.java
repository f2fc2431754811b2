package io.rollcast.reserves;

import io.rollcast.engine.book.Exclusions;
import io.rollcast.engine.math.linear.Kernels;
import io.rollcast.engine.reserve.PortfolioReserve;
import java.io.Serializable;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;

/** What a reserve's result needs of its loans. Mergeable. */
final class ReserveSums implements Serializable {
  private static final long serialVersionUID = 1L;

  final Breakdowns breakdowns = new Breakdowns();
  final Exclusions exclusions = new Exclusions();

  /** Each with the number of loans that it applies to. */
  final Map<String, Long> warnings = new LinkedHashMap<>();

  /** The severity's segments that hold any loan, by their place in the request. */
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
