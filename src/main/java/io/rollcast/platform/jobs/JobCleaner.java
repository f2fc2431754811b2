package io.rollcast.platform.jobs;

import io.rollcast.platform.DatabaseUse;
import io.rollcast.platform.Failures;
import io.rollcast.platform.WorkContext;
import io.rollcast.platform.web.problem.Problem;
import java.sql.Timestamp;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.convert.DurationUnit;
import org.springframework.http.HttpStatus;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/** Forgets old jobs, and gives up on those that no worker takes. Results and the audit log stay. */
@Component
class JobCleaner {
  /**
   * Settings under {@code rollcast.keep}.
   *
   * @param endedJobs how long an ended job is remembered. Its result and its audit entry stay. A
   *     bare number is days
   * @param queuedJobs how long a job may wait for a worker before it fails. An upload is deleted
   *     when its job ends
   */
  @ConfigurationProperties("rollcast.keep")
  record Keep(
      @DurationUnit(ChronoUnit.DAYS) Duration endedJobs,
      @DurationUnit(ChronoUnit.DAYS) Duration queuedJobs) {}

  private final Keep keep;
  private final JdbcClient sql;
  private final JobLedger ledger;

  JobCleaner(Keep keep, JdbcClient sql, JobLedger ledger) {
    this.keep = keep;
    this.sql = sql;
    this.ledger = ledger;
  }

  @Scheduled(initialDelay = 1, fixedDelay = 60, timeUnit = TimeUnit.MINUTES)
  void clean() {
    WorkContext.asService(DatabaseUse.JOB, () -> Failures.unlessDatabaseIsAway(this::forgetOld));
  }

  private void forgetOld() {
    // Ending a job deletes its uploads.
    sql.sql("select id from job where status = 'QUEUED' and created_at < ?")
        .param(ago(keep.queuedJobs()))
        .query((row, number) -> row.getObject(1, UUID.class))
        .list()
        .forEach(id -> ledger.giveUp(id, expired()));
    sql.sql("delete from job where ended_at < ?").param(ago(keep.endedJobs())).update();
  }

  private static Problem expired() {
    return Problem.of(
        HttpStatus.SERVICE_UNAVAILABLE,
        "job-expired",
        "No worker took the job within rollcast.keep.queued-jobs. Check that a worker is running,"
            + " and ask again.");
  }

  private static Timestamp ago(Duration age) {
    return Timestamp.from(Instant.now().minus(age));
  }
}
