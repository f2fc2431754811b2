package io.rollcast.forecasting.scoring;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.rollcast.modelling.inputs.InputNames;
import io.rollcast.platform.files.cells.WrittenMonth;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A model, and the book to score. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record ScoringRequest(
    @Schema(requiredMode = Schema.RequiredMode.REQUIRED) @Nullable String model,
    @Schema(requiredMode = Schema.RequiredMode.REQUIRED) @Nullable String dataset,
    @Nullable Integer datasetRevision,
    @Nullable String asOf,
    @Nullable Integer horizonMonths,
    @Nullable String economy,
    @Nullable Integer macroRevision,
    @Nullable String reach,
    @Schema(allowableValues = {CallTable.REACHED, CallTable.BALANCE_AT_RISK})
        @Nullable String rankBy,
    @Nullable Boolean explain,
    @Nullable List<String> columns)
    implements InputNames {

  public ScoringRequest {
    asOf = WrittenMonth.standard("asOf", asOf);
  }
}
