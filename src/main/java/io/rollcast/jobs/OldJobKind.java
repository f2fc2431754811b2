package io.rollcast.jobs;

import java.io.IOException;

/**
 * One kind of long work. A bean of this type is all that the queue needs.
 *
 * @param <W> the work order, stored as JSON until a worker takes it
 */
public interface OldJobKind<W> {
  String kind();

  Class<W> workType();

  /**
   * Does the work and ends with {@link JobRun#succeed}. It may be run again after a crash, so it
   * stores nothing in any other way.
   */
  void run(W work, JobRun run) throws IOException;
}
