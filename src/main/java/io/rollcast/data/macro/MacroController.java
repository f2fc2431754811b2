package io.rollcast.data.macro;

import io.rollcast.engine.Months;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.Require;
import io.rollcast.engine.economy.PublishedSeries;
import io.rollcast.engine.economy.Series;
import io.rollcast.platform.HttpRefusal;
import io.rollcast.platform.Limits;
import io.rollcast.platform.Scratch;
import io.rollcast.platform.jobs.Job;
import io.rollcast.platform.jobs.Jobs;
import io.rollcast.platform.jobs.uploads.Received;
import io.rollcast.platform.web.Example;
import io.rollcast.platform.web.Paged;
import io.rollcast.platform.web.Paging;
import io.rollcast.platform.web.Tabular;
import io.rollcast.platform.web.Waiting;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/macro")
@Tag(name = "Economy", description = "House prices, unemployment and rates, past and future")
class MacroController {

  /** One region's series, and its span. */
  record SeriesSpan(String series, String region, String firstMonth, String lastMonth) {}

  /** A series by month, as covariates read it: quarters interpolated, and gaps filled. */
  record SeriesValues(
      String economy, int revision, String series, String region, Map<String, Double> values)
      implements Tabular {
    private record Row(String series, String region, String month, double value) {}

    @Override
    public List<?> table() {
      return values.entrySet().stream()
          .map(each -> new Row(series, region, each.getKey(), each.getValue()))
          .toList();
    }
  }

  private final MacroImporter importer;
  private final MacroRefresh refresh;
  private final MacroWithdrawer withdrawer;
  private final MacroStore store;
  private final Economies economies;
  private final Jobs jobs;
  private final Scratch scratch;
  private final Limits limits;

  MacroController(
      MacroImporter importer,
      MacroRefresh refresh,
      MacroWithdrawer withdrawer,
      MacroStore store,
      Economies economies,
      Jobs jobs,
      Scratch scratch,
      Limits limits) {
    this.importer = importer;
    this.refresh = refresh;
    this.withdrawer = withdrawer;
    this.store = store;
    this.economies = economies;
    this.jobs = jobs;
    this.scratch = scratch;
    this.limits = limits;
  }

  @PostMapping("/imports")
  @Operation(summary = "Import FRED, FHFA, BLS, Census or Federal Reserve files, or a long table")
  @Example(
      name = "A simulated long table",
      body =
          """
          series,region,month,value
          unemployment,US,2024-01,3.9
          unemployment,US,2024-02,4.0
          hpi,OH,2024-01,251.0
          hpi,OH,2024-02,252.2
          """)
  ResponseEntity<Job> importMacro(
      @RequestParam(defaultValue = Economies.DEFAULT) @Parameter(example = "example")
          String economy,
      Waiting waiting,
      HttpServletRequest request)
      throws IOException {
    Require.name("economy", economy);
    Job job;
    try (Scratch.Directory directory = scratch.open()) {
      job =
          jobs.submit(
              importer,
              new MacroImporter.Request(economy, Received.from(request, directory, limits)),
              waiting.idempotencyKey());
    }
    return jobs.answer(job, waiting);
  }

  @PostMapping("/refresh")
  @Operation(
      summary = "Download the usual series from their publishers, as one import",
      description =
          "House prices from FHFA, unemployment from BLS, the mortgage rate from Freddie Mac, and"
              + " the Census Bureau's metro divisions. The addresses and the proxy are settings,"
              + " under rollcast.macro. This product uses FHFA data but is neither endorsed nor"
              + " certified by FHFA.")
  ResponseEntity<Job> refreshMacro(
      @RequestParam(defaultValue = Economies.DEFAULT) @Parameter(example = "published")
          String economy,
      Waiting waiting,
      HttpServletRequest request)
      throws IOException {
    Require.name("economy", economy);
    String body = new String(request.getInputStream().readNBytes(64), StandardCharsets.UTF_8);
    if (!body.matches("\\s*(\\{\\s*}\\s*)?")) {
      throw new Refusal(
          "unknown-field",
          "A refresh takes no body. Name an economy as ?economy=NAME; the addresses are settings,"
              + " under rollcast.macro.sources.");
    }
    return jobs.answer(refresh, new MacroRefresh.Order(economy), waiting);
  }

  @GetMapping("/imports/{revision}")
  @Operation(summary = "Read a macro import's report")
  MacroImport getMacroImport(
      @PathVariable @Parameter(example = "1") int revision,
      @RequestParam(defaultValue = Economies.DEFAULT) @Parameter(example = "simulated")
          String economy) {
    return store
        .report(Require.name("economy", economy), revision)
        .orElseThrow(
            () ->
                HttpRefusal.notFound(
                    "revision", "The economy " + economy + " has no import " + revision + "."));
  }

  @DeleteMapping("/imports/{revision}")
  @Operation(
      summary = "Withdraw a macro import",
      description =
          "Adds a revision without it. Earlier revisions stay as they were. Refused while a booked"
              + " reserve rests on it. The example withdraws the example import.")
  ResponseEntity<Job> withdrawMacroImport(
      @PathVariable @Parameter(example = "1") int revision,
      @RequestParam(defaultValue = Economies.DEFAULT) @Parameter(example = "example")
          String economy,
      Waiting waiting) {
    return jobs.answer(withdrawer, new MacroWithdrawer.Order(economy, revision), waiting);
  }

  @GetMapping("/series")
  @Operation(
      summary = "List what is loaded, by region and span",
      description = "National series come first, then states', then metro areas'.")
  Paged<SeriesSpan> listSeries(
      @RequestParam(defaultValue = Economies.DEFAULT) @Parameter(example = "simulated")
          String economy,
      @RequestParam(required = false) @Nullable Integer revision,
      @RequestParam(required = false) @Nullable String series,
      @RequestParam(required = false) @Nullable String region,
      Paging paging) {
    List<SeriesSpan> spans = new ArrayList<>();
    economies
        .load(economies.pinLoaded(economy, revision))
        .series()
        .series()
        .forEach(
            (name, byRegion) ->
                byRegion.forEach(
                    (place, values) -> {
                      if ((series == null || series.equals(name))
                          && (region == null || region.equals(place))) {
                        spans.add(
                            new SeriesSpan(
                                name,
                                place,
                                Months.format(values.firstMonth()),
                                Months.format(values.lastMonth())));
                      }
                    }));
    spans.sort(
        Comparator.comparing((SeriesSpan span) -> !span.region().equals(PublishedSeries.NATION))
            .thenComparingInt(span -> span.region().length())
            .thenComparing(SeriesSpan::region));
    return paging.of(spans);
  }

  @GetMapping("/series/{series}/{region}")
  @Operation(summary = "Read one series by month")
  SeriesValues getSeries(
      @PathVariable @Parameter(example = "hpi") String series,
      @PathVariable @Parameter(example = "US") String region,
      @RequestParam(defaultValue = Economies.DEFAULT) @Parameter(example = "simulated")
          String economy,
      @RequestParam(required = false) @Nullable Integer revision) {
    Economies.Edition edition = economies.load(economies.pinLoaded(economy, revision));
    Series found = edition.series().series().getOrDefault(series, Map.of()).get(region);
    if (found == null) {
      throw HttpRefusal.notFound(
          "series",
          "There is no series "
              + Refusal.quote(series)
              + " for "
              + Refusal.quote(region)
              + ". GET /macro/series lists them.");
    }
    Map<String, Double> values = new LinkedHashMap<>();
    IntStream.rangeClosed(found.firstMonth(), found.lastMonth())
        .forEach(month -> values.put(Months.format(month), found.at(month)));
    return new SeriesValues(economy, edition.revision(), series, region, values);
  }
}
