package io.rollcast.data.counts;

import io.rollcast.engine.Refusal;
import io.rollcast.engine.Require;
import io.rollcast.engine.warning.UnrankedMessage;
import io.rollcast.engine.warning.Warning;
import io.rollcast.platform.HttpRefusal;
import io.rollcast.platform.database.Locks;
import io.rollcast.platform.jobs.JobKind;
import io.rollcast.platform.jobs.JobRun;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import org.springframework.stereotype.Component;

/** The job that takes an import out of a count table, as a new revision. Earlier ones keep it. */
@Component
class CountWithdrawer implements JobKind<CountWithdrawer.Order, CountWithdrawer.Order> {
  record Order(String name, int withdrawn) {}

  private record Remainder(CountTable table, CountContent content) {}

  private final CountTables tables;
  private final Locks locks;

  CountWithdrawer(CountTables tables, Locks locks) {
    this.tables = tables;
    this.locks = locks;
  }

  @Override
  public String kind() {
    return "count-withdrawal";
  }

  @Override
  public Class<Order> workType() {
    return Order.class;
  }

  @Override
  public String lane(Order order) {
    return CountTables.lane(Require.name("count table", order.name()));
  }

  @Override
  public Object identity(Order order) {
    return order.withdrawn();
  }

  @Override
  public Order plan(UUID id, Order order) {
    remainder(order);
    return order;
  }

  @Override
  public void run(Order order, JobRun run) {
    run.succeed(
        () -> {
          locks.hold(lane(order));
          Remainder left = remainder(order);
          return tables.add(left.table(), left.content());
        });
  }

  /** Each month comes from the newest import left that sent it, and the options from the newest. */
  private Remainder remainder(Order order) {
    CountTable latest = tables.get(order.name(), null);
    List<Integer> left = without(latest, order.withdrawn());
    Map<String, List<CountRow>> months = new TreeMap<>();
    List<Warning> warnings = new ArrayList<>();
    for (int i = left.size() - 1; i >= 0; i--) {
      int revision = left.get(i);
      CountTable.SentCounts sent = tables.summary(order.name(), revision).sent();
      if (sent == null) {
        sent = changed(order.name(), revision);
        if (revision > order.withdrawn()) {
          warnings.add(UnrankedMessage.MONTHS_SENT_INFERRED.say(Integer.toString(revision)));
        }
      }
      if (!months.keySet().containsAll(sent.months())) {
        Map<String, List<CountRow>> stored = tables.content(order.name(), revision).byMonth();
        stored.keySet().retainAll(Set.copyOf(sent.months()));
        stored.forEach(months::putIfAbsent);
      }
      if (sent.replace()) {
        break;
      }
    }
    CountContent newest = tables.content(order.name(), left.get(left.size() - 1));
    CountContent content =
        new CountContent(
            newest.options(),
            newest.stepMonths(),
            newest.quarters(),
            months.values().stream().flatMap(List::stream).toList());
    CountTable.Change change =
        new CountTable.Change(
            order.name(),
            latest.revision() + 1,
            latest.simulated(),
            left,
            order.withdrawn(),
            null,
            List.of(),
            warnings);
    try {
      return new Remainder(content.describe(change), content);
    } catch (Refusal unsound) {
      throw HttpRefusal.conflict(
          "import-needed",
          "Without revision "
              + order.withdrawn()
              + ", the other imports make no table. Withdraw the later ones first, or import the"
              + " right file with replace=true. "
              + unsound.detail());
    }
  }

  private static List<Integer> without(CountTable latest, int withdrawn) {
    if (!latest.imports().contains(withdrawn)) {
      throw HttpRefusal.notFound(
          "import",
          "Revision "
              + withdrawn
              + " of "
              + latest.name()
              + " is not an import in force. Those in force: "
              + latest.imports()
              + ".");
    }
    if (latest.imports().size() == 1) {
      throw HttpRefusal.conflict(
          "import-needed",
          "Revision "
              + withdrawn
              + " is the only import of "
              + latest.name()
              + ", and a count table cannot be empty. Import the right file first, or delete the"
              + " table.");
    }
    return latest.imports().stream().filter(each -> each != withdrawn).toList();
  }

  /** Releases before 0.3.0 kept only the whole table, so an import is known by what it changed. */
  private CountTable.SentCounts changed(String name, int revision) {
    Map<String, List<CountRow>> after = tables.content(name, revision).byMonth();
    Map<String, List<CountRow>> before =
        revision == 1 ? Map.of() : tables.content(name, revision - 1).byMonth();
    boolean replace = !after.keySet().containsAll(before.keySet());
    if (!replace) {
      after.entrySet().removeIf(month -> month.getValue().equals(before.get(month.getKey())));
    }
    return new CountTable.SentCounts(List.copyOf(after.keySet()), replace);
  }
}
