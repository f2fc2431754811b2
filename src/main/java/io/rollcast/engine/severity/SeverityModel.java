package io.rollcast.engine.severity;

import io.rollcast.engine.covariate.Input;
import io.rollcast.engine.covariate.LoanBlock;
import io.rollcast.engine.covariate.LoanMonth;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.math.linear.Kernels;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Severity as a straight line in some covariates, never below 0.
 *
 * @param coefficients by {@link LossBasis}: the intercept, then one for each input
 * @param lagMonths from default to disposal, on average
 * @param uninsured true if none of the defaults had mortgage insurance; else null
 * @param juniorLiens true if most of the defaults were junior liens; else null
 */
public record SeverityModel(
    int defaultAtMonths,
    List<Input> inputs,
    double[][] coefficients,
    int lagMonths,
    @Nullable Boolean uninsured,
    @Nullable Boolean juniorLiens)
    implements Serializable {

  public Severity under(LossBasis method) {
    double[] beta = coefficients[method.ordinal()];
    return loans -> {
      double[] senior =
          loans.stream()
              .mapToDouble(loan -> ofFirstLiens() ? Collateral.seniorShare(loan.position()) : 0)
              .toArray();
      double[] insured =
          loans.stream()
              .mapToDouble(loan -> uninsured == null ? 0 : Collateral.insuredShare(loan.position()))
              .toArray();
      return block -> {
        double[] severity = new double[block.size()];
        Arrays.fill(severity, beta[0]);
        for (int j = 0; j < inputs.size(); j++) {
          Kernels.addScaled(severity, beta[j + 1], inputs.get(j).read(block), severity.length);
        }
        for (int i = 0; i < severity.length; i++) {
          double loss =
              senior[i] == 0 ? severity[i] : behindSenior(severity[i], senior[i], beta, block, i);
          severity[i] = Math.max(0, loss - insured[i]);
        }
        return severity;
      };
    };
  }

  /** Whether the line describes loans that are paid first. */
  public boolean ofFirstLiens() {
    return juniorLiens == null;
  }

  /** Whether an insured loan loses less under it than one that is not. */
  public boolean seesInsurance() {
    return uninsured != null || Input.indexOf(inputs, Field.MORTGAGE_INSURANCE.key()) >= 0;
  }

  /**
   * All the liens together lose what one loan at their combined LTV would, and the junior bears
   * that first, up to its balance. It loses everything where the senior's balance is unknown.
   */
  private double behindSenior(
      double alone, double seniorShare, double[] beta, LoanBlock block, int row) {
    double allLiens = 1 + seniorShare / block.shareOwed(row);
    if (!Double.isFinite(allLiens)) {
      return 1;
    }
    int ltv = Input.indexOf(inputs, Field.CURRENT_LTV.key());
    LoanMonth at = block.position(row);
    double together =
        ltv < 0 || Double.isNaN(at.loan().currentLtv(at.index()))
            ? alone
            : alone + beta[ltv + 1] * inputs.get(ltv).read(block)[row] * (allLiens - 1);
    return Math.min(1, together * allLiens);
  }
}
