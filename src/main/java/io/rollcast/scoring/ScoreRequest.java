package io.rollcast.scoring;

import io.rollcast.files.cells.WrittenMonth;
import io.rollcast.loans.LoanInput;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Loans to score: given in full, or stored ones by id. */
record ScoreRequest(
    @Schema(
            description = "A name (its champion), name@alias or name/version",
            requiredMode = Schema.RequiredMode.REQUIRED)
        @Nullable String model,
    @Schema(description = "Also gives each loan's distribution this many months on")
        @Nullable Integer horizonMonths,
    @Schema(description = "Adds each covariate's contribution, and the leading reasons")
        @Nullable Boolean explain,
    @Nullable List<LoanInput> loans,
    @Nullable String dataset,
    @Nullable Integer datasetRevision,
    @Nullable List<String> loanIds,
    @Schema(description = "For stored loans: the month to score; each loan's last by default")
        @Nullable String asOf,
    @Schema(description = "The macro series to read; the model's by default")
        @Nullable String economy,
    @Schema(description = "The latest by default") @Nullable Integer macroRevision) {

  ScoreRequest {
    asOf = WrittenMonth.standard("asOf", asOf);
  }
}
