package io.rollcast.engine.validation;

import io.rollcast.engine.Words;
import io.rollcast.engine.covariate.InputCautions;
import io.rollcast.engine.covariate.LoanFacts;
import io.rollcast.engine.covariate.TransitionBlocks;
import io.rollcast.engine.loan.StateScheme;
import io.rollcast.engine.math.Auc;
import io.rollcast.engine.math.Kernels;
import io.rollcast.engine.math.Workers;
import io.rollcast.engine.model.TrainingData;
import io.rollcast.engine.model.TransitionModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/** Scores every transition of the loans that it is given, in bounded memory. */
public final class Evaluator {
  /** The probability at which an event that the model ruled out is charged, as in scikit-learn. */
  public static final double FLOOR = 1e-15;

  private record Scored(
      TransitionBlocks.Block block, double[][] probabilities, Map<String, Long> cautions) {}

  private final class Tally {
    final long[] events = new long[scheme.size()];
    final double[] predicted = new double[scheme.size()];
    final Auc[] auc = Stream.generate(Auc::new).limit(scheme.size()).toArray(Auc[]::new);
    long observations;
    double loss;
  }

  private final TransitionModel model;
  private final StateScheme scheme;
  private final List<Tally> tallies;
  private final Workers.Pipeline<Scored> pipeline;
  private final TransitionBlocks blocks;
  private final Map<String, Long> cautions = new TreeMap<>();
  private long regrouped;
  private long impossible;

  /**
   * Starts an evaluation.
   *
   * @param months which from-months count
   */
  public Evaluator(TransitionModel model, IntPredicate months, Workers workers) {
    this.model = model;
    scheme = model.scheme();
    tallies = Stream.generate(Tally::new).limit(scheme.size()).toList();
    pipeline = workers.pipeline(this::tally);
    blocks =
        new TransitionBlocks(scheme, months, false, block -> pipeline.submit(() -> score(block)));
  }

  public void add(LoanFacts loan) {
    blocks.add(loan);
  }

  /** Refuses if there was no transition. */
  public Evaluation finish() {
    blocks.finish();
    pipeline.finish();
    long observations = tallies.stream().mapToLong(tally -> tally.observations).sum();
    if (observations == 0) {
      throw TrainingData.noTransitions();
    }
    double loss = tallies.stream().mapToDouble(tally -> tally.loss).sum();
    return new Evaluation(
        blocks.loans(),
        observations,
        loss / (double) observations,
        Arrays.stream(scheme.live()).mapToObj(this::summary).toList());
  }

  /**
   * What the report should say about how transitions were scored. Call it after {@link #finish}.
   */
  public List<String> warnings() {
    Map<String, Long> counts = new LinkedHashMap<>();
    counts.put(
        "The move skipped a state, and counts as the adjacent one, as in training.", regrouped);
    counts.put(
        "The model ruled the move out; the log loss charges it as a probability of " + FLOOR + ".",
        impossible);
    counts.put("Left out, because the model lacks the state at one end.", blocks.unlisted());
    counts.putAll(cautions);
    return counts.entrySet().stream()
        .filter(each -> each.getValue() > 0)
        .map(each -> Words.count(each.getValue(), "transition") + ": " + each.getKey())
        .toList();
  }

  private Scored score(TransitionBlocks.Block block) {
    double[][] probabilities = new double[scheme.size()][block.to().length];
    model.probabilities(block.from(), block.loans(), probabilities);
    Map<String, Long> found = new HashMap<>();

    // Several covariates read one series, and each would report the same row.
    Map<String, BitSet> rows = new HashMap<>();
    InputCautions.opening(
        model.inputs(),
        block.loans(),
        (row, message) -> rows.computeIfAbsent(message, absent -> new BitSet()).set(row));
    rows.forEach((message, set) -> found.put(message, (long) set.cardinality()));
    String caveat = model.caveat(block.from());
    if (caveat != null) {
      found.put(caveat, (long) block.to().length);
    }
    return new Scored(block, probabilities, found);
  }

  private void tally(Scored scored) {
    int from = scored.block().from();
    Tally tally = tallies.get(from);
    int[] real = scored.block().to();
    double[][] probabilities = scored.probabilities();
    tally.observations += real.length;
    scored.cautions().forEach((message, rows) -> cautions.merge(message, rows, Long::sum));
    for (int to = 0; to < probabilities.length; to++) {
      tally.predicted[to] += Kernels.sum(probabilities[to], real.length);
    }
    for (int i = 0; i < real.length; i++) {
      int outcome = model.countedAs(from, real[i]);
      regrouped += outcome == real[i] ? 0 : 1;
      impossible += probabilities[outcome][i] < FLOOR ? 1 : 0;
      tally.events[outcome]++;
      tally.loss -= Math.log(Math.max(FLOOR, probabilities[outcome][i]));
      for (int to = 0; to < probabilities.length; to++) {
        tally.auc[to].add(probabilities[to][i], to == outcome);
      }
    }
  }

  private Evaluation.FromState summary(int from) {
    Tally tally = tallies.get(from);
    double observations = (double) tally.observations;
    List<Evaluation.Move> moves = new ArrayList<>();
    for (int to = 0; to < scheme.size(); to++) {
      if (tally.events[to] > 0 || tally.predicted[to] > 0) {
        double auc = tally.auc[to].area();
        moves.add(
            new Evaluation.Move(
                scheme.state(to).name(),
                tally.events[to],
                tally.predicted[to] / observations,
                (double) tally.events[to] / observations,
                Double.isNaN(auc) ? null : auc));
      }
    }
    return new Evaluation.FromState(
        scheme.state(from).name(),
        tally.observations,
        tally.observations == 0 ? null : tally.loss / observations,
        moves);
  }
}
