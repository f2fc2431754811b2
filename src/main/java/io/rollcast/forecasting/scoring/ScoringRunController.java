package io.rollcast.forecasting.scoring;

import io.rollcast.platform.HttpRefusal;
import io.rollcast.platform.Memory;
import io.rollcast.platform.jobs.Job;
import io.rollcast.platform.jobs.Jobs;
import io.rollcast.platform.jobs.reports.Reports;
import io.rollcast.platform.jobs.reports.StoredLoanRows;
import io.rollcast.platform.web.Cost;
import io.rollcast.platform.web.Example;
import io.rollcast.platform.web.Paged;
import io.rollcast.platform.web.Paging;
import io.rollcast.platform.web.Waiting;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.UUID;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/scorings")
@Tag(name = "Scoring")
class ScoringRunController {
  /** The demo's run. */
  private static final String EXAMPLE = "65b9d9a8-54c2-3e1a-b12b-08b13406b88e";

  private static final long BYTES_A_CALL = 2000;
  private static final long BYTES_A_COLUMN = 150;

  private final ScoringJob job;
  private final Reports reports;
  private final Jobs jobs;

  ScoringRunController(ScoringJob job, Reports reports, Jobs jobs) {
    this.job = job;
    this.reports = reports;
    this.jobs = jobs;
  }

  @PostMapping
  @Operation(summary = "Score every loan on a dataset's book, as a job")
  @Example(
      name = "The demo book",
      body =
          """
          {"model": "demo", "dataset": "demo", "horizonMonths": 12}\
          """)
  @Example(
      name = "A call list",
      body =
          """
          {"model": "demo", "dataset": "demo", "horizonMonths": 6, "reach": "D90", "columns": ["propertyState"]}\
          """)
  ResponseEntity<Job> scoreDataset(@RequestBody ScoringRequest request, Waiting waiting) {
    return jobs.answer(job, request, waiting);
  }

  @GetMapping
  @Operation(summary = "List stored scoring runs, newest first")
  Paged<Reports.ReportLink> listScoringRuns(Paging paging) {
    return reports.list(ScoringJob.KIND, paging);
  }

  @GetMapping("/{id}")
  @Operation(summary = "Read what a run scored")
  ScoringRun getScoringRun(@PathVariable @Parameter(example = EXAMPLE) UUID id) {
    return reports.read(ScoringJob.KIND, id, ScoringRun.class);
  }

  @GetMapping("/{id}/calls")
  @Cost(Cost.Kind.PASS)
  @Operation(summary = "Read a page of a call list, the riskiest loans first")
  Paged<CallTable.Call> listCalls(
      @PathVariable @Parameter(example = EXAMPLE) UUID id, Paging paging) throws IOException {
    ScoringRun run = getScoringRun(id);
    List<String> columns = run.columns();
    if (columns == null) {
      throw HttpRefusal.notFound(
          "call-list", "The run " + id + " ranked no loans. Score again, with reach.");
    }
    Memory.allow(paging.size() * (BYTES_A_CALL + BYTES_A_COLUMN * columns.size()));
    return new Paged<>(
        StoredLoanRows.page(
            reports.openLoans(ScoringJob.KIND, id), paging, row -> CallTable.read(row, columns)),
        paging.page(),
        paging.size(),
        run.scored() + run.notScored());
  }

  @GetMapping(path = "/{id}/loans", produces = "text/csv")
  @Operation(summary = "Download each loan's probabilities")
  void getScoredLoans(
      @PathVariable @Parameter(example = EXAMPLE) UUID id, HttpServletResponse response)
      throws IOException {
    reports.writeLoans(ScoringJob.KIND, id, response);
  }
}
