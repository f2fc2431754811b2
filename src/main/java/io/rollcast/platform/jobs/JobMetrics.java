package io.rollcast.platform.jobs;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.rollcast.platform.Failures;
import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;
import org.springframework.transaction.event.TransactionalEventListener;

/** Measures the queue, and the jobs that end on this instance. */
@Component
class JobMetrics {
  private static final Logger LOG = LoggerFactory.getLogger(JobMetrics.class);

  private record Backlog(long queued, long running, double oldestSeconds) {}

  private final JdbcClient sql;
  private final MeterRegistry meters;

  /** Read ahead, so that a scrape makes no database call. */
  private volatile Backlog backlog = new Backlog(0, 0, 0);

  JobMetrics(JdbcClient sql, MeterRegistry meters) {
    this.sql = sql;
    this.meters = meters;
    Gauge.builder("rollcast.queue.jobs", () -> backlog.queued())
        .tag("status", "queued")
        .register(meters);
    Gauge.builder("rollcast.queue.jobs", () -> backlog.running())
        .tag("status", "running")
        .register(meters);
    Gauge.builder("rollcast.queue.oldest.seconds", () -> backlog.oldestSeconds()).register(meters);
  }

  @Scheduled(fixedDelay = 5000)
  void measureQueue() {
    Failures.unlessDatabaseIsAway(
        () ->
            backlog =
                sql.sql(
                        """
                        select count(*) filter (where status = 'QUEUED') as queued,
                               count(*) filter (where status = 'RUNNING') as running,
                               coalesce(extract(epoch from now() - min(created_at) filter (where status = 'QUEUED')), 0) as oldest_seconds
                        from job where status in ('QUEUED', 'RUNNING')
                        """)
                    .query(Backlog.class)
                    .single());
  }

  @TransactionalEventListener
  void count(Jobs.Ended ended) {
    Job job = ended.job();
    String status = job.status().name().toLowerCase(Locale.ROOT);
    Duration ran =
        job.startedAt() == null ? Duration.ZERO : Duration.between(job.startedAt(), Instant.now());
    meters.timer("rollcast.jobs", "kind", job.kind(), "status", status).record(ran);
    // The code alone: a detail may quote a loan.
    LOG.info(
        "The {} job {} ended as {} after {} ms",
        job.kind(),
        job.id(),
        job.error() == null ? status : status + " (" + job.error().code() + ")",
        ran.toMillis());
  }
}
