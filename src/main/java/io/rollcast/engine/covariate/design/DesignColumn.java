package io.rollcast.engine.covariate.design;

import io.rollcast.engine.covariate.Covariate;
import io.rollcast.engine.covariate.Input;
import io.rollcast.engine.covariate.LoanBlock;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One column of a design matrix: the product of its factors, under the name of its coefficient. */
public record DesignColumn(String name, List<TermPart> factors) implements Serializable {
  public static DesignColumn of(String name, TermPart factor) {
    return new DesignColumn(name, List.of(factor));
  }

  /** The indexes of the inputs that any of the columns reads, each once. */
  public static IntStream inputsOf(List<DesignColumn> columns) {
    return columns.stream()
        .flatMap(column -> column.factors().stream())
        .mapToInt(TermPart::input)
        .distinct();
  }

  /** Every product of a column from each list, the first list changing fastest, as in R. */
  public static List<DesignColumn> cross(List<DesignColumn> left, List<DesignColumn> right) {
    return right.stream()
        .flatMap(
            b ->
                left.stream()
                    .map(
                        a ->
                            new DesignColumn(
                                a.name + ":" + b.name,
                                Stream.concat(a.factors.stream(), b.factors.stream()).toList())))
        .toList();
  }

  /**
   * Fills the first {@code n} rows.
   *
   * @param inputs an input's values, by its index, with none unknown
   */
  void fill(IntFunction<double[]> inputs, double[] into, int n) {
    if (isPlain()) {
      System.arraycopy(inputs.apply(factors.get(0).input()), 0, into, 0, n);
      return;
    }
    Arrays.fill(into, 0, n, 1);
    for (TermPart factor : factors) {
      factor.multiply(inputs.apply(factor.input()), into, n);
    }
  }

  public boolean isPlain() {
    return factors.size() == 1 && factors.get(0).shape() == TermPart.Shape.LINEAR;
  }

  /** The column's value, given each input's by its index. */
  public double at(IntToDoubleFunction inputs) {
    return factors.stream()
        .mapToDouble(factor -> factor.at(inputs.applyAsDouble(factor.input())))
        .reduce(1, (a, b) -> a * b);
  }

  /** The column for a block, wherever it now stands. The array is the block's own: do not write. */
  public double[] read(List<Input> inputs, LoanBlock block) {
    return column(inputs, block).values();
  }

  /** What {@link #read} reads. */
  public LoanBlock.Column column(List<Input> inputs, LoanBlock block) {
    if (isPlain()) {
      return inputs.get(factors.get(0).input()).column(block);
    }
    LoanBlock.Column kept = block.column(this);
    return kept != null
        ? kept
        : block.keep(
            this,
            factors.stream()
                .map(factor -> inputs.get(factor.input()).column(block).motion())
                .max(Comparator.naturalOrder())
                .orElseThrow(),
            into -> fill(input -> inputs.get(input).read(block), into, into.length));
  }

  /** One column for a number or flag; for a category, one for each level but the commonest. */
  public static List<DesignColumn> plain(List<Input> inputs, int index) {
    Input input = inputs.get(index);
    if (input.type() != Covariate.Type.CATEGORY) {
      return List.of(of(input.name(), TermPart.of(index, TermPart.Shape.LINEAR)));
    }
    return IntStream.range(0, input.levels().size())
        .filter(level -> level != input.fill())
        .mapToObj(
            level ->
                of(
                    input.name() + "[" + input.levels().get(level) + "]",
                    TermPart.of(index, TermPart.Shape.LEVEL, level)))
        .sorted(Comparator.comparing(DesignColumn::name))
        .toList();
  }
}
