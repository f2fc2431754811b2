package io.rollcast.platform.jobs;

import io.rollcast.platform.web.Cost;
import io.rollcast.platform.web.Paged;
import io.rollcast.platform.web.Paging;
import io.rollcast.platform.web.Waiting;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Jobs", description = "Long work: imports, training, projections and validations")
class JobController {
  /** The demo's training job. */
  private static final String EXAMPLE = "8879b6b6-301d-3869-9506-6982e6aabc49";

  private final Jobs jobs;

  JobController(Jobs jobs) {
    this.jobs = jobs;
  }

  @GetMapping("/jobs")
  @Operation(summary = "List jobs, newest first")
  Paged<Job> listJobs(@RequestParam(required = false) @Nullable String search, Paging paging) {
    return jobs.list(search, paging);
  }

  @GetMapping("/jobs/{id}")
  @Operation(summary = "Read a job, or wait for it to end")
  ResponseEntity<Job> getJob(@PathVariable @Parameter(example = EXAMPLE) UUID id, Waiting waiting) {
    Job job = jobs.get(id);
    return waiting.seconds() == Waiting.NOT_ASKED
        ? ResponseEntity.ok(job)
        : jobs.answer(job, waiting);
  }

  @PostMapping("/jobs/{id}/cancel")
  @Cost(Cost.Kind.DELETES)
  @Operation(
      summary = "Cancel a job",
      description =
          "A cancelled job stores nothing. One that has already ended is returned unchanged.")
  Job cancelJob(@PathVariable @Parameter(example = EXAMPLE) UUID id) {
    return jobs.cancel(id);
  }
}
