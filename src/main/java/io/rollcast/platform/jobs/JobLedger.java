package io.rollcast.platform.jobs;

import io.rollcast.platform.Reach;
import io.rollcast.platform.StoredJson;
import io.rollcast.platform.web.problem.Problem;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.http.HttpStatus;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** Every change to a job's status. */
@Component
class JobLedger {
  /** A job whose worker died this often is taken to be the cause. */
  private static final int MAX_LOST_RUNS = 3;

  /** A job that loses the database this often would hold up its lane for ever. */
  static final int MAX_INTERRUPTIONS = 10;

  private static final String INTERRUPTED = "Interrupted; waiting for a worker";

  private final JobRows rows;
  private final TransactionTemplate transaction;
  private final JdbcClient sql;

  private final ApplicationEventPublisher events;
  private final Object endings = new Object();

  JobLedger(
      JobRows rows,
      TransactionTemplate transaction,
      JdbcClient sql,
      ApplicationEventPublisher events) {
    this.events = events;
    this.rows = rows;
    this.transaction = transaction;
    this.sql = sql;
  }

  /**
   * The job afterwards: running, ended, or still queued behind an earlier one in its lane.
   *
   * @param starting hears the attempt's number before the commit, whose answer may be lost
   */
  Optional<JobRow> start(UUID id, IntConsumer starting) {
    return change(
        id,
        job -> {
          if (job.status.hasEnded()
              || (job.lane != null
                  && rows.existsByLaneAndPositionLessThanAndStatusIn(
                      job.lane, job.position, JobRows.OPEN))) {
            return;
          }
          job.start();
          starting.accept(job.attempt);
          if (job.lostRuns >= MAX_LOST_RUNS) {
            fail(
                job,
                Problem.of(
                    HttpStatus.INTERNAL_SERVER_ERROR,
                    "worker-lost",
                    "The job's worker died "
                        + MAX_LOST_RUNS
                        + " times. Check the log and the memory given to Rollcast, then ask"
                        + " again."));
          }
        });
  }

  Reach.Sources sources(UUID id) {
    return rows.findById(id).orElseThrow(JobRun.Stopped::new).sources();
  }

  boolean saveProgress(UUID id, int attempt, double fraction, String step) {
    return sql.sql(
                "update job set progress = ?, step = ? where id = ? and attempt = ? and status ="
                    + " 'RUNNING'")
            .params(fraction, step, id, attempt)
            .update()
        == 1;
  }

  void succeed(UUID id, int attempt, Supplier<JobRun.Result> store) {
    transaction.executeWithoutResult(
        status -> {
          JobRun.Result result = store.get();
          // Locked last, so that progress and cancellation get through while a long store runs.
          JobRow job =
              rows.findLockedById(id)
                  .filter(found -> found.isRunning(attempt))
                  .orElseThrow(JobRun.Stopped::new);
          job.progress = 1;
          job.resultUrl = result.url();
          job.unchanged = result.unchanged();
          end(job, JobStatus.SUCCEEDED, result.step());
        });
    announce();
  }

  void fail(UUID id, int attempt, Problem problem) {
    endAttempt(id, attempt, job -> fail(job, problem));
  }

  /** The length of a job's order, in bytes. */
  long workBytes(UUID id) {
    return sql.sql("select octet_length(work::text) from job where id = ?")
        .param(id)
        .query(Long.class)
        .single();
  }

  <W> W work(UUID id, Class<W> type) {
    return sql.sql("select work::text from job where id = ?")
        .param(id)
        .query((row, number) -> StoredJson.read(row.getBytes(1), type))
        .single();
  }

  /** Hands a job back without counting the attempt as lost. */
  void requeue(UUID id, int attempt) {
    handBack(id, attempt, job -> job.step = INTERRUPTED);
  }

  /** The same, so that its next run starts with this much memory. */
  void requeueForMemory(UUID id, int attempt, long bytes) {
    handBack(
        id,
        attempt,
        job -> {
          job.step = "Waiting for memory";
          job.memoryBytes = Math.max(job.memoryBytes, bytes);
        });
  }

  /** The same, for a run that lost the database, unless too many have. */
  void requeueAfterOutage(UUID id, int attempt) {
    handBack(
        id,
        attempt,
        job -> {
          job.step = INTERRUPTED;
          if (++job.interruptions >= MAX_INTERRUPTIONS) {
            fail(
                job,
                Problem.of(
                    HttpStatus.SERVICE_UNAVAILABLE,
                    "database-unavailable",
                    "The job lost its connection to the database "
                        + MAX_INTERRUPTIONS
                        + " times. Check the database's log, then ask again."));
          }
        });
  }

  private void handBack(UUID id, int attempt, Consumer<JobRow> also) {
    endAttempt(
        id,
        attempt,
        job -> {
          job.status = JobStatus.QUEUED;
          also.accept(job);
        });
  }

  private void endAttempt(UUID id, int attempt, Consumer<JobRow> ifStillItsOwn) {
    change(
        id,
        job -> {
          if (job.isRunning(attempt)) {
            ifStillItsOwn.accept(job);
          } else if (job.attempt > attempt && job.lostRuns > 0) {
            // It was started again when its heartbeats were missed, and its worker had not died.
            job.lostRuns--;
          }
        });
  }

  /** Fails a job that is still waiting for a worker. */
  void giveUp(UUID id, Problem problem) {
    change(
        id,
        job -> {
          if (job.status == JobStatus.QUEUED) {
            fail(job, problem);
          }
        });
  }

  /** See {@link JobTraces#erase}. */
  void erase(UUID id, Problem ifOpen, UnaryOperator<Problem> blank) {
    change(
        id,
        job -> {
          sql.sql("update job set work = '{}', rests_on = '{}' where id = ?").param(id).update();
          if (!job.status.hasEnded()) {
            fail(job, ifOpen);
          } else if (job.error != null) {
            job.error = StoredJson.write(blank.apply(StoredJson.read(job.error, Problem.class)));
          }
        });
  }

  Optional<JobRow> cancel(UUID id) {
    return change(
        id,
        job -> {
          if (!job.status.hasEnded()) {
            end(job, JobStatus.CANCELLED, "Cancelled");
          }
        });
  }

  /** Returns when any job changes on this instance, or after the time given. */
  @SuppressWarnings("WaitNotInLoop") // the caller loops, on the job's status
  void awaitChange(long millis) throws InterruptedException {
    synchronized (endings) {
      endings.wait(millis);
    }
  }

  private Optional<JobRow> change(UUID id, Consumer<JobRow> change) {
    Optional<JobRow> changed =
        transaction.execute(
            status -> {
              Optional<JobRow> job = rows.findLockedById(id);
              job.ifPresent(change);
              return job;
            });
    announce();
    return changed;
  }

  private void fail(JobRow job, Problem problem) {
    job.error = StoredJson.write(problem);
    end(job, JobStatus.FAILED, job.step);
  }

  private void end(JobRow job, JobStatus outcome, String step) {
    job.end(outcome, step);

    sql.sql("delete from staged_piece where job_id = ?").param(job.id).update();
    events.publishEvent(new Jobs.Ended(job.view()));
  }

  private void announce() {
    synchronized (endings) {
      endings.notifyAll();
    }
  }
}
