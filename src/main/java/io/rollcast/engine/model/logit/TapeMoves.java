package io.rollcast.engine.model.logit;

import io.rollcast.engine.Progress;
import io.rollcast.engine.book.LiveLoan;
import io.rollcast.engine.compute.Partitions;
import io.rollcast.engine.covariate.Input;
import io.rollcast.engine.covariate.LoanBlock;
import io.rollcast.engine.covariate.LoanFacts;
import io.rollcast.engine.covariate.LoanMonth;
import io.rollcast.engine.covariate.LoanPartition;
import io.rollcast.engine.covariate.RegionalCoverage;
import io.rollcast.engine.economy.Outlook;
import io.rollcast.engine.loan.TapeRules;
import io.rollcast.engine.math.linear.Kernels;
import io.rollcast.engine.model.fit.TrainingData;
import io.rollcast.engine.state.StatePath;
import io.rollcast.engine.state.StateScheme;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntPredicate;

/**
 * Loans' moves from one tape to the next, a month or a quarter later. They are summed in tables
 * with a column for each state reached, and a row for each state left: first the months' rows, then
 * the quarters'.
 *
 * @param months which from-months count
 */
record TapeMoves(StateScheme scheme, IntPredicate months) implements Serializable {
  private static final int BLOCK = 256;

  /** Moves from one state over one span, which is one row of a table. */
  record Block(int row, int span, List<LiveLoan> loans, List<Integer> to) {}

  /**
   * The moves that were made.
   *
   * @param missing by input, those for which it is unknown
   */
  record Seen(long[][] counts, long[] missing, RegionalCoverage coverage) implements Serializable {
    private void merge(Seen next) {
      Kernels.add(counts, next.counts);
      Kernels.add(missing, next.missing);
      coverage.merge(next.coverage);
    }

    long inRow(int row) {
      return Arrays.stream(counts[row]).sum();
    }
  }

  int rows() {
    return 2 * scheme.size();
  }

  int row(int from, int span) {
    return from + (span == TapeRules.QUARTER ? scheme.size() : 0);
  }

  Seen count(TrainingData data, List<Input> inputs, Progress progress) {
    return data.loans()
        .partitions()
        .sum(
            (partition, site) -> {
              Seen seen =
                  new Seen(
                      new long[rows()][scheme.size()],
                      new long[inputs.size()],
                      new RegionalCoverage(Input.seriesOf(inputs)));
              forEachBlock(
                  partition,
                  site,
                  seen.coverage::add,
                  block -> {
                    block.to.forEach(to -> seen.counts[block.row][to]++);
                    LoanBlock loans =
                        new LoanBlock(
                            block.loans.stream().map(LiveLoan::position).toList(), Outlook.FLAT);
                    for (int j = 0; j < inputs.size(); j++) {
                      seen.missing[j] +=
                          Arrays.stream(inputs.get(j).raw(loans)).filter(Double::isNaN).count();
                    }
                  });
              return seen;
            },
            Seen::merge,
            progress.named("Reading loans"));
  }

  /** Hands over a partition's moves, and each loan that has any. */
  void forEachBlock(
      LoanPartition partition,
      Partitions.Site site,
      Consumer<LoanFacts> moved,
      Consumer<Block> action) {
    Map<Integer, Block> open = new TreeMap<>();
    partition
        .loans()
        .forEach(
            site.progress(),
            history -> {
              LoanFacts loan = new LoanFacts(history, partition.economy());
              StatePath path = StatePath.fromTapeToTape(history, scheme);
              boolean any = false;
              for (int i = 0; i < history.size(); i++) {
                int from = path.state(i);
                int span = history.monthsToNext(i);
                // A loan that falls due leaves by its contract, which says nothing of the levels.
                if (from < 0
                    || path.next(i) < 0
                    || !months.test(history.month(i))
                    || loan.instalmentsLeft(i) <= span) {
                  continue;
                }
                any = true;
                Block block =
                    open.computeIfAbsent(
                        row(from, span),
                        row -> new Block(row, span, new ArrayList<>(), new ArrayList<>()));
                block.loans.add(new LiveLoan(new LoanMonth(loan, i), from));
                block.to.add(withinReach(from, path.next(i), span));
                if (block.to.size() == BLOCK) {
                  open.remove(block.row);
                  action.accept(block);
                }
              }
              if (any) {
                moved.accept(loan);
              }
            });
    open.values().forEach(action);
  }

  /** A loan falls behind by a month at a time, whatever a count of days may show. */
  private int withinReach(int from, int to, int span) {
    int deepest = scheme.state(from).monthsBehind() + span;
    return !scheme.state(to).absorbs() && scheme.state(to).monthsBehind() > deepest
        ? scheme.ofDaysPastDue(30 * deepest)
        : to;
  }
}
