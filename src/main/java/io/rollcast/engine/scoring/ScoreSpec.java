package io.rollcast.engine.scoring;

import io.rollcast.engine.Require;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** What a {@link Scorer} works out for each loan, beyond its next step. Immutable. */
public final class ScoreSpec implements Serializable {
  private static final long serialVersionUID = 1L;

  final @Nullable Integer horizonMonths;
  final boolean explained;
  final @Nullable String reach;

  private ScoreSpec(@Nullable Integer horizonMonths, boolean explained, @Nullable String reach) {
    this.reach = reach;
    this.horizonMonths = horizonMonths;
    this.explained = explained;
  }

  /** The probabilities of next month's states; under a quarterly model, next quarter's. */
  public static ScoreSpec nextStep() {
    return new ScoreSpec(null, false, null);
  }

  /** Also the probabilities this many months on, in an economy that stays as it is. */
  public ScoreSpec withHorizonMonths(int months) {
    Require.steps("horizonMonths", months, 1);
    return new ScoreSpec(months, explained, reach);
  }

  /** Also each covariate's contribution, and the leading reasons. */
  public ScoreSpec explained() {
    return new ScoreSpec(horizonMonths, true, reach);
  }

  /**
   * Also the chance of being in this state, or a worse one, at any step within the horizon. If
   * explained too, a loan gets reasons in a collector's words.
   */
  public ScoreSpec reaching(String state) {
    return new ScoreSpec(horizonMonths, explained, state);
  }
}
