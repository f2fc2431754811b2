package io.rollcast.engine.model;

import io.rollcast.engine.Progress;

/** A family's specification, ready to be fitted to any loans. */
public interface Trainer {
  Trained train(TrainingData data, Progress progress);
}
