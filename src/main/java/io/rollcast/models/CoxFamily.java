package io.rollcast.models;

import io.rollcast.engine.Require;
import io.rollcast.engine.covariate.Covariate;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.model.fit.Trainer;
import io.rollcast.engine.model.hazard.HazardModel;
import io.rollcast.engine.model.hazard.HazardSettings;
import io.rollcast.engine.model.hazard.Link;
import io.rollcast.engine.model.hazard.fit.HazardTrainer;
import io.rollcast.platform.Limits;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.springframework.stereotype.Component;

@Component
class CoxFamily implements Family {
  private final Limits limits;

  CoxFamily(Limits limits) {
    this.limits = limits;
  }

  @Override
  public String name() {
    return "cox";
  }

  @Override
  public Class<HazardModel> modelType() {
    return HazardModel.class;
  }

  @Override
  public Set<String> fields() {
    return Hazards.fieldsAnd(List.of("ties", "baselineMonths"));
  }

  /**
   * Named covariates are fitted as coxph fits them. The default ones, which nobody has checked for
   * separation, get the weak ridge.
   */
  @Override
  public TrainingRequest complete(TrainingRequest given) {
    return Hazards.complete(given, given.covariates() == null ? "ridge" : "none")
        .orElse(Map.of("ties", "efron", "baselineMonths", 1));
  }

  @Override
  public Trainer trainer(
      TrainingRequest specification, Map<String, Covariate.Type> attributes, Economy economy) {
    HazardSettings.Ties ties =
        HazardSettings.Ties.valueOf(
            Require.oneOf("ties", specification.ties(), "efron", "breslow")
                .toUpperCase(Locale.ROOT));
    return new HazardTrainer(
            Hazards.read(specification, Link.GROUPED, ties, limits), model -> model)
        .checked(attributes, economy);
  }
}
