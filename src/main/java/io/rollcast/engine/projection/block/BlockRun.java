package io.rollcast.engine.projection.block;

import io.rollcast.engine.book.LiveLoan;
import io.rollcast.engine.covariate.Grouping;
import io.rollcast.engine.loan.DerivedHistory;
import io.rollcast.engine.math.linear.Kernels;
import io.rollcast.engine.model.TransitionModel;
import io.rollcast.engine.state.StateScheme;
import io.rollcast.engine.warning.LoanMessage;
import io.rollcast.engine.warning.Warning;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** One block of loans projected to the horizon: its totals by segment, and each loan's outcome. */
public record BlockRun(Map<Grouping.Key, Totals> segments, List<LoanOutcome> loans) {
  public static BlockRun of(
      TransitionModel model,
      Assumptions assumptions,
      int steps,
      List<LiveLoan> holdings,
      List<Grouping.Key> keys) {
    int n = holdings.size();
    StateScheme scheme = model.scheme();
    // Each segment's loans stand together, so that its totals are sums over a range.
    Map<Grouping.Key, List<Integer>> members = new TreeMap<>();
    for (int i = 0; i < n; i++) {
      members.computeIfAbsent(keys.get(i), absent -> new ArrayList<>()).add(i);
    }
    List<Integer> order = members.values().stream().flatMap(List::stream).toList();
    List<LiveLoan> sorted = order.stream().map(holdings::get).toList();
    Map<Grouping.Key, Totals> segments = new TreeMap<>();
    members.keySet().forEach(key -> segments.put(key, new Totals(steps, scheme.size())));
    Totals[] totals = segments.values().toArray(Totals[]::new);
    int[] sizes = members.values().stream().mapToInt(List::size).toArray();
    double[] counts = new double[n];
    Arrays.fill(counts, 1);
    double[] reported =
        sorted.stream()
            .map(LiveLoan::position)
            .mapToDouble(at -> at.loan().balance(at.index()))
            .toArray();
    double[] balances =
        Arrays.stream(reported).map(balance -> DerivedHistory.orElse(balance, 0)).toArray();

    BlockProjection projection = new BlockProjection(model, sorted, assumptions);
    double[][] flows = new double[Flow.ALL.size()][n];
    double[] monthsOnBook = new double[n];
    for (int step = 0; step <= steps; step++) {
      if (step > 0) {
        Kernels.addScaled(monthsOnBook, model.stepMonths(), projection.onBook(), n);
        projection.step();
        for (Flow flow : Flow.ALL) {
          Kernels.addProduct(
              flows[flow.ordinal()], projection.flow(flow), flow.isMoney() ? balances : counts, n);
        }
      }
      for (int segment = 0, from = 0; segment < totals.length; from += sizes[segment++]) {
        projection.addTo(totals[segment], step, counts, balances, from, from + sizes[segment]);
      }
    }

    double[][] probabilities =
        IntStream.range(0, scheme.size())
            .mapToObj(projection::probability)
            .toArray(double[][]::new);
    LoanOutcome[] loans = new LoanOutcome[n];
    for (int i = 0; i < n; i++) {
      List<Warning> warnings = new ArrayList<>(projection.warnings(i));
      if (Double.isNaN(reported[i])) {
        warnings.add(LoanMessage.BALANCE_UNKNOWN.say());
      } else if (!assumptions.frozen() && !BlockBalances.isKnown(sorted.get(i).position())) {
        warnings.add(LoanMessage.DOES_NOT_AMORTISE.say());
      }
      loans[order.get(i)] =
          new LoanOutcome(
              sorted.get(i),
              keys.get(order.get(i)),
              reported[i],
              row(probabilities, i),
              row(flows, i),
              monthsOnBook[i],
              warnings);
    }
    return new BlockRun(segments, List.of(loans));
  }

  private static double[] row(double[][] columns, int loan) {
    double[] row = new double[columns.length];
    Arrays.setAll(row, column -> columns[column][loan]);
    return row;
  }
}
