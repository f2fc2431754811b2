package io.rollcast.engine.projection.block;

import io.rollcast.engine.book.LiveLoan;
import io.rollcast.engine.covariate.Grouping;
import io.rollcast.engine.loan.DerivedHistory;
import io.rollcast.engine.math.linear.Kernels;
import io.rollcast.engine.model.TransitionModel;
import io.rollcast.engine.state.StateScheme;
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
    Map<Grouping.Key, Totals> segments = new TreeMap<>();
    Totals[] ofLoan =
        keys.stream()
            .map(key -> segments.computeIfAbsent(key, absent -> new Totals(steps, scheme.size())))
            .toArray(Totals[]::new);
    double[] counts = new double[n];
    Arrays.fill(counts, 1);
    double[] reported =
        holdings.stream()
            .map(LiveLoan::position)
            .mapToDouble(at -> at.loan().balance(at.index()))
            .toArray();
    double[] balances =
        Arrays.stream(reported).map(balance -> DerivedHistory.orElse(balance, 0)).toArray();

    BlockProjection projection = new BlockProjection(model, holdings, assumptions);
    double[][] flows = new double[Flow.ALL.size()][n];
    double[] onBook = counts.clone();
    double[] monthsOnBook = new double[n];
    for (int step = 0; step <= steps; step++) {
      if (step > 0) {
        Kernels.addScaled(monthsOnBook, model.stepMonths(), onBook, n);
        projection.step();
        for (Flow flow : Flow.ALL) {
          Kernels.addProduct(
              flows[flow.ordinal()], projection.flow(flow), flow.isMoney() ? balances : counts, n);
          Kernels.addScaled(onBook, flow.isMoney() ? 0 : -1, projection.flow(flow), n);
        }
      }
      Totals.add(
          projection,
          step,
          segments.size() == 1 ? new Totals[] {ofLoan[0]} : ofLoan,
          counts,
          balances);
    }

    double[][] probabilities =
        IntStream.range(0, scheme.size())
            .mapToObj(projection::probability)
            .toArray(double[][]::new);
    List<LoanOutcome> loans = new ArrayList<>();
    for (int i = 0; i < n; i++) {
      List<String> warnings = new ArrayList<>(projection.warnings(i));
      if (Double.isNaN(reported[i])) {
        warnings.add(
            "The balance is unknown, so the loan is in the counts and not in the balances.");
      } else if (!assumptions.frozen() && !BlockBalances.isKnown(holdings.get(i).position())) {
        warnings.add(
            "The rate or the remaining term is unknown, so the balance does not amortise.");
      }
      loans.add(
          new LoanOutcome(
              holdings.get(i),
              keys.get(i),
              reported[i],
              row(probabilities, i),
              row(flows, i),
              monthsOnBook[i],
              warnings));
    }
    return new BlockRun(segments, loans);
  }

  private static double[] row(double[][] columns, int loan) {
    return Arrays.stream(columns).mapToDouble(column -> column[loan]).toArray();
  }
}
