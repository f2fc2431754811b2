package io.rollcast.modelling.validations.comparisons;

import io.rollcast.platform.jobs.Job;
import io.rollcast.platform.jobs.Jobs;
import io.rollcast.platform.jobs.reports.Reports;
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
@RequestMapping(CrossModelJob.ROUTE)
@Tag(name = "Validations")
class CrossModelController {
  private final CrossModelJob job;
  private final Reports reports;
  private final Jobs jobs;

  CrossModelController(CrossModelJob job, Reports reports, Jobs jobs) {
    this.job = job;
    this.reports = reports;
    this.jobs = jobs;
  }

  @PostMapping
  @Operation(
      summary = "Compare the logit and the grouped hazard, with hidden classes and without",
      description =
          "Holds out a share of each decile of predicted risk, fits the four models to the other"
              + " loans, and regresses the held-out events on their predictions. No model is"
              + " stored.")
  @Example(
      name = "Four models",
      body =
          """
          {"dataset": "demo", "covariates": ["refinanceIncentive", "creditScore", "currentLtv"],
           "baselineMonths": 24, "starts": 2, "sample": 0.3}\
          """)
  ResponseEntity<Job> compareHazardModels(@RequestBody CrossModelRequest request, Waiting waiting) {
    return jobs.answer(job, request, waiting);
  }

  @GetMapping
  @Operation(summary = "List stored cross-model tables, newest first")
  Paged<Reports.ReportLink> listCrossModelTables(Paging paging) {
    Paged<Reports.ReportLink> page = reports.list(CrossModelJob.KIND, paging);
    return new Paged<>(
        page.items().stream()
            .map(
                link ->
                    new Reports.ReportLink(
                        link.id(), CrossModelJob.ROUTE + "/" + link.id(), link.createdAt()))
            .toList(),
        page.page(),
        page.size(),
        page.total());
  }

  @GetMapping("/{id}")
  @Operation(summary = "Read a cross-model table")
  CrossModel getCrossModelTable(@PathVariable UUID id) {
    return reports.read(CrossModelJob.KIND, id, CrossModel.class);
  }
}
