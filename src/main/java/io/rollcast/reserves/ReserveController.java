package io.rollcast.reserves;

import io.rollcast.jobs.Job;
import io.rollcast.jobs.Jobs;
import io.rollcast.jobs.reports.Reports;
import io.rollcast.web.Example;
import io.rollcast.web.Paged;
import io.rollcast.web.Paging;
import io.rollcast.web.Waiting;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Reserves", description = "The CECL allowance, where it sits and why it moved")
class ReserveController {
  /** The demo's last run. */
  private static final String DECEMBER = "2d522f86-5eb1-3738-8296-30ea91b54eed";

  private final Reserves reserves;
  private final Reports reports;
  private final Jobs jobs;
  private final ReserveJob job;

  ReserveController(Reserves reserves, Reports reports, Jobs jobs, ReserveJob job) {
    this.reserves = reserves;
    this.reports = reports;
    this.jobs = jobs;
    this.job = job;
  }

  @PostMapping("/reserves")
  @Operation(summary = "Measure the allowance for credit losses")
  @Example(
      name = "A fixed severity",
      body =
          """
          {"model": "demo", "dataset": "demo", "severity": {"fixed": 0.2}}\
          """)
  @Example(
      name = "A quarter-end",
      body =
          """
          {"model": "demo", "dataset": "demo", "asOf": "2019-12", "method": "discounted-cash-flow", "severity": {"model": "demo"},
           "scenarios": [{"name": "demo-calm", "weight": 0.8}, {"name": "demo-bust", "weight": 0.2}], "forecastMonths": 24, "reversionMonths": 12,
           "adjustments": [{"segment": {"propertyState": "FL"}, "rate": 0.001, "reason": "Hurricane damage that the data do not show yet"}],
           "groupBy": ["creditScore"]}\
          """)
  ResponseEntity<Job> reserve(@RequestBody ReserveRequest request, Waiting waiting) {
    return jobs.answer(job, request, waiting);
  }

  @GetMapping("/reserves")
  @Operation(summary = "List runs as a time series, by asOf")
  Paged<RunRow.ReservePoint> listReserves(
      @RequestParam(required = false) @Parameter(example = "demo") @Nullable String dataset,
      Paging paging) {
    return reserves.list(dataset, paging);
  }

  @GetMapping("/reserves/{id}")
  @Operation(summary = "Read a run")
  ReserveReport getReserve(@PathVariable @Parameter(example = DECEMBER) UUID id) {
    return reserves.get(id);
  }

  @PostMapping("/reserves/{id}/rerun")
  @Operation(summary = "Run it again, on the same revisions, as a new run")
  ResponseEntity<Job> rerunReserve(
      @PathVariable @Parameter(example = DECEMBER) UUID id, Waiting waiting) {
    return jobs.answer(job, job.again(reserves.get(id)), waiting);
  }

  @GetMapping(path = "/reserves/{id}/loans", produces = "text/csv")
  @Operation(
      summary = "Download every loan on the book, with its allowance or the reason why it has none")
  void getReservedLoans(
      @PathVariable @Parameter(example = DECEMBER) UUID id, HttpServletResponse response)
      throws IOException {
    reports.writeLoans(ReserveJob.KIND, id, response);
  }

  @GetMapping("/reserves/{id}/loans/{loanId}/cash-flows")
  @Operation(summary = "One loan's expected monthly cash flows")
  CashFlows getCashFlows(
      @PathVariable @Parameter(example = DECEMBER) UUID id,
      @PathVariable @Parameter(example = "SIM000000003") String loanId) {
    return reserves.cashFlows(id, loanId);
  }

  @GetMapping(path = "/reserves/{id}/workbook", produces = ReserveWorkbook.TYPE)
  @Operation(summary = "Download the summary as an Excel workbook")
  void getWorkbook(
      @PathVariable @Parameter(example = DECEMBER) UUID id, HttpServletResponse response)
      throws IOException {
    ReserveReport run = reserves.get(id);
    response.setContentType(ReserveWorkbook.TYPE);
    response.setHeader(
        HttpHeaders.CONTENT_DISPOSITION,
        "attachment; filename=\"reserve-" + run.asOf() + ".xlsx\"");
    ReserveWorkbook.write(run, response.getOutputStream());
  }
}
