package io.rollcast.modelling.validations.comparisons;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.rollcast.engine.Require;
import io.rollcast.modelling.models.TrainingRequest;
import io.rollcast.platform.StoredJson;
import io.rollcast.platform.files.cells.WrittenMonth;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ObjectNode;

@JsonInclude(JsonInclude.Include.NON_NULL)
record CrossModelRequest(
    @Schema(requiredMode = Schema.RequiredMode.REQUIRED) @Nullable String dataset,
    @Nullable Integer datasetRevision,
    @Nullable String economy,
    @Nullable Integer macroRevision,
    @Nullable Integer defaultAtMonths,
    @Schema(allowableValues = {"censored", "prepaid"}) @Nullable String repurchases,
    @Nullable Boolean splitPayoffs,
    @Nullable String from,
    @Nullable String to,
    @Nullable List<TrainingRequest.Span> excludePeriods,
    @Nullable Map<String, TrainingRequest.Condition> filter,
    @Nullable Double sample,
    @Nullable List<String> covariates,
    @Schema(allowableValues = {"ridge", "none"}) @Nullable String penalty,
    @Nullable Double penaltyStrength,
    @Schema(allowableValues = {"impute", "drop"}) @Nullable String missing,
    @Nullable Integer minEvents,
    @Nullable Double housePriceVolatility,
    @Schema(allowableValues = {"step", "polynomial", "psa", "constant"}) @Nullable String baseline,
    @Nullable Integer baselineMonths,
    @Nullable Integer massPoints,
    @Nullable Integer starts,
    @Nullable Double share,
    @Nullable Long seed) {

  CrossModelRequest {
    from = WrittenMonth.opening("from", from);
    to = WrittenMonth.standard("to", to);
  }

  /** A training request of one family, with hidden classes or without. */
  TrainingRequest specification(String family, boolean mixed) {
    ObjectNode fields = StoredJson.JSON.valueToTree(this);
    fields.remove("share");
    fields.put("family", family).put("baseline", Objects.requireNonNullElse(baseline, "step"));
    if (mixed) {
      fields.put(
          "massPoints",
          (int) Require.between("massPoints", Objects.requireNonNullElse(massPoints, 2), 2, 6));
    } else {
      fields.remove(List.of("massPoints", "starts"));
    }
    return StoredJson.JSON.treeToValue(fields, TrainingRequest.class);
  }
}
