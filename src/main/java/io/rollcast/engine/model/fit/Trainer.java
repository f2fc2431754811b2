package io.rollcast.engine.model.fit;

import io.rollcast.engine.Progress;

/** A family's specification, ready to be fitted to any loans. */
public interface Trainer {
  TrainedModel train(TrainingData data, Progress progress);
}
