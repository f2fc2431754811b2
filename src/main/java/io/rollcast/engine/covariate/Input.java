package io.rollcast.engine.covariate;

import io.rollcast.engine.Refusal;
import io.rollcast.engine.Words;
import io.rollcast.engine.math.linear.Kernels;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A covariate as a trained model reads it. A category's values are indexes into its levels.
 *
 * @param attribute whether it is one of the user's own columns
 * @param calibration see {@link Catalogue#calibrate}
 * @param fill what stands in for an unknown value: the training mean, or the commonest flag or
 *     level
 * @param typical true if the fill is a typical loan's value, and no training's; else null
 */
public record Input(
    String name,
    Covariate.Type type,
    boolean attribute,
    double[] calibration,
    double fill,
    List<String> levels,
    @Nullable Boolean typical)
    implements Serializable {

  public Input(
      String name,
      Covariate.Type type,
      boolean attribute,
      double[] calibration,
      double fill,
      List<String> levels) {
    this(name, type, attribute, calibration, fill, levels, null);
  }

  /** An input whose stand-in and levels are still to be learnt. */
  public static Input untrained(Covariate covariate, double[] calibration) {
    return new Input(
        covariate.name(),
        covariate.type(),
        covariate.isAttribute(),
        calibration,
        Double.NaN,
        List.of());
  }

  /** The macro series that any of the inputs reads. */
  public static Set<String> seriesOf(List<Input> inputs) {
    return inputs.stream()
        .map(input -> input.covariate().series())
        .filter(Objects::nonNull)
        .collect(Collectors.toSet());
  }

  /** Whether any of the inputs is the reference's. */
  public static boolean anyTypical(List<Input> inputs) {
    return inputs.stream().anyMatch(input -> input.typical != null);
  }

  /** The index of the input with a name, or -1. */
  public static int indexOf(List<Input> inputs, String name) {
    return inputs.stream().map(Input::name).toList().indexOf(name);
  }

  public boolean learnsLevels() {
    return type == Covariate.Type.CATEGORY && Double.isNaN(fill);
  }

  /** A value as a user would write it. */
  public Object written(double value) {
    return switch (type) {
      case NUMBER -> value;
      case FLAG -> value == 1;
      case CATEGORY -> levels.get((int) value);
    };
  }

  public Covariate covariate() {
    return attribute ? Catalogue.attribute(name, type) : Catalogue.calibrated(name, calibration);
  }

  /** The block's values, with NaN for an unknown one or a level that training never saw. */
  public double[] raw(LoanBlock block) {
    double[] fixed = block.fixedValues(this);
    if (fixed != null) {
      return fixed;
    }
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
  public double[] read(LoanBlock block) {
    return column(block).values();
  }

  /** What {@link #read} reads. */
  public LoanBlock.Column column(LoanBlock block) {
    LoanBlock.Column kept = block.column(this);
    if (kept != null) {
      return kept;
    }
    Covariate covariate = covariate();
    boolean computed = type != Covariate.Type.CATEGORY && block.fixedValues(this) == null;
    return block.keep(
        this,
        block.motion(covariate),
        values -> {
          if (computed) {
            covariate.number().fill(block, values);
          } else {
            System.arraycopy(raw(block), 0, values, 0, values.length);
          }
          impute(values);
        });
  }

  /** Whether no projection moves it, whatever the loan's contract. */
  public boolean neverMoves() {
    Covariate covariate = covariate();
    return covariate.motion() == Covariate.Motion.FIXED
        && !covariate.equals(LoanCovariates.INTEREST_RATE);
  }

  public void impute(double[] values) {
    if (Double.isNaN(Kernels.dot(values, values, values.length))) {
      for (int i = 0; i < values.length; i++) {
        values[i] = Double.isNaN(values[i]) ? fill : values[i];
      }
    }
  }

  /** The stand-in, as a user would write it. */
  public String fillInWords() {
    if (typical != null) {
      return "a typical value, "
          + (type == Covariate.Type.NUMBER ? Words.number(fill) : written(fill));
    }
    return switch (type) {
      case NUMBER -> "the training mean, " + Words.number(fill);
      case FLAG -> "the commonest training value, " + (fill == 1);
      case CATEGORY -> "the commonest training value, " + Refusal.quote(levels.get((int) fill));
    };
  }
}
