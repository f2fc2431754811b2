package io.rollcast.engine.math.stats;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Counts by outcome: their shares, their likelihood, and random ones for a bootstrap. */
public final class Multinomials {
  /** From this mean on, a binomial draw comes from the normal, corrected for skew. */
  private static final double NEARLY_NORMAL = 30;

  private Multinomials() {}

  public static long total(long[] counts) {
    long total = 0;
    for (long count : counts) {
      total += count;
    }
    return total;
  }

  /** Each outcome's share; all 0 where nothing was counted. */
  public static double[] shares(long[] counts) {
    double total = (double) Math.max(1, total(counts));
    double[] shares = new double[counts.length];
    Arrays.setAll(shares, k -> (double) counts[k] / total);
    return shares;
  }

  /** The sum of samples that have the same outcomes. There must be at least one sample. */
  public static long[] pooled(long[][] samples) {
    long[] sum = new long[samples[0].length];
    for (long[] sample : samples) {
      for (int k = 0; k < sum.length; k++) {
        sum[k] += sample[k];
      }
    }
    return sum;
  }

  /** The outcomes that were seen at all. */
  public static int[] seen(long[] counts) {
    return IntStream.range(0, counts.length).filter(k -> counts[k] > 0).toArray();
  }

  /** The log-likelihood of the counts at their own shares, with no combinatorial constant. */
  public static double logLikelihood(long[] counts) {
    double total = (double) total(counts);
    double sum = 0;
    for (long count : counts) {
      sum += count == 0 ? 0 : (double) count * Math.log((double) count / total);
    }
    return sum;
  }

  /** Samples of the same sizes as these, all drawn from their pooled shares. */
  public static long[][] redrawn(long[][] samples, SplittableRandom random) {
    double[] shares = shares(pooled(samples));
    long[][] drawn = new long[samples.length][];
    Arrays.setAll(drawn, t -> draw(total(samples[t]), shares, random));
    return drawn;
  }

  /** One sample. Commons Math draws a binomial by a search of its distribution, far too slowly. */
  public static long[] draw(long size, double[] shares, SplittableRandom random) {
    long[] counts = new long[shares.length];
    int last = shares.length - 1;
    while (last > 0 && shares[last] == 0) {
      last--;
    }
    long left = size;
    double mass = 1;
    for (int k = 0; k < last && left > 0; k++) {
      if (shares[k] > 0) {
        counts[k] = binomial(left, shares[k] < mass ? shares[k] / mass : 1, random);
        left -= counts[k];
        mass -= shares[k];
      }
    }
    counts[last] = left;
    return counts;
  }

  private static long binomial(long n, double p, SplittableRandom random) {
    if (p > 0.5) {
      return n - binomial(n, 1 - p, random);
    }
    double mean = (double) n * p;
    if (mean >= NEARLY_NORMAL) {
      double z = random.nextGaussian();
      // Rounding adds a twelfth to the variance.
      double value =
          mean + Math.sqrt(mean * (1 - p) - 1.0 / 12) * z + (1 - 2 * p) * (z * z - 1) / 6;
      return Math.max(0, Math.min(n, Math.round(value)));
    }
    double chance = Math.exp((double) n * Math.log1p(-p));
    double left = random.nextDouble();
    long count = 0;
    while (left > chance && count < n && chance > 0) {
      left -= chance;
      chance *= p / (1 - p) * (double) (n - count) / (double) (count + 1);
      count++;
    }
    return count;
  }
}
