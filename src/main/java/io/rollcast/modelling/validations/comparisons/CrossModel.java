package io.rollcast.modelling.validations.comparisons;

import io.rollcast.engine.validation.EventRegressions;
import io.rollcast.engine.warning.Warning;
import io.rollcast.modelling.models.TrainingRequest;
import io.rollcast.platform.web.Tabular;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** Four competing-risk models, fitted to the same loans and scored on the same held-out ones. */
record CrossModel(
    UUID id,
    String dataset,
    int datasetRevision,
    String economy,
    int macroRevision,
    TrainingRequest specification,
    double share,
    List<Warning> warnings,
    long heldOutLoans,
    long observations,
    List<Contender> models)
    implements Tabular {

  /** One model. The likelihood and BIC are of its fit; the rest is on the held-out loans. */
  record Contender(
      String model,
      String family,
      int massPoints,
      boolean converged,
      double logLikelihood,
      double parameters,
      double bic,
      double logLoss,
      double logLossChange,
      double logLossChangeError,
      Map<String, EventRegressions.EventRegression> causes) {}

  @Override
  public List<?> table() {
    return models;
  }
}
