package io.rollcast.admin.deletions;

import io.rollcast.allowance.ReserveJob;
import io.rollcast.allowance.booking.Bookings;
import io.rollcast.data.datasets.Datasets;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.Require;
import io.rollcast.modelling.models.BuiltInModel;
import io.rollcast.modelling.models.ModelDeleter;
import io.rollcast.modelling.models.ModelRegistry;
import io.rollcast.platform.HttpRefusal;
import io.rollcast.platform.Named;
import io.rollcast.platform.database.Locks;
import io.rollcast.platform.jobs.JobTraces;
import io.rollcast.platform.jobs.Lanes;
import io.rollcast.platform.jobs.reports.Dependents;
import io.rollcast.platform.jobs.reports.Reports;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.springframework.context.event.EventListener;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Deletes what nothing kept rests on, and what a deleted dataset or draft would leave behind. */
@Service
class Deletions {
  private static final int DEPENDENTS_NAMED = 10;

  /**
   * The results that have a row for each of a dataset's loans, and do not keep it from deletion.
   */
  private static final Set<String> OF_EACH_LOAN = Set.of("projection", "scoring");

  private final Dependents dependents;
  private final Reports reports;
  private final JobTraces traces;
  private final ModelRegistry registry;
  private final ModelDeleter models;
  private final Lanes lanes;
  private final Locks locks;
  private final JdbcClient sql;

  Deletions(
      Dependents dependents,
      Reports reports,
      JobTraces traces,
      ModelRegistry registry,
      ModelDeleter models,
      Lanes lanes,
      Locks locks,
      JdbcClient sql) {
    this.dependents = dependents;
    this.reports = reports;
    this.traces = traces;
    this.registry = registry;
    this.models = models;
    this.lanes = lanes;
    this.locks = locks;
    this.sql = sql;
  }

  /** Deletes a result, and its job's request, which may hold loans. */
  @Transactional
  void result(String kind, UUID id) {
    reports.delete(kind, id);
    erase(id, kind, id);
  }

  @Transactional
  void model(String name) {
    Named model = lock(Named.MODEL, name);
    if (registry.exists(name)) {
      refuseIfUsed(model);
    }
    models.delete(name);
  }

  @Transactional
  void countTable(String name) {
    delete(lock(Named.COUNT_TABLE, name), "count_table", "/count-tables");
  }

  @Transactional
  void scenario(String name) {
    delete(lock(Named.SCENARIO, name), "scenario", "/scenarios");
  }

  @Transactional
  void severity(String name) {
    Named severity = lock(Named.SEVERITY, name);
    if (name.equals(BuiltInModel.NAME) && !exists("severity_version", name)) {
      throw HttpRefusal.conflict(
          "built-in-model", "The reference severity comes with Rollcast, and cannot be deleted.");
    }
    delete(severity, "severity_version", "/severities");
  }

  /** Jobs come first: one that ends meanwhile has by then stored its result, or never will. */
  @EventListener
  void eraseLoans(Datasets.Deleted deleted) {
    Named dataset = new Named(Named.DATASET, deleted.name());
    dependents.jobs(dataset).forEach(job -> erase(job.id(), "dataset", deleted.name()));
    dependents.results(dataset).stream()
        .filter(result -> OF_EACH_LOAN.contains(result.kind()))
        .forEach(result -> reports.delete(result.kind(), result.id()));
  }

  @EventListener
  void eraseRequests(Bookings.Deleted draft) {
    dependents
        .endedJobs(Named.result(ReserveJob.KIND, draft.run()))
        .forEach(job -> erase(job.id(), "reserve", draft.run()));
    erase(draft.run(), "reserve", draft.run());
  }

  private void erase(UUID job, String kind, Object deleted) {
    traces.erase(
        job, HttpRefusal.notFound(kind, "The " + kind + " " + deleted + " has been deleted."));
  }

  private void delete(Named named, String table, String route) {
    if (!exists(table, named.name())) {
      throw HttpRefusal.notFound(
          code(named),
          "There is no "
              + named.kind()
              + " named "
              + named.name()
              + ". GET "
              + route
              + " lists them.");
    }
    refuseIfUsed(named);
    sql.sql("delete from " + table + " where name = ?").param(named.name()).update();
  }

  private boolean exists(String table, String name) {
    return sql.sql("select exists (select from " + table + " where name = ?)")
        .param(name)
        .query(Boolean.class)
        .single();
  }

  /** Afterwards nothing can change it, and no request that names it can be accepted. */
  private Named lock(String kind, String name) {
    Named named = new Named(kind, Require.name(kind, name));
    lanes
        .firstOpen(named.key())
        .ifPresent(
            job -> {
              throw busy(named, job);
            });
    locks.hold(named.key());
    locks.holdForDeletion(kind, name);
    return named;
  }

  /** Jobs come first, so that one which ends meanwhile is met as its result. */
  private void refuseIfUsed(Named named) {
    dependents.openJobs(named).stream()
        .findFirst()
        .ifPresent(
            job -> {
              throw busy(named, job.id());
            });
    List<String> inTheWay =
        Stream.concat(
                dependents.versions(named).stream().map(version -> "the model version " + version),
                dependents.results(named).stream()
                    .map(result -> "the " + result.kind() + " " + result.id()))
            .limit(DEPENDENTS_NAMED)
            .toList();
    if (!inTheWay.isEmpty()) {
      throw HttpRefusal.conflict(
          code(named) + "-in-use",
          "The "
              + named.key()
              + " cannot be deleted, because these could not then be reproduced: "
              + String.join(", ", inTheWay)
              + ".");
    }
  }

  private static Refusal busy(Named named, UUID job) {
    return HttpRefusal.conflict(
        code(named) + "-busy",
        "The job "
            + job
            + " has yet to use or change the "
            + named.key()
            + ". Wait for it or cancel it, and delete again.");
  }

  private static String code(Named named) {
    return named.kind().replace(' ', '-');
  }
}
