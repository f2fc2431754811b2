package io.rollcast.data.macro.formats;

import io.rollcast.engine.economy.PublishedSeries;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;

/** The nation's rate, from the people in each state's labour force and those out of work. */
final class NationalUnemployment {
  /** With the District of Columbia. */
  private static final int STATES = 51;

  /** BLS leaves them out of the nation. */
  private static final Set<String> TERRITORIES = Set.of("PR", "GU", "VI", "AS", "MP");

  private record People(double labourForce, double unemployed) {}

  private final NavigableMap<Integer, Map<String, People>> byMonth = new TreeMap<>();

  /** A count that is missing is NaN. */
  void add(int month, String state, double labourForce, double unemployed) {
    if (unemployed > 0 && labourForce > unemployed && !TERRITORIES.contains(state)) {
      byMonth
          .computeIfAbsent(month, absent -> new HashMap<>())
          .put(state, new People(labourForce, unemployed));
    }
  }

  /** The months that have every state, to a tenth of a point as BLS publishes; none if none has. */
  List<PublishedSeries> toSeries() {
    byMonth.values().removeIf(states -> states.size() != STATES);
    if (byMonth.isEmpty()) {
      return List.of();
    }
    int first = byMonth.firstKey();
    double[] rates = new double[byMonth.lastKey() - first + 1];
    Arrays.fill(rates, Double.NaN);
    byMonth.forEach(
        (month, states) -> {
          double unemployed = states.values().stream().mapToDouble(People::unemployed).sum();
          double labourForce = states.values().stream().mapToDouble(People::labourForce).sum();
          rates[month - first] = Math.round(1000 * unemployed / labourForce) / 10.0;
        });
    return List.of(
        new PublishedSeries(
            PublishedSeries.UNEMPLOYMENT, PublishedSeries.NATION, "bls", 1, first, rates));
  }
}
