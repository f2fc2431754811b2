package io.rollcast.data.datasets.analysis;

import io.rollcast.engine.Months;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.Words;
import io.rollcast.engine.math.stats.Homogeneity;
import io.rollcast.engine.math.stats.Multinomials;
import io.rollcast.engine.state.MonthlyCounts;
import io.rollcast.engine.state.StateScheme;
import io.rollcast.engine.warning.UnrankedMessage;
import io.rollcast.engine.warning.Warning;
import io.rollcast.platform.Memory;
import io.rollcast.platform.web.Tabular;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Observed transition matrices, period by period, and the test that they are equal. */
public record Matrices(
    @Nullable String dataset,
    @Nullable String countTable,
    int revision,
    String scheme,
    List<String> states,
    int stepMonths,
    @Schema(allowableValues = {"month", "quarter", "year", "breaks"}) String by,
    List<PeriodMatrix> periods,
    @Nullable Homogeneity equality,
    List<Warning> warnings)
    implements Tabular {

  /** Periods times states squared: 100 years of months on 20 states. */
  private static final int MAX_CELLS = 480_000;

  /** Its figures, and its row of the table. */
  private static final long BYTES_A_CELL = 160;

  /** Each table has a row for each from-state and a column for each to-state. */
  public record PeriodMatrix(
      String firstMonth,
      String lastMonth,
      long transitions,
      List<long[]> counts,
      List<List<@Nullable Double>> probabilities,
      List<List<@Nullable Double>> standardErrors) {}

  private record Cell(
      String firstMonth,
      String lastMonth,
      String from,
      String to,
      long count,
      @Nullable Double probability,
      @Nullable Double standardError) {}

  /** Sums the counts of a dataset or a count table by period. */
  public static Matrices of(
      @Nullable String dataset,
      @Nullable String countTable,
      int revision,
      MonthlyCounts counts,
      Periods division) {
    StateScheme scheme = counts.scheme();
    Map<Integer, List<Integer>> members =
        Arrays.stream(counts.observed())
            .boxed()
            .collect(
                Collectors.groupingBy(
                    period -> division.of(counts.month(period)),
                    TreeMap::new,
                    Collectors.toList()));
    if ((long) members.size() * scheme.size() * scheme.size() > MAX_CELLS) {
      throw new Refusal(
          "limit-exceeded",
          "The matrices would have more than "
              + Words.count(MAX_CELLS, "cell")
              + ", the limit. Use longer periods, or give from and to.");
    }
    Memory.need(BYTES_A_CELL * members.size() * scheme.size() * scheme.size());
    List<long[][]> sums = new ArrayList<>();
    List<PeriodMatrix> periods = new ArrayList<>();
    for (List<Integer> group : members.values()) {
      int first = group.get(0);
      int last = group.get(group.size() - 1);
      long[][] sum = counts.pooled(period -> period >= first && period <= last);
      sums.add(sum);
      periods.add(
          new PeriodMatrix(
              Months.format(counts.month(first)),
              Months.format(counts.month(last)),
              group.stream().mapToLong(counts::transitions).sum(),
              List.of(sum),
              cells(scheme, sum, (p, n) -> p),
              cells(scheme, sum, (p, n) -> Math.sqrt(p * (1 - p) / n))));
    }
    Homogeneity equality = counts.equality(sums, 1);
    List<Warning> warnings = new ArrayList<>();
    if (!division.breaks().isEmpty() && periods.size() <= division.breaks().size()) {
      warnings.add(UnrankedMessage.EMPTY_PERIODS.say());
    }
    if (equality != null && equality.simulatedPValue() != null) {
      warnings.add(UnrankedMessage.SPARSE_CELLS.say());
    }
    return new Matrices(
        dataset,
        countTable,
        revision,
        scheme.kind().key(),
        scheme.names(),
        counts.stepMonths(),
        division.by(),
        periods,
        equality,
        warnings);
  }

  /** A figure of each cell's probability and its row's total. An absorbing state stays. */
  private static List<List<@Nullable Double>> cells(
      StateScheme scheme, long[][] counts, DoubleBinaryOperator figure) {
    List<List<@Nullable Double>> rows = new ArrayList<>();
    for (int from = 0; from < counts.length; from++) {
      long[] row = counts[from].clone();
      row[from] += scheme.state(from).absorbs() ? 1 : 0;
      double total = (double) Multinomials.total(row);
      List<@Nullable Double> figures = new ArrayList<>();
      for (double p : Multinomials.shares(row)) {
        figures.add(total == 0 ? null : figure.applyAsDouble(p, total));
      }
      rows.add(figures);
    }
    return rows;
  }

  /** The rows that have transitions, a line for each cell. */
  @Override
  public List<?> table() {
    List<Cell> cells = new ArrayList<>();
    for (PeriodMatrix period : periods) {
      for (int from = 0; from < states.size(); from++) {
        long[] row = period.counts().get(from);
        for (int to = 0; to < row.length && Multinomials.total(row) > 0; to++) {
          cells.add(
              new Cell(
                  period.firstMonth(),
                  period.lastMonth(),
                  states.get(from),
                  states.get(to),
                  row[to],
                  period.probabilities().get(from).get(to),
                  period.standardErrors().get(from).get(to)));
        }
      }
    }
    return cells;
  }
}
