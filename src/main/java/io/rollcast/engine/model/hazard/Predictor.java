package io.rollcast.engine.model.hazard;

import io.rollcast.engine.covariate.Input;
import io.rollcast.engine.covariate.LoanBlock;
import io.rollcast.engine.covariate.design.DesignColumn;
import io.rollcast.engine.covariate.design.TermPart;
import io.rollcast.engine.math.linear.Kernels;
import java.io.Serializable;
import java.util.List;

/**
 * How a loan's hazards follow from its age and covariates. Slopes are per standard deviation, and
 * levels are at the means.
 *
 * @param columns the baseline's own come first
 */
public record Predictor(
    Baseline baseline, List<DesignColumn> columns, double[] means, double[] spreads)
    implements Serializable {
  /** The index of loan age among a hazard model's inputs. */
  public static final int AGE = 0;

  /** A log hazard far past certainty, and short of overflow. */
  public static final double CEILING = 300;

  /** By cause, then loan: the hazards of the first class. */
  double[][] hazards(
      HazardLayout layout, double[] parameters, List<Input> inputs, LoanBlock block) {
    int n = block.size();
    double[][] hazards = new double[layout.causes()][n];
    // What the greatest log hazard is above the ceiling comes off them all, which keeps their
    // ratios.
    double[] excess = new double[n];
    for (int k = 0; k < hazards.length; k++) {
      double[] hazard = hazards[k];
      baseline.fill(k, parameters, layout.levelsAt(k), inputs.get(AGE).read(block), hazard);
      double centre = 0;
      for (int j = 0; j < layout.slopes()[k]; j++) {
        double slope = parameters[layout.slopesAt(k) + j] / spreads[j];
        Kernels.addScaled(hazard, slope, columns.get(j).read(inputs, block), n);
        centre += slope * means[j];
      }
      for (int i = 0; i < n; i++) {
        hazard[i] -= centre;
        excess[i] = hazard[i] - CEILING > excess[i] ? hazard[i] - CEILING : excess[i];
      }
    }
    for (double[] hazard : hazards) {
      for (int i = 0; i < n; i++) {
        hazard[i] = Math.exp(Math.min(2 * CEILING, hazard[i] - excess[i]));
      }
    }
    return hazards;
  }

  /** The sum of one row's hazards, in the class with these factors. */
  static double total(double[][] hazards, double[] factors, int row) {
    double total = 0;
    for (int k = 0; k < factors.length; k++) {
      total += hazards[k][row] * factors[k];
    }
    return total;
  }

  public int baselineColumns() {
    return (int)
        columns.stream()
            .filter(column -> column.factors().get(0).shape() == TermPart.Shape.AGE_POLYNOMIAL)
            .count();
  }
}
