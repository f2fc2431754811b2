package io.rollcast.models;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.rollcast.datasets.Schemes;
import io.rollcast.engine.loan.StateScheme;
import io.rollcast.platform.Given;
import io.rollcast.platform.Stored;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ObjectNode;

/** What to train. A stored version holds its specification with every default filled in. */
@JsonInclude(JsonInclude.Include.NON_NULL)
@Schema(
    description =
        "Only dataset is required, and the defaults give a sound model. A given-matrix takes states"
            + " and matrix instead.")
public record Specification(
    @Nullable String dataset,
    @Schema(description = "The latest by default") @Nullable Integer datasetRevision,
    @Schema(description = "The macro series to join; the dataset's by default")
        @Nullable String economy,
    @Schema(description = "The latest by default") @Nullable Integer macroRevision,
    @Schema(description = "multinomial-logit (the default), empirical or given-matrix")
        @Nullable String family,
    @Schema(description = "delinquency by default") @Nullable String scheme,
    @Schema(description = "Months behind that count as default; 7 by default")
        @Nullable Integer defaultAtMonths,
    @Schema(allowableValues = {"censored", "prepaid"}) @Nullable String repurchases,
    @Schema(
            description = "adjacent counts any improvement or worsening as one step",
            allowableValues = {"all", "adjacent"})
        @Nullable String moves,
    @Schema(description = "From GET /covariates, or the dataset's attributes")
        @Nullable List<String> covariates,
    @Schema(allowableValues = {"ridge", "none"}) @Nullable String penalty,
    @Schema(
            description =
                "The ridge's prior precision for the effect of one standard deviation; 1 by"
                    + " default")
        @Nullable Double penaltyStrength,
    @Schema(
            description = "What to do with a row whose covariate is unknown",
            allowableValues = {"impute", "drop"})
        @Nullable String missing,
    @Schema(description = "A move seen fewer times gets an intercept only; 30 by default")
        @Nullable Integer minEvents,
    @Schema(description = "For given-matrix: delinquency states, CURRENT among them")
        @Nullable List<String> states,
    @Schema(description = "For given-matrix: a row for each from-state")
        @Nullable List<List<Double>> matrix,
    @Schema(description = "For given-matrix: 1, or 3 for a quarterly matrix")
        @Nullable Integer stepMonths,
    @Schema(description = "For anything drawn at random") @Nullable Long seed,
    @Schema(description = "Free text, kept with the version") @Nullable String note) {

  /** The fields that were given. */
  Set<String> given() {
    return new TreeSet<>(Stored.JSON.valueToTree(this).propertyNames());
  }

  /** This specification, with each field that it leaves out taken from the map. */
  Specification orElse(Map<String, ?> defaults) {
    ObjectNode merged = Stored.JSON.valueToTree(defaults);
    merged.setAll(Stored.JSON.<ObjectNode>valueToTree(this));
    return Stored.JSON.treeToValue(merged, Specification.class);
  }

  StateScheme stateScheme() {
    return Schemes.of(scheme, defaultAtMonths, repurchases);
  }

  boolean adjacent() {
    return Given.oneOf("moves", moves, "all", "adjacent").equals("adjacent");
  }
}
