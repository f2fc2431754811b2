package io.rollcast.engine.training;

import io.rollcast.engine.Progress;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.model.fit.CountTrainer;
import io.rollcast.engine.model.fit.TrainedModel;
import io.rollcast.engine.model.fit.TrainingData;
import io.rollcast.engine.state.MonthlyCounts;

/** A matrix that changes over time. It learns from transition counts, and so needs no loans. */
public sealed interface TimeVaryingSpec extends ModelSpec
    permits GreySpec, ArimaSpec, RegimeSpec, MarkovSwitchingSpec, ScoreDrivenSpec {
  /**
   * For a comparison that refits month by month; not public API. Refuses an economy that lacks a
   * series that the spec reads.
   */
  CountTrainer trainer(Economy economy);

  @Override
  default void check(TrainingData data) {
    CountTrainer trainer = trainer(data.economy());
    if (data.table() != null) {
      trainer.check(data.counts(scheme(), Progress.NONE));
    }
  }

  @Override
  default TrainedModel train(TrainingData data, Progress progress) {
    CountTrainer trainer = trainer(data.economy());
    MonthlyCounts counts = data.counts(scheme(), progress.part(0, 0.3));
    trainer.check(counts);
    return trainer.train(counts, progress.part(0.3, 1));
  }
}
