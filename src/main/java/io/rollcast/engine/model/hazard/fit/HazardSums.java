package io.rollcast.engine.model.hazard.fit;

import io.rollcast.engine.math.linear.Gram;
import io.rollcast.engine.math.linear.Kernels;
import io.rollcast.engine.math.optimise.PenalisedLikelihood;
import io.rollcast.engine.model.hazard.HazardLayout;
import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A mergeable log-likelihood with its derivatives. Matrices hold their lower triangles. */
final class HazardSums implements Serializable {
  private static final long serialVersionUID = 1L;

  final double[] gradient;

  /** The information if the classes were known, but for the slopes' and the shares' own parts. */
  final double[][] complete;

  /** By two causes, the later first: the slopes' part, packed. */
  final double[][][] grams;

  /** The variance of each loan's gradient over its classes (Louis, 1982). */
  final double[][] missing;

  double logLikelihood;
  long loans;

  private final HazardLayout layout;
  private final int[] widths;

  HazardSums(HazardLayout layout, int[] widths) {
    this.layout = layout;
    this.widths = widths;
    gradient = new double[layout.parameters()];
    complete = triangle(gradient.length);
    missing = triangle(layout.classes() > 1 ? gradient.length : 0);
    grams = new double[widths.length][][];
    Arrays.setAll(
        grams,
        k ->
            IntStream.rangeClosed(0, k)
                .mapToObj(m -> Gram.packed(Math.min(widths[k], widths[m])))
                .toArray(double[][]::new));
  }

  private static double[][] triangle(int size) {
    return IntStream.rangeClosed(1, size).mapToObj(double[]::new).toArray(double[][]::new);
  }

  void merge(HazardSums other) {
    logLikelihood += other.logLikelihood;
    loans += other.loans;
    Kernels.addScaled(gradient, 1, other.gradient, gradient.length);
    Kernels.add(complete, other.complete);
    Kernels.add(missing, other.missing);
    for (int k = 0; k < grams.length; k++) {
      Kernels.add(grams[k], other.grams[k]);
    }
  }

  /** Ends the sum. */
  PenalisedLikelihood.Local local(double[] shares) {
    for (int k = 0; k < widths.length; k++) {
      for (int m = 0; m <= k; m++) {
        for (int i = 0; i < widths[k]; i++) {
          for (int j = 0; j < (m == k ? i + 1 : widths[m]); j++) {
            complete[layout.slopesAt(k) + i][layout.slopesAt(m) + j] =
                Gram.entry(grams[k][m], i, j);
          }
        }
      }
    }
    for (int c = 1; c < shares.length; c++) {
      for (int d = 1; d <= c; d++) {
        complete[layout.shareAt(c)][layout.shareAt(d)] =
            (double) loans * shares[c] * ((c == d ? 1 : 0) - shares[d]);
      }
    }
    for (int p = 0; p < missing.length; p++) {
      Kernels.addScaled(complete[p], -1, missing[p], p + 1);
    }
    return new PenalisedLikelihood.Local(
        logLikelihood, logLikelihood, gradient, square(complete), square(missing));
  }

  private static double[][] square(double[][] lower) {
    double[][] square = new double[lower.length][lower.length];
    for (int i = 0; i < lower.length; i++) {
      for (int j = 0; j <= i; j++) {
        square[i][j] = lower[i][j];
        square[j][i] = lower[i][j];
      }
    }
    return square;
  }
}
