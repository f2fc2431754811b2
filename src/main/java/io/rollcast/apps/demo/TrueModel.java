package io.rollcast.apps.demo;

import io.rollcast.engine.math.linear.Kernels;
import io.rollcast.engine.state.State;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The known parameters that simulated loans move by: log-odds against staying, linear in the
 * covariates. They are set so that about 96% of rows are current, 1.3% of those prepay each month
 * and 0.6% miss a payment, as in Fannie Mae's data.
 */
public final class TrueModel {
  public static final List<String> COVARIATES =
      List.of(
          "creditScore",
          "currentLtv",
          "dti",
          "loanAge",
          "balance",
          "refinanceIncentive",
          "unemployment",
          "hpiChange6m",
          "modified",
          "everDelinquent");

  /** A typical loan, at which each move's odds are given. */
  private static final double[] TYPICAL = {735, 70, 34, 36, 190_000, 0.4, 6, 1, 0, 0};

  private static final double[] PREPAY = {
    0.003, -0.016, -0.004, 0.002, 1.5e-6, 0.8, -0.05, 0.03, -0.8, -0.6
  };
  private static final double[] MISS = {
    -0.0155, 0.014, 0.018, 0.003, 0, 0.1, 0.05, -0.03, 0.3, 1.2
  };
  private static final double[] CURE = {
    0.002, -0.012, -0.005, -0.002, 0, 0, -0.03, 0.02, 0.2, -0.4
  };
  private static final double[] WORSEN = {0, 0.012, 0.004, 0, 0, 0, 0.02, -0.03, -0.2, 0.3};

  static final int PREPAID = -1;
  static final int DEFAULT = 7;

  /**
   * One move out of a state.
   *
   * @param to months behind, {@link #PREPAID} or {@link #DEFAULT}
   * @param slopes for each of {@link #COVARIATES}
   */
  public record Move(int to, double intercept, double[] slopes) {
    /** The name of the state that the move leads to. */
    public String toState() {
      return to == PREPAID
          ? State.PREPAID.name()
          : to == DEFAULT ? State.DEFAULT.name() : State.behind(to).name();
    }

    /** A term's coefficient; 0 for a covariate that plays no part. */
    public double coefficient(String term) {
      return term.equals("intercept")
          ? intercept
          : COVARIATES.contains(term) ? slopes[COVARIATES.indexOf(term)] : 0;
    }
  }

  private static final List<List<Move>> MOVES =
      IntStream.range(0, DEFAULT).mapToObj(TrueModel::build).toList();

  private TrueModel() {}

  /** The moves open to a loan some months behind, staying aside. */
  public static List<Move> movesFrom(int monthsBehind) {
    return MOVES.get(monthsBehind);
  }

  private static List<Move> build(int behind) {
    return switch (behind) {
      case 0 -> List.of(move(behind, PREPAID, 0.0105, PREPAY), move(behind, 1, 0.0036, MISS));
      case 1 ->
          List.of(
              move(behind, PREPAID, 0.03, PREPAY),
              move(behind, 0, 1.25, CURE),
              move(behind, 2, 0.42, WORSEN));
      default ->
          List.of(
              move(behind, 0, 0.5, CURE),
              move(behind, behind - 1, 0.4, CURE),
              move(behind, behind + 1, 0.5 * behind, WORSEN));
    };
  }

  private static Move move(int behind, int to, double typicalOdds, double[] pattern) {
    double[] slopes = pattern.clone();
    if (behind >= 2) {
      slopes[COVARIATES.indexOf("everDelinquent")] = 0; // true of every such loan
    }
    return new Move(
        to, Math.log(typicalOdds) - Kernels.dot(slopes, TYPICAL, slopes.length), slopes);
  }
}
