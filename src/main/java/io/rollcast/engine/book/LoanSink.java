package io.rollcast.engine.book;

import io.rollcast.engine.compute.Partitions;
import java.io.Serializable;

/**
 * Takes a result's row for each loan, so that none need be kept in memory. It goes with the work to
 * wherever the loans are.
 */
@FunctionalInterface
public interface LoanSink<T> extends Serializable {

  /** Takes one partition's rows, in the book's order. */
  @FunctionalInterface
  interface Rows<T> {
    void add(T row);

    default void finish() {}
  }

  Rows<T> open(Partitions.Site site);

  static <T> LoanSink<T> none() {
    return site -> row -> {};
  }
}
