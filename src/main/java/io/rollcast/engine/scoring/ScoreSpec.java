package io.rollcast.engine.scoring;

import io.rollcast.engine.Require;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** What a {@link Scorer} works out for each loan, beyond its next step. Immutable. */
public final class ScoreSpec implements Serializable {
  private static final long serialVersionUID = 1L;

  final @Nullable Integer horizonMonths;
  final boolean explained;

  private ScoreSpec(@Nullable Integer horizonMonths, boolean explained) {
    this.horizonMonths = horizonMonths;
    this.explained = explained;
  }

  /** The probabilities of next month's states; under a quarterly model, next quarter's. */
  public static ScoreSpec nextStep() {
    return new ScoreSpec(null, false);
  }

  /** Also the probabilities this many months on, in an economy that stays as it is. */
  public ScoreSpec withHorizonMonths(int months) {
    Require.steps("horizonMonths", months, 1);
    return new ScoreSpec(months, explained);
  }

  /** Also each covariate's contribution, and the leading reasons. */
  public ScoreSpec explained() {
    return new ScoreSpec(horizonMonths, true);
  }
}
