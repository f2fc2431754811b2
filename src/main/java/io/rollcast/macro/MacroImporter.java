package io.rollcast.macro;

import io.rollcast.engine.economy.PublishedSeries;
import io.rollcast.files.FileLimits;
import io.rollcast.files.InputFile;
import io.rollcast.jobs.JobKind;
import io.rollcast.jobs.JobRun;
import io.rollcast.jobs.Upload;
import io.rollcast.jobs.Uploads;
import io.rollcast.macro.formats.MacroContent;
import io.rollcast.macro.formats.MacroFiles;
import io.rollcast.platform.Locks;
import io.rollcast.platform.Scratch;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The job that imports macro files as one revision of an economy, or not at all. */
@Component
class MacroImporter implements JobKind<MacroImporter.Order> {
  record Order(String economy, List<Upload> uploads) {}

  private final Uploads uploads;
  private final Scratch scratch;
  private final MacroStore store;
  private final Economies economies;
  private final Scenarios scenarios;
  private final Locks locks;

  MacroImporter(
      Uploads uploads,
      Scratch scratch,
      MacroStore store,
      Economies economies,
      Scenarios scenarios,
      Locks locks) {
    this.uploads = uploads;
    this.scratch = scratch;
    this.store = store;
    this.economies = economies;
    this.scenarios = scenarios;
    this.locks = locks;
  }

  static String lane(String economy) {
    return "economy " + economy;
  }

  @Override
  public String kind() {
    return "macro-import";
  }

  @Override
  public Class<Order> workType() {
    return Order.class;
  }

  @Override
  public void run(Order order, JobRun run) throws IOException {
    MacroContent content;
    try (Scratch.Directory directory = scratch.open()) {
      List<InputFile> files =
          uploads.fetch(run, order.uploads(), directory.path(), run.part(0, 0.1));
      content =
          MacroFiles.read(
              files,
              FileLimits.DEFAULT,
              fraction -> run.part(0.1, 0.8).report(fraction, "Reading the files"));
    }
    run.report(0.8, "Storing the series");
    run.succeed(() -> store(order.economy(), content));
  }

  private JobRun.Result store(String economy, MacroContent content) {
    locks.hold(lane(economy));
    int latest = store.latestRevision(economy);
    List<PublishedSeries> all = new ArrayList<>(store.series(economy, latest));
    Map<List<String>, PublishedSeries> newest = new HashMap<>();
    all.forEach(series -> newest.put(identity(series), series));
    // Where two files give one series, the one that runs later wins, whatever the order of the
    // parts.
    List<PublishedSeries> changed =
        content.series().stream()
            .filter(series -> !same(series, newest.get(identity(series))))
            .sorted(
                Comparator.comparingInt(PublishedSeries::lastMonth)
                    .thenComparing(series -> identity(series).toString()))
            .toList();
    all.addAll(changed);

    List<String> warnings = new ArrayList<>();
    content
        .files()
        .forEach(
            file -> file.warnings().forEach(warning -> warnings.add(file.file() + ": " + warning)));
    List<String> stored = scenarios.importTables(content.scenarios(), all, warnings);
    boolean sameDivisions =
        store.divisions(economy, latest).entrySet().containsAll(content.divisions().entrySet());
    if (latest > 0 && changed.isEmpty() && stored.isEmpty() && sameDivisions) {
      return new JobRun.Result(url(economy, latest), "Already imported; nothing changed");
    }
    Map<String, Long> regions =
        changed.stream()
            .map(series -> List.of(series.name(), series.region()))
            .distinct()
            .collect(Collectors.groupingBy(key -> key.get(0), TreeMap::new, Collectors.counting()));
    store.add(
        new MacroImport(
            economy,
            latest + 1,
            Instant.now(),
            content.files(),
            regions,
            content.divisions().size(),
            stored,
            warnings),
        changed,
        content.divisions());
    economies.changedOnCommit(economy);
    return new JobRun.Result(url(economy, latest + 1));
  }

  private static List<String> identity(PublishedSeries series) {
    return List.of(series.name(), series.region(), series.source());
  }

  private static boolean same(PublishedSeries a, @Nullable PublishedSeries b) {
    return b != null
        && a.step() == b.step()
        && a.firstMonth() == b.firstMonth()
        && Arrays.equals(a.values(), b.values());
  }

  private static String url(String economy, int revision) {
    return "/macro/imports/"
        + revision
        + (economy.equals(Economies.DEFAULT) ? "" : "?economy=" + economy);
  }
}
