package io.rollcast.engine.covariate.design;

/** Room outside the heap for training rows. One thread writes; then any may read. */
public interface Spill {
  /** Keeps some columns of one length, and returns where. */
  long write(double[][] columns);

  double[][] read(long place, int columns, int rows);
}
