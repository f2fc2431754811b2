package io.rollcast.models;

import io.rollcast.engine.covariate.Covariate;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.model.fit.Trainer;
import io.rollcast.engine.model.hazard.Baseline;
import io.rollcast.engine.model.hazard.HazardModel;
import io.rollcast.engine.model.hazard.Link;
import io.rollcast.engine.model.hazard.fit.HazardTrainer;
import io.rollcast.platform.Limits;
import java.util.Map;
import java.util.Set;
import org.springframework.stereotype.Component;

@Component
class GroupedHazardFamily implements Family {
  private final Limits limits;

  GroupedHazardFamily(Limits limits) {
    this.limits = limits;
  }

  @Override
  public String name() {
    return "grouped-hazard";
  }

  @Override
  public Class<HazardModel> modelType() {
    return HazardModel.class;
  }

  @Override
  public Set<String> fields() {
    return Hazards.fieldsAnd(Hazards.SHAPE_FIELDS);
  }

  @Override
  public TrainingRequest complete(TrainingRequest given) {
    return Hazards.withShape(Hazards.complete(given, "ridge"), Baseline.Shape.STEP);
  }

  @Override
  public Trainer trainer(
      TrainingRequest specification, Map<String, Covariate.Type> attributes, Economy economy) {
    return new HazardTrainer(
            Hazards.read(specification, Link.GROUPED, null, limits), model -> model)
        .checked(attributes, economy);
  }
}
