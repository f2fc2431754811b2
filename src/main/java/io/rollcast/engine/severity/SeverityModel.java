package io.rollcast.engine.severity;

import io.rollcast.engine.covariate.Input;
import io.rollcast.engine.covariate.LoanBlock;
import io.rollcast.engine.covariate.LoanMonth;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.math.linear.Kernels;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Severity as a straight line in some covariates, never below 0; or a blend of that and the
 * reference.
 *
 * @param coefficients by {@link LossBasis}: the intercept, then one for each input
 * @param lagMonths from default to disposal, on average
 * @param uninsured true if none of the defaults had mortgage insurance; else null
 * @param juniorLiens true if most of the defaults were junior liens; else null
 * @param reference the reference's part; null where the line stands alone
 */
public record SeverityModel(
    int defaultAtMonths,
    List<Input> inputs,
    double[][] coefficients,
    int lagMonths,
    @Nullable Boolean uninsured,
    @Nullable Boolean juniorLiens,
    @Nullable ReferencePart reference)
    implements Serializable {

  /**
   * The reference severity, at the lender's level: times {@code scale}, plus {@code shift}. Both
   * are by {@link LossBasis}. It reads the input currentLtv, and from version 2 hpiChange24m.
   *
   * @param weight its share of the blend; the line has the rest
   */
  public record ReferencePart(ForcedSale sale, double weight, double[] scale, double[] shift)
      implements Serializable {}

  public SeverityModel(
      int defaultAtMonths,
      List<Input> inputs,
      double[][] coefficients,
      int lagMonths,
      @Nullable Boolean uninsured,
      @Nullable Boolean juniorLiens) {
    this(defaultAtMonths, inputs, coefficients, lagMonths, uninsured, juniorLiens, null);
  }

  public Severity under(LossBasis method) {
    return reference == null ? line(method) : blend(reference, method);
  }

  private Severity blend(ReferencePart part, LossBasis method) {
    Input ltv = inputs.get(Input.indexOf(inputs, Field.CURRENT_LTV.key()));
    Input growth =
        part.sale.market() == null
            ? null
            : inputs.get(Input.indexOf(inputs, ReferenceSeverity.GROWTH));
    double scale = part.scale[method.ordinal()];
    double shift = part.shift[method.ordinal()];
    return loans -> {
      Function<LoanBlock, double[]> own = line(method).of(loans);
      List<ForcedSale.Claim> claims =
          loans.stream().map(loan -> ForcedSale.Claim.of(loan.position())).toList();
      return block -> {
        double[] severity = own.apply(block);
        double[] ltvs = ltv.read(block);
        double[] growths = growth == null ? null : growth.read(block);
        for (int i = 0; i < severity.length; i++) {
          double sold =
              part.sale.severity(
                  claims.get(i), ltvs[i], block.shareOwed(i), growths == null ? 0 : growths[i]);
          // The lender's level takes no loss past the whole balance.
          double level = Math.min(Math.max(1, sold), scale * sold + shift);
          severity[i] += part.weight * (level - severity[i]);
        }
        return severity;
      };
    };
  }

  private Severity line(LossBasis method) {
    double[] beta = coefficients[method.ordinal()];
    return loans -> {
      double[] senior =
          loans.stream()
              .mapToDouble(loan -> ofFirstLiens() ? loan.position().seniorShare() : 0)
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
    return reference != null
        || uninsured != null
        || Input.indexOf(inputs, Field.MORTGAGE_INSURANCE.key()) >= 0;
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
