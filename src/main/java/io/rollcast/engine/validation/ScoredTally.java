package io.rollcast.engine.validation;

import io.rollcast.engine.Progress;
import io.rollcast.engine.validation.tally.Batch;
import io.rollcast.engine.validation.tally.BenchmarkMatrix;
import io.rollcast.engine.validation.tally.Cautions;
import io.rollcast.engine.validation.tally.Evaluator;
import io.rollcast.engine.validation.tally.Folds;
import io.rollcast.engine.validation.tally.OutOfRange;
import io.rollcast.engine.validation.tally.Pairing;
import io.rollcast.engine.validation.tally.SegmentTally;
import io.rollcast.engine.validation.tally.TrainingProfile;
import io.rollcast.engine.validation.tally.TypicalLoans;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * All that a validation sums over the scored transitions, in one pass.
 *
 * @param counting the model against the count matrix
 * @param rivalry the model against its rival; null without one
 * @param beside null where the training transitions are unknown
 */
record ScoredTally(
    Evaluator evaluator,
    Cautions cautions,
    OutOfRange outOfRange,
    Pairing counting,
    @Nullable Pairing rivalry,
    SegmentTally segments,
    TypicalLoans typical,
    TrainingProfile.@Nullable Beside beside)
    implements Batch.Tally<ScoredTally> {
  static Batch.Blank<ScoredTally> blank(Folds folds, TrainingTally training, StressCheck stress) {
    BenchmarkMatrix counts = training.counts();
    Batch.Blank<TrainingProfile.Beside> beside =
        training.profiled() ? training.profile().beside() : null;
    return () ->
        new ScoredTally(
            new Evaluator(folds.scheme(), counts),
            new Cautions(),
            new OutOfRange(),
            new Pairing(folds, counts),
            folds.rivals().isEmpty() ? null : new Pairing(folds, null),
            new SegmentTally(folds.scheme()),
            new TypicalLoans(StressCheck.LOANS, stress),
            beside == null ? null : beside.get());
  }

  @Override
  public Runnable read(Batch batch) {
    return batch.readBy(
        evaluator, cautions, outOfRange, counting, rivalry, segments, typical, beside);
  }

  @Override
  public void close(Progress progress) {
    typical.close(progress);
  }

  @Override
  public void merge(ScoredTally next) {
    evaluator.merge(next.evaluator);
    cautions.merge(next.cautions);
    outOfRange.merge(next.outOfRange);
    counting.merge(next.counting);
    segments.merge(next.segments);
    typical.merge(next.typical);
    if (rivalry != null) {
      rivalry.merge(Objects.requireNonNull(next.rivalry));
    }
    if (beside != null) {
      beside.merge(Objects.requireNonNull(next.beside));
    }
  }
}
