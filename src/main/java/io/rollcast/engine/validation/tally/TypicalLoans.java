package io.rollcast.engine.validation.tally;

import io.rollcast.engine.Progress;
import io.rollcast.engine.book.LiveLoan;
import java.io.Serializable;
import java.util.Iterator;
import java.util.List;
import java.util.TreeMap;

/**
 * Figures of a fixed number of the scored loan-months, drawn by lot, whatever the order that they
 * come in. Each partition measures its own draw, so that no loan need leave it.
 */
public final class TypicalLoans implements Batch.Tally<TypicalLoans> {
  private static final long serialVersionUID = 1L;

  /** Gives each loan its figures, which must not depend on the other loans. */
  @FunctionalInterface
  public interface Measure extends Serializable {
    List<double[]> of(List<LiveLoan> loans, Progress progress);
  }

  private final int capacity;
  private final Measure measure;

  /** Emptied as the partition closes. */
  private final TreeMap<Double, LiveLoan> byLot = new TreeMap<>();

  private final TreeMap<Double, double[]> measured = new TreeMap<>();

  /** No higher lot can still be drawn. */
  private volatile double highest = 1;

  public TypicalLoans(int capacity, Measure measure) {
    this.capacity = capacity;
    this.measure = measure;
  }

  @Override
  public Runnable read(Batch batch) {
    TreeMap<Double, LiveLoan> found = new TreeMap<>();
    for (Batch.Rows rows : batch.blocks()) {
      double[] lots = rows.lots();
      for (int row = 0; row < lots.length; row++) {
        if (lots[row] <= highest) {
          found.put(lots[row], new LiveLoan(rows.position(row), rows.from()));
        }
      }
    }
    return () -> {
      byLot.putAll(found);
      while (byLot.size() > capacity) {
        highest = byLot.pollLastEntry().getKey();
      }
    };
  }

  @Override
  public void close(Progress progress) {
    Iterator<double[]> figures = measure.of(List.copyOf(byLot.values()), progress).iterator();
    byLot.keySet().forEach(lot -> measured.put(lot, figures.next()));
    byLot.clear();
  }

  @Override
  public void merge(TypicalLoans next) {
    measured.putAll(next.measured);
    while (measured.size() > capacity) {
      measured.pollLastEntry();
    }
  }

  /** One of the figures, averaged over the drawn loans. */
  public double mean(int figure) {
    return measured.values().stream()
        .mapToDouble(loan -> loan[figure])
        .average()
        .orElse(Double.NaN);
  }
}
