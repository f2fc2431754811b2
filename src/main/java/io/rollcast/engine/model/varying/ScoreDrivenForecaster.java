package io.rollcast.engine.model.varying;

import io.rollcast.engine.Progress;
import io.rollcast.engine.math.stats.Multinomials;
import io.rollcast.engine.model.report.TimeVariationReport;
import io.rollcast.engine.series.Dynamics;
import io.rollcast.engine.series.ScoreDriven;
import io.rollcast.engine.series.StaticTest;
import io.rollcast.engine.state.MonthlyCounts;
import io.rollcast.engine.warning.FitMessage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;

/**
 * The score-driven recursion on each row's logits. A row's outcomes are taken from the rarest to
 * the commonest, each against those commoner than it. The multinomial likelihood is then a product
 * of binomials and its information is diagonal, so each move has its own w, A and B, and its own
 * fit.
 *
 * @param minEvents a move seen fewer times keeps a constant logit
 * @param draws of the bootstrap
 */
public record ScoreDrivenForecaster(Dynamics dynamics, int minEvents, int draws, long seed)
    implements Forecaster {
  private static final int FEWEST = 12;

  /**
   * One outcome of a row.
   *
   * @param free whether its logit was allowed to move
   */
  private record Move(
      int from,
      int to,
      List<Integer> against,
      long events,
      boolean free,
      ScoreDriven fit,
      double[] rates) {}

  @Override
  public int fewestPeriods() {
    return dynamics == Dynamics.STATIC ? 1 : FEWEST;
  }

  @Override
  public Fit fit(MonthlyCounts counts, int ahead, Findings findings, Progress progress) {
    List<Move> moves = new ArrayList<>();
    int[] commonest = new int[counts.scheme().size()];
    for (int from : counts.statesWithData()) {
      progress.report(from / (double) commonest.length, "Fitting " + findings.name(from));
      long[][] periods = counts.from(from);
      long[] pooled = Multinomials.pooled(periods);
      List<Integer> order =
          Arrays.stream(Multinomials.seen(pooled))
              .boxed()
              .sorted(Comparator.comparingLong(to -> pooled[to]))
              .toList();
      commonest[from] = order.get(order.size() - 1);
      long[] trials = Arrays.stream(periods).mapToLong(Multinomials::total).toArray();
      for (int rank = 0; rank < order.size() - 1; rank++) {
        int to = order.get(rank);
        long[] events = Arrays.stream(periods).mapToLong(row -> row[to]).toArray();
        boolean free =
            dynamics != Dynamics.STATIC
                && pooled[to] >= minEvents
                && Multinomials.seen(trials).length >= FEWEST;
        ScoreDriven fit =
            new ScoreDriven(events, trials.clone(), free ? dynamics : Dynamics.STATIC);
        moves.add(
            new Move(
                from,
                to,
                order.subList(rank + 1, order.size()),
                pooled[to],
                free,
                fit,
                fit.rates(ahead)));
        Arrays.setAll(trials, period -> trials[period] - events[period]);
      }
    }
    return new Moves(this, moves, commonest, findings);
  }

  private record Moves(
      ScoreDrivenForecaster asked, List<Move> moves, int[] commonest, Findings findings)
      implements Fit {
    private List<Move> from(int state) {
      return moves.stream().filter(move -> move.from() == state).toList();
    }

    @Override
    public double[] row(int period, int from) {
      double[] row = new double[commonest.length];
      double left = 1;
      for (Move move : from(from)) {
        row[move.to()] = left * move.rates()[period];
        left -= row[move.to()];
      }
      row[commonest[from]] = left;
      return row;
    }

    @Override
    public double parameters(int from) {
      return from(from).stream()
          .mapToInt(move -> 1 + (move.free() ? asked.dynamics.parameters() : 0))
          .sum();
    }

    @Override
    public boolean converged(int from) {
      return from(from).stream().allMatch(move -> move.fit().converged());
    }

    @Override
    public void describe(Progress progress) {
      SplittableRandom random = new SplittableRandom(asked.seed);
      double[] drawnSums = new double[asked.draws];
      for (int index = 0; index < moves.size(); index++) {
        Move move = moves.get(index);
        double[] drawn = new double[move.free() ? asked.draws : 0];
        for (int draw = 0; draw < drawn.length; draw++) {
          progress.report(index / (double) moves.size(), "Testing against the static model");
          drawn[draw] = move.fit().likelihoodRatioIfStatic(random);
          drawnSums[draw] += drawn[draw];
        }
        findings.scoreDriven.add(
            new TimeVariationReport.ScoreDrivenMove(
                findings.name(move.from()),
                findings.name(move.to()),
                move.against().stream().map(findings::name).toList(),
                move.events(),
                move.fit().parameters(),
                move.fit().stoppedSteps(),
                move.free() ? StaticTest.of(move.fit().likelihoodRatio(), drawn) : null));
      }
      if (moves.stream().anyMatch(Move::free)) {
        findings.tested(
            StaticTest.of(
                moves.stream().mapToDouble(move -> move.fit().likelihoodRatio()).sum(), drawnSums));
      } else if (asked.dynamics != Dynamics.STATIC) {
        findings.warnings.add(FitMessage.NO_MOVE_SEEN_ENOUGH.say(asked.minEvents, FEWEST));
      }
    }
  }
}
