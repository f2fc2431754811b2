package io.rollcast.engine.model.logit;

import io.rollcast.engine.covariate.LateTier;
import io.rollcast.engine.covariate.LoanBlock;
import io.rollcast.engine.math.linear.Kernels;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * What payment history multiplies one equation's odds by. It is kept out of the log-odds, so that
 * the tiers of a state share one exponential.
 */
final class PaymentFactors {
  private final LoanBlock block;
  private final LoanBlock.Column[] columns;
  private final double[][] slopes;
  private final double[] @Nullable [] byTier = new double[LateTier.values().length][];
  private final double[][] values;
  private final double[][] scaled;

  /** {@code slopes} are by move and then by column, to base 2. */
  PaymentFactors(LoanBlock block, LoanBlock.Column[] columns, double[][] slopes) {
    this.block = block;
    this.columns = columns;
    this.slopes = slopes;
    values = new double[columns.length][];
    scaled = new double[slopes.length][block.size()];
  }

  /** By move, where {@link LoanBlock#sharesPaymentHistory}. */
  double[] shared() {
    double[] factors = byTier[block.tier().ordinal()];
    if (factors == null) {
      double[] first = Arrays.stream(columns).mapToDouble(column -> column.values()[0]).toArray();
      factors =
          Arrays.stream(slopes)
              .mapToDouble(each -> Math.pow(2, Kernels.dot(each, first, first.length)))
              .toArray();
      byTier[block.tier().ordinal()] = factors;
    }
    return factors;
  }

  /** One move's odds, each times its loan's own factor. Null if a factor is out of bounds. */
  double @Nullable [] scale(int move, double[] odds) {
    Arrays.setAll(values, j -> columns[j].values());
    double[] into = scaled[move];
    Arrays.fill(into, 0);
    Kernels.addCombination(into, slopes[move], 0, values, 0, values.length, into.length);
    if (!Kernels.exp2(into, into.length)) {
      return null;
    }
    Kernels.multiply(into, into, odds, into.length);
    return into;
  }
}
