package io.rollcast.data.counts;

import io.rollcast.engine.warning.Warning;
import io.rollcast.platform.HttpRefusal;
import io.rollcast.platform.Named;
import io.rollcast.platform.Reach;
import io.rollcast.platform.database.Locks;
import io.rollcast.platform.jobs.JobKind;
import io.rollcast.platform.jobs.JobRun;
import io.rollcast.platform.jobs.uploads.Upload;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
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
      List<Warning> warnings,
      @Nullable Boolean simulated) {}

  private final CountTables tables;
  private final Locks locks;

  CountImporter(CountTables tables, Locks locks) {
    this.tables = tables;
    this.locks = locks;
  }

  @Override
  public String lane(Order order) {
    return CountTables.lane(order.name());
  }

  @Override
  public Object identity(Order order) {
    // Real counts keep the identity that earlier releases gave them.
    return Boolean.TRUE.equals(order.simulated())
        ? List.of(order.sent(), order.replace(), true)
        : List.of(order.sent(), order.replace());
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
    int latest = tables.latestRevision(order.name());
    CountTable.Change change = change(order, latest);
    merged(order, latest).describe(change);
    return order;
  }

  @Override
  public void run(Order order, JobRun run) {
    run.succeed(() -> store(order));
  }

  private JobRun.Result store(Order order) {
    locks.hold(lane(order));
    int latest = tables.latestRevision(order.name());
    CountTable.Change change = change(order, latest);
    CountContent content = merged(order, latest);
    if (latest > 0 && content.equals(tables.content(order.name(), latest))) {
      return JobRun.Result.earlier(
          CountTables.url(order.name(), latest), "Already imported; nothing changed");
    }
    return tables.add(content.describe(change), content);
  }

  private CountTable.Change change(Order order, int latest) {
    boolean simulated = Boolean.TRUE.equals(order.simulated());
    List<Integer> imports = new ArrayList<>();
    if (latest > 0) {
      CountTable before = tables.summary(order.name(), latest);
      if (before.simulated() != simulated) {
        throw HttpRefusal.conflict(
            "simulated-dataset",
            "The count table "
                + order.name()
                + (simulated
                    ? " holds real counts. Import simulated ones under another name."
                    : " holds simulated counts. Import real ones under another name, or mark these"
                        + " as simulated."));
      }
      imports.addAll(before.imports());
    }
    imports.add(latest + 1);
    return new CountTable.Change(
        order.name(),
        latest + 1,
        simulated,
        imports,
        null,
        new CountTable.SentCounts(List.copyOf(order.sent().byMonth().keySet()), order.replace()),
        order.files(),
        order.warnings());
  }

  private CountContent merged(Order order, int latest) {
    return (latest == 0 || order.replace()
            ? order.sent()
            : order.sent().over(tables.content(order.name(), latest)))
        .sorted();
  }
}
