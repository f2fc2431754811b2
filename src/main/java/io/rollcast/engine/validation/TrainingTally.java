package io.rollcast.engine.validation;

import io.rollcast.engine.validation.tally.Batch;
import io.rollcast.engine.validation.tally.BenchmarkMatrix;
import io.rollcast.engine.validation.tally.Folds;
import io.rollcast.engine.validation.tally.TrainingProfile;

/** What a validation learns from the training transitions. Without them the profile stays empty. */
record TrainingTally(BenchmarkMatrix counts, TrainingProfile profile, boolean profiled)
    implements Batch.Tally<TrainingTally> {
  static Batch.Blank<TrainingTally> blank(Folds folds, boolean profiled) {
    return () ->
        new TrainingTally(
            new BenchmarkMatrix(folds), new TrainingProfile(folds.first().inputs()), profiled);
  }

  @Override
  public Runnable read(Batch batch) {
    return batch.readBy(counts, profiled ? profile : null);
  }

  @Override
  public void merge(TrainingTally next) {
    counts.merge(next.counts);
    profile.merge(next.profile);
  }
}
