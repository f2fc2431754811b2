package io.rollcast.platform;

/** Who the present request, or the running job's, came from. */
public final class Caller {
  /** The name of every caller while access control is off. */
  public static final String LOCAL = "local";

  private Caller() {}

  public static String name() {
    return LOCAL;
  }
}
