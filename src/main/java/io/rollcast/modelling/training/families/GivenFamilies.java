package io.rollcast.modelling.training.families;

import io.rollcast.engine.Require;
import io.rollcast.engine.state.SchemeKind;
import io.rollcast.engine.training.GivenCurvesSpec;
import io.rollcast.engine.training.GivenMatrixSpec;
import io.rollcast.modelling.models.TrainingRequest;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The families that a user types in, which read no loans. */
final class GivenFamilies {
  static final List<Family> ALL =
      List.of(
          new Family(
              "given-matrix",
              Set.of("states", "matrix", "stepMonths"),
              given -> given.orElse(Map.of("stepMonths", 1)),
              GivenFamilies::matrix),
          new Family(
              "given-curves",
              Set.of("cpr", "psa", "cdr", "sda", "recoveryLagMonths"),
              GivenFamilies::completeCurves,
              GivenFamilies::curves));

  private GivenFamilies() {}

  private static GivenMatrixSpec matrix(TrainingRequest request) {
    return new GivenMatrixSpec(
        request.stateScheme().only(Require.required("states", request.states())),
        Require.required("stepMonths", request.stepMonths()),
        Require.required("matrix", request.matrix()).stream()
            .map(row -> row.stream().mapToDouble(Double::doubleValue).toArray())
            .toArray(double[][]::new));
  }

  private static TrainingRequest completeCurves(TrainingRequest given) {
    TrainingRequest filled = given.orElse(Map.of("scheme", SchemeKind.TERMINATION.key()));
    Integer lag = curves(filled).recoveryLagMonths();
    return lag == null ? filled : filled.orElse(Map.of("recoveryLagMonths", lag));
  }

  private static GivenCurvesSpec curves(TrainingRequest request) {
    return new GivenCurvesSpec(
        request.stateScheme(),
        request.cpr(),
        request.psa(),
        request.cdr(),
        request.sda(),
        request.recoveryLagMonths());
  }
}
