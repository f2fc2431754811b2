package io.rollcast.engine.state;

import io.rollcast.engine.Progress;
import io.rollcast.engine.compute.Partitions;
import io.rollcast.engine.compute.Workers;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.loan.Loans;
import io.rollcast.engine.math.linear.Kernels;
import io.rollcast.engine.math.stats.Homogeneity;
import io.rollcast.engine.math.stats.Multinomials;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Transition counts through time. A matrix is dated by its from-month. The first and last periods
 * have transitions; one between them may have none.
 *
 * @param stepMonths the length of a period: 1, or 3 for quarterly data
 * @param counts by period, from-state and to-state
 */
public record MonthlyCounts(StateScheme scheme, int stepMonths, int firstMonth, long[][][] counts) {

  /** Counts the loans' transitions that start in the chosen months. */
  public static MonthlyCounts of(
      Loans loans, StateScheme scheme, int stepMonths, IntPredicate months, Progress progress) {
    return of(Partitions.of(loans, Workers.CALLING_THREAD), scheme, stepMonths, months, progress);
  }

  /** The same, over all partitions. */
  public static MonthlyCounts of(
      Partitions<Loans> loans,
      StateScheme scheme,
      int stepMonths,
      IntPredicate months,
      Progress progress) {
    return of(
        scheme,
        stepMonths,
        loans.sum(
            (partition, site) -> byMonth(partition, scheme, months, site.progress()),
            (total, next) ->
                next.forEach((month, matrix) -> Kernels.add(matrix(total, month, scheme), matrix)),
            progress.named("Reading loans")));
  }

  private static long[][] matrix(Map<Integer, long[][]> byMonth, int month, StateScheme scheme) {
    return byMonth.computeIfAbsent(month, absent -> new long[scheme.size()][scheme.size()]);
  }

  private static Map<Integer, long[][]> byMonth(
      Loans loans, StateScheme scheme, IntPredicate months, Progress progress) {
    Map<Integer, long[][]> byMonth = new HashMap<>();
    loans.forEach(progress, loan -> count(loan, scheme, months, byMonth));
    return byMonth;
  }

  /** Adds one loan's transitions to the matrices of their from-months. */
  public static void count(
      LoanHistory loan, StateScheme scheme, IntPredicate months, Map<Integer, long[][]> byMonth) {
    StatePath path = new StatePath(loan, scheme);
    for (int i = 0; i < loan.size(); i++) {
      if (path.state(i) >= 0 && path.next(i) >= 0 && months.test(loan.month(i))) {
        matrix(byMonth, loan.month(i), scheme)[path.state(i)][path.next(i)]++;
      }
    }
  }

  /** Lays matrices out in time, dropping the empty ones at either end. */
  public static MonthlyCounts of(
      StateScheme scheme, int stepMonths, Map<Integer, long[][]> byMonth) {
    TreeMap<Integer, long[][]> filled = new TreeMap<>(byMonth);
    filled.values().removeIf(matrix -> total(matrix) == 0);
    if (filled.isEmpty()) {
      return new MonthlyCounts(scheme, stepMonths, 0, new long[0][][]);
    }
    int first = filled.firstKey();
    int periods = (filled.lastKey() - first) / stepMonths + 1;
    long[][][] counts = new long[periods][scheme.size()][scheme.size()];
    filled.forEach((month, matrix) -> Kernels.add(counts[(month - first) / stepMonths], matrix));
    return new MonthlyCounts(scheme, stepMonths, first, counts);
  }

  public int periods() {
    return counts.length;
  }

  /** The from-month of a period, which may lie past the last. */
  public int month(int period) {
    return firstMonth + period * stepMonths;
  }

  public int lastMonth() {
    return month(periods() - 1);
  }

  public long transitions(int period) {
    return total(counts[period]);
  }

  /** The periods that have any transitions. */
  public int[] observed() {
    return IntStream.range(0, periods()).filter(period -> transitions(period) > 0).toArray();
  }

  /** The states that some transition starts from. */
  public int[] statesWithData() {
    return Arrays.stream(scheme.live())
        .filter(
            from -> Arrays.stream(counts).anyMatch(matrix -> Multinomials.total(matrix[from]) > 0))
        .toArray();
  }

  /** One from-state's counts, by period and then to-state. */
  public long[][] from(int state) {
    return Arrays.stream(counts).map(matrix -> matrix[state]).toArray(long[][]::new);
  }

  /** The counts of the chosen from-months alone. */
  public MonthlyCounts only(IntPredicate months) {
    Map<Integer, long[][]> kept = new HashMap<>();
    IntStream.range(0, periods())
        .filter(period -> months.test(month(period)))
        .forEach(period -> kept.put(month(period), counts[period]));
    return of(scheme, stepMonths, kept);
  }

  /** The sum of the chosen periods' matrices. */
  public long[][] pooled(IntPredicate periods) {
    long[][] sum = new long[scheme.size()][scheme.size()];
    IntStream.range(0, periods())
        .filter(periods)
        .forEach(period -> Kernels.add(sum, counts[period]));
    return sum;
  }

  public long[][] pooled() {
    return pooled(period -> true);
  }

  /** Tests that these matrices, such as those of several years, are one. */
  public @Nullable Homogeneity equality(List<long[][]> matrices, long seed) {
    Map<String, long[][]> rows = new LinkedHashMap<>();
    for (int from : scheme.live()) {
      rows.put(
          scheme.state(from).name(),
          matrices.stream().map(matrix -> matrix[from]).toArray(long[][]::new));
    }
    return Homogeneity.of(rows, seed);
  }

  private static long total(long[][] matrix) {
    return Arrays.stream(matrix).mapToLong(Multinomials::total).sum();
  }
}
