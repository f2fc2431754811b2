package io.rollcast.allowance;

import io.rollcast.platform.jobs.Job;
import io.rollcast.platform.jobs.Jobs;
import io.rollcast.platform.jobs.reports.Reports;
import io.rollcast.platform.web.Cost;
import io.rollcast.platform.web.Example;
import io.rollcast.platform.web.Paged;
import io.rollcast.platform.web.Paging;
import io.rollcast.platform.web.Waiting;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

@RestController
@Tag(name = "Reserves", description = "The CECL allowance, where it sits and why it moved")
class ReserveController {

  private final Reserves reserves;
  private final Reports reports;
  private final Jobs jobs;
  private final ReserveJob job;
  private final JsonMapper json;

  ReserveController(
      Reserves reserves, Reports reports, Jobs jobs, ReserveJob job, JsonMapper json) {
    this.reserves = reserves;
    this.reports = reports;
    this.jobs = jobs;
    this.job = job;
    this.json = json;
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
  Paged<ReservePoint> listReserves(
      @RequestParam(required = false) @Parameter(example = "demo") @Nullable String dataset,
      @RequestParam(required = false) @Nullable String status,
      Paging paging) {
    return reserves.list(dataset, status, paging);
  }

  @GetMapping("/reserves/{id}")
  @Operation(summary = "Read a run")
  ServedRun getReserve(@PathVariable @Parameter(example = Reserves.EXAMPLE) UUID id) {
    return reserves.served(id);
  }

  @PostMapping("/reserves/{id}/rerun")
  @Operation(summary = "Run it again, on the same revisions, as a new run")
  ResponseEntity<Job> rerunReserve(
      @PathVariable @Parameter(example = Reserves.EXAMPLE) UUID id, Waiting waiting) {
    return jobs.answer(job, job.again(reserves.get(id)), waiting);
  }

  @PostMapping("/reserves/{id}/next")
  @Operation(
      summary = "Start a new run from this one's assumptions",
      description =
          "It reads the dataset's last month, and the latest loans, macro series and scenarios."
              + " Model and severity versions stay. The ledger's amounts and the note are not"
              + " carried forward.",
      requestBody =
          @io.swagger.v3.oas.annotations.parameters.RequestBody(
              description =
                  "Fields of POST /reserves, each in place of the earlier one; null takes one out",
              content =
                  @Content(
                      mediaType = "application/json",
                      schema = @Schema(implementation = ReserveRequest.class))))
  @Example(name = "With a higher severity", body = "{\"severity\": {\"fixed\": 0.25}}")
  ResponseEntity<Job> startNextReserve(
      @PathVariable @Parameter(example = Reserves.EXAMPLE) UUID id,
      @RequestBody(required = false) @Parameter(hidden = true) @Nullable ObjectNode changes,
      Waiting waiting) {
    ReserveReport earlier = reserves.get(id);
    ObjectNode fields = changes == null ? json.createObjectNode() : changes;
    return jobs.answer(job, NextRequest.after(earlier, job.again(earlier), fields, json), waiting);
  }

  @GetMapping(path = "/reserves/{id}/loans", produces = "text/csv")
  @Operation(
      summary = "Download every loan on the book, with its allowance or the reason why it has none")
  void getReservedLoans(
      @PathVariable @Parameter(example = Reserves.EXAMPLE) UUID id, HttpServletResponse response)
      throws IOException {
    reports.writeLoans(ReserveJob.KIND, id, response);
  }

  @GetMapping("/reserves/{id}/loans/{loanId}/cash-flows")
  @Cost(Cost.Kind.PASS)
  @Operation(summary = "One loan's expected monthly cash flows")
  CashFlows getCashFlows(
      @PathVariable @Parameter(example = Reserves.EXAMPLE) UUID id,
      @PathVariable @Parameter(example = "SIM000000003") String loanId) {
    return reserves.cashFlows(id, loanId);
  }

  @GetMapping(Reserves.LATEST)
  @Operation(
      summary = "Read the run that is booked for a dataset's latest month",
      description = "It is never a draft, so this answers 404 until a run has been approved.")
  ServedRun getLatestReserve(@PathVariable @Parameter(example = "demo") String name) {
    return getReserve(reserves.latestBooked(name));
  }

  @GetMapping(path = Reserves.LATEST + "/loans", produces = "text/csv")
  @Operation(summary = "Download the loans of a dataset's latest booked run")
  void getLatestReservedLoans(
      @PathVariable @Parameter(example = "demo") String name, HttpServletResponse response)
      throws IOException {
    getReservedLoans(reserves.latestBooked(name), response);
  }
}
