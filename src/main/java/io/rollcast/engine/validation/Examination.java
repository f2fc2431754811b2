package io.rollcast.engine.validation;

import io.rollcast.engine.Progress;
import io.rollcast.engine.compute.Partitions;
import io.rollcast.engine.validation.tally.Evaluation;
import io.rollcast.engine.validation.tally.Folds;
import io.rollcast.engine.validation.tally.SharedRows;
import io.rollcast.engine.validation.tally.TransitionSample;
import java.util.ArrayList;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The models and transitions that a {@link Validator} works on. It makes one from its spec; a
 * caller that holds loans out and refits, or knows more of what a model has seen, makes its own.
 * Not public API.
 *
 * @param folds stand in for the validator's model and its rival, whose refits they may be
 * @param training null if unknown; the count matrix is then counted on the scored transitions
 * @param rest other transitions to evaluate beside the scored ones
 * @param inSample whether the scored transitions were trained on, given what they share with {@code
 *     training}; that is null where {@code training} is
 * @param rivalInSample the same for the rival; null where both are taken to be on equal terms
 */
public record Examination(
    Folds folds,
    Partitions<TransitionSample> scored,
    @Nullable Partitions<TransitionSample> training,
    @Nullable Partitions<TransitionSample> rest,
    Predicate<SharedRows.@Nullable Shared> inSample,
    @Nullable Boolean rivalInSample) {

  /** The result, what the scored transitions share with training, and the figures on the rest. */
  public record Findings(
      ValidationResult result, SharedRows.@Nullable Shared shared, @Nullable Evaluation rest) {}

  public Findings run(Validator validator, Progress progress) {
    return validator.run(this, new ArrayList<>(), progress);
  }
}
