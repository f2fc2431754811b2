package io.rollcast.engine.validation.tally;

import io.rollcast.engine.Refusal;
import io.rollcast.engine.covariate.InputCautions;
import io.rollcast.engine.warning.ValidationMessage;
import io.rollcast.engine.warning.Warning;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Counts the transitions that a report must say something about. */
public final class Cautions implements Batch.Tally<Cautions> {
  private static final long serialVersionUID = 1L;

  private static final Warning UNLISTED = ValidationMessage.STATE_UNLISTED.say();

  private final Map<Warning, Long> counts = new HashMap<>();
  private long scored;

  @Override
  public Runnable read(Batch batch) {
    Map<Warning, Long> found = new HashMap<>();
    found.put(UNLISTED, batch.unlisted());
    batch
        .unanswered()
        .forEach((reason, rows) -> found.put(ValidationMessage.LOAN_UNANSWERED.say(reason), rows));
    for (Batch.Rows rows : batch.blocks()) {
      found.merge(
          ValidationMessage.MOVE_SKIPPED_A_STATE.say(),
          IntStream.range(0, rows.size())
              .filter(i -> rows.outcome()[i] != rows.block().to()[i])
              .count(),
          Long::sum);
      found.merge(
          ValidationMessage.MOVE_RULED_OUT.say(Evaluator.FLOOR),
          IntStream.range(0, rows.size())
              .filter(i -> rows.probabilities()[rows.outcome()[i]][i] < Evaluator.FLOOR)
              .count(),
          Long::sum);
      // Several covariates read one series, and each would report the same row.
      Map<Warning, BitSet> marked = new HashMap<>();
      InputCautions.opening(
          batch.model().inputs(),
          rows.block().loans(),
          (row, message) -> marked.computeIfAbsent(message, absent -> new BitSet()).set(row));
      marked.forEach((message, set) -> found.merge(message, (long) set.cardinality(), Long::sum));
      Warning caveat = batch.model().warning(rows.from());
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
              + String.join(" ", Warning.texts(warnings()))
              + " Use another model, or import what it needs.");
    }
  }

  public List<Warning> warnings() {
    return counts.entrySet().stream()
        .filter(each -> each.getValue() > 0)
        .sorted(Comparator.comparing(each -> each.getKey().text()))
        .map(each -> each.getKey().ofTransitions(each.getValue()))
        .toList();
  }
}
