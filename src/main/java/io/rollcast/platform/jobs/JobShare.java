package io.rollcast.platform.jobs;

import io.rollcast.platform.DatabaseUse;
import io.rollcast.platform.Memory;
import io.rollcast.platform.MemoryBudget;

/** What one run of a job holds of the memory budget. */
final class JobShare extends Memory.Share {

  /** Unwinds a run that needs what older jobs hold, so that it can wait with nothing in hand. */
  static final class Outgrown extends RuntimeException {

    private static final long serialVersionUID = 1L;

    final long bytes;

    Outgrown(long bytes) {
      super(null, null, false, false);
      this.bytes = bytes;
    }
  }

  /** Claims of this much in all are within the working memory, and so never stop a job. */
  private static final long SLACK_BYTES = 4 * Memory.MB;

  private final MemoryBudget budget;
  private final long working;
  private final Runnable whileWaiting;
  private final MemoryBudget.JobLease lease;

  /**
   * Waits for the job's first bytes.
   *
   * @param working what any job takes beside its claims
   * @param expected what its claims are known to come to
   */
  JobShare(MemoryBudget budget, long working, long expected, JobRun run) {
    this.budget = budget;
    this.working = Math.min(working, budget.jobCapacity() / 8);
    whileWaiting = () -> run.report(0, "Waiting for memory");
    lease = budget.forJob(this.working + Math.min(expected, most()), whileWaiting);
    attach(DatabaseUse.JOB);
  }

  /** Whether it has all that jobs may hold. */
  boolean isAlone() {
    return lease.bytes() == budget.jobCapacity();
  }

  @Override
  protected String name() {
    return "This job";
  }

  @Override
  protected long most() {
    return budget.jobCapacity() - working;
  }

  @Override
  protected void growTo(long total) {
    if (working + total > lease.bytes() + Math.min(SLACK_BYTES, working / 2)
        && !lease.growTo(working + total, whileWaiting)) {
      throw new Outgrown(total);
    }
  }

  /** It keeps what it has had, since it might have to start again to get that back. */
  @Override
  protected void shrinkTo(long total) {}

  @Override
  public void close() {
    super.close();
    lease.close();
  }
}
