package io.rollcast.engine.survival;

import io.rollcast.engine.math.linear.Kernels;
import io.rollcast.engine.math.stats.ChiSquare;
import java.util.List;
import java.util.function.IntPredicate;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.jspecify.annotations.Nullable;

/** Tests whether segments share one hazard (Mantel and Haenszel's log-rank test). */
public final class LogRank {
  /** A direction with less than this share of the greatest variance is rounding. */
  private static final double NEGLIGIBLE = 1e-10;

  private LogRank() {}

  /**
   * Null unless two segments were at risk together at an exit.
   *
   * @param counts the exits that are events; the others censor
   */
  public static @Nullable ChiSquare of(List<LifeTable> segments, IntPredicate counts) {
    int size = segments.size();
    double[] excess = new double[size];
    double[][] covariance = new double[size][size];
    for (int period :
        segments.stream().flatMap(table -> table.periods().stream()).distinct().sorted().toList()) {
      double[] atRisk =
          segments.stream().mapToDouble(table -> (double) table.atRisk(period)).toArray();
      double[] events =
          segments.stream().mapToDouble(table -> (double) table.exits(period, counts)).toArray();
      double n = Kernels.sum(atRisk, size);
      double d = Kernels.sum(events, size);
      for (int g = 0; g < size && n > 1; g++) {
        double share = atRisk[g] / n;
        excess[g] += events[g] - d * share;
        for (int h = 0; h < size; h++) {
          covariance[g][h] += d * (n - d) / (n - 1) * share * ((g == h ? 1 : 0) - atRisk[h] / n);
        }
      }
    }
    // The covariance is singular, and more so where segments never overlap in age.
    SingularValueDecomposition parts =
        new SingularValueDecomposition(new Array2DRowRealMatrix(covariance, false));
    double[] variances = parts.getSingularValues();
    double[] along = parts.getUT().operate(excess);
    double statistic = 0;
    int rank = 0;
    for (; rank < size && variances[rank] > NEGLIGIBLE * variances[0]; rank++) {
      statistic += along[rank] * along[rank] / variances[rank];
    }
    return ChiSquare.of(statistic, rank);
  }
}
