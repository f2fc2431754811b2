package io.rollcast.platform.jobs;

import io.rollcast.engine.Progress;
import io.rollcast.engine.Words;
import io.rollcast.engine.warning.Warning;
import io.rollcast.platform.Reach;
import io.rollcast.platform.Scratch;
import java.util.List;
import java.util.UUID;
import java.util.function.Supplier;

/** One attempt at a job: where it reports progress, learns that it should stop, and ends. */
public final class JobRun implements Progress {
  /** Unwinds work that is no longer wanted here. */
  public static final class Stopped extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public Stopped() {
      super(null, null, false, false);
    }
  }

  /** Where a job's result is, and its last word. */
  public record Result(String url, String step, boolean unchanged) {
    public Result(String url) {
      this(url, "Done", false);
    }

    /** The same had been stored before. */
    public static Result earlier(String url, String step) {
      return new Result(url, step, true);
    }

    /** Points the caller to a result's warnings, if it has any. */
    public static Result warning(String url, List<Warning> warnings) {
      return warnings.isEmpty()
          ? new Result(url)
          : new Result(
              url,
              "Done, with " + Words.count(warnings.size(), "warning") + " to read at resultUrl",
              false);
    }
  }

  private final UUID id;
  private final int attempt;
  private final JobLedger ledger;
  private final Scratch scratch;
  private final Thread thread = Thread.currentThread();
  private volatile double fraction;
  private volatile String step = "Starting";
  private volatile boolean stopped;

  /** Made on the thread that runs it. */
  JobRun(UUID id, int attempt, JobLedger ledger, Scratch scratch) {
    this.scratch = scratch;
    this.id = id;
    this.attempt = attempt;
    this.ledger = ledger;
  }

  public UUID id() {
    return id;
  }

  /** What the job was planned on. */
  public Reach.Sources sources() {
    return ledger.sources(id);
  }

  public int attempt() {
    return attempt;
  }

  /** Throws, as {@link #report} does, if the work is no longer wanted, or has no more disk. */
  public void check() {
    if (stopped) {
      throw new Stopped();
    }
    scratch.check(thread);
  }

  @Override
  public void report(double fraction, String step) {
    check();
    this.fraction = Math.min(0.99, Math.max(this.fraction, fraction));
    this.step = step;
  }

  /**
   * Stores the result and marks the job as succeeded, in one transaction. If the job has been
   * cancelled or taken over meanwhile, neither happens.
   */
  public void succeed(Supplier<Result> store) {
    ledger.succeed(id, attempt, store);
  }

  void stop() {
    stopped = true;
  }

  /** Saves the progress so far, and stops the work if the job is no longer this attempt's. */
  void checkIn() {
    if (!ledger.saveProgress(id, attempt, fraction, step)) {
      stop();
    }
  }
}
