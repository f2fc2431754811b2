package io.rollcast.engine.math.regression;

import io.rollcast.engine.math.linear.DesignBlock;
import io.rollcast.engine.math.stats.Multinomials;
import java.io.Serializable;
import java.util.Arrays;

/** Each column's range within each outcome of a logit, which shows separation by one column. */
final class OutcomeRanges implements DesignMatrix.Sum<OutcomeRanges>, Serializable {
  private static final long serialVersionUID = 1L;

  /** The largest of some values, and how many equal it. */
  private static final class Top implements Serializable {
    private static final long serialVersionUID = 1L;

    double value = Double.NEGATIVE_INFINITY;
    long ties;

    void add(double other, long count) {
      if (other >= value) {
        ties = other > value ? count : ties + count;
        value = other;
      }
    }
  }

  private final LogitLayout layout;
  private final long[] counts;

  /** By outcome and column: of the values, then of their negatives. */
  private final Top[][][] tops;

  private OutcomeRanges(LogitLayout layout, int columns) {
    this.layout = layout;
    counts = new long[layout.outcomes() + 1];
    tops = new Top[counts.length][columns][];
    for (Top[][] ofOutcome : tops) {
      Arrays.setAll(ofOutcome, column -> new Top[] {new Top(), new Top()});
    }
  }

  static OutcomeRanges of(DesignMatrix design, LogitLayout layout) {
    return design.sum(4L * layout.parameters(), columns -> new OutcomeRanges(layout, columns));
  }

  @Override
  public void add(DesignBlock block) {
    for (int i = 0; i < block.size; i++) {
      if (block.weight[i] > 0) {
        counts[block.outcome[i]]++;
        Top[][] own = tops[block.outcome[i]];
        for (int j = 1; j < own.length; j++) {
          own[j][0].add(block.x[j][i], 1);
          own[j][1].add(-block.x[j][i], 1);
        }
      }
    }
  }

  @Override
  public void merge(OutcomeRanges next) {
    for (int k = 0; k < counts.length; k++) {
      counts[k] += next.counts[k];
      for (int j = 1; j < tops[k].length; j++) {
        for (int side = 0; side < 2; side++) {
          tops[k][j][side].add(next.tops[k][j][side].value, next.tops[k][j][side].ties);
        }
      }
    }
  }

  /** Each outcome's share of the rows. */
  double[] shares() {
    long all = Multinomials.total(counts);
    return Arrays.stream(counts).mapToDouble(count -> (double) count / (double) all).toArray();
  }

  /**
   * 0 unless a value of the column has the outcome on one side and all others on the other, ties
   * aside. Then minus the log of the chance that the rows off that value would fall so, were the
   * column unrelated. An outcome with no slopes moves with the reference, and counts as part of it.
   */
  double surprise(int column, int outcome) {
    double most = 0;
    for (int side = 0; side < 2; side++) {
      Top own = new Top();
      Top others = new Top();
      long ownRows = 0;
      for (int k = 0; k < counts.length; k++) {
        boolean mine = (k > 0 && layout.widths()[k - 1] > 1 ? k : 0) == outcome;
        Top top = tops[k][column][mine ? side : 1 - side];
        (mine ? own : others).add(top.value, top.ties);
        ownRows += mine ? counts[k] : 0;
      }
      long otherRows = Multinomials.total(counts) - ownRows;
      if (ownRows > 0 && otherRows > 0 && own.value <= -others.value) {
        boolean touch = own.value == -others.value;
        double share = (double) ownRows / (double) (ownRows + otherRows);
        most =
            Math.max(
                most,
                -Math.log(share) * (double) (ownRows - (touch ? own.ties : 0))
                    - Math.log1p(-share) * (double) (otherRows - (touch ? others.ties : 0)));
      }
    }
    return most;
  }
}
