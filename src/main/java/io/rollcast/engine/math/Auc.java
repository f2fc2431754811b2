package io.rollcast.engine.math;

import java.util.Arrays;
import java.util.BitSet;

/**
 * The area under the ROC curve, in bounded memory, with ties counted as half.
 *
 * <p>The first {@link #EXACT} scores are kept, and the area is exact that far. They then become the
 * edges of a histogram in which each edge, and each gap between two, is a bin. Only pairs within
 * one gap are misjudged, as ties: about 1 in {@code EXACT} of all pairs.
 */
public final class Auc {
  private static final int EXACT = 1 << 17;

  private double[] scores = new double[64];
  private final BitSet events = new BitSet();
  private int kept;

  private boolean binned;
  private long[] eventsInBin = {};
  private long[] othersInBin = {};

  public void add(double score, boolean event) {
    if (binned) {
      int edge = Arrays.binarySearch(scores, score);
      (event ? eventsInBin : othersInBin)[edge >= 0 ? 2 * edge + 1 : -2 * (edge + 1)]++;
      return;
    }
    if (kept == scores.length) {
      scores = Arrays.copyOf(scores, 2 * kept);
    }
    events.set(kept, event);
    scores[kept++] = score;
    if (kept == EXACT) {
      bin();
    }
  }

  /** NaN unless there is both an event and a non-event. Call it after the last score. */
  public double area() {
    if (!binned) {
      bin();
    }
    double wins = 0;
    double eventCount = 0;
    double othersBelow = 0;
    for (int bin = 0; bin < eventsInBin.length; bin++) {
      wins += (double) eventsInBin[bin] * (othersBelow + (double) othersInBin[bin] / 2);
      eventCount += (double) eventsInBin[bin];
      othersBelow += (double) othersInBin[bin];
    }
    return wins / (eventCount * othersBelow);
  }

  private void bin() {
    double[] first = scores;
    double[] sorted = Arrays.copyOf(first, kept);
    Arrays.sort(sorted);
    int distinct = 0;
    for (double score : sorted) {
      if (distinct == 0 || score != sorted[distinct - 1]) {
        sorted[distinct++] = score;
      }
    }
    scores = Arrays.copyOf(sorted, distinct);
    eventsInBin = new long[2 * distinct + 1];
    othersInBin = new long[2 * distinct + 1];
    binned = true;
    for (int i = 0; i < kept; i++) {
      add(first[i], events.get(i));
    }
  }
}
