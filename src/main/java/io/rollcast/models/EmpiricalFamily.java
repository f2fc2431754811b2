package io.rollcast.models;

import io.rollcast.engine.covariate.Covariate;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.model.fit.Trainer;
import io.rollcast.engine.model.matrix.EmpiricalTrainer;
import io.rollcast.engine.model.matrix.MatrixModel;
import java.util.Map;
import java.util.Set;
import org.springframework.stereotype.Component;

@Component
class EmpiricalFamily implements Family {
  @Override
  public String name() {
    return "empirical";
  }

  @Override
  public Class<MatrixModel> modelType() {
    return MatrixModel.class;
  }

  @Override
  public Set<String> fields() {
    return Family.countFieldsAnd("moves");
  }

  @Override
  public TrainingRequest complete(TrainingRequest given) {
    return given.orElse(Map.of("moves", "all"));
  }

  @Override
  public Trainer trainer(
      TrainingRequest specification, Map<String, Covariate.Type> attributes, Economy economy) {
    return new EmpiricalTrainer(specification.stateScheme(), specification.adjacent());
  }
}
