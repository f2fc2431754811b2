package io.rollcast.admin.deletions;

import io.rollcast.data.datasets.DatasetColumn;
import io.rollcast.data.datasets.DatasetColumns;
import io.rollcast.data.datasets.DatasetEraser;
import io.rollcast.data.datasets.Datasets;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.Require;
import io.rollcast.platform.Caller;
import io.rollcast.platform.HttpRefusal;
import io.rollcast.platform.Named;
import io.rollcast.platform.jobs.JobKind;
import io.rollcast.platform.jobs.JobRun;
import io.rollcast.platform.jobs.JobTraces;
import io.rollcast.platform.jobs.reports.Dependents;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The job that erases columns from a dataset and all that was made from it, or erases nothing. */
@Component
class ColumnEraser implements JobKind<ColumnEraser.Order, ColumnEraser.Order> {
  record Order(String dataset, List<String> columns, String by) {}

  private static final String KIND = "erasure";
  private static final int MOST_COLUMNS = 100;

  /** They share its lane, so each runs wholly before it or after. */
  private static final Set<String> IN_LANE = Set.of("import", "withdrawal", KIND);

  private final DatasetColumns columns;
  private final DatasetEraser revisions;
  private final ColumnUses uses;
  private final ResultEraser results;
  private final Dependents dependents;
  private final JobTraces traces;
  private final JdbcClient sql;
  private final ApplicationEventPublisher events;

  ColumnEraser(
      DatasetColumns columns,
      DatasetEraser revisions,
      ColumnUses uses,
      ResultEraser results,
      Dependents dependents,
      JobTraces traces,
      JdbcClient sql,
      ApplicationEventPublisher events) {
    this.columns = columns;
    this.revisions = revisions;
    this.uses = uses;
    this.results = results;
    this.dependents = dependents;
    this.traces = traces;
    this.sql = sql;
    this.events = events;
  }

  static Order order(String dataset, List<String> columns) {
    Require.between("The number of columns to erase", columns.size(), 1, MOST_COLUMNS);
    return new Order(Require.name("dataset", dataset), columns, Caller.name());
  }

  @Override
  public String kind() {
    return KIND;
  }

  @Override
  public Class<Order> workType() {
    return Order.class;
  }

  @Override
  public String lane(Order request) {
    return DatasetEraser.lane(request.dataset());
  }

  @Override
  public Order plan(UUID id, Order request) {
    List<String> names = checked(request).stream().map(DatasetColumn::name).toList();
    events.publishEvent(new Datasets.Erasing(names));
    return new Order(request.dataset(), names, request.by());
  }

  @Override
  public void run(Order order, JobRun run) {
    run.succeed(
        () -> {
          Named dataset = new Named(Named.DATASET, order.dataset());
          revisions.lock(order.dataset());
          List<DatasetColumn> going = checked(order);
          Set<String> names = going.stream().map(DatasetColumn::name).collect(Collectors.toSet());
          List<String> all =
              columns.list(order.dataset()).stream().map(DatasetColumn::name).toList();
          revisions.erase(order.dataset(), going, order.by(), run.part(0, 0.7));
          List<Dependents.Dependent> stored = dependents.results(dataset);
          for (int i = 0; i < stored.size(); i++) {
            run.report(0.7 + 0.3 * i / stored.size(), "Erasing from results");
            results.erase(stored.get(i), names, all);
          }
          // Grades are only a cache, and a model from elsewhere may have read the column for them.
          sql.sql(
                  "delete from monitoring where dataset_id = (select id from dataset where name ="
                      + " ?)")
              .param(order.dataset())
              .update();
          // A job that was accepted meanwhile was checked against columns that are now gone.
          Refusal overtaken =
              HttpRefusal.conflict(
                  "dataset-busy",
                  "A column of " + order.dataset() + " was being erased. Ask again.");
          others(dataset).forEach(job -> traces.erase(job.id(), overtaken));
          dependents.endedJobs(dataset).forEach(job -> traces.erase(job.id(), overtaken));
          return new JobRun.Result("/datasets/" + order.dataset() + "/columns");
        });
  }

  /** Every spelling of the columns asked for. Refuses one that is unknown, or must stay. */
  private List<DatasetColumn> checked(Order order) {
    List<DatasetColumn> going = columns.named(order.dataset(), order.columns());
    Named dataset = new Named(Named.DATASET, order.dataset());
    // Jobs come first, so that one which ends meanwhile is met as its result.
    List<Dependents.Dependent> open = others(dataset);
    if (!open.isEmpty()) {
      throw HttpRefusal.conflict(
          "dataset-busy",
          "The job %s is using the %s. Wait for it or cancel it, and erase again."
              .formatted(open.get(0).id(), dataset.key()));
    }
    uses.refuseIfUsed(dataset, going);
    return going;
  }

  private List<Dependents.Dependent> others(Named dataset) {
    return dependents.openJobs(dataset).stream()
        .filter(job -> !IN_LANE.contains(job.kind()))
        .toList();
  }
}
