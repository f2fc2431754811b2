package io.rollcast.forecasting.scoring;

import io.rollcast.data.loans.LoanInput;
import io.rollcast.platform.files.cells.WrittenMonth;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Loans to score: given in full, or stored ones by id. */
record ScoreRequest(
    @Schema(requiredMode = Schema.RequiredMode.REQUIRED) @Nullable String model,
    @Nullable Integer horizonMonths,
    @Nullable Boolean explain,
    @Nullable List<LoanInput> loans,
    @Nullable String dataset,
    @Nullable Integer datasetRevision,
    @Nullable List<String> loanIds,
    @Nullable String asOf,
    @Nullable String economy,
    @Nullable Integer macroRevision,
    @Nullable String reach) {

  ScoreRequest {
    asOf = WrittenMonth.standard("asOf", asOf);
  }
}
