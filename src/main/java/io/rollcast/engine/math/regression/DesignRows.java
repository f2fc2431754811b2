package io.rollcast.engine.math.regression;

import io.rollcast.engine.math.linear.DesignBlock;

/** The rows of a regression, in blocks that any thread may load, any number of times. */
public interface DesignRows {
  /** Counts the constant. */
  int columns();

  int blocks();

  void load(int block, DesignBlock into);
}
