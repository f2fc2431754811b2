package io.rollcast.engine.compute;

import java.io.Serializable;
import java.util.Set;

/** A small set of facts that tasks add to, and that the job reads once they have run. */
public interface Notes extends Serializable {
  void add(String note);

  Set<String> all();
}
