package io.rollcast.engine.math.stats;

import java.io.Serializable;
import java.util.Arrays;

/**
 * Events and non-events by score, in bounded memory. Each distinct score is a bin while there are
 * few enough. After that, scores share a bin where they differ only in their last binary digits, of
 * which as few are dropped as will do. So the bins do not depend on the order of the scores, or on
 * how they were split and merged.
 */
final class ScoreBins implements Serializable {
  private static final long serialVersionUID = 1L;

  private static final int MOST = 1 << 17;

  /** The scores' bits, in their order, less the dropped digits. */
  private long[] keys;

  private long[] events;
  private long[] others;
  private double[] sums;
  private int size;
  private int dropped;

  ScoreBins() {
    this(0, 0);
  }

  private ScoreBins(int capacity, int dropped) {
    keys = new long[capacity];
    events = new long[capacity];
    others = new long[capacity];
    sums = new double[capacity];
    this.dropped = dropped;
  }

  int size() {
    return size;
  }

  long events(int bin) {
    return events[bin];
  }

  long others(int bin) {
    return others[bin];
  }

  /** Of the bin's scores. */
  double sum(int bin) {
    return sums[bin];
  }

  /** Adds the first {@code n} scores, all of one kind, and leaves them sorted. */
  void add(double[] scores, int n, boolean event) {
    Arrays.sort(scores, 0, n);
    ScoreBins added = new ScoreBins(n, dropped);
    for (int i = 0; i < n; i++) {
      long bits = Double.doubleToLongBits(scores[i] + 0.0);
      long ordered = bits < 0 ? bits ^ Long.MAX_VALUE : bits;
      added.append(ordered >> dropped, event ? 1 : 0, event ? 0 : 1, scores[i]);
    }
    merge(added);
  }

  void merge(ScoreBins other) {
    if (other.size == 0) {
      return;
    }
    ScoreBins both = new ScoreBins(size + other.size, Math.max(dropped, other.dropped));
    for (int i = 0, j = 0; i < size || j < other.size; ) {
      if (j == other.size || (i < size && both.keyOf(this, i) <= both.keyOf(other, j))) {
        both.append(this, i++);
      } else {
        both.append(other, j++);
      }
    }
    while (both.size > MOST) {
      both.dropDigit();
    }
    size = both.size;
    dropped = both.dropped;
    keys = Arrays.copyOf(both.keys, size);
    events = Arrays.copyOf(both.events, size);
    others = Arrays.copyOf(both.others, size);
    sums = Arrays.copyOf(both.sums, size);
  }

  private void dropDigit() {
    int before = size;
    size = 0;
    dropped++;
    for (int bin = 0; bin < before; bin++) {
      append(keys[bin] >> 1, events[bin], others[bin], sums[bin]);
    }
  }

  private long keyOf(ScoreBins finer, int bin) {
    return finer.keys[bin] >> (dropped - finer.dropped);
  }

  private void append(ScoreBins finer, int bin) {
    append(keyOf(finer, bin), finer.events[bin], finer.others[bin], finer.sums[bin]);
  }

  /** The key is no less than the last one. */
  private void append(long key, long eventCount, long otherCount, double sum) {
    if (size > 0 && keys[size - 1] == key) {
      events[size - 1] += eventCount;
      others[size - 1] += otherCount;
      sums[size - 1] += sum;
    } else {
      keys[size] = key;
      events[size] = eventCount;
      others[size] = otherCount;
      sums[size++] = sum;
    }
  }
}
