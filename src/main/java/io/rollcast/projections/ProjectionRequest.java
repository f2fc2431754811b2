package io.rollcast.projections;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.rollcast.datasets.Loan;
import io.rollcast.platform.Given;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A model, a horizon and one portfolio: a dataset, loans, or a start distribution. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record ProjectionRequest(
    @Schema(
            description = "A name (its champion), name@alias or name/version",
            requiredMode = Schema.RequiredMode.REQUIRED)
        @Nullable String model,
    @Schema(requiredMode = Schema.RequiredMode.REQUIRED) @Nullable Integer months,
    @Nullable String dataset,
    @Schema(description = "The latest by default") @Nullable Integer datasetRevision,
    @Schema(description = "The month to start from; the dataset's last by default")
        @Nullable String asOf,
    @Schema(description = "All in one month") @Nullable List<Loan> loans,
    @Schema(description = "Shares by state, summing to 1; for a model with no covariates")
        @Nullable Map<String, Double> startDistribution,
    @Schema(
            description =
                "frozen holds every covariate and balance still, which gives the matrix power",
            allowableValues = {"moving", "frozen"})
        @Nullable String covariates,
    @Schema(description = "A stored scenario; without one the economy stays as it is at asOf")
        @Nullable String scenario,
    @Schema(description = "The latest by default") @Nullable Integer scenarioRevision,
    @Schema(description = "Moves the scenario's dated paths so that they start at asOf")
        @Nullable Boolean shiftScenario,
    @Schema(description = "The macro series to read; the model's by default")
        @Nullable String economy,
    @Schema(description = "The latest by default") @Nullable Integer macroRevision) {

  boolean frozen() {
    return Given.oneOf("covariates", covariates, "moving", "frozen").equals("frozen");
  }
}
