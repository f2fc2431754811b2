package io.rollcast.platform;

import org.jspecify.annotations.Nullable;

/** Who the present request, or the running job's, came from. */
public final class Caller {
  /** The name of every caller while access control is off. */
  public static final String LOCAL = "local";

  /** The name of a caller who has not been identified. */
  public static final String ANONYMOUS = "anonymous";

  private Caller() {}

  /** Known on the request's or the job's own thread, and not on the engine's. */
  public static String name() {
    return WorkContext.required().caller;
  }

  public static @Nullable String requestId() {
    WorkContext work = WorkContext.current();
    return work == null ? null : work.requestId;
  }

  /** Tells callers apart where names cannot. Null while access control is off, and in a job. */
  public static @Nullable String credential() {
    return WorkContext.required().credential;
  }

  /** Holds until the request ends. One to a separate management port has no context to hold it. */
  public static void identify(String name, @Nullable String credential, Reach reach) {
    WorkContext request = WorkContext.current();
    if (request != null) {
      request.caller = name;
      request.credential = credential;
      request.reach = reach;
      request.logged();
    }
  }
}
