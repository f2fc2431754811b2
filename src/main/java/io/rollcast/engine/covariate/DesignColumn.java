package io.rollcast.engine.covariate;

import io.rollcast.engine.math.Kernels;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** One column of a design matrix: the product of its factors, under the name of its coefficient. */
public record DesignColumn(String name, List<Factor> factors) {
  /**
   * Fills the first {@code n} rows.
   *
   * @param inputs an input's values, by its index, with none unknown
   */
  void fill(IntFunction<double[]> inputs, double[] into, int n) {
    Arrays.fill(into, 0, n, 1);
    for (Factor factor : factors) {
      double[] values = inputs.apply(factor.input());
      if (factor.shape() == Factor.Shape.LINEAR) {
        Kernels.multiply(into, into, values, n);
      } else {
        for (int i = 0; i < n; i++) {
          into[i] *= factor.apply(values[i]);
        }
      }
    }
  }

  /** The column for a block, wherever it now stands. The array is the block's own: do not write. */
  public double[] read(List<Input> inputs, LoanBlock block) {
    Covariate.Motion motion = Covariate.Motion.FIXED;
    for (Factor factor : factors) {
      Covariate.Motion own = inputs.get(factor.input()).covariate().motion();
      motion = own.compareTo(motion) > 0 ? own : motion;
    }
    return block.cached(
        this, motion, into -> fill(input -> inputs.get(input).read(block), into, into.length));
  }

  /** One column for a number or flag; for a category, one for each level but the commonest. */
  public static List<DesignColumn> of(List<Input> inputs, int index) {
    Input input = inputs.get(index);
    if (input.type() != Covariate.Type.CATEGORY) {
      return List.of(new DesignColumn(input.name(), List.of(Factor.linear(index))));
    }
    return IntStream.range(0, input.levels().size())
        .filter(level -> level != input.fill())
        .mapToObj(
            level ->
                new DesignColumn(
                    input.name() + "[" + input.levels().get(level) + "]",
                    List.of(new Factor(index, Factor.Shape.LEVEL, new double[] {level}))))
        .sorted(Comparator.comparing(DesignColumn::name))
        .toList();
  }
}
