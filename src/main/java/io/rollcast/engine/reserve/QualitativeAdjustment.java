package io.rollcast.engine.reserve;

import io.rollcast.engine.Refusal;
import io.rollcast.engine.Require;
import io.rollcast.engine.book.SegmentFilter;
import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What management adds for all that the model does not see (ASC 326-20-30-9). It is spread over its
 * segment's loans by balance, and may be negative.
 *
 * @param amount in currency units; null if there is a rate
 * @param rate a fraction of the segment's balance; null if there is an amount
 */
public record QualitativeAdjustment(
    SegmentFilter segment, @Nullable Double amount, @Nullable Double rate, String reason)
    implements Serializable {
  /** A larger rate is surely a percentage. */
  private static final double MAX_RATE = 0.25;

  public QualitativeAdjustment {
    if (reason.isBlank() || (amount == null) == (rate == null)) {
      throw new Refusal(
          "invalid-adjustment", "Each adjustment needs a reason, and either an amount or a rate.");
    }
    Require.text("reason", reason, 2000);
    Require.between("An adjustment's amount", amount == null ? 0 : amount, -1e13, 1e13);
    Require.between(
        "An adjustment's rate, a fraction of the balance,",
        rate == null ? 0 : rate,
        -MAX_RATE,
        MAX_RATE);
  }

  public static QualitativeAdjustment ofAmount(
      SegmentFilter segment, double amount, String reason) {
    return new QualitativeAdjustment(segment, amount, null, reason);
  }

  public static QualitativeAdjustment ofRate(SegmentFilter segment, double rate, String reason) {
    return new QualitativeAdjustment(segment, null, rate, reason);
  }

  double on(double segmentBalance) {
    return amount != null ? amount : Objects.requireNonNull(rate) * segmentBalance;
  }
}
