package io.rollcast.modelling.validations.comparisons;

import io.rollcast.platform.jobs.Job;
import io.rollcast.platform.jobs.Jobs;
import io.rollcast.platform.jobs.reports.Reports;
import io.rollcast.platform.web.Cost;
import io.rollcast.platform.web.Example;
import io.rollcast.platform.web.Paged;
import io.rollcast.platform.web.Paging;
import io.rollcast.platform.web.Waiting;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.UUID;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(RollingOriginJob.URL)
@Tag(name = "Validations")
class RollingOriginController {
  private final RollingOriginJob job;
  private final Jobs jobs;
  private final Reports reports;

  RollingOriginController(RollingOriginJob job, Jobs jobs, Reports reports) {
    this.job = job;
    this.jobs = jobs;
    this.reports = reports;
  }

  @PostMapping
  @Cost(Cost.Kind.PASS)
  @Operation(
      summary = "Compare the families that change over time, by forecasting past months",
      description =
          "Each is refitted before every month, and set beside repeating the last month and the"
              + " pooled matrix.")
  @Example(
      name = "Grey against two others",
      body =
          """
          {"dataset": "demo", "from": "2008-01", "to": "2008-12", "families": ["grey", "score-driven"],
           "specifications": {"by-unemployment": {"family": "regime", "measure": "change", "overMonths": 6, "thresholds": [0.2]}}}\
          """)
  ResponseEntity<Job> compareByRollingOrigin(
      @RequestBody RollingOriginRequest request, Waiting waiting) {
    return jobs.answer(job, request, waiting);
  }

  @GetMapping
  @Operation(summary = "List stored rolling-origin comparisons, newest first")
  Paged<Reports.ReportLink> listRollingOrigins(Paging paging) {
    Paged<Reports.ReportLink> found = reports.list(RollingOriginJob.KIND, paging);
    return new Paged<>(
        found.items().stream()
            .map(
                link ->
                    new Reports.ReportLink(
                        link.id(), RollingOriginJob.URL + "/" + link.id(), link.createdAt()))
            .toList(),
        found.page(),
        found.size(),
        found.total());
  }

  @GetMapping("/{id}")
  @Operation(summary = "Read a rolling-origin comparison")
  RollingOriginComparison getRollingOrigin(@PathVariable UUID id) {
    return reports.read(RollingOriginJob.KIND, id, RollingOriginComparison.class);
  }
}
