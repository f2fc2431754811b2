package io.rollcast.engine.model;

/** A model whose answer depends on the calendar month, and on nothing about the loan. */
public interface Dated {
  /** The first from-month after its training. It stands in for a month that is not given. */
  int nextMonth();
}
