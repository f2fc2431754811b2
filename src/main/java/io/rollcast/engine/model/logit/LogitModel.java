package io.rollcast.engine.model.logit;

import io.rollcast.engine.covariate.Input;
import io.rollcast.engine.covariate.InputCautions;
import io.rollcast.engine.covariate.LoanBlock;
import io.rollcast.engine.covariate.design.InputRange;
import io.rollcast.engine.covariate.design.TermPart;
import io.rollcast.engine.model.Contributions;
import io.rollcast.engine.model.EmptyState;
import io.rollcast.engine.model.Explanation;
import io.rollcast.engine.model.Odds;
import io.rollcast.engine.model.Uncertainty;
import io.rollcast.engine.model.WarnsOfStates;
import io.rollcast.engine.model.fit.TermWarnings;
import io.rollcast.engine.state.StateScheme;
import io.rollcast.engine.warning.Warning;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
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
    implements WarnsOfStates {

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
  public Odds.Source odds(LoanBlock block) {
    return new LogitOdds(this, block);
  }

  @Override
  public int countedAs(int from, int to) {
    return adjacent ? StateScheme.adjacent(from, to) : to;
  }

  @Override
  public @Nullable Warning warning(int state) {

    EmptyState empty = EmptyState.at(emptyStates, state);
    return empty == null
        ? TermWarnings.untrackedArrears(scheme.state(state), inputs, equation(state).columns())
        : empty.caveat(scheme);
  }

  @Override
  public void extrapolations(int from, LoanBlock block, InputCautions.Sink sink) {
    if (EmptyState.at(emptyStates, from) == null) {
      equation(from).ranges().forEach(range -> range.warn(inputs, scheme.state(from), block, sink));
    }
  }

  @Override
  public Uncertainty uncertainty() {
    return new LogitUncertainty(this);
  }

  @Override
  public @Nullable Explanation explain(int from, LoanBlock loan) {

    return EmptyState.at(emptyStates, from) != null
        ? null
        : Contributions.of(
            this,
            from,
            loan,
            equation(from).reference(),
            equation(from).columns(),
            equation(from).predictors());
  }

  @Override
  public double @Nullable [] trainingRange(Input input) {
    Stream<InputRange> ramps =
        equations.stream()
            .flatMap(equation -> equation.columns().stream())
            .flatMap(column -> column.factors().stream())
            .filter(factor -> factor.shape() == TermPart.Shape.RAMP)
            .map(ramp -> new InputRange(ramp.input(), ramp.parameters()[0], ramp.parameters()[1]));
    // The reference was trained on no range, and its effects are level outside their ramps.
    return InputRange.span(
        input.typical() != null
            ? ramps
            : equations.stream().flatMap(equation -> equation.ranges().stream()),
        inputs,
        input);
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
