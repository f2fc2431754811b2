package io.rollcast.engine.validation;

import io.rollcast.engine.Months;
import io.rollcast.engine.Progress;
import io.rollcast.engine.book.LiveLoan;
import io.rollcast.engine.book.Placement;
import io.rollcast.engine.compute.Partitions;
import io.rollcast.engine.compute.Workers;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.economy.Outlook;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.math.linear.Kernels;
import io.rollcast.engine.model.TransitionModel;
import io.rollcast.engine.projection.block.Assumptions;
import io.rollcast.engine.projection.block.BlockProjection;
import io.rollcast.engine.state.StatePath;
import io.rollcast.engine.state.StateScheme;
import io.rollcast.engine.validation.tally.Batch;
import io.rollcast.engine.validation.tally.BenchmarkMatrix;
import io.rollcast.engine.validation.tally.Folds;
import io.rollcast.engine.validation.tally.TransitionSample;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Projects a past month's portfolio, and follows its loans. */
final class Backtester implements Serializable {
  private static final long serialVersionUID = 1L;

  /** The monthly records of about a block of loans. */
  private static final int RECORDS = 1 << 14;

  /** Numbers of loans, by step and state. */
  private final class Counts implements Serializable {
    private static final long serialVersionUID = 1L;

    final double[][] predicted = new double[steps + 1][scheme.size()];
    final double[][] counting = new double[steps + 1][scheme.size()];

    /** By the step that they end in, from-state and next state. */
    final double[][][] moves = new double[steps + 1][scheme.size()][scheme.size()];

    final double[] censored = new double[steps + 1];

    void add(Counts other) {
      Kernels.addScaled(censored, 1, other.censored, censored.length);
      for (int t = 0; t <= steps; t++) {
        Kernels.addScaled(predicted[t], 1, other.predicted[t], scheme.size());
        Kernels.addScaled(counting[t], 1, other.counting[t], scheme.size());
        for (int from = 0; from < scheme.size(); from++) {
          Kernels.addScaled(moves[t][from], 1, other.moves[t][from], scheme.size());
        }
      }
    }
  }

  private final Folds folds;
  private final StateScheme scheme;

  private final BenchmarkMatrix matrix;
  private final int asOf;
  private final int stepMonths;
  private final int steps;

  Backtester(Folds folds, BenchmarkMatrix matrix, int asOf, int steps) {
    this.folds = folds;

    this.matrix = matrix;
    this.asOf = asOf;
    this.steps = steps;
    scheme = folds.scheme();
    stepMonths = folds.first().stepMonths();
  }

  /** Null if no loan was on the book. */
  @Nullable Backtest run(
      Partitions<TransitionSample> sample, List<Integer> horizons, Progress progress) {
    Counts total = sample.sum(this::count, Counts::add, progress);
    double loans = Kernels.sum(total.counting[0], scheme.size());
    if (loans == 0) {
      return null;
    }
    List<Backtest.Step> months = new ArrayList<>();
    double[] observed = total.counting[0];
    double[] followed = new double[steps + 1];
    long censored = 0;
    for (int t = 0; t <= steps; t++) {
      double[][] moves = total.moves[t];
      censored += Math.round(total.censored[t]);
      double seen = Arrays.stream(moves).flatMapToDouble(Arrays::stream).sum();
      if (total.censored[t] > 0 && seen == 0) {
        break; // the last live loans were all censored
      }
      double live = 0;
      for (int state : scheme.live()) {
        live += observed[state];
      }
      followed[t] = seen == 0 ? 1 : seen / live;
      observed = next(observed, from -> moves[from]);
      months.add(
          new Backtest.Step(
              t * stepMonths,
              Months.format(asOf + t * stepMonths),
              censored,
              shares(total.predicted[t], loans),
              shares(total.counting[t], loans),
              shares(observed, loans)));
    }
    return Backtest.of(scheme, stepMonths, Math.round(loans), months, followed, horizons);
  }

  private Map<String, Double> shares(double[] counts, double loans) {
    return scheme.byName(state -> counts[state] / loans);
  }

  /**
   * One step on, by rows of counts or of probabilities. A state with an empty row holds its loans.
   */
  private static double[] next(double[] now, IntFunction<double[]> rows) {
    double[] next = new double[now.length];
    for (int from = 0; from < now.length; from++) {
      double[] row = rows.apply(from);
      double total = Kernels.sum(row, row.length);
      if (total == 0) {
        next[from] += now[from];
      } else {
        Kernels.addScaled(next, now[from] / total, row, now.length);
      }
    }
    return next;
  }

  private Counts count(TransitionSample sample, Partitions.Site site) {
    List<Outlook> outlooks =
        folds.models().stream()
            .map(
                model ->
                    Outlook.ofHistory(model.followed(sample.economy()), asOf, steps * stepMonths))
            .toList();
    Counts total = new Counts();
    Workers.Pipeline<Counts> pipeline = site.workers().pipeline(total::add);
    Batch.gather(
        folds,
        sample.loans().where(loan -> loan.indexOf(asOf) >= 0),
        site.progress(),
        (fold, loans) ->
            pipeline.submit(() -> count(fold, loans, sample.economy(), outlooks.get(fold))),
        RECORDS);
    pipeline.finish();
    return total;
  }

  private Counts count(int fold, List<LoanHistory> loans, Economy economy, Outlook history) {
    TransitionModel model = folds.models().get(fold);
    Counts counts = new Counts();
    List<LiveLoan> holdings = new ArrayList<>();
    for (LoanHistory loan : loans) {
      if (Placement.of(loan, economy, model, asOf) instanceof Placement.Live live
          && follow(live.asLive(), counts)) {
        holdings.add(live.asLive());
      }
    }
    BlockProjection projection =
        new BlockProjection(model, holdings, new Assumptions(history, false, List.of()));
    for (int t = 0; t <= steps; t++) {
      if (t > 0) {
        projection.step();
      }
      for (int state = 0; state < scheme.size(); state++) {
        counts.predicted[t][state] = Kernels.sum(projection.probability(state), holdings.size());
      }
    }
    for (int t = 1; t <= steps; t++) {
      counts.counting[t] =
          next(
              counts.counting[t - 1],
              from -> Objects.requireNonNullElse(matrix.row(fold, from), new double[0]));
    }
    return counts;
  }

  /** Counts a loan's real moves until it ends or is censored. False if it has none. */
  private boolean follow(LiveLoan holding, Counts counts) {
    LoanHistory loan = holding.position().loan().history();
    StatePath path = new StatePath(loan, scheme);
    int index = holding.position().index();
    int state = holding.state();
    if (path.next(index) < 0) {
      return false;
    }
    counts.counting[0][state]++;
    for (int t = 1; t <= steps && !scheme.state(state).absorbs(); t++, index++) {
      if (index >= loan.size()
          || loan.month(index) != asOf + (t - 1) * stepMonths
          || path.next(index) < 0) {
        counts.censored[t]++;
        break;
      }
      counts.moves[t][state][path.next(index)]++;
      state = path.next(index);
    }
    return true;
  }
}
