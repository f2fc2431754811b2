package io.rollcast.platform;

import org.jspecify.annotations.Nullable;
import org.slf4j.MDC;

/** Who the present request, or the running job's, came from. */
public final class Caller {
  /** The name of every caller while access control is off. */
  public static final String LOCAL = "local";

  /** The name of a caller who has not been identified. */
  public static final String ANONYMOUS = "anonymous";

  private record Origin(
      String name, @Nullable String requestId, @Nullable String credential, Reach reach) {}

  private static final ThreadLocal<Origin> ORIGIN =
      ThreadLocal.withInitial(() -> new Origin(LOCAL, null, null, Reach.ALL));

  private Caller() {}

  /** Known on the request's or the job's own thread, and not on the engine's. */
  public static String name() {
    return ORIGIN.get().name();
  }

  public static @Nullable String requestId() {
    return ORIGIN.get().requestId();
  }

  /** Holds for this thread, and in its log lines, until {@link #clear}. */
  public static void set(String name, @Nullable String requestId) {
    set(name, requestId, null);
  }

  /** Tells callers apart where names cannot. Null while access control is off, and in a job. */
  public static @Nullable String credential() {
    return ORIGIN.get().credential();
  }

  public static void set(String name, @Nullable String requestId, @Nullable String credential) {
    ORIGIN.set(new Origin(name, requestId, credential, Reach.ALL));
    MDC.put("caller", name);
    if (requestId != null) {
      MDC.put("requestId", requestId);
    }
  }

  static Reach reach() {
    return ORIGIN.get().reach();
  }

  /** Holds until the next {@link #set}. */
  public static void limit(Reach reach) {
    ORIGIN.set(new Origin(name(), requestId(), credential(), reach));
  }

  public static void clear() {
    ORIGIN.remove();
    MDC.clear();
  }
}
