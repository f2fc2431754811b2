package io.rollcast.data.datasets;

import io.rollcast.data.datasets.imports.RejectedRows;
import io.rollcast.data.datasets.revision.ImportReport;
import io.rollcast.data.datasets.revision.Ledger;
import io.rollcast.data.datasets.revision.Revision;
import io.rollcast.engine.Require;
import io.rollcast.platform.Limits;
import io.rollcast.platform.Scratch;
import io.rollcast.platform.jobs.Job;
import io.rollcast.platform.jobs.Jobs;
import io.rollcast.platform.jobs.uploads.Received;
import io.rollcast.platform.web.Cost;
import io.rollcast.platform.web.Example;
import io.rollcast.platform.web.Paged;
import io.rollcast.platform.web.Paging;
import io.rollcast.platform.web.Tabular;
import io.rollcast.platform.web.Waiting;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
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
@RequestMapping("/datasets/{name}")
@Tag(name = "Datasets")
class ImportController {
  private static final String TAPE =
      """
      loan_id,month,months_delinquent,balance,interest_rate,credit_score,exit,branch
      A1,2024-01,0,200000,6.5,720,,Main
      A1,2024-02,1,200000,6.5,720,,Main
      A1,2024-03,0,199630,6.5,720,,Main
      B2,2024-01,0,150000,7.25,780,,North
      B2,2024-02,0,0,7.25,780,prepaid,North
      """;
  private static final int PREVIEW_ROWS = 20;

  private final Importer importer;
  private final Withdrawer withdrawer;
  private final ImportPlanner planner;
  private final Datasets datasets;
  private final RejectedRows rejectedRows;
  private final Jobs jobs;
  private final Scratch scratch;
  private final Limits limits;

  ImportController(
      Importer importer,
      Withdrawer withdrawer,
      ImportPlanner planner,
      Datasets datasets,
      RejectedRows rejectedRows,
      Jobs jobs,
      Scratch scratch,
      Limits limits) {
    this.importer = importer;
    this.withdrawer = withdrawer;
    this.planner = planner;
    this.datasets = datasets;
    this.rejectedRows = rejectedRows;
    this.jobs = jobs;
    this.scratch = scratch;
    this.limits = limits;
  }

  @PostMapping("/imports")
  @Operation(
      summary = "Import loan files as a new revision",
      description =
          "Creates the dataset if it is new. A bad row fails the import and changes nothing, unless"
              + " onError is skip.")
  @Example(name = "A simulated tape", body = TAPE)
  ResponseEntity<Job> importLoans(
      @PathVariable @Parameter(example = "example") String name,
      @RequestParam(required = false)
          @Parameter(schema = @Schema(allowableValues = {"fail", "skip"}))
          @Nullable String onError,
      @RequestParam(required = false) @Nullable String month,
      @RequestParam(required = false) @Nullable String economy,
      @RequestParam(required = false) @Nullable Double ledgerBalance,
      @RequestParam(defaultValue = "false") @Parameter(example = "true") boolean simulated,
      @RequestParam(defaultValue = "false") boolean replace,
      Waiting waiting,
      HttpServletRequest request)
      throws IOException {
    Require.name("dataset", name);
    ImportRequest.Options options =
        new ImportRequest.Options(
            month,
            Require.oneOf("onError", onError, "fail", "skip").equals("skip"),
            economy,
            simulated,
            ledgerBalance,
            replace ? true : null);
    Job job;
    try (Scratch.Directory directory = scratch.open()) {
      job =
          jobs.submit(
              importer,
              new ImportRequest(name, Received.from(request, directory, limits), options),
              waiting.idempotencyKey());
    }
    return jobs.answer(job, waiting);
  }

  @PostMapping("/preview")
  @Operation(
      summary = "Show how files would be read, and store nothing",
      description =
          "Looks at every row, and shows the first 20 of each file. Uses the mapping part, or else"
              + " the dataset's saved mapping. The dataset need not exist.")
  @Example(name = "A simulated tape", body = TAPE)
  ImportPreview previewImport(
      @PathVariable @Parameter(example = "example") String name,
      @RequestParam(required = false) @Nullable String month,
      @RequestParam(required = false)
          @Parameter(schema = @Schema(allowableValues = {"refuse", "list"}))
          @Nullable String questions,
      @RequestParam(required = false) @Nullable Double ledgerBalance,
      @RequestParam(defaultValue = "false") boolean replace,
      HttpServletRequest request)
      throws IOException {
    Require.name("dataset", name);
    boolean listed = Require.oneOf("questions", questions, "refuse", "list").equals("list");
    try (Scratch.Directory directory = scratch.open()) {
      Received received = Received.from(request, directory, limits);
      return planner.preview(
          name, received, month, PREVIEW_ROWS, listed, replace, Ledger.checked(ledgerBalance));
    }
  }

  @GetMapping("/imports")
  @Operation(summary = "List a dataset's imports and withdrawals")
  Paged<ImportReport> listImports(
      @PathVariable @Parameter(example = "demo") String name, Paging paging) {
    return datasets.reports(name, paging);
  }

  @GetMapping("/imports/{revision}")
  @Operation(summary = "Read an import's report")
  ImportReport getImport(
      @PathVariable @Parameter(example = "demo") String name,
      @PathVariable @Parameter(example = "1") int revision) {
    return datasets.report(name, revision);
  }

  @GetMapping(path = "/imports/{revision}/rejected", produces = "text/csv")
  @Cost(Cost.Kind.PASS)
  @Operation(summary = "Download the rows that an import skipped, with the reasons")
  void getRejectedRows(
      @PathVariable @Parameter(example = "demo") String name,
      @PathVariable @Parameter(example = "1") int revision,
      HttpServletResponse response)
      throws IOException {
    Revision found = datasets.revision(name, revision);
    response.setContentType(Tabular.CSV.toString());
    rejectedRows.writeCsv(found, response.getOutputStream());
  }

  @DeleteMapping("/imports/{revision}")
  @Operation(
      summary = "Withdraw an import",
      description =
          "Adds a revision without it. Earlier revisions stay as they were. The example withdraws"
              + " the example import.")
  ResponseEntity<Job> withdrawImport(
      @PathVariable @Parameter(example = "example") String name,
      @PathVariable @Parameter(example = "1") int revision,
      Waiting waiting) {
    return jobs.answer(withdrawer, new Withdrawer.Order(name, revision), waiting);
  }
}
