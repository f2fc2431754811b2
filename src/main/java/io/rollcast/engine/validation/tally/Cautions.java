package io.rollcast.engine.validation.tally;

import io.rollcast.engine.Refusal;
import io.rollcast.engine.Words;
import io.rollcast.engine.covariate.InputCautions;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Counts the transitions that a report must say something about. */
public final class Cautions implements Batch.Tally<Cautions> {
  private static final long serialVersionUID = 1L;

  private static final String UNLISTED = "Left out, because the model lacks the state at one end.";

  private final Map<String, Long> counts = new TreeMap<>();
  private long scored;

  @Override
  public Runnable read(Batch batch) {
    Map<String, Long> found = new HashMap<>();
    found.put(UNLISTED, batch.unlisted());
    batch
        .unanswered()
        .forEach((reason, rows) -> found.put("Left out, because the loan " + reason + ".", rows));
    for (Batch.Rows rows : batch.blocks()) {
      found.merge(
          "The move skipped a state, and counts as the adjacent one, as in training.",
          IntStream.range(0, rows.size())
              .filter(i -> rows.outcome()[i] != rows.block().to()[i])
              .count(),
          Long::sum);
      found.merge(
          "The model ruled the move out; the log loss charges it as a probability of "
              + Evaluator.FLOOR
              + ".",
          IntStream.range(0, rows.size())
              .filter(i -> rows.probabilities()[rows.outcome()[i]][i] < Evaluator.FLOOR)
              .count(),
          Long::sum);
      // Several covariates read one series, and each would report the same row.
      Map<String, BitSet> marked = new HashMap<>();
      InputCautions.opening(
          batch.model().inputs(),
          rows.block().loans(),
          (row, message) -> marked.computeIfAbsent(message, absent -> new BitSet()).set(row));
      marked.forEach((message, set) -> found.merge(message, (long) set.cardinality(), Long::sum));
      String caveat = batch.model().caveat(rows.from());
      if (caveat != null) {
        found.merge(caveat, (long) rows.size(), Long::sum);
      }
    }
    return () -> {
      scored += batch.paths().size();
      found.forEach((message, rows) -> counts.merge(message, rows, Long::sum));
    };
  }

  @Override
  public void merge(Cautions next) {
    scored += next.scored;
    next.counts.forEach((message, rows) -> counts.merge(message, rows, Long::sum));
  }

  public long unlisted() {
    return counts.getOrDefault(UNLISTED, 0L);
  }

  /** Refuses where there were transitions, and every one was left out. */
  public void requireSomeScored() {
    if (scored == 0 && !warnings().isEmpty()) {
      throw new Refusal(
          "no-transitions",
          "The model can score none of these loans. "
              + String.join(" ", warnings())
              + " Use another model, or import what it needs.");
    }
  }

  public List<String> warnings() {
    return counts.entrySet().stream()
        .filter(each -> each.getValue() > 0)
        .map(each -> Words.count(each.getValue(), "transition") + ": " + each.getKey())
        .toList();
  }
}
