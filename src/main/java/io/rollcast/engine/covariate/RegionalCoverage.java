package io.rollcast.engine.covariate;

import io.rollcast.engine.economy.PublishedSeries;
import io.rollcast.engine.economy.Regional;
import io.rollcast.engine.economy.Series;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.math.linear.Kernels;
import java.io.Serializable;
import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** Counts loans by the level of the macro series that they are joined to. */
public final class RegionalCoverage implements Serializable {
  private static final long serialVersionUID = 1L;

  /**
   * Loans by the finest series that covers their whole history.
   *
   * @param pastEnd loans with a month after the series' end, where its last value is held
   */
  public record Counts(long metro, long state, long nation, long none, long pastEnd) {}

  private static final int PAST_END = Regional.Level.values().length;

  private final Map<String, long[]> counts = new TreeMap<>();

  public RegionalCoverage(Collection<String> series) {
    series.forEach(name -> counts.put(name, new long[PAST_END + 1]));
  }

  public void add(LoanFacts loan) {
    LoanHistory history = loan.history();
    int last = history.size() - 1;
    counts.forEach(
        (series, tally) -> {
          int from = history.month(0) - EconomicCovariates.LOOK_BACK;
          if (series.equals(PublishedSeries.HOUSE_PRICES) && loan.originationMonth(0) < from) {
            from = (int) loan.originationMonth(0);
          }
          Regional regional = loan.region(last).indicator(series);
          tally[regional.level(from, history.month(last)).ordinal()]++;
          Series used = regional.covering(from, history.month(last));
          tally[PAST_END] += used != null && used.lastMonth() < history.month(last) ? 1 : 0;
        });
  }

  public void merge(RegionalCoverage next) {
    counts.forEach(
        (series, tally) -> Kernels.add(tally, Objects.requireNonNull(next.counts.get(series))));
  }

  public Map<String, Counts> counts() {
    Map<String, Counts> result = new TreeMap<>();
    counts.forEach(
        (series, n) -> result.put(series, new Counts(n[0], n[1], n[2], n[3], n[PAST_END])));
    return result;
  }
}
