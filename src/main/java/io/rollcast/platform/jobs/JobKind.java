package io.rollcast.platform.jobs;

import java.io.IOException;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * One kind of long work. A bean of this type is all that the queue needs.
 *
 * @param <R> the request
 * @param <W> the work order, stored as JSON until a worker takes it
 */
public interface JobKind<R, W> {

  String kind();

  Class<W> workType();

  /** Jobs that share a lane run in the order asked; null for no order. */
  default @Nullable String lane(R request) {
    return null;
  }

  /** What tells a retry from another request under the same Idempotency-Key. Its JSON is hashed. */
  default Object identity(R request) {
    return Objects.requireNonNull(request);
  }

  /** Checks the request and pins its revisions, in the transaction that creates the job. */
  W plan(UUID id, R request);

  /**
   * Does the work and ends with {@link JobRun#succeed}. It may be run again after a crash, so it
   * stores nothing in any other way.
   */
  void run(W work, JobRun run) throws IOException;
}
