package io.rollcast.engine.math.stats;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * How predicted probabilities rank events above non-events, in bounded memory.
 *
 * <p>The first {@link #EXACT} scores are kept, and every figure is exact that far. They then become
 * the edges of a histogram in which each edge, and each gap between two, is a bin. A fixed grid
 * adds edges, for later scores unlike the first. Only scores within one gap are misjudged, as ties.
 */
public final class Ranking {
  private static final int EXACT = 1 << 17;

  /** Log-odds from -16 to 16, in steps of 0.002. */
  private static final double[] GRID =
      IntStream.rangeClosed(-8000, 8000).mapToDouble(i -> 1 / (1 + Math.exp(-0.002 * i))).toArray();

  /** Scores between two quantiles. Equal scores are never split. */
  public record Group(long observations, long events, double expected) {}

  private double[] scores = new double[64];
  private final BitSet events = new BitSet();
  private int kept;
  private boolean binned;
  private long[] eventsInBin = {};
  private long[] othersInBin = {};
  private double[] sumInGap = {};
  private long eventCount;
  private long otherCount;
  private double lastScore = Double.NaN;
  private int lastEdge;

  public void add(double score, boolean event) {
    eventCount += event ? 1 : 0;
    otherCount += event ? 0 : 1;
    if (binned) {
      count(score, event);
      return;
    }
    if (kept == scores.length) {
      scores = Arrays.copyOf(scores, 2 * kept);
    }
    events.set(kept, event);
    scores[kept++] = score;
    if (kept == EXACT) {
      bin(GRID);
    }
  }

  /**
   * The area under the ROC curve, with ties as half. NaN unless there are events and non-events.
   */
  public double auc() {
    close();
    double wins = 0;
    double othersBelow = 0;
    for (int bin = 0; bin < eventsInBin.length; bin++) {
      wins += (double) eventsInBin[bin] * (othersBelow + (double) othersInBin[bin] / 2);
      othersBelow += (double) othersInBin[bin];
    }
    return wins / ((double) eventCount * (double) otherCount);
  }

  /** By DeLong, DeLong and Clarke-Pearson (1988). NaN with fewer than two of either kind. */
  public double aucError() {
    double auc = auc();
    double m = (double) eventCount;
    double n = (double) otherCount;
    double ofEvents = 0;
    double ofOthers = 0;
    double othersBelow = 0;
    double eventsAbove = m;
    for (int bin = 0; bin < eventsInBin.length; bin++) {
      double here = (double) eventsInBin[bin];
      double others = (double) othersInBin[bin];
      double beaten = (othersBelow + others / 2) / n - auc;
      double beating = (eventsAbove - here / 2) / m - auc;
      ofEvents += here * beaten * beaten;
      ofOthers += others * beating * beating;
      othersBelow += others;
      eventsAbove -= here;
    }
    return m < 2 || n < 2 ? Double.NaN : Math.sqrt(ofEvents / (m - 1) / m + ofOthers / (n - 1) / n);
  }

  /** The widest gap between the two kinds' distributions of scores. NaN as for the AUC. */
  public double kolmogorovSmirnov() {
    close();
    double widest = 0;
    long eventsSoFar = 0;
    long othersSoFar = 0;
    for (int bin = 0; bin < eventsInBin.length; bin++) {
      eventsSoFar += eventsInBin[bin];
      othersSoFar += othersInBin[bin];
      widest =
          Math.max(
              widest,
              Math.abs(
                  (double) eventsSoFar / (double) eventCount
                      - (double) othersSoFar / (double) otherCount));
    }
    return widest;
  }

  /** Lowest scores first, cut as R's quantile and cut would; ties leave fewer groups. */
  public List<Group> groups(int count) {
    close();
    Map<Long, Group> groups = new TreeMap<>();
    long last = Math.max(1, eventCount + otherCount - 1);
    long rank = 0;
    for (int bin = 0; bin < eventsInBin.length; bin++) {
      long size = eventsInBin[bin] + othersInBin[bin];
      if (size > 0) {
        groups.merge(
            Math.max(1, (count * rank + last - 1) / last),
            new Group(
                size,
                eventsInBin[bin],
                bin % 2 == 1 ? (double) size * scores[bin / 2] : sumInGap[bin / 2]),
            (a, b) ->
                new Group(
                    a.observations + b.observations, a.events + b.events, a.expected + b.expected));
        rank += size;
      }
    }
    return List.copyOf(groups.values());
  }

  private void count(double score, boolean event) {
    if (score != lastScore) {
      lastScore = score;
      lastEdge = Arrays.binarySearch(scores, score);
    }
    (event ? eventsInBin : othersInBin)[lastEdge >= 0 ? 2 * lastEdge + 1 : -2 * (lastEdge + 1)]++;
    if (lastEdge < 0) {
      sumInGap[-(lastEdge + 1)] += score;
    }
  }

  private void close() {
    if (!binned) {
      bin(new double[0]);
    }
  }

  private void bin(double[] grid) {
    double[] first = scores;
    double[] sorted = Arrays.copyOf(first, kept + grid.length);
    System.arraycopy(grid, 0, sorted, kept, grid.length);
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
    sumInGap = new double[distinct + 1];
    binned = true;
    for (int i = 0; i < kept; i++) {
      count(first[i], events.get(i));
    }
  }
}
