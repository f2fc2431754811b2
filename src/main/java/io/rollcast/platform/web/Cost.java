package io.rollcast.platform.web;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Tells {@link Admission} of a route that is not like the usual ones. */
@Target(ElementType.METHOD)
@Retention(RetentionPolicy.RUNTIME)
public @interface Cost {

  Kind value();

  /** The ways to differ. */
  enum Kind {
    /** Answered from memory, so a small call is admitted however many others are under way. */
    QUICK,
    /** Reads through a dataset or a stored table of loans, and keeps only sums. */
    PASS,
    /** May have many rows to delete. Every DELETE is taken to. */
    DELETES
  }
}
