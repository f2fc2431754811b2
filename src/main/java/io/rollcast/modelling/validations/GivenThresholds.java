package io.rollcast.modelling.validations;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.rollcast.engine.validation.verdict.Thresholds;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Thresholds as a request sets them. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record GivenThresholds(
    @Nullable Integer minEvents,
    @Nullable Integer minLoans,
    @Nullable Double significance,
    @Nullable GivenBand calibration,
    @Nullable GivenBand segments,
    @Nullable GivenBand backtest,
    @Nullable GivenBand auc,
    @Nullable GivenBand psi,
    @Nullable GivenBand skippedMoves,
    @Nullable GivenBand unexpectedSigns,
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
