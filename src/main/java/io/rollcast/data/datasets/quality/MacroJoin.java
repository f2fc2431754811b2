package io.rollcast.data.datasets.quality;

import io.rollcast.data.datasets.revision.Quality;
import io.rollcast.data.macro.Economies;
import io.rollcast.engine.covariate.LoanFacts;
import io.rollcast.engine.covariate.RegionalCoverage;
import io.rollcast.engine.economy.PublishedSeries;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.LoanHistory;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Finds how well loans join to an economy's series as they stream past. */
final class MacroJoin {
  private static final int UNMATCHED_LISTED = 25;
  private static final int MAX_REGIONS = 10_000;
  private static final List<String> REGIONAL =
      List.of(PublishedSeries.HOUSE_PRICES, PublishedSeries.UNEMPLOYMENT);

  private final Economies.Edition economy;
  private final Map<String, Long> loansByRegion = new LinkedHashMap<>();
  private final RegionalCoverage coverage =
      new RegionalCoverage(
          List.of(
              PublishedSeries.HOUSE_PRICES,
              PublishedSeries.UNEMPLOYMENT,
              PublishedSeries.MORTGAGE_RATE));

  MacroJoin(Economies.Edition economy) {
    this.economy = economy;
  }

  void add(LoanFacts facts) {
    LoanHistory loan = facts.history();
    coverage.add(facts);
    for (Field field : List.of(Field.MSA, Field.PROPERTY_STATE)) {
      String region = loan.traits(loan.size() - 1).text(field);
      if (region != null) {
        count(region, 1);
      }
    }
  }

  /** Takes in the counts of the loans that follow. */
  void merge(MacroJoin next) {
    coverage.merge(next.coverage);
    next.loansByRegion.forEach(this::count);
  }

  private void count(String region, long loans) {
    if (loansByRegion.size() < MAX_REGIONS || loansByRegion.containsKey(region)) {
      loansByRegion.merge(region, loans, Long::sum);
    }
  }

  Quality.MacroCoverage result() {
    Map<String, Map<String, Long>> unmatched = new TreeMap<>();
    REGIONAL.forEach(series -> unmatched.put(series, unmatched(series)));
    return new Quality.MacroCoverage(
        economy.name(), economy.revision(), coverage.counts(), unmatched);
  }

  private Map<String, Long> unmatched(String series) {
    Set<String> covered = economy.series().series().getOrDefault(series, Map.of()).keySet();
    Map<String, Long> largest = new LinkedHashMap<>();
    loansByRegion.entrySet().stream()
        .filter(region -> !covered.contains(region.getKey()))
        .sorted(
            Map.Entry.<String, Long>comparingByValue()
                .reversed()
                .thenComparing(Map.Entry.comparingByKey()))
        .limit(UNMATCHED_LISTED)
        .forEach(region -> largest.put(region.getKey(), region.getValue()));
    return largest;
  }
}
