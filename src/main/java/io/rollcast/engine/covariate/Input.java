package io.rollcast.engine.covariate;

import io.rollcast.engine.Refusal;
import io.rollcast.engine.Words;
import java.util.List;

/**
 * A covariate as a trained model reads it. A category's values are indexes into its levels.
 *
 * @param attribute whether it is one of the user's own columns
 * @param fill what stands in for an unknown value: the training mean, or the commonest flag or
 *     level
 */
public record Input(
    String name, Covariate.Type type, boolean attribute, double fill, List<String> levels) {
  public Covariate covariate() {
    return attribute ? Catalogue.attribute(name, type) : Catalogue.require(name);
  }

  /** The block's values, with NaN for an unknown one or a level that training never saw. */
  public double[] raw(LoanBlock block) {
    Covariate covariate = covariate();
    if (type != Covariate.Type.CATEGORY) {
      return block.values(covariate);
    }
    double[] codes = new double[block.size()];
    for (int row = 0; row < codes.length; row++) {
      String label = covariate.label().at(block, row);
      int code = label == null ? -1 : levels.indexOf(label);
      codes[row] = code < 0 ? Double.NaN : code;
    }
    return codes;
  }

  /**
   * The block's values with the unknown ones filled. The array is the block's own: do not write.
   */
  double[] read(LoanBlock block) {
    return block.cached(
        this, covariate().motion(), values -> impute(raw(block), values, values.length));
  }

  void impute(double[] raw, double[] into, int n) {
    for (int i = 0; i < n; i++) {
      into[i] = Double.isNaN(raw[i]) ? fill : raw[i];
    }
  }

  /** The stand-in, as a user would write it. */
  public String fillInWords() {
    return switch (type) {
      case NUMBER -> "the training mean, " + Words.number(fill);
      case FLAG -> "the commonest training value, " + (fill == 1);
      case CATEGORY -> "the commonest training value, " + Refusal.quote(levels.get((int) fill));
    };
  }
}
