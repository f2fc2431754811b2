package io.rollcast.data.counts;

import io.rollcast.data.datasets.SchemeChoice;
import io.rollcast.data.datasets.analysis.Matrices;
import io.rollcast.data.datasets.analysis.Periods;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.Require;
import io.rollcast.engine.loan.Period;
import io.rollcast.platform.Limits;
import io.rollcast.platform.Scratch;
import io.rollcast.platform.files.cells.WrittenMonth;
import io.rollcast.platform.jobs.Job;
import io.rollcast.platform.jobs.Jobs;
import io.rollcast.platform.jobs.uploads.Received;
import io.rollcast.platform.web.Example;
import io.rollcast.platform.web.Paged;
import io.rollcast.platform.web.Paging;
import io.rollcast.platform.web.Waiting;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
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
@RequestMapping("/count-tables")
@Tag(name = "Datasets")
class CountTableController {
  private static final String EXAMPLE = "example";

  private final CountTables tables;
  private final CountImporter importer;
  private final CountWithdrawer withdrawer;
  private final Jobs jobs;
  private final Scratch scratch;
  private final Limits limits;

  CountTableController(
      CountTables tables,
      CountImporter importer,
      CountWithdrawer withdrawer,
      Jobs jobs,
      Scratch scratch,
      Limits limits) {
    this.tables = tables;
    this.importer = importer;
    this.withdrawer = withdrawer;
    this.jobs = jobs;
    this.scratch = scratch;
    this.limits = limits;
  }

  @PostMapping("/{name}/imports")
  @Operation(
      summary = "Import monthly transition counts, in place of loans",
      description =
          "The columns are month, from, to and count; month is the one that the loans moved from."
              + " The months sent replace those stored, and the others are kept.")
  @Example(
      name = "Two simulated months",
      body =
          """
          month,from,to,count
          2024-01,CURRENT,CURRENT,970
          2024-01,CURRENT,D30,18
          2024-01,CURRENT,PREPAID,12
          2024-01,D30,CURRENT,14
          2024-01,D30,D30,11
          2024-01,D30,DEFAULT,3
          2024-02,CURRENT,CURRENT,951
          2024-02,CURRENT,D30,24
          2024-02,CURRENT,PREPAID,9
          2024-02,D30,CURRENT,12
          2024-02,D30,D30,13
          2024-02,D30,DEFAULT,4
          """)
  @Example(
      name = "A third month, to withdraw",
      body =
          """
          month,from,to,count
          2024-03,CURRENT,CURRENT,940
          2024-03,CURRENT,D30,21
          """)
  ResponseEntity<Job> importCounts(
      @PathVariable @Parameter(example = EXAMPLE) String name,
      @RequestParam(required = false) @Nullable String scheme,
      @RequestParam(required = false) @Nullable String buckets,
      @RequestParam(required = false) @Nullable Integer defaultAtMonths,
      @RequestParam(required = false) @Nullable Integer stepMonths,
      @RequestParam(defaultValue = "false") boolean replace,
      @RequestParam(defaultValue = "false") @Parameter(example = "true") boolean simulated,
      Waiting waiting,
      HttpServletRequest request)
      throws IOException {
    Require.name("count table", name);
    Require.oneOf("stepMonths", stepMonths == null ? null : stepMonths.toString(), "1", "3");
    SchemeChoice options = SchemeChoice.of(scheme, defaultAtMonths, buckets);
    CountImporter.Order order;
    try (Scratch.Directory directory = scratch.open()) {
      Received received = Received.from(request, directory, limits);
      if (received.mapping() != null) {
        throw new Refusal(
            "unknown-part",
            "A count table takes no mapping. Name its columns month, from, to and count.");
      }
      CountFiles read = new CountFiles(received.files());
      order =
          new CountImporter.Order(
              name,
              new CountContent(options, stepMonths, read.quarters, read.rows).sorted(),
              replace,
              received.uploads(),
              read.warnings,
              simulated);
    }
    return jobs.answer(importer, order, waiting);
  }

  @GetMapping("/{name}/imports")
  @Operation(summary = "List a count table's imports and withdrawals")
  Paged<CountTable> listCountImports(
      @PathVariable @Parameter(example = EXAMPLE) String name, Paging paging) {
    return tables.revisions(name, paging);
  }

  @DeleteMapping("/{name}/imports/{revision}")
  @Operation(
      summary = "Withdraw an import of counts",
      description =
          "Adds a revision without it, in which the months that it replaced are back. Earlier"
              + " revisions stay as they were. The example withdraws the second example import.")
  ResponseEntity<Job> withdrawCounts(
      @PathVariable @Parameter(example = EXAMPLE) String name,
      @PathVariable @Parameter(example = "2") int revision,
      Waiting waiting) {
    return jobs.answer(withdrawer, new CountWithdrawer.Order(name, revision), waiting);
  }

  @GetMapping
  @Operation(summary = "List count tables")
  Paged<CountTable> listCountTables(Paging paging) {
    return paging.of(tables.list());
  }

  @GetMapping("/{name}")
  @Operation(summary = "Read a count table's states and span")
  CountTable getCountTable(
      @PathVariable @Parameter(example = EXAMPLE) String name,
      @RequestParam(required = false) @Nullable Integer revision) {
    return tables.get(name, revision);
  }

  @GetMapping("/{name}/matrices")
  @Operation(
      summary = "A count table's matrices by month or period, and the test that they are equal")
  Matrices getCountMatrices(
      @PathVariable @Parameter(example = EXAMPLE) String name,
      @RequestParam(required = false) @Nullable String by,
      @RequestParam(required = false) @Nullable String breaks,
      @RequestParam(required = false) @Nullable String from,
      @RequestParam(required = false) @Nullable String to,
      @RequestParam(required = false) @Nullable Integer revision) {
    Periods division = Periods.parse(by, breaks);
    Period window = WrittenMonth.period(from, to);
    CountTable table = tables.get(name, revision);
    return Matrices.of(
        null, name, table.revision(), tables.counts(table).only(window::contains), division);
  }
}
