package io.rollcast.engine.model.hazard;

import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Where each parameter stands: every cause's levels, then every cause's slopes, then for each class
 * but the first its shift of each cause, and last those classes' log shares against the first.
 *
 * @param levels for each cause, its baseline's steps
 * @param slopes for each cause, all the design's columns or none
 */
public record HazardLayout(int[] levels, int[] slopes, int classes) implements Serializable {
  public int causes() {
    return levels.length;
  }

  public int levelsAt(int cause) {
    return sum(levels, cause);
  }

  public int slopesAt(int cause) {
    return levelsAt(causes()) + sum(slopes, cause);
  }

  public int shiftAt(int hiddenClass, int cause) {
    return slopesAt(causes()) + (hiddenClass - 1) * causes() + cause;
  }

  public int shareAt(int hiddenClass) {
    return shiftAt(classes, 0) + hiddenClass - 1;
  }

  public int parameters() {
    return shareAt(classes);
  }

  public HazardLayout withClasses(int count) {
    return new HazardLayout(levels, slopes, count);
  }

  /** The indexes of every cause's slopes, from one column on. */
  public int[] slopesFrom(int column) {
    return IntStream.range(0, causes())
        .flatMap(k -> IntStream.range(slopesAt(k) + column, slopesAt(k + 1)))
        .toArray();
  }

  public double shift(double[] parameters, int hiddenClass, int cause) {
    return hiddenClass == 0 ? 0 : parameters[shiftAt(hiddenClass, cause)];
  }

  /** What a class multiplies each cause's hazard by. */
  public double[] factors(double[] parameters, int hiddenClass) {
    double[] factors = new double[causes()];
    Arrays.setAll(factors, k -> Math.exp(shift(parameters, hiddenClass, k)));
    return factors;
  }

  public double[] shares(double[] parameters) {
    double[] shares = new double[classes];
    Arrays.setAll(shares, c -> c == 0 ? 0 : parameters[shareAt(c)]);
    normalise(shares);
    return shares;
  }

  /** Turns log weights into shares, in place, and returns the log of their sum. */
  public static double normalise(double[] logs) {
    double max = Double.NEGATIVE_INFINITY;
    for (double log : logs) {
      max = Math.max(max, log);
    }
    double total = 0;
    for (int c = 0; c < logs.length; c++) {
      logs[c] = Math.exp(logs[c] - max);
      total += logs[c];
    }
    for (int c = 0; c < logs.length; c++) {
      logs[c] /= total;
    }
    return max + Math.log(total);
  }

  private static int sum(int[] counts, int end) {
    int sum = 0;
    for (int k = 0; k < end; k++) {
      sum += counts[k];
    }
    return sum;
  }
}
