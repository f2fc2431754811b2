package io.rollcast.engine.math.stats;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * How predicted probabilities rank events above non-events, in bounded memory.
 *
 * <p>Every figure is exact while {@link ScoreBins} can tell all scores apart. After that, only
 * scores within one bin are misjudged, as ties. Mergeable.
 */
public final class Ranking implements Serializable {
  private static final long serialVersionUID = 1L;

  private static final int LEAST_WAITING = 1024;

  /** Scores between two quantiles. Equal scores are never split. */
  public record Group(long observations, long events, double expected) {}

  private final ScoreBins bins = new ScoreBins();

  /** Scores that are not yet in the bins: the non-events', then the events'. */
  private final double[][] waiting = new double[2][16];

  private final int[] waitingCount = new int[2];
  private long eventCount;
  private long otherCount;

  public void add(double score, boolean event) {
    int kind = event ? 1 : 0;
    eventCount += kind;
    otherCount += 1 - kind;
    if (waitingCount[kind] == waiting[kind].length) {
      // Binning goes through every bin, so it waits for a number of scores in proportion.
      if (waitingCount[kind] < Math.max(LEAST_WAITING, bins.size() / 2)) {
        waiting[kind] = Arrays.copyOf(waiting[kind], 2 * waitingCount[kind]);
      } else {
        bin(kind);
      }
    }
    waiting[kind][waitingCount[kind]++] = score;
  }

  public void merge(Ranking other) {
    other.close();
    bins.merge(other.bins);
    eventCount += other.eventCount;
    otherCount += other.otherCount;
  }

  /**
   * The area under the ROC curve, with ties as half. NaN unless there are events and non-events.
   */
  public double auc() {
    close();
    double wins = 0;
    double othersBelow = 0;
    for (int bin = 0; bin < bins.size(); bin++) {
      wins += (double) bins.events(bin) * (othersBelow + (double) bins.others(bin) / 2);
      othersBelow += (double) bins.others(bin);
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
    for (int bin = 0; bin < bins.size(); bin++) {
      double here = (double) bins.events(bin);
      double others = (double) bins.others(bin);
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
    for (int bin = 0; bin < bins.size(); bin++) {
      eventsSoFar += bins.events(bin);
      othersSoFar += bins.others(bin);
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
    for (int bin = 0; bin < bins.size(); bin++) {
      long size = bins.events(bin) + bins.others(bin);
      if (size > 0) {
        groups.merge(
            Math.max(1, (count * rank + last - 1) / last),
            new Group(size, bins.events(bin), bins.sum(bin)),
            (a, b) ->
                new Group(
                    a.observations + b.observations, a.events + b.events, a.expected + b.expected));
        rank += size;
      }
    }
    return List.copyOf(groups.values());
  }

  private void close() {
    bin(0);
    bin(1);
  }

  private void bin(int kind) {
    bins.add(waiting[kind], waitingCount[kind], kind == 1);
    waitingCount[kind] = 0;
  }
}
