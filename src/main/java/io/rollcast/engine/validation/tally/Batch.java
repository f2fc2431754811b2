package io.rollcast.engine.validation.tally;

import io.rollcast.engine.Progress;
import io.rollcast.engine.compute.Partitions;
import io.rollcast.engine.compute.Workers;
import io.rollcast.engine.covariate.LoanFacts;
import io.rollcast.engine.covariate.LoanMonth;
import io.rollcast.engine.covariate.design.TransitionBlocks;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.loan.Loans;
import io.rollcast.engine.math.linear.Kernels;
import io.rollcast.engine.model.TransitionModel;
import io.rollcast.engine.state.StatePath;
import io.rollcast.engine.state.StateScheme;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Some whole loans of one fold, scored.
 *
 * @param paths the loans' states, by the numbers that the blocks give them
 * @param unlisted transitions left out because the model lacks the state at one end
 * @param unanswered those left out because the model, or its rival, has no answer for the loan; by
 *     reason
 */
public record Batch(
    int fold,
    TransitionModel model,
    List<StatePath> paths,
    List<Rows> blocks,
    long unlisted,
    Map<String, Long> unanswered) {
  /** Something summed over a partition's batches, and then over the partitions. */
  public interface Tally<T extends Tally<T>> extends Serializable {
    /** Works on any thread. What it returns is run on one thread, in the batches' order. */
    Runnable read(Batch batch);

    /** Is told, where the loans are, that its partition has no more batches. */
    default void close(Progress progress) {}

    /** Adds the tally of the loans that follow. */
    void merge(T next);
  }

  /** Makes a tally of no loans, wherever a partition is. */
  @FunctionalInterface
  public interface Blank<T> extends Serializable {
    T get();
  }

  /**
   * Transitions out of one state.
   *
   * @param probabilities by next state, then row
   * @param outcome each row's next state, as the model counts it
   */
  record Rows(
      StateScheme scheme, TransitionBlocks.Block block, double[][] probabilities, int[] outcome) {
    int from() {
      return block.from();
    }

    int size() {
      return outcome.length;
    }

    LoanMonth position(int row) {
      return block.loans().position(row);
    }

    /** Each row's probability of an event. */
    double[] chance(Event event) {
      double[] chance = new double[size()];
      for (int to : event.targets(scheme, from())) {
        Kernels.addScaled(chance, 1, probabilities[to], size());
      }
      return chance;
    }

    /** For each row a number from 0 to 1, the same wherever that loan-month is met. */
    double[] lots() {
      double[] lots = new double[size()];
      long loan = 0;
      for (int row = 0; row < lots.length; row++) {
        LoanMonth at = position(row);
        if (row == 0 || block.loan()[row] != block.loan()[row - 1]) {
          loan = SharedRows.key(at.loan().history());
        }
        lots[row] = SharedRows.lot(loan, at.loan().history(), at.index());
      }
      return lots;
    }
  }

  private static final int RECORDS = 8192;

  /** About the numbers in the largest tally: the rankings of the commonest state's moves. */
  private static final long CELLS = 1 << 22;

  /** Scores a sample, and shows every batch to a tally. */
  public static <T extends Tally<T>> T tally(
      Folds folds, Partitions<TransitionSample> sample, Blank<T> blank, Progress progress) {
    return sample.sum(
        new Partitions.Sized<TransitionSample, T>(
            CELLS, (part, site) -> tally(folds, part, blank.get(), site)),
        (total, next) -> total.merge(next),
        progress);
  }

  private static <T extends Tally<T>> T tally(
      Folds folds, TransitionSample sample, T tally, Partitions.Site site) {
    Workers.Pipeline<Runnable> pipeline = site.workers().pipeline(Runnable::run);
    gather(
        folds,
        sample.loans(),
        site.progress(),
        (fold, loans) -> pipeline.submit(() -> tally.read(score(folds, fold, loans, sample))),
        RECORDS);
    pipeline.finish();
    tally.close(site.progress());
    return tally;
  }

  /** Shows this batch to several tallies, as {@link Tally#read} does to one. Nulls are skipped. */
  public Runnable readBy(@Nullable Tally<?>... tallies) {
    List<Runnable> merges =
        Stream.of(tallies).filter(Objects::nonNull).map(tally -> tally.read(this)).toList();
    return () -> merges.forEach(Runnable::run);
  }

  /** Hands over each fold's loans in lists of about so many monthly records. */
  public static void gather(
      Folds folds,
      Loans loans,
      Progress progress,
      BiConsumer<Integer, List<LoanHistory>> action,
      int records) {
    Map<Integer, List<LoanHistory>> pending = new TreeMap<>();
    int[] held = new int[folds.models().size()];
    loans.forEach(
        progress,
        loan -> {
          int fold = folds.of().applyAsInt(loan);
          pending.computeIfAbsent(fold, absent -> new ArrayList<>()).add(loan);
          held[fold] += Math.max(1, loan.size());
          if (held[fold] >= records) {
            action.accept(fold, Objects.requireNonNull(pending.remove(fold)));
            held[fold] = 0;
          }
        });
    pending.forEach(action);
  }

  private static Batch score(
      Folds folds, int fold, List<LoanHistory> loans, TransitionSample sample) {
    TransitionModel model = folds.models().get(fold);
    StateScheme scheme = model.scheme();
    List<Rows> scored = new ArrayList<>();
    TransitionBlocks blocks =
        new TransitionBlocks(
            scheme,
            sample.months(),
            false,
            block -> {
              double[][] probabilities = new double[scheme.size()][block.to().length];
              model.probabilities(block.from(), block.loans(), probabilities);
              scored.add(
                  new Rows(
                      scheme,
                      block,
                      probabilities,
                      Arrays.stream(block.to())
                          .map(to -> model.countedAs(block.from(), to))
                          .toArray()));
            });
    List<StatePath> paths = new ArrayList<>();
    Map<String, Long> unanswered = new HashMap<>();
    for (LoanHistory loan : loans) {
      LoanFacts facts = new LoanFacts(loan, sample.economy());
      String reason = loan.size() == 0 ? null : folds.cannotAnswer(fold, new LoanMonth(facts, 0));
      if (reason != null) {
        unanswered.merge(
            reason, (long) SharedRows.transitions(scheme, sample, loan).length, Long::sum);
      } else if (blocks.add(facts)) {
        paths.add(new StatePath(loan, scheme));
      }
    }
    blocks.finish();
    return new Batch(fold, model, paths, scored, blocks.unlisted(), unanswered);
  }

  /** The state of a row's loan one step before, or -1. */
  int previous(Rows rows, int row) {
    StatePath path = paths.get(rows.block.loan()[row]);
    int before = rows.position(row).index() - 1;
    return before >= 0 && path.next(before) >= 0 ? Math.max(-1, path.state(before)) : -1;
  }
}
