package io.rollcast.engine.math.regression;

import io.rollcast.engine.math.linear.DesignBlock;
import java.io.Serializable;

/**
 * How far a change in a logit's coefficients raises the log-odds of each row's own outcome against
 * each other one. If it lowers none, the likelihood rises along it for ever.
 */
final class Margins implements DesignMatrix.Sum<Margins>, Serializable {
  private static final long serialVersionUID = 1L;

  /** The change is known only roughly, so a loss of this share of the largest gain is none. */
  private static final double SLACK = 0.002;

  /** In log-odds: a gain that, continued, rules the other outcome out. */
  private static final double DECISIVE = 0.1;

  private final LogitLayout layout;
  private final double[] change;
  private final double[] shares;
  private double least;
  private double most;
  private double surprise;

  private Margins(LogitLayout layout, double[] change, double[] shares) {
    this.layout = layout;
    this.change = change;
    this.shares = shares;
  }

  /** {@code shares} are each outcome's of all the rows, the reference first. */
  static Margins of(DesignMatrix design, LogitLayout layout, double[] change, double[] shares) {
    return design.sum(0, columns -> new Margins(layout, change, shares));
  }

  @Override
  public void add(DesignBlock block) {
    double[][] logOdds = new double[layout.outcomes()][block.size];
    layout.logOdds(change, block.x, block.size, logOdds);
    for (int i = 0; i < block.size; i++) {
      double own = block.outcome[i] == 0 ? 0 : logOdds[block.outcome[i] - 1][i];
      double ruledOut = 0;
      for (int k = 0; k < shares.length && block.weight[i] > 0; k++) {
        double margin = own - (k == 0 ? 0 : logOdds[k - 1][i]);
        least = Math.min(least, margin);
        most = Math.max(most, margin);
        ruledOut += margin > DECISIVE ? shares[k] : 0;
      }
      surprise -= Math.log1p(-ruledOut);
    }
  }

  @Override
  public void merge(Margins next) {
    least = Math.min(least, next.least);
    most = Math.max(most, next.most);
    surprise += next.surprise;
  }

  boolean separate() {
    return most > DECISIVE && least > -SLACK * most;
  }

  /** Minus the log of the chance that no row would have an outcome that is ruled out for it. */
  double surprise() {
    return surprise;
  }
}
