package io.rollcast.data.counts;

import io.rollcast.engine.Months;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.state.MonthlyCounts;
import io.rollcast.engine.state.StateScheme;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How a count table's loans stood in one month, for a projection to start from.
 *
 * @param shares fractions by live state, which sum to 1
 */
public record CountedBook(int revision, int month, Map<String, Double> shares) {

  /**
   * A month of the table has the loans that moved from it. The month after its last, which is the
   * default, has those that the last moves left on the book.
   */
  static CountedBook of(CountTable table, MonthlyCounts counts, @Nullable String asOf) {
    int next = counts.lastMonth() + counts.stepMonths();
    int month = asOf == null ? next : Months.parse("asOf", asOf);
    int from = month == next ? counts.lastMonth() : month;
    long[][] moves = counts.pooled(period -> counts.month(period) == from);
    StateScheme scheme = counts.scheme();
    Map<String, Double> shares = new LinkedHashMap<>();
    for (int state : scheme.live()) {
      double loans = 0;
      for (int other = 0; other < scheme.size(); other++) {
        loans += (double) (month == next ? moves[other][state] : moves[state][other]);
      }
      if (loans > 0) {
        shares.put(scheme.state(state).name(), loans);
      }
    }
    if (shares.isEmpty()) {
      throw new Refusal(
          "empty-portfolio",
          "The count table "
              + table.name()
              + " has no loans on the book in "
              + Months.format(month)
              + ". Give asOf a month that has some, from "
              + table.firstMonth()
              + " to "
              + Months.format(next)
              + ".");
    }
    double total = shares.values().stream().mapToDouble(Double::doubleValue).sum();
    shares.replaceAll((state, loans) -> loans / total);
    return new CountedBook(table.revision(), month, shares);
  }
}
