package io.rollcast.platform.web.problem;

/** Ends a call's work, since nobody waits for its answer. */
public final class CallerLeft extends RuntimeException {
  private static final long serialVersionUID = 1L;
}
