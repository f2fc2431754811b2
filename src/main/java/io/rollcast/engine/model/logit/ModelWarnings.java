package io.rollcast.engine.model.logit;

import io.rollcast.engine.covariate.Catalogue;
import io.rollcast.engine.covariate.Input;
import io.rollcast.engine.loan.State;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The ways in which a well-fitted logit can still project badly. */
final class ModelWarnings {
  private ModelWarnings() {}

  static List<String> of(LogitModel model, LogitSpecification specification) {
    Set<String> warnings = new LinkedHashSet<>();
    int[] live = model.scheme().live();
    Arrays.stream(live).mapToObj(model::caveat).filter(Objects::nonNull).forEach(warnings::add);
    if (model.pooled()
        && live.length > 1
        && Input.indexOf(model.inputs(), Catalogue.MONTHS_DELINQUENT) < 0) {
      warnings.add(
          "A pooled equation without monthsDelinquent cannot tell the live states apart, so a loan"
              + " far behind is scored much like one that is not.");
    }
    if (LogitSpecification.INVERSE_MONTHS_IN_STATE.equals(specification.estimation().weights())) {
      warnings.add(
          "Weighting by the inverse of the months in a state favours short-lived loans, so the"
              + " probabilities overstate how fast loans leave it.");
    }
    model.inputs().stream()
        .filter(input -> input.attribute() && Catalogue.isBuiltIn(input.name()))
        .forEach(
            input ->
                warnings.add(
                    input.name()
                        + " is the dataset's attribute, not the built-in covariate: projections"
                        + " hold it still, and no scenario moves it."));
    return List.copyOf(warnings);
  }

  /**
   * A projection knows a loan's state, and not how far behind it falls within one. An equation that
   * leans on that finds nearly all its risk in loans that a projection never produces.
   */
  static @Nullable String untrackedArrears(LogitModel model, int from) {
    State state = model.scheme().state(from);
    if (!state.spansMonths()) {
      return null;
    }
    Equation equation = model.equation(from);
    String name =
        reads(model, equation, Catalogue.MONTHS_DELINQUENT)
            ? Catalogue.MONTHS_DELINQUENT
            : state.hidesSeriousDelinquency() && reads(model, equation, Catalogue.EVER_DELINQUENT)
                ? Catalogue.EVER_DELINQUENT
                : null;
    return name == null
        ? null
        : "The model reads "
            + name
            + ", which cannot be followed while a loan stays in "
            + state.name()
            + ", so beyond the first step defaults may be far too low. For projections, leave it"
            + " out or use the delinquency scheme.";
  }

  private static boolean reads(LogitModel model, Equation equation, String name) {
    int input = Input.indexOf(model.inputs(), name);
    return input >= 0
        && equation.columns().stream()
            .flatMap(column -> column.factors().stream())
            .anyMatch(factor -> factor.input() == input);
  }
}
