package io.rollcast.validations;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.loan.Loans;
import io.rollcast.platform.Given;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A model, and the loans to test it on. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record ValidationRequest(
    @Schema(
            description = "A name (its champion), name@alias or name/version",
            requiredMode = Schema.RequiredMode.REQUIRED)
        @Nullable String model,
    @Schema(requiredMode = Schema.RequiredMode.REQUIRED) @Nullable String dataset,
    @Schema(description = "The latest by default") @Nullable Integer datasetRevision,
    @Schema(description = "The first from-month to score") @Nullable String from,
    @Schema(description = "The last from-month to score") @Nullable String to,
    @Schema(description = "Without one, the stored version is scored on every transition")
        @Nullable Split split,
    @Schema(description = "The macro series to read; the model's by default")
        @Nullable String economy,
    @Schema(description = "The latest by default") @Nullable Integer macroRevision) {

  /** Holds out whole loans, refits the version's specification on the rest, and scores both. */
  public record Split(
      @Schema(allowableValues = {Split.HELD_OUT_LOANS}) @Nullable String method,
      @Schema(description = "The share of loans held out; 0.2 by default") @Nullable Double share,
      @Schema(description = "1 by default") @Nullable Long seed) {
    static final String HELD_OUT_LOANS = "held-out-loans";

    /** Checked, with its defaults filled in. */
    Split complete() {
      return new Split(
          Given.oneOf("split.method", method, HELD_OUT_LOANS),
          Given.between("split.share", Objects.requireNonNullElse(share, 0.2), 0.01, 0.99),
          Objects.requireNonNullElse(seed, 1L));
    }

    boolean holdsOut(LoanHistory loan) {
      return Loans.lot(loan.loanId(), Objects.requireNonNull(seed)) < Objects.requireNonNull(share);
    }
  }
}
