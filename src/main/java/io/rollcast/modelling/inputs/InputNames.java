package io.rollcast.modelling.inputs;

import org.jspecify.annotations.Nullable;

/**
 * The part of a request that names its loans and its economy. Null is the latest, or the default.
 */
public interface InputNames {
  @Nullable String dataset();

  @Nullable Integer datasetRevision();

  @Nullable String economy();

  @Nullable Integer macroRevision();
}
