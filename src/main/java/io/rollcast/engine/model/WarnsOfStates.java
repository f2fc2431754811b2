package io.rollcast.engine.model;

import io.rollcast.engine.warning.Warning;
import org.jspecify.annotations.Nullable;

/** A model whose caveats are values, as those of Rollcast's own families are. Not public API. */
public interface WarnsOfStates extends TransitionModel {
  @Override
  @Nullable Warning warning(int state);

  @Override
  default @Nullable String caveat(int state) {
    Warning warning = warning(state);
    return warning == null ? null : warning.text();
  }
}
