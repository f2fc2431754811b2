package io.rollcast.forecasting.projections;

import io.rollcast.platform.jobs.Job;
import io.rollcast.platform.jobs.Jobs;
import io.rollcast.platform.jobs.reports.Reports;
import io.rollcast.platform.web.Example;
import io.rollcast.platform.web.Paged;
import io.rollcast.platform.web.Paging;
import io.rollcast.platform.web.Waiting;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.UUID;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/projections")
@Tag(name = "Projections", description = "A portfolio's expected state, month by month")
class ProjectionController {
  private final ProjectionJob job;
  private final Reports reports;
  private final Jobs jobs;

  ProjectionController(ProjectionJob job, Reports reports, Jobs jobs) {
    this.job = job;
    this.reports = reports;
    this.jobs = jobs;
  }

  @PostMapping
  @Operation(summary = "Project a portfolio")
  @Example(
      name = "The demo book for a year",
      body =
          """
          {"model": "demo", "dataset": "demo", "months": 12}\
          """)
  @Example(
      name = "Through a housing bust",
      body =
          """
          {"model": "demo", "dataset": "demo", "months": 60, "scenario": "demo-bust"}\
          """)
  @Example(
      name = "To maturity, by segment, with slower prepayment for a year",
      body =
          """
          {"model": "demo", "dataset": "demo", "groupBy": ["band(currentLtv, 60, 80)"],
           "multipliers": [{"to": "PREPAID", "factor": 0.5, "lastMonth": "2020-12"}]}\
          """)
  @Example(
      name = "With intervals",
      body =
          """
          {"model": "demo", "dataset": "demo", "months": 12, "intervals": {"level": 0.9, "draws": 50}}\
          """)
  @Example(
      name = "One loan, covariates frozen",
      body =
          """
          {"model": "demo", "months": 6, "covariates": "frozen",
           "loans": [{"loanId": "A1", "month": "2019-12", "state": "D60", "balance": 180000, "creditScore": 660, "currentLtv": 85}]}\
          """)
  ResponseEntity<Job> project(@RequestBody ProjectionRequest request, Waiting waiting) {
    return jobs.answer(job, request, waiting);
  }

  @GetMapping
  @Operation(summary = "List stored projections, newest first")
  Paged<Reports.ReportLink> listProjections(Paging paging) {
    return reports.list(ProjectionJob.KIND, paging);
  }

  @GetMapping("/{id}")
  @Operation(summary = "Read a projection")
  Projection getProjection(
      @PathVariable @Parameter(example = "64b8e2cf-c612-33c6-bb2e-8e0564c05897") UUID id) {
    return reports.read(ProjectionJob.KIND, id, Projection.class);
  }

  @GetMapping(path = "/{id}/loans", produces = "text/csv")
  @Operation(summary = "Download each loan's results, summed over the horizon")
  void getProjectedLoans(
      @PathVariable @Parameter(example = "64b8e2cf-c612-33c6-bb2e-8e0564c05897") UUID id,
      HttpServletResponse response)
      throws IOException {
    reports.writeLoans(ProjectionJob.KIND, id, response);
  }
}
