package io.rollcast.admin.views;

import io.rollcast.allowance.ReserveReport;
import io.rollcast.data.datasets.Datasets;
import io.rollcast.data.datasets.revision.Revision;
import io.rollcast.engine.Progress;
import io.rollcast.engine.compute.DaemonThreads;
import io.rollcast.engine.state.MonthlyCounts;
import io.rollcast.engine.state.StateScheme;
import io.rollcast.forecasting.projections.Projection;
import io.rollcast.platform.DatabaseUse;
import io.rollcast.platform.WorkContext;
import io.rollcast.platform.database.Locks;
import io.rollcast.platform.executor.Faults;
import io.rollcast.platform.jobs.reports.Reports;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.context.event.EventListener;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** Copies what an earlier release stored, in the background after a start, newest first. */
@Component
class EarlierResults implements DisposableBean {
  private static final Logger LOG = LoggerFactory.getLogger(EarlierResults.class);
  private static final Duration AFTER_FAILURE = Duration.ofMinutes(5);

  private record Uncopied(String kind, String name) {}

  private final ScheduledExecutorService thread =
      Executors.newSingleThreadScheduledExecutor(DaemonThreads.named("views-"));
  private final JdbcClient sql;
  private final TransactionTemplate transaction;
  private final Locks locks;
  private final Reports reports;
  private final Datasets datasets;
  private final ReserveCopies reserves;
  private final ProjectionCopies projections;
  private final RollCopies rolls;

  EarlierResults(
      JdbcClient sql,
      TransactionTemplate transaction,
      Locks locks,
      Reports reports,
      Datasets datasets,
      ReserveCopies reserves,
      ProjectionCopies projections,
      RollCopies rolls) {
    this.sql = sql;
    this.transaction = transaction;
    this.locks = locks;
    this.reports = reports;
    this.datasets = datasets;
    this.reserves = reserves;
    this.projections = projections;
    this.rolls = rolls;
  }

  @EventListener(ApplicationReadyEvent.class)
  @SuppressWarnings("FutureReturnValueIgnored") // a round catches its own failure
  void start() {
    thread.scheduleWithFixedDelay(this::round, 0, AFTER_FAILURE.toSeconds(), TimeUnit.SECONDS);
  }

  /** The last round is the one that leaves nothing, since this release copies as it stores. */
  private void round() {
    attempt(
        "results",
        () -> {
          for (Uncopied each : uncopied()) {
            attempt(
                each.kind() + " " + each.name(),
                () -> transaction.executeWithoutResult(status -> copy(each)));
          }
          if (uncopied().isEmpty()) {
            thread.shutdown();
          }
        });
  }

  private List<Uncopied> uncopied() {
    return sql.sql("select kind, name from uncopied_result order by created_at desc")
        .query((row, number) -> new Uncopied(row.getString(1), row.getString(2)))
        .list();
  }

  /** Another instance may be at it, or have done it. */
  private void copy(Uncopied result) {
    if (!locks.holdIfFree("copy of " + result) || !uncopied().contains(result)) {
      return;
    }
    switch (result.kind()) {
      case "reserve" -> reserves.copy(read(result, ReserveReport.class));
      case "projection" -> projections.copy(read(result, Projection.class));
      default -> {
        Revision latest = datasets.revision(result.name(), null);
        rolls.copy(
            new Datasets.Revised(
                latest,
                MonthlyCounts.of(
                    datasets.loans(latest),
                    StateScheme.delinquency(),
                    latest.stepMonths(),
                    month -> true,
                    Progress.NONE)));
      }
    }
  }

  private <T> T read(Uncopied result, Class<T> type) {
    return reports.read(result.kind(), UUID.fromString(result.name()), type);
  }

  private void attempt(String what, Runnable work) {
    try {
      if (!thread.isShutdown()) {
        WorkContext.asService(DatabaseUse.JOB, work);
      }
    } catch (RuntimeException | OutOfMemoryError e) {
      if (!thread.isShutdown()) {
        LOG.warn(
            "Copying the {} for the SQL views failed; it is tried again later",
            what,
            Faults.withoutMessages(e));
      }
    }
  }

  @Override
  public void destroy() {
    thread.shutdownNow();
  }
}
