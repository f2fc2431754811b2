package io.rollcast.engine.model.logit;

import io.rollcast.engine.covariate.design.DesignColumn;
import io.rollcast.engine.math.regression.LogitLayout;
import io.rollcast.engine.math.regression.Prior;
import io.rollcast.engine.model.report.EquationReport;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An equation's columns, with the prior on their coefficients and a point to start from.
 *
 * @param choice what a search chose, if one was made
 */
record Design(
    List<DesignColumn> columns,
    Prior prior,
    double[] start,
    EquationReport.@Nullable ShapeChoice choice) {
  /** A move that the prior's model never saw is taken to be rare, within wide bounds. */
  private static final double UNSEEN_LOG_ODDS = -6;

  private static final double UNSEEN_PRECISION = 0.1;

  static Design ridge(List<DesignColumn> columns, Outcomes outcomes, double strength) {
    LogitLayout layout = outcomes.layout(columns);
    return new Design(
        columns, Prior.ridge(layout, column -> strength), outcomes.start(layout), null);
  }

  static Design anchored(Equation anchor, Outcomes outcomes, double spread) {
    LogitLayout layout = outcomes.layout(anchor.columns());
    double[] mean = new double[layout.parameters()];
    double[] precision = new double[layout.parameters()];
    for (int k = 0; k < layout.outcomes(); k++) {
      int at = layout.offset(k);
      int width = layout.widths()[k];
      int there = Arrays.binarySearch(anchor.others(), outcomes.others()[k]);
      if (there < 0) {
        mean[at] = UNSEEN_LOG_ODDS;
        precision[at] = UNSEEN_PRECISION;
      } else {
        System.arraycopy(anchor.coefficients(), anchor.layout().offset(there), mean, at, width);
        precision[at] = 1 / (spread * spread);
        Arrays.fill(precision, at + 1, at + width, (width - 1) / (spread * spread));
      }
    }
    return new Design(anchor.columns(), new Prior(mean, precision), mean, null);
  }
}
