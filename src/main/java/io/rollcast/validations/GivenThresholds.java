package io.rollcast.validations;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.rollcast.engine.validation.verdict.Thresholds;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Thresholds as a request sets them. */
@JsonInclude(JsonInclude.Include.NON_NULL)
@Schema(description = "Any that is left out keeps its default; the report shows them all")
public record GivenThresholds(
    @Schema(description = "Fewer events, seen or expected, are not judged")
        @Nullable Integer minEvents,
    @Schema(description = "Nor is the drift of fewer loans") @Nullable Integer minLoans,
    @Schema(description = "The chance that a section flags a true model")
        @Nullable Double significance,
    @Schema(
            description =
                "How far the larger of actual and expected may exceed the smaller, as a fraction")
        @Nullable GivenBand calibration,
    @Schema(description = "The same, within a segment") @Nullable GivenBand segments,
    @Schema(description = "The same, for cumulative default and prepayment")
        @Nullable GivenBand backtest,
    @Schema(description = "Floors, where the others are ceilings") @Nullable GivenBand auc,
    @Nullable GivenBand psi,
    @Schema(description = "The share of moves that an adjacent model cannot make")
        @Nullable GivenBand skippedMoves,
    @Schema(description = "A number of coefficients") @Nullable GivenBand unexpectedSigns,
    @Schema(description = "The share of its log loss by which the version may lose to against")
        @Nullable GivenBand logLossGap) {

  /** A figure beyond one of these earns that verdict. */
  @JsonInclude(JsonInclude.Include.NON_NULL)
  public record GivenBand(@Nullable Double watch, @Nullable Double fail) {}

  Thresholds complete() {
    Thresholds usual = Thresholds.DEFAULT;
    return new Thresholds(
        Objects.requireNonNullElse(minEvents, usual.minEvents()),
        Objects.requireNonNullElse(minLoans, usual.minLoans()),
        Objects.requireNonNullElse(significance, usual.significance()),
        band(calibration, usual.calibration()),
        band(segments, usual.segments()),
        band(backtest, usual.backtest()),
        band(auc, usual.auc()),
        band(psi, usual.psi()),
        band(skippedMoves, usual.skippedMoves()),
        band(unexpectedSigns, usual.unexpectedSigns()),
        band(logLossGap, usual.logLossGap()));
  }

  private static Thresholds.Band band(@Nullable GivenBand given, Thresholds.Band usual) {
    return given == null
        ? usual
        : new Thresholds.Band(
            Objects.requireNonNullElse(given.watch, usual.watch()),
            Objects.requireNonNullElse(given.fail, usual.fail()));
  }
}
