package io.rollcast.engine.model.hazard;

import io.rollcast.engine.covariate.design.StateRows;
import io.rollcast.engine.loan.AgeScale;
import io.rollcast.engine.math.linear.Kernels;
import io.rollcast.engine.math.regression.Moments;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The training transitions by period of age, from the first period that has any to the last.
 *
 * @param events by cause, then period
 * @param stays by period
 */
public record AgeCounts(AgeScale scale, int firstPeriod, long[][] events, long[] stays) {
  private static final int FEW_AT_RISK = 30;
  private static final double FEW_OF_PEAK = 20;

  /** The outcome is 0 for a stay, or else the cause's index plus 1. */
  public static AgeCounts of(StateRows rows, AgeScale scale, int[] outcomeOfState, int causes) {
    Moments ages = rows.moments(Predictor.AGE);
    int first = scale.period(ages.min());
    int periods = scale.period(ages.max()) - first + 1;
    long[][] counts =
        rows.chunks()
            .sum(
                (chunks, site) -> {
                  long[][] found = new long[causes + 1][periods];
                  for (StateRows.Chunk chunk : chunks) {
                    for (int i = 0; i < chunk.size(); i++) {
                      int period = scale.period(chunk.raw()[Predictor.AGE][i]);
                      found[outcomeOfState[chunk.to()[i]]][period - first]++;
                    }
                  }
                  return found;
                },
                Kernels::add);
    return new AgeCounts(scale, first, Arrays.copyOfRange(counts, 1, causes + 1), counts[0]);
  }

  int periods() {
    return stays.length;
  }

  public long atRisk(int t) {
    return stays[t] + Arrays.stream(events).mapToLong(cause -> cause[t]).sum();
  }

  /**
   * Fewer loans than this say little about an age: 30, or in a small dataset a twentieth of the
   * most ever at risk.
   */
  long few() {
    long peak = IntStream.range(0, periods()).mapToLong(this::atRisk).max().orElse(0);
    return Math.min(FEW_AT_RISK, (long) Math.ceil((double) peak / FEW_OF_PEAK));
  }

  /** The periods of age with more than a few loans at risk, in order. There is always one. */
  int[] wellObserved() {
    long few = few();
    return IntStream.range(0, periods())
        .filter(t -> atRisk(t) >= few)
        .map(t -> firstPeriod + t)
        .toArray();
  }
}
