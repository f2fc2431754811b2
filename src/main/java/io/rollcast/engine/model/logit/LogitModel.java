package io.rollcast.engine.model.logit;

import io.rollcast.engine.Words;
import io.rollcast.engine.covariate.Input;
import io.rollcast.engine.covariate.InputCautions;
import io.rollcast.engine.covariate.LoanBlock;
import io.rollcast.engine.loan.StateScheme;
import io.rollcast.engine.model.EmptyState;
import io.rollcast.engine.model.Explanation;
import io.rollcast.engine.model.TransitionModel;
import io.rollcast.engine.model.Uncertainty;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One multinomial logit for each live state that had data.
 *
 * @param pooled whether one equation serves every live state instead
 */
public record LogitModel(
    StateScheme scheme,
    int stepMonths,
    boolean adjacent,
    boolean pooled,
    List<Input> inputs,
    List<Equation> equations,
    List<EmptyState> emptyStates)
    implements TransitionModel {

  @Override
  public void probabilities(int from, LoanBlock block, double[][] into) {
    EmptyState empty = EmptyState.at(emptyStates, from);
    if (empty != null) {
      empty.probabilities(this, block, into);
    } else {
      equation(from).probabilities(inputs, block, into);
    }
  }

  @Override
  public int countedAs(int from, int to) {
    return adjacent ? StateScheme.adjacent(from, to) : to;
  }

  @Override
  public @Nullable String caveat(int state) {
    EmptyState empty = EmptyState.at(emptyStates, state);
    return empty == null ? ModelWarnings.untrackedArrears(this, state) : empty.caveat(scheme);
  }

  @Override
  public void extrapolations(int from, LoanBlock block, InputCautions.Sink sink) {
    if (EmptyState.at(emptyStates, from) != null) {
      return;
    }
    for (Equation.Range range : equation(from).ranges()) {
      Input input = inputs.get(range.input());
      double[] values = input.raw(block);
      double rounding = 1e-9 * (range.max() - range.min());
      String message = null;
      for (int row = 0; row < values.length; row++) {
        if (values[row] < range.min() - rounding || values[row] > range.max() + rounding) {
          if (message == null) {
            message =
                input.name()
                    + " is outside its training range from "
                    + scheme.state(from).name()
                    + ", "
                    + Words.number(range.min())
                    + " to "
                    + Words.number(range.max())
                    + ", so the model extrapolates.";
          }
          sink.warn(row, message);
        }
      }
    }
  }

  @Override
  public Uncertainty uncertainty() {
    return new LogitUncertainty(this);
  }

  @Override
  public @Nullable Explanation explain(int from, LoanBlock loan) {
    return EmptyState.at(emptyStates, from) != null ? null : Contributions.of(this, from, loan);
  }

  @Override
  public double @Nullable [] trainingRange(Input input) {
    List<Equation.Range> ranges =
        equations.stream()
            .flatMap(equation -> equation.ranges().stream())
            .filter(range -> inputs.get(range.input()).name().equals(input.name()))
            .toList();
    return ranges.isEmpty()
        ? null
        : new double[] {
          ranges.stream().mapToDouble(Equation.Range::min).min().orElseThrow(),
          ranges.stream().mapToDouble(Equation.Range::max).max().orElseThrow()
        };
  }

  /** The equation of a state that had data. */
  Equation equation(int from) {
    return Objects.requireNonNull(find(from));
  }

  @Nullable Equation find(int from) {
    for (Equation equation : equations) {
      if (pooled || equation.from() == from) {
        return equation;
      }
    }
    return null;
  }
}
