package io.rollcast.validations;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.Require;
import io.rollcast.engine.Words;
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

  private static final int MOST = 1_000_000;

  Thresholds complete() {
    Thresholds usual = Thresholds.DEFAULT;
    return new Thresholds(
        (int)
            Require.between(
                "thresholds.minEvents",
                Objects.requireNonNullElse(minEvents, usual.minEvents()),
                1,
                MOST),
        (int)
            Require.between(
                "thresholds.minLoans",
                Objects.requireNonNullElse(minLoans, usual.minLoans()),
                1,
                MOST),
        Require.between(
            "thresholds.significance",
            Objects.requireNonNullElse(significance, usual.significance()),
            1e-9,
            0.5),
        band("calibration", calibration, usual.calibration(), MOST),
        band("segments", segments, usual.segments(), MOST),
        band("backtest", backtest, usual.backtest(), MOST),
        band("auc", auc, usual.auc(), 1),
        band("psi", psi, usual.psi(), MOST),
        band("skippedMoves", skippedMoves, usual.skippedMoves(), 1),
        band("unexpectedSigns", unexpectedSigns, usual.unexpectedSigns(), MOST),
        band("logLossGap", logLossGap, usual.logLossGap(), 1));
  }

  private static Thresholds.Band band(
      String name, @Nullable GivenBand given, Thresholds.Band usual, double most) {
    Thresholds.Band band =
        given == null
            ? usual
            : new Thresholds.Band(
                Require.between(
                    "thresholds." + name + ".watch",
                    Objects.requireNonNullElse(given.watch, usual.watch()),
                    0,
                    most),
                Require.between(
                    "thresholds." + name + ".fail",
                    Objects.requireNonNullElse(given.fail, usual.fail()),
                    0,
                    most));
    if ((band.fail() - band.watch()) * (usual.fail() - usual.watch()) < 0) {
      throw new Refusal(
          "invalid-value",
          "thresholds."
              + name
              + " would fail at "
              + Words.number(band.fail())
              + " before it watches at "
              + Words.number(band.watch())
              + ". Give both, with watch the milder.");
    }
    return band;
  }
}
