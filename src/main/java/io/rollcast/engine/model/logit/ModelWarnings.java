package io.rollcast.engine.model.logit;

import io.rollcast.engine.covariate.Catalogue;
import io.rollcast.engine.covariate.Input;
import io.rollcast.engine.model.fit.TermWarnings;
import io.rollcast.engine.warning.FitMessage;
import io.rollcast.engine.warning.Warning;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** The ways in which a well-fitted logit can still project badly. */
final class ModelWarnings {
  private ModelWarnings() {}

  static List<Warning> of(LogitModel model, LogitSettings specification) {
    Set<Warning> warnings = new LinkedHashSet<>();
    int[] live = model.scheme().live();
    Arrays.stream(live).mapToObj(model::warning).filter(Objects::nonNull).forEach(warnings::add);
    if (model.pooled()
        && live.length > 1
        && Input.indexOf(model.inputs(), Catalogue.MONTHS_DELINQUENT) < 0) {
      warnings.add(FitMessage.POOLED_WITHOUT_ARREARS.say());
    }
    if (Estimation.INVERSE_MONTHS_IN_STATE.equals(specification.estimation().weights())) {
      warnings.add(FitMessage.INVERSE_WEIGHTS.say());
    }
    warnings.addAll(TermWarnings.shadowed(model.inputs()));
    return List.copyOf(warnings);
  }
}
