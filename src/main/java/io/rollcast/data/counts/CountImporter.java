package io.rollcast.data.counts;

import io.rollcast.engine.warning.Warning;
import io.rollcast.platform.Named;
import io.rollcast.platform.Reach;
import io.rollcast.platform.database.Locks;
import io.rollcast.platform.jobs.JobKind;
import io.rollcast.platform.jobs.JobRun;
import io.rollcast.platform.jobs.uploads.Upload;
import java.util.List;
import java.util.UUID;
import org.springframework.stereotype.Component;

/**
 * The job that stores an upload as a table's next revision. The files are read before it is queued.
 */
@Component
class CountImporter implements JobKind<CountImporter.Order, CountImporter.Order> {

  /**
   * An upload that has been read.
   *
   * @param replace whether it is the whole table, and not only the months that it holds
   */
  record Order(
      String name,
      CountContent sent,
      boolean replace,
      List<Upload> files,
      List<Warning> warnings) {}

  private final CountTables tables;
  private final Locks locks;

  CountImporter(CountTables tables, Locks locks) {
    this.tables = tables;
    this.locks = locks;
  }

  @Override
  public String lane(Order order) {
    return "count table " + order.name();
  }

  @Override
  public Object identity(Order order) {
    return List.of(order.sent(), order.replace());
  }

  @Override
  public String kind() {
    return "count-import";
  }

  @Override
  public Class<Order> workType() {
    return Order.class;
  }

  /** Refuses an upload that would not make a sound table with what is stored now. */
  @Override
  public Order plan(UUID id, Order order) {
    Reach.use(new Named(Named.COUNT_TABLE, order.name()));
    merged(order, tables.latestRevision(order.name()))
        .describe(order.name(), 0, order.files(), order.warnings());
    return order;
  }

  @Override
  public void run(Order order, JobRun run) {
    run.succeed(() -> store(order));
  }

  private JobRun.Result store(Order order) {
    locks.hold(lane(order));
    int latest = tables.latestRevision(order.name());
    CountContent content = merged(order, latest);
    String url = "/count-tables/" + order.name() + "?revision=";
    if (latest > 0 && content.equals(tables.content(order.name(), latest))) {
      return JobRun.Result.earlier(url + latest, "Already imported; nothing changed");
    }
    CountTable table = content.describe(order.name(), latest + 1, order.files(), order.warnings());
    tables.add(table, content);
    return JobRun.Result.warning(url + table.revision(), table.warnings());
  }

  private CountContent merged(Order order, int latest) {
    return (latest == 0 || order.replace()
            ? order.sent()
            : order.sent().over(tables.content(order.name(), latest)))
        .sorted();
  }
}
