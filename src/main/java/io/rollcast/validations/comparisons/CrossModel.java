package io.rollcast.validations.comparisons;

import io.rollcast.engine.validation.EventRegressions;
import io.rollcast.models.TrainingRequest;
import io.rollcast.web.Tabular;
import io.swagger.v3.oas.annotations.media.Schema;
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
    @Schema(description = "The mixed hazard's; the others differ only in family and massPoints")
        TrainingRequest specification,
    double share,
    List<String> warnings,
    long heldOutLoans,
    @Schema(description = "Held-out transitions") long observations,
    List<Contender> models)
    implements Tabular {

  /** One model. The likelihood and BIC are of its fit; the rest is on the held-out loans. */
  record Contender(
      @Schema(
              description =
                  "MNL (logit), PHM (grouped hazard), or either with mass points: MML, MMH")
          String model,
      String family,
      int massPoints,
      boolean converged,
      double logLikelihood,
      double parameters,
      double bic,
      double logLoss,
      @Schema(description = "Against MNL; negative is better") double logLossChange,
      @Schema(description = "The change's standard error, clustered by loan")
          double logLossChangeError,
      Map<String, EventRegressions.EventRegression> causes) {}

  @Override
  public List<?> table() {
    return models;
  }
}
