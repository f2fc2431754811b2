package io.rollcast.engine.validation.tally;

import io.rollcast.engine.math.linear.Kernels;
import io.rollcast.engine.math.stats.Binomial;
import io.rollcast.engine.math.stats.ChiSquare;
import io.rollcast.engine.math.stats.Ranking;
import io.rollcast.engine.model.fit.TrainingData;
import io.rollcast.engine.state.StateScheme;
import io.rollcast.engine.validation.verdict.Judge;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Sums the losses and ranks the probabilities of each move, in bounded memory. */
public final class Evaluator implements Batch.Tally<Evaluator> {
  private static final long serialVersionUID = 1L;

  /** The probability at which an event that the model ruled out is charged. */
  public static final double FLOOR = 1e-15;

  private static final int DECILES = 10;

  /** One predictor's sums over a state's transitions, by next state. */
  private static final class Sums implements Serializable {
    private static final long serialVersionUID = 1L;

    final double[] predicted;
    final double[] variance;
    final double[] moveLoss;
    final double[] squared;
    double loss;

    Sums(int states) {
      predicted = new double[states];
      variance = new double[states];
      moveLoss = new double[states];
      squared = new double[states];
    }

    static Sums of(double[][] probabilities, int[] outcome) {
      Sums sums = new Sums(probabilities.length);
      for (int to = 0; to < probabilities.length; to++) {
        double last = 0;
        double missLoss = 0;
        for (int i = 0; i < outcome.length; i++) {
          double p = probabilities[to][i];
          if (p != last) {
            last = p;
            missLoss = loss(1 - p);
          }
          boolean happened = outcome[i] == to;
          double error = happened ? 1 - p : p;
          double loss = happened ? loss(p) : missLoss;
          sums.predicted[to] += p;
          sums.variance[to] += p * (1 - p);
          sums.squared[to] += error * error;
          sums.moveLoss[to] += loss;
          sums.loss += happened ? loss : 0;
        }
      }
      return sums;
    }

    void add(Sums other) {
      Kernels.addScaled(predicted, 1, other.predicted, predicted.length);
      Kernels.addScaled(variance, 1, other.variance, predicted.length);
      Kernels.addScaled(moveLoss, 1, other.moveLoss, predicted.length);
      Kernels.addScaled(squared, 1, other.squared, predicted.length);
      loss += other.loss;
    }

    double brier() {
      return Kernels.sum(squared, squared.length);
    }
  }

  private final class StateTally implements Serializable {
    private static final long serialVersionUID = 1L;

    final long[] events = new long[scheme.size()];
    final Sums model = new Sums(scheme.size());
    final Sums counting = new Sums(scheme.size());
    final Ranking[] rankings =
        Stream.generate(Ranking::new).limit(scheme.size()).toArray(Ranking[]::new);

    long observations() {
      return Arrays.stream(events).sum();
    }

    void add(StateTally other) {
      Kernels.add(events, other.events);
      model.add(other.model);
      counting.add(other.counting);
      for (int to = 0; to < rankings.length; to++) {
        rankings[to].merge(other.rankings[to]);
      }
    }
  }

  private final StateScheme scheme;
  private final BenchmarkMatrix counts;
  private final List<StateTally> tallies;
  private long loans;

  public Evaluator(StateScheme scheme, BenchmarkMatrix counts) {
    this.scheme = scheme;
    this.counts = counts;
    tallies = Stream.generate(StateTally::new).limit(scheme.size()).toList();
  }

  static double loss(double probability) {
    return 0 - Math.log(Math.min(1, Math.max(FLOOR, probability)));
  }

  @Override
  public Runnable read(Batch batch) {
    List<Runnable> merges = batch.blocks().stream().map(rows -> read(batch, rows)).toList();
    return () -> {
      loans += batch.paths().size();
      merges.forEach(Runnable::run);
    };
  }

  private Runnable read(Batch batch, Batch.Rows rows) {
    Sums model = Sums.of(rows.probabilities(), rows.outcome());
    Sums counting = Sums.of(counts.probabilities(batch, rows), rows.outcome());
    return () -> {
      StateTally tally = tallies.get(rows.from());
      tally.model.add(model);
      tally.counting.add(counting);
      for (int to = 0; to < scheme.size(); to++) {
        for (int i = 0; i < rows.size(); i++) {
          tally.rankings[to].add(rows.probabilities()[to][i], rows.outcome()[i] == to);
        }
      }
      for (int to : rows.outcome()) {
        tally.events[to]++;
      }
    };
  }

  @Override
  public void merge(Evaluator next) {
    loans += next.loans;
    for (int from = 0; from < tallies.size(); from++) {
      tallies.get(from).add(next.tallies.get(from));
    }
  }

  /**
   * Refuses if there was no transition.
   *
   * @param inSample whether the model was fitted to these transitions, which costs Hosmer and
   *     Lemeshow's test two degrees of freedom
   */
  public Evaluation finish(boolean inSample) {
    long observations = tallies.stream().mapToLong(StateTally::observations).sum();
    if (observations == 0) {
      throw TrainingData.noTransitions();
    }
    return new Evaluation(
        loans,
        observations,
        tallies.stream().mapToDouble(tally -> tally.model.loss).sum() / (double) observations,
        tallies.stream().mapToDouble(tally -> tally.model.brier()).sum() / (double) observations,
        Arrays.stream(scheme.live()).mapToObj(from -> summary(from, inSample)).toList());
  }

  private Evaluation.FromState summary(int from, boolean inSample) {
    StateTally tally = tallies.get(from);
    double n = (double) tally.observations();
    return new Evaluation.FromState(
        scheme.state(from).name(),
        tally.observations(),
        Judge.finite(tally.model.loss / n),
        Judge.finite(tally.model.brier() / n),
        n == 0 ? null : new Evaluation.Losses(tally.counting.loss / n, tally.counting.brier() / n),
        IntStream.range(0, scheme.size())
            .filter(to -> tally.events[to] > 0 || tally.model.predicted[to] > 0)
            .mapToObj(to -> move(tally, to, inSample))
            .toList());
  }

  private Evaluation.Move move(StateTally tally, int to, boolean inSample) {
    double n = (double) tally.observations();
    Binomial seen = new Binomial(tally.events[to], tally.observations());
    double predicted = tally.model.predicted[to] / n;
    Ranking ranking = tally.rankings[to];
    double auc = ranking.auc();
    double aucError = ranking.aucError();
    List<Ranking.Group> groups = ranking.groups(DECILES);
    double misfit = 0;
    for (Ranking.Group group : groups) {
      double gap = (double) group.events() - group.expected();
      misfit +=
          gap == 0
              ? 0
              : gap
                  * gap
                  / (group.expected() * (1 - group.expected() / (double) group.observations()));
    }
    return new Evaluation.Move(
        scheme.state(to).name(),
        seen.events(),
        predicted,
        Evaluation.Interval.around(predicted, Math.sqrt(Math.max(0, tally.model.variance[to])) / n),
        (double) seen.events() / n,
        new Evaluation.Interval(seen.interval()[0], seen.interval()[1]),
        Judge.finite((double) seen.events() / tally.model.predicted[to]),
        tally.model.moveLoss[to] / n,
        tally.model.squared[to] / n,
        Judge.finite(auc),
        Double.isNaN(aucError) ? null : Evaluation.Interval.around(auc, aucError),
        Judge.finite(ranking.kolmogorovSmirnov()),
        seen.jeffreys(predicted),
        seen.atLeast(predicted),
        ChiSquare.of(misfit, groups.size() - (inSample ? 2 : 0)),
        new Evaluation.Counted(
            tally.counting.predicted[to] / n,
            tally.counting.moveLoss[to] / n,
            tally.counting.squared[to] / n),
        groups.stream()
            .map(
                group ->
                    new Evaluation.Decile(
                        group.observations(),
                        group.events(),
                        group.expected() / (double) group.observations(),
                        (double) group.events() / (double) group.observations()))
            .toList());
  }
}
