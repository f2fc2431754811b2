package io.rollcast.data.macro;

import io.rollcast.engine.Require;
import io.rollcast.engine.Words;
import io.rollcast.engine.economy.PublishedSeries;
import io.rollcast.engine.warning.MacroMessage;
import io.rollcast.engine.warning.Warning;
import io.rollcast.platform.HttpRefusal;
import io.rollcast.platform.Reach;
import io.rollcast.platform.database.Locks;
import io.rollcast.platform.jobs.JobKind;
import io.rollcast.platform.jobs.JobRun;
import java.nio.DoubleBuffer;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.UUID;
import java.util.stream.Collectors;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Component;

/** The job that takes an import out of an economy, as a new revision. Earlier revisions keep it. */
@Component
class MacroWithdrawer implements JobKind<MacroWithdrawer.Order, MacroWithdrawer.Order> {
  private static final int REGIONS_NAMED = 5;

  record Order(String economy, int withdrawn) {}

  private final MacroStore store;
  private final Economies economies;
  private final Locks locks;
  private final ApplicationEventPublisher events;

  MacroWithdrawer(
      MacroStore store, Economies economies, Locks locks, ApplicationEventPublisher events) {
    this.store = store;
    this.economies = economies;
    this.locks = locks;
    this.events = events;
  }

  @Override
  public String kind() {
    return "macro-withdrawal";
  }

  @Override
  public Class<Order> workType() {
    return Order.class;
  }

  @Override
  public String lane(Order order) {
    return MacroImporter.lane(Require.name("economy", order.economy()));
  }

  @Override
  public Order plan(UUID id, Order order) {
    inForce(order);
    events.publishEvent(
        new Economies.Withdrawing(order.economy(), order.withdrawn(), Reach.present()));
    return order;
  }

  @Override
  public void run(Order order, JobRun run) {
    run.succeed(() -> withdraw(order));
  }

  /** Refuses an import that cannot be withdrawn. */
  private MacroImport inForce(Order order) {
    List<Integer> imports = economies.imports(economies.pinLoaded(order.economy(), null));
    if (!imports.contains(order.withdrawn())) {
      throw HttpRefusal.notFound(
          "import",
          "Revision "
              + order.withdrawn()
              + " of the economy "
              + order.economy()
              + " is not an import in force. Those in force: "
              + imports
              + ".");
    }
    MacroImport report = store.report(order.economy(), order.withdrawn()).orElseThrow();
    if (report.files().isEmpty()) {
      throw HttpRefusal.conflict(
          "import-in-use",
          "These series came with an imported model, which reads them. To have it read others, name"
              + " an economy in the request.");
    }
    return report;
  }

  private JobRun.Result withdraw(Order order) {
    String economy = order.economy();
    locks.hold(lane(order));
    List<String> scenarios = inForce(order).scenarios();
    int latest = store.latestRevision(economy);
    List<PublishedSeries> before = store.series(economy, latest);
    List<PublishedSeries> after =
        store.series(
            economy,
            store.imports(economy, latest).stream()
                .filter(each -> each != order.withdrawn())
                .toList());

    List<Warning> warnings = new ArrayList<>();
    Map<String, Set<String>> left = regions(after);
    regions(before)
        .forEach(
            (series, regions) -> {
              regions.removeAll(left.getOrDefault(series, Set.of()));
              if (!regions.isEmpty()) {
                warnings.add(
                    MacroMessage.REGIONS_WITHDRAWN.say(
                        series,
                        Words.count(regions.size(), "region"),
                        regions.stream().limit(REGIONS_NAMED).collect(Collectors.joining(", ")),
                        regions.size() > REGIONS_NAMED ? " and others." : "."));
              }
            });
    if (!scenarios.isEmpty()) {
      warnings.add(MacroMessage.SCENARIOS_STAY.say(String.join(", ", scenarios), "{name}"));
    }
    Set<List<Object>> kept =
        after.stream().map(MacroWithdrawer::edition).collect(Collectors.toSet());
    Map<String, Long> changed = new TreeMap<>();
    regions(before.stream().filter(each -> !kept.contains(edition(each))).toList())
        .forEach((series, regions) -> changed.put(series, (long) regions.size()));

    store.add(
        new MacroImport(
            economy,
            latest + 1,
            Instant.now(),
            List.of(),
            changed,
            0,
            List.of(),
            warnings,
            order.withdrawn()),
        List.of(),
        Map.of());
    economies.changedOnCommit(economy);
    // Last, so that a listener's lock is held only for the commit.
    events.publishEvent(new Economies.Withdrawing(economy, order.withdrawn(), Reach.NONE));
    return JobRun.Result.warning(MacroImporter.url(economy, latest + 1), warnings);
  }

  private static List<Object> edition(PublishedSeries series) {
    return List.of(
        series.name(),
        series.region(),
        series.source(),
        series.firstMonth(),
        DoubleBuffer.wrap(series.values()));
  }

  private static Map<String, Set<String>> regions(List<PublishedSeries> editions) {
    return editions.stream()
        .collect(
            Collectors.groupingBy(
                PublishedSeries::name,
                TreeMap::new,
                Collectors.mapping(
                    PublishedSeries::region, Collectors.toCollection(TreeSet::new))));
  }
}
