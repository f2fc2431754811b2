package io.rollcast.models;

import io.rollcast.engine.Require;
import io.rollcast.engine.covariate.Covariate;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.model.fit.Trainer;
import io.rollcast.engine.model.matrix.GivenMatrix;
import io.rollcast.engine.model.matrix.MatrixModel;
import io.rollcast.engine.state.StateScheme;
import java.util.Map;
import java.util.Set;
import org.springframework.stereotype.Component;

@Component
class GivenMatrixFamily implements Family {
  @Override
  public String name() {
    return "given-matrix";
  }

  @Override
  public Class<MatrixModel> modelType() {
    return MatrixModel.class;
  }

  @Override
  public Set<String> fields() {
    return Set.of("states", "matrix", "stepMonths");
  }

  @Override
  public TrainingRequest complete(TrainingRequest given) {
    return given.orElse(Map.of("stepMonths", 1));
  }

  @Override
  public Trainer trainer(
      TrainingRequest specification, Map<String, Covariate.Type> attributes, Economy economy) {
    StateScheme scheme =
        specification.stateScheme().only(Require.required("states", specification.states()));
    double[][] matrix =
        Require.required("matrix", specification.matrix()).stream()
            .map(row -> row.stream().mapToDouble(Double::doubleValue).toArray())
            .toArray(double[][]::new);
    return new GivenMatrix(
        scheme,
        Integer.parseInt(
            Require.oneOf("stepMonths", String.valueOf(specification.stepMonths()), "1", "3")),
        matrix);
  }
}
