package io.rollcast.platform.executor;

import java.io.Serializable;

/** A handle on a large value, which tasks may capture. */
public interface Shared<T> extends Serializable {
  T get();
}
