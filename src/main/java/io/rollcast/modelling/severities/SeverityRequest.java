package io.rollcast.modelling.severities;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.rollcast.modelling.inputs.InputNames;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What to fit a severity model on. A stored version holds it with every default filled in. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record SeverityRequest(
    @Schema(requiredMode = Schema.RequiredMode.REQUIRED) @Nullable String dataset,
    @Nullable Integer datasetRevision,
    @Nullable Integer defaultAtMonths,
    @Nullable List<String> covariates,
    @Nullable String economy,
    @Nullable Integer macroRevision,
    @Schema(example = "reference") @Nullable String credibility,
    @Nullable List<String> loanClasses)
    implements InputNames {}
