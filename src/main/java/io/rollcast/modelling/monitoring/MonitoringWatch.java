package io.rollcast.modelling.monitoring;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.MultiGauge;
import io.micrometer.core.instrument.Tags;
import io.rollcast.data.datasets.Arrivals;
import io.rollcast.data.datasets.Datasets;
import io.rollcast.data.datasets.revision.Revision;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.compute.DaemonThreads;
import io.rollcast.platform.Chores;
import io.rollcast.platform.DatabaseUse;
import io.rollcast.platform.Failures;
import io.rollcast.platform.Instance;
import io.rollcast.platform.WorkContext;
import io.rollcast.platform.jobs.JobRun;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/**
 * Grades the models in use as their tapes come, and gives Prometheus the latest figures. They are
 * read ahead, so that a scrape makes no database call.
 */
@Component
class MonitoringWatch implements DisposableBean {
  private static final Logger LOG = LoggerFactory.getLogger(MonitoringWatch.class);
  private static final Duration EVERY = Duration.ofSeconds(5);
  private static final Duration AFTER_FAILURE = Duration.ofMinutes(10);

  /** The latest graded month's figures, by their gauges' names. A null is left out. */
  private static final Map<String, Function<Monitoring.MonitoredMonth, @Nullable Number>> FIGURES =
      Map.of(
          "verdict", month -> month.verdict().ordinal(),
          "version", Monitoring.MonitoredMonth::version,
          "actual.to.expected", month -> month.fellBehind().actualToExpected(),
          "auc", Monitoring.MonitoredMonth::auc,
          "psi", Monitoring.MonitoredMonth::psi);

  /** What is published of a pair. */
  private record Seen(
      @Nullable Instant newestTape, Monitoring.@Nullable MonitoredMonth last, boolean refused) {}

  /** Grading may take minutes, and the gauges do not wait for it. */
  private final ScheduledExecutorService threads =
      Executors.newScheduledThreadPool(2, DaemonThreads.named("monitoring-"));

  private final Monitor monitor;
  private final StoredGrades stored;
  private final Datasets datasets;
  private final Arrivals arrivals;
  private final Instance instance;
  private final MeterRegistry meters;
  private final Map<String, MultiGauge> gauges = new HashMap<>();
  private final Map<StoredGrades.InUse, Instant> failed = new ConcurrentHashMap<>();
  private final Map<String, Map<Tags, Supplier<Number>>> values = new ConcurrentHashMap<>();
  private Map<StoredGrades.InUse, Seen> seen = Map.of();

  MonitoringWatch(
      Monitor monitor,
      StoredGrades stored,
      Datasets datasets,
      Arrivals arrivals,
      Instance instance,
      MeterRegistry meters) {
    this.monitor = monitor;
    this.stored = stored;
    this.datasets = datasets;
    this.arrivals = arrivals;
    this.instance = instance;
    this.meters = meters;
  }

  @EventListener(ApplicationReadyEvent.class)
  void start() {
    Chores.repeat(threads, EVERY, () -> WorkContext.asService(DatabaseUse.CHORE, this::publish));
    if (instance.runsJobs()) {
      Chores.repeat(threads, EVERY, () -> WorkContext.asService(DatabaseUse.JOB, this::grade));
    }
  }

  private void grade() {
    failed.values().removeIf(when -> when.plus(AFTER_FAILURE).isBefore(Instant.now()));
    for (StoredGrades.InUse pair : stored.inUse()) {
      if (pair.stamp().equals(pair.graded()) || failed.containsKey(pair)) {
        continue;
      }
      try {
        monitor.read(pair.model(), pair.dataset(), (fraction, step) -> stopIfClosing());
      } catch (RuntimeException | OutOfMemoryError e) {
        if (threads.isShutdown() || Failures.isDatabaseOutage(e)) {
          return;
        }
        failed.put(pair, Instant.now());
        // The message may quote a loan.
        LOG.warn(
            "The model {} could not be graded on {}: {}",
            pair.model(),
            pair.dataset(),
            e instanceof Refusal refusal ? refusal.code() : e.getClass().getName());
      }
    }
  }

  private void stopIfClosing() {
    if (threads.isShutdown()) {
      throw new JobRun.Stopped();
    }
  }

  synchronized void publish() {
    Map<StoredGrades.InUse, Seen> now = new HashMap<>();
    for (StoredGrades.InUse pair : stored.inUse()) {
      try {
        now.put(pair, Objects.requireNonNullElseGet(seen.get(pair), () -> look(pair)));
      } catch (Refusal deleted) {
        LOG.debug("The dataset {} has gone", pair.dataset());
      }
    }
    seen = now;
    set(
        "rollcast.model.champion.version",
        pair -> Tags.of("model", pair.model()),
        pair -> pair::champion);
    set(
        "rollcast.dataset.tape.age.seconds",
        pair -> Tags.of("dataset", pair.dataset()),
        pair -> {
          Instant newest = Objects.requireNonNull(now.get(pair)).newestTape;
          return newest == null ? null : () -> Duration.between(newest, Instant.now()).toSeconds();
        });
    setOfPair(
        "ungraded",
        pair -> failed.containsKey(pair) || Objects.requireNonNull(now.get(pair)).refused ? 1 : 0);
    FIGURES.forEach(
        (name, figure) ->
            setOfPair(
                name,
                pair -> {
                  Monitoring.MonitoredMonth last = Objects.requireNonNull(now.get(pair)).last;
                  return last == null ? null : figure.apply(last);
                }));
  }

  private Seen look(StoredGrades.InUse pair) {
    Revision dataset = datasets.revision(pair.dataset(), null);
    Grades grades = stored.read(pair.model(), dataset).grades();
    List<Monitoring.MonitoredMonth> months = grades.judged();
    return new Seen(
        dataset.summary().lastMonth() == null ? null : arrivals.of(dataset).newest(),
        months.isEmpty() ? null : months.get(months.size() - 1),
        grades.refusal() != null);
  }

  private void setOfPair(String name, Function<StoredGrades.InUse, @Nullable Number> figure) {
    set(
        "rollcast.monitoring." + name,
        pair -> Tags.of("model", pair.model(), "dataset", pair.dataset()),
        pair -> {
          Number value = figure.apply(pair);
          return value == null ? null : () -> value;
        });
  }

  /** A series that is set again keeps its meter, so that no scrape finds it missing. */
  private void set(
      String name,
      Function<StoredGrades.InUse, Tags> labels,
      Function<StoredGrades.InUse, @Nullable Supplier<Number>> figure) {
    Map<Tags, Supplier<Number>> series = new HashMap<>();
    for (StoredGrades.InUse pair : seen.keySet()) {
      Supplier<Number> value = figure.apply(pair);
      if (value != null) {
        series.put(labels.apply(pair), value);
      }
    }
    values.put(name, series);
    List<MultiGauge.Row<?>> rows = new ArrayList<>();
    for (Tags tags : series.keySet()) {
      rows.add(
          MultiGauge.Row.of(
              tags,
              () ->
                  values.getOrDefault(name, Map.of()).getOrDefault(tags, () -> Double.NaN).get()));
    }
    gauges
        .computeIfAbsent(name, absent -> MultiGauge.builder(name).register(meters))
        .register(rows);
  }

  @Override
  public void destroy() {
    threads.shutdownNow();
  }
}
