package io.rollcast.data.macro;

import io.rollcast.data.macro.formats.MacroContent;
import io.rollcast.data.macro.formats.MacroFiles;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.economy.PublishedSeries;
import io.rollcast.engine.warning.Warning;
import io.rollcast.platform.Memory;
import io.rollcast.platform.Scratch;
import io.rollcast.platform.database.Locks;
import io.rollcast.platform.files.FileLimits;
import io.rollcast.platform.files.InputFile;
import io.rollcast.platform.jobs.JobKind;
import io.rollcast.platform.jobs.JobRun;
import io.rollcast.platform.jobs.uploads.Received;
import io.rollcast.platform.jobs.uploads.Upload;
import io.rollcast.platform.jobs.uploads.Uploads;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.springframework.stereotype.Component;

/** The job that imports macro files as one revision of an economy, or not at all. */
@Component
public class MacroImporter implements JobKind<MacroImporter.Request, MacroImporter.Order> {

  /** Files for an economy, as they were received. */
  public record Request(String economy, Received received) {
    public Request {
      if (received.mapping() != null) {
        throw new Refusal(
            "unknown-part",
            "Macro files take no mapping. For a file of your own, use the columns series, region,"
                + " month and value.");
      }
    }
  }

  public record Order(String economy, List<Upload> uploads) {}

  /** The series of an import at its limits, while they are being read. */
  static final long MOST_READ_BYTES = 192 * Memory.MB;

  private static final long BYTES_A_FILE_BYTE = 100;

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
  public String lane(Request request) {
    return lane(request.economy());
  }

  @Override
  public Object identity(Request request) {
    return request.received().hashes();
  }

  @Override
  public Order plan(UUID id, Request request) {
    MacroFiles.check(request.received().files(), FileLimits.DEFAULT);
    uploads.store(id, request.received());
    return new Order(request.economy(), request.received().uploads());
  }

  @Override
  public void run(Order order, JobRun run) throws IOException {
    long bytes = order.uploads().stream().mapToLong(Upload::bytes).sum();
    Memory.allow(Math.min(MOST_READ_BYTES, BYTES_A_FILE_BYTE * bytes));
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
    finish(order.economy(), content, run);
  }

  /** Ends a job by storing what it has read. */
  void finish(String economy, MacroContent content, JobRun run) {
    run.report(0.8, "Storing the series");
    run.succeed(() -> store(economy, content));
  }

  private JobRun.Result store(String economy, MacroContent content) {
    locks.hold(lane(economy));
    int latest = store.latestRevision(economy);
    List<PublishedSeries> all = new ArrayList<>(store.series(economy, latest));
    Map<List<String>, List<PublishedSeries>> before = byIdentity(all);
    // Where two files give one series, the one that runs later wins, whatever the order of the
    // parts.
    List<PublishedSeries> sent =
        content.series().stream()
            .sorted(
                Comparator.comparingInt(PublishedSeries::lastMonth)
                    .thenComparing(series -> identity(series).toString()))
            .toList();
    Map<List<String>, List<PublishedSeries>> now = byIdentity(sent);
    List<PublishedSeries> changed =
        sent.stream()
            .filter(
                series ->
                    !endsWith(
                        before.getOrDefault(identity(series), List.of()),
                        now.getOrDefault(identity(series), List.of())))
            .toList();
    int[] repeated = repeated(all, now, byIdentity(changed).keySet());
    all.addAll(changed);

    List<Warning> warnings = new ArrayList<>();
    content
        .files()
        .forEach(
            file -> file.warnings().forEach(warning -> warnings.add(warning.about(file.file()))));
    List<String> stored = scenarios.importTables(content.scenarios(), all, warnings);
    boolean sameDivisions =
        store.divisions(economy, latest).entrySet().containsAll(content.divisions().entrySet());
    if (latest > 0 && changed.isEmpty() && stored.isEmpty() && sameDivisions) {
      return JobRun.Result.earlier(url(economy, latest), "Already imported; nothing changed");
    }
    Map<String, Long> regions =
        changed.stream()
            .map(series -> List.of(series.name(), series.region()))
            .distinct()
            .collect(Collectors.groupingBy(key -> key.get(0), TreeMap::new, Collectors.counting()));
    store.repeat(economy, latest, repeated);
    store.add(
        new MacroImport(
            economy,
            latest + 1,
            Instant.now(),
            content.files(),
            regions,
            content.divisions().size(),
            stored,
            warnings,
            null),
        changed,
        content.divisions());
    economies.changedOnCommit(economy);
    return JobRun.Result.warning(url(economy, latest + 1), warnings);
  }

  /**
   * The places of the stored editions that were sent again unchanged: the last of each such series.
   */
  private static int[] repeated(
      List<PublishedSeries> stored,
      Map<List<String>, List<PublishedSeries>> sent,
      Set<List<String>> changed) {
    Map<List<String>, Integer> seen = new HashMap<>();
    IntStream.Builder places = IntStream.builder();
    for (int place = stored.size() - 1; place >= 0; place--) {
      List<String> series = identity(stored.get(place));
      if (!changed.contains(series)
          && seen.merge(series, 1, Integer::sum) <= sent.getOrDefault(series, List.of()).size()) {
        places.add(place);
      }
    }
    return places.build().toArray();
  }

  private static List<String> identity(PublishedSeries series) {
    return List.of(series.name(), series.region(), series.source());
  }

  private static Map<List<String>, List<PublishedSeries>> byIdentity(
      List<PublishedSeries> editions) {
    return editions.stream().collect(Collectors.groupingBy(MacroImporter::identity));
  }

  /** Whether a series' newest editions are the very ones sent, however many files gave it. */
  private static boolean endsWith(List<PublishedSeries> stored, List<PublishedSeries> sent) {
    int from = stored.size() - sent.size();
    return from >= 0
        && IntStream.range(0, sent.size()).allMatch(i -> same(sent.get(i), stored.get(from + i)));
  }

  private static boolean same(PublishedSeries a, PublishedSeries b) {
    return a.step() == b.step()
        && a.firstMonth() == b.firstMonth()
        && Arrays.equals(a.values(), b.values());
  }

  static String url(String economy, int revision) {
    return "/macro/imports/"
        + revision
        + (economy.equals(Economies.DEFAULT) ? "" : "?economy=" + economy);
  }
}
