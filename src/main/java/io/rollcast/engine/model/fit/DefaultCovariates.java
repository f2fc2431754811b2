package io.rollcast.engine.model.fit;

import io.rollcast.engine.covariate.Catalogue;
import io.rollcast.engine.covariate.Input;
import io.rollcast.engine.covariate.design.TrainingRows;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.state.State;
import io.rollcast.engine.state.StateScheme;
import io.rollcast.engine.warning.FitMessage;
import io.rollcast.engine.warning.Slot;
import io.rollcast.engine.warning.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The covariates of a training that names none: Yang's 12 and the refinance incentive, as far as
 * the data have them. It is one of a {@link TrainedModel}'s findings.
 *
 * @param noSeries left out, because their macro series are not loaded
 * @param unknown left out, because most rows lack them
 */
public record DefaultCovariates(List<String> chosen, List<String> noSeries, List<String> unknown) {
  private static final String CURRENT_LTV = "currentLtv";
  private static final String ORIGINAL_LTV = "originalLtv";

  /** The original LTV is read only to stand in for the current one. */
  private static final List<String> CANDIDATES =
      Stream.concat(Catalogue.YANG.stream(), Stream.of("refinanceIncentive", ORIGINAL_LTV))
          .toList();

  /** All but {@code everDelinquent} where a projection could not follow it. */
  public static List<String> candidates(StateScheme scheme) {
    boolean hidden = scheme.states().stream().anyMatch(State::hidesSeriousDelinquency);
    return CANDIDATES.stream()
        .filter(name -> !(hidden && name.equals(Catalogue.EVER_DELINQUENT)))
        .toList();
  }

  /** The candidates that most rows have. */
  public static DefaultCovariates choose(
      List<String> candidates, TrainingRows rows, Economy economy) {
    List<Input> inputs = rows.inputs();
    Predicate<String> known = name -> 2 * rows.missing(Input.indexOf(inputs, name)) <= rows.size();
    List<String> chosen = new ArrayList<>();
    List<String> unknown = new ArrayList<>();
    List<String> noSeries = new ArrayList<>();
    for (String name : candidates) {
      String series = inputs.get(Input.indexOf(inputs, name)).covariate().series();
      if (!name.equals(ORIGINAL_LTV) || !known.test(CURRENT_LTV)) {
        (known.test(name) ? chosen : series != null && !economy.has(series) ? noSeries : unknown)
            .add(name);
      }
    }
    return new DefaultCovariates(chosen, noSeries, unknown);
  }

  /** What was left out, and why. */
  public List<Warning> warnings() {
    List<Warning> warnings = new ArrayList<>();
    if (!noSeries.isEmpty()) {
      warnings.add(FitMessage.DEFAULTS_WITHOUT_SERIES.say(Slot.listing(noSeries)));
    }
    if (!unknown.isEmpty()) {
      warnings.add(FitMessage.DEFAULTS_MOSTLY_UNKNOWN.say(Slot.listing(unknown)));
    }
    return warnings;
  }
}
