package io.rollcast.platform;

import org.jspecify.annotations.Nullable;
import org.slf4j.MDC;

/**
 * All that a thread carries for the call, job or chore that it is on. It never passes to another
 * thread, such as the engine's. A thread without one has no {@link Caller} and no {@link Reach}, so
 * a look-up that is moved there fails, and does not skip a limited key's check.
 */
public final class WorkContext implements AutoCloseable {
  private static final ThreadLocal<@Nullable WorkContext> CURRENT = new ThreadLocal<>();

  private final @Nullable WorkContext outer = CURRENT.get();

  String caller = Caller.ANONYMOUS;
  @Nullable String requestId;
  @Nullable String credential;

  /** Null until the caller has been identified. */
  @Nullable Reach reach;

  /** Null unless a job is being planned. */
  Reach.@Nullable Used used;

  /** Null outside the memory budget, as chores are. */
  Memory.@Nullable Share share;

  DatabaseUse database = DatabaseUse.CHORE;

  private WorkContext() {}

  /** A request, whose caller has yet to be identified. */
  public static WorkContext ofRequest(String requestId) {
    WorkContext request = new WorkContext().enter();
    request.requestId = requestId;
    return request.logged();
  }

  /** A job reaches everything: what it uses was checked when it was planned. */
  public static WorkContext ofJob(String submittedBy, @Nullable String requestId) {
    WorkContext job = ofService(DatabaseUse.JOB);
    job.caller = submittedBy;
    job.requestId = requestId;
    return job.logged();
  }

  /** The service's own work, which reaches everything. */
  public static WorkContext ofService(DatabaseUse database) {
    WorkContext work = new WorkContext().enter();
    work.caller = Caller.LOCAL;
    work.reach = Reach.ALL;
    work.database = database;
    return work;
  }

  public static void asService(DatabaseUse database, Runnable chore) {
    WorkContext work = ofService(database);
    try (work) {
      chore.run();
    }
  }

  /** A part of the present work, whose changes end with it. */
  static WorkContext part() {
    WorkContext part = new WorkContext().enter();
    WorkContext whole = part.outer;
    if (whole != null) {
      part.caller = whole.caller;
      part.requestId = whole.requestId;
      part.credential = whole.credential;
      part.reach = whole.reach;
      part.used = whole.used;
      part.share = whole.share;
      part.database = whole.database;
    }
    return part;
  }

  static @Nullable WorkContext current() {
    return CURRENT.get();
  }

  static WorkContext required() {
    WorkContext work = CURRENT.get();
    if (work == null) {
      throw new IllegalStateException(
          "The thread " + Thread.currentThread().getName() + " is on no call, job or chore");
    }
    return work;
  }

  /** Names the caller and the request in this thread's log lines. */
  WorkContext logged() {
    MDC.put("caller", caller);
    if (requestId != null) {
      MDC.put("requestId", requestId);
    }
    return this;
  }

  private WorkContext enter() {
    CURRENT.set(this);
    return this;
  }

  @Override
  public void close() {
    CURRENT.set(outer);
    if (outer == null) {
      MDC.clear();
    }
  }
}
