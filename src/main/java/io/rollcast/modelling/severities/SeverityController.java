package io.rollcast.modelling.severities;

import io.rollcast.platform.jobs.Job;
import io.rollcast.platform.jobs.Jobs;
import io.rollcast.platform.web.Example;
import io.rollcast.platform.web.Paged;
import io.rollcast.platform.web.Paging;
import io.rollcast.platform.web.Waiting;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/severities")
@Tag(name = "Reserves")
class SeverityController {
  private final Severities severities;
  private final Jobs jobs;
  private final SeverityJob job;

  SeverityController(Severities severities, SeverityJob job, Jobs jobs) {
    this.job = job;
    this.severities = severities;
    this.jobs = jobs;
  }

  @PostMapping("/{name}/versions")
  @Operation(summary = "Fit a severity model to a dataset's resolved defaults")
  @Example(
      name = "On current LTV and mortgage insurance",
      body =
          """
          {"dataset": "demo"}\
          """)
  ResponseEntity<Job> fitSeverity(
      @PathVariable @Parameter(example = "example") String name,
      @RequestBody SeverityRequest request,
      Waiting waiting) {
    return jobs.answer(job, new SeverityJob.Order(name, request), waiting);
  }

  @GetMapping
  @Operation(summary = "List severity models' versions")
  Paged<SeverityVersion> listSeverities(Paging paging) {
    return severities.list(paging);
  }

  @GetMapping("/{name}/versions/{version}")
  @Operation(summary = "Read a severity model")
  SeverityVersion getSeverity(
      @PathVariable @Parameter(example = "demo") String name,
      @PathVariable @Parameter(example = "1") int version) {
    return severities.resolve(name + "/" + version);
  }
}
