package io.rollcast.engine.validation.tally;

import io.rollcast.engine.Words;
import io.rollcast.engine.covariate.Input;
import io.rollcast.engine.warning.ValidationMessage;
import io.rollcast.engine.warning.Warning;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Counts the transitions in which a covariate lies beyond anything that training saw. */
public final class OutOfRange implements Batch.Tally<OutOfRange> {
  private static final long serialVersionUID = 1L;

  /** A few always do, in any new sample. */
  private static final double WORTH_A_WARNING = 0.05;

  private final Map<String, Long> outside = new TreeMap<>();
  private long transitions;

  @Override
  public Runnable read(Batch batch) {
    Map<String, Long> found = new HashMap<>();
    for (Input input : batch.model().inputs()) {
      double[] range = batch.model().trainingRange(input);
      if (range != null) {
        for (Batch.Rows rows : batch.blocks()) {
          found.merge(input.name(), count(input.raw(rows.block().loans()), range), Long::sum);
        }
      }
    }
    return () -> {
      transitions += batch.blocks().stream().mapToLong(Batch.Rows::size).sum();
      found.forEach((name, rows) -> outside.merge(name, rows, Long::sum));
    };
  }

  @Override
  public void merge(OutOfRange next) {
    transitions += next.transitions;
    next.outside.forEach((name, rows) -> outside.merge(name, rows, Long::sum));
  }

  private static long count(double[] values, double[] range) {
    double rounding = 1e-9 * (range[1] - range[0]);
    long count = 0;
    for (double value : values) {
      count += value < range[0] - rounding || value > range[1] + rounding ? 1 : 0;
    }
    return count;
  }

  public List<Warning> warnings() {
    return outside.entrySet().stream()
        .filter(each -> each.getValue() >= WORTH_A_WARNING * (double) transitions)
        .map(
            each ->
                ValidationMessage.OUT_OF_RANGE.say(
                    each.getKey(), Words.percent(each.getValue() / (double) transitions, 0)))
        .toList();
  }
}
