package io.rollcast.engine.validation;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * LGD and dollar loss, predicted against realised. Amounts are in currency units.
 *
 * @param severity where the predicted LGD came from, in words
 * @param severityInSample whether that was fitted to the losses that it is set against
 * @param exposure of the resolved defaults, which alone the two LGDs are of
 * @param asOf the backtest's month; {@code loans} and {@code balance} are its book
 */
public record LossValidation(
    String severity,
    boolean severityInSample,
    long resolved,
    long unresolved,
    double exposure,
    @Nullable Double predictedLgd,
    @Nullable Double realisedLgd,
    @Nullable String asOf,
    long loans,
    double balance,
    List<LossAtHorizon> horizons) {

  /**
   * What the book lost on its defaults of so many months.
   *
   * @param unresolved those of the defaults that {@code realised} has at their predicted LGD
   * @param predicted on the loans that could be followed
   */
  public record LossAtHorizon(
      int months, long defaults, long unresolved, double predicted, double realised) {}
}
