package io.rollcast.engine.model.logit;

import io.rollcast.engine.covariate.Input;
import io.rollcast.engine.covariate.LoanBlock;
import io.rollcast.engine.covariate.design.DesignColumn;
import io.rollcast.engine.covariate.design.InputRange;
import io.rollcast.engine.math.linear.Symmetric;
import io.rollcast.engine.math.regression.LogitLayout;
import io.rollcast.engine.model.Contributions;
import io.rollcast.engine.model.report.EquationReport;
import io.rollcast.engine.state.StateScheme;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The fitted logit for the moves out of one state.
 *
 * @param reference the next state that log-odds are taken against
 * @param others the other next states that were seen, in the layout's order
 * @param columns the design, without its constant
 * @param ranges the training range of each numeric input that the design uses
 */
public record Equation(
    int from,
    int reference,
    int[] others,
    LogitLayout layout,
    List<DesignColumn> columns,
    double[] coefficients,
    Symmetric covariance,
    List<InputRange> ranges)
    implements Serializable {

  void probabilities(List<Input> inputs, LoanBlock block, double[][] into) {
    int n = block.size();
    for (double[] column : into) {
      Arrays.fill(column, 0, n, 0);
    }
    double[][] targets = new double[others.length][];
    Arrays.setAll(targets, k -> into[others[k]]);
    layout.probabilities(coefficients, design(inputs, block), n, targets, into[reference]);
  }

  /** The block's design, by column; the constant's place is left empty. */
  double[][] design(List<Input> inputs, LoanBlock block) {
    double[][] x = new double[columns.size() + 1][];
    for (int j = 0; j < columns.size(); j++) {
      x[j + 1] = columns.get(j).read(inputs, block);
    }
    return x;
  }

  List<Contributions.Predictor> predictors() {
    return IntStream.range(0, others.length)
        .mapToObj(
            k ->
                new Contributions.Predictor(
                    others[k],
                    coefficients[layout.offset(k)],
                    Arrays.copyOfRange(coefficients, layout.offset(k) + 1, layout.offset(k + 1))))
        .toList();
  }

  Equation with(double[] otherCoefficients) {
    return new Equation(
        from, reference, others, layout, columns, otherCoefficients, covariance, ranges);
  }

  List<EquationReport.Coefficient> report(StateScheme scheme) {
    double[][] variances = covariance.toArrays();
    return IntStream.range(0, layout.parameters())
        .mapToObj(
            p ->
                EquationReport.Coefficient.of(
                    scheme.state(others[layout.outcomeOf(p)]).name(),
                    layout.columnOf(p) == 0
                        ? "intercept"
                        : columns.get(layout.columnOf(p) - 1).name(),
                    coefficients[p],
                    variances[p][p]))
        .toList();
  }
}
