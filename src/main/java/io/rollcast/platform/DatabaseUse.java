package io.rollcast.platform;

/** What a thread uses the database for, which sets how long it waits for an answer. */
public enum DatabaseUse {
  /** Someone is waiting. */
  CALL,
  /** A call that may have many rows to delete, or a lock to wait for. */
  SLOW_CALL,
  /** A job, or other work whose statements may each take long. */
  JOB,
  /** Anything else: heartbeats, and what is kept fresh in memory. */
  CHORE;

  public static DatabaseUse current() {
    WorkContext work = WorkContext.current();
    return work == null ? CHORE : work.database;
  }
}
