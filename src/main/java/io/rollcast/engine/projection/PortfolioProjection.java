package io.rollcast.engine.projection;

import io.rollcast.engine.Refusal;
import io.rollcast.engine.Words;
import io.rollcast.engine.book.LiveLoan;
import io.rollcast.engine.compute.Workers;
import io.rollcast.engine.covariate.Grouping;
import io.rollcast.engine.covariate.LoanMonth;
import io.rollcast.engine.economy.Outlook;
import io.rollcast.engine.math.linear.DesignBlock;
import io.rollcast.engine.model.TransitionModel;
import io.rollcast.engine.projection.block.Assumptions;
import io.rollcast.engine.projection.block.BlockProjection;
import io.rollcast.engine.projection.block.BlockRun;
import io.rollcast.engine.projection.block.LoanOutcome;
import io.rollcast.engine.projection.block.Totals;
import io.rollcast.engine.state.StateScheme;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Projects any number of loans, a block at a time, and sums the results. */
public final class PortfolioProjection {
  /** Segments times steps: beyond this a result is too large to store and read. */
  private static final int MAX_SEGMENT_STEPS = 100_000;

  /**
   * What to project with.
   *
   * @param draws the model under other plausible parameters, each projected for the whole portfolio
   */
  public record Setup(
      TransitionModel model,
      List<TransitionModel> draws,
      Assumptions assumptions,
      int steps,
      Grouping grouping) {

    /** The most numbers that a result can hold. */
    public long cells() {
      long segmentSteps = grouping.names().isEmpty() ? steps + 1 : MAX_SEGMENT_STEPS;
      return (segmentSteps + (draws.size() + 1L) * (steps + 1))
          * Totals.width(model.scheme().size());
    }
  }

  /**
   * The sums. Mergeable.
   *
   * @param warnings each with the number of loans that it applies to
   */
  public record Result(
      Totals total,
      SortedMap<Grouping.Key, Totals> segments,
      List<Totals> draws,
      Map<String, Long> warnings)
      implements Serializable {

    /** Adds those of the loans that follow. */
    public void merge(Result next) {
      total.merge(next.total);
      next.segments.forEach((key, totals) -> segment(key).merge(totals));
      for (int d = 0; d < draws.size(); d++) {
        draws.get(d).merge(next.draws.get(d));
      }
      next.warnings.forEach((warning, loans) -> warnings.merge(warning, loans, Long::sum));
    }

    private Totals segment(Grouping.Key key) {
      if (!segments.containsKey(key)
          && (segments.size() + 1L) * (total.steps() + 1) > MAX_SEGMENT_STEPS) {
        throw new Refusal(
            "limit-exceeded",
            "groupBy makes more than "
                + Words.count(segments.size(), "segment")
                + ", the limit at this horizon. Use bands, such as band(balance, 100000, 300000),"
                + " or fewer fields.");
      }
      return segments.computeIfAbsent(key, absent -> total.empty());
    }
  }

  private final Setup setup;
  private final Consumer<LoanOutcome> perLoan;
  private final Runnable onBlock;
  private final Result result;
  private final Workers.Pipeline<Runnable> pipeline;
  private List<LiveLoan> pending = new ArrayList<>();

  /**
   * Starts with no loans.
   *
   * @param perLoan gets each loan's outcome, in the order added
   * @param onBlock called as each piece of work is done; may throw to cancel
   */
  public PortfolioProjection(
      Setup setup, Workers workers, Consumer<LoanOutcome> perLoan, Runnable onBlock) {
    this.setup = setup;
    this.perLoan = perLoan;
    this.onBlock = onBlock;
    result =
        new Result(
            empty(setup),
            new TreeMap<>(),
            setup.draws().stream().map(draw -> empty(setup)).toList(),
            new LinkedHashMap<>());
    pipeline = workers.pipeline(Runnable::run);
  }

  public void add(LiveLoan holding) {
    pending.add(holding);
    if (pending.size() == DesignBlock.ROWS) {
      flush();
    }
  }

  public Result finish() {
    flush();
    pipeline.finish();
    return result;
  }

  /**
   * Projects shares of a portfolio whose loans are unknown, under a model that needs no covariates.
   * Balances are shares too, and do not amortise.
   *
   * @param shares by state
   */
  public static Result ofShares(Setup setup, double[] shares) {
    Map<String, Long> warnings = new LinkedHashMap<>();
    Totals total = ofShares(setup.model(), setup, shares, warning -> warnings.put(warning, 1L));
    return new Result(
        total,
        new TreeMap<>(),
        setup.draws().stream().map(draw -> ofShares(draw, setup, shares, warning -> {})).toList(),
        warnings);
  }

  private static Totals ofShares(
      TransitionModel model, Setup setup, double[] shares, Consumer<String> warn) {
    StateScheme scheme = model.scheme();
    int[] held = Arrays.stream(scheme.live()).filter(state -> shares[state] > 0).toArray();
    double[] weights = Arrays.stream(held).mapToDouble(state -> shares[state]).toArray();
    BlockProjection projection =
        new BlockProjection(
            model,
            Arrays.stream(held)
                .mapToObj(state -> new LiveLoan(LoanMonth.UNKNOWN_LOAN, state))
                .toList(),
            new Assumptions(Outlook.FLAT, true, setup.assumptions().multipliers()));
    Totals totals = empty(setup);
    for (int step = 0; step <= setup.steps(); step++) {
      if (step > 0) {
        projection.step();
      }
      Totals.add(projection, step, new Totals[] {totals}, weights, weights);
    }
    IntStream.range(0, held.length).forEach(i -> projection.warnings(i).forEach(warn));
    IntStream.range(0, shares.length)
        .filter(state -> scheme.state(state).absorbs())
        .forEach(state -> totals.addThroughout(state, shares[state]));
    return totals;
  }

  private static Totals empty(Setup setup) {
    return new Totals(setup.steps(), setup.model().scheme().size());
  }

  /** Each task works on any thread, and returns the merge that the submitting thread then runs. */
  private void flush() {
    List<LiveLoan> holdings = pending;
    pending = new ArrayList<>();
    if (holdings.isEmpty()) {
      return;
    }
    List<Grouping.Key> keys =
        holdings.stream()
            .map(
                holding ->
                    setup
                        .grouping()
                        .of(holding.position(), setup.model().scheme().state(holding.state())))
            .toList();
    keys.forEach(result::segment);
    pipeline.submit(
        () -> {
          BlockRun run =
              BlockRun.of(setup.model(), setup.assumptions(), setup.steps(), holdings, keys);
          return () -> merge(run);
        });
    for (int d = 0; d < setup.draws().size(); d++) {
      TransitionModel draw = setup.draws().get(d);
      Totals sum = result.draws().get(d);
      pipeline.submit(
          () -> {
            BlockRun run =
                BlockRun.of(
                    draw,
                    setup.assumptions(),
                    setup.steps(),
                    holdings,
                    Collections.nCopies(holdings.size(), keys.get(0)));
            return () -> {
              run.segments().values().forEach(sum::merge);
              onBlock.run();
            };
          });
    }
  }

  private void merge(BlockRun run) {
    run.segments()
        .forEach(
            (key, totals) -> {
              result.segment(key).merge(totals);
              result.total().merge(totals);
            });
    for (LoanOutcome loan : run.loans()) {
      loan.warnings().forEach(warning -> result.warnings().merge(warning, 1L, Long::sum));
      perLoan.accept(loan);
    }
    onBlock.run();
  }
}
