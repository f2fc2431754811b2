package io.rollcast.modelling.validations;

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
import java.util.UUID;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/validations")
@Tag(name = "Validations", description = "Predicted against observed")
class ValidationController {
  private final ValidationJob job;
  private final Reports reports;
  private final ValidationIndex index;
  private final Jobs jobs;

  ValidationController(ValidationJob job, Reports reports, ValidationIndex index, Jobs jobs) {
    this.index = index;
    this.job = job;
    this.reports = reports;
    this.jobs = jobs;
  }

  @PostMapping
  @Operation(summary = "Validate a model on a dataset")
  @Example(
      name = "In sample, with thresholds of your own",
      body =
          """
          {"model": "demo", "dataset": "demo", "thresholds": {"calibration": {"watch": 0.05, "fail": 0.2}}}\
          """)
  @Example(
      name = "On held-out loans",
      body =
          """
          {"model": "demo", "dataset": "demo", "split": {"method": "held-out-loans", "share": 0.2, "seed": 1}}\
          """)
  @Example(
      name = "Trained before the bust, and tested in it",
      body =
          """
          {"model": "demo", "dataset": "demo", "split": {"method": "out-of-time", "cutoff": "2008-01"}, "to": "2010-12",
           "backtest": {"asOf": "2008-01", "horizons": [12, 24, 36]}}\
          """)
  ResponseEntity<Job> validate(@RequestBody ValidationRequest request, Waiting waiting) {
    return jobs.answer(job, request, waiting);
  }

  @GetMapping
  @Operation(summary = "List stored validations, newest first")
  Paged<ValidationIndex.ValidationLink> listValidations(Paging paging) {
    return index.list(null, paging);
  }

  @GetMapping("/{id}")
  @Operation(summary = "Read a validation report")
  Validation getValidation(
      @PathVariable @Parameter(example = "0f070fec-36c9-3259-b673-1005f8812f22") UUID id) {
    return reports.read(ValidationJob.KIND, id, Validation.class);
  }
}
