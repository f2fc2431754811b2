package io.rollcast.engine.severity;

import io.rollcast.engine.covariate.Input;
import io.rollcast.engine.math.linear.Kernels;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;

/**
 * Severity as a straight line in some covariates, never below 0.
 *
 * @param coefficients by {@link LossBasis}: the intercept, then one for each input
 * @param lagMonths from default to disposal, on average
 */
public record SeverityModel(
    int defaultAtMonths, List<Input> inputs, double[][] coefficients, int lagMonths)
    implements Serializable {
  public Severity under(LossBasis method) {
    double[] beta = coefficients[method.ordinal()];
    return loans ->
        block -> {
          double[] severity = new double[block.size()];
          Arrays.fill(severity, beta[0]);
          for (int j = 0; j < inputs.size(); j++) {
            Kernels.addScaled(severity, beta[j + 1], inputs.get(j).read(block), severity.length);
          }
          Arrays.setAll(severity, i -> Math.max(0, severity[i]));
          return severity;
        };
  }
}
