package io.rollcast.allowance.changes;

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
import java.time.Instant;
import java.util.UUID;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Reserves")
class ChangeController {
  /** The demo's runs, a quarter apart. */
  private static final String SEPTEMBER = "7f911fd7-937e-394c-b31e-9e93e4c13eb9";

  private static final String DECEMBER = "2d522f86-5eb1-3738-8296-30ea91b54eed";

  /** A stored change, and the two runs that it lies between. */
  record ChangeLink(UUID id, String url, UUID from, UUID to, Instant createdAt) {}

  private final Reports reports;
  private final Jobs jobs;
  private final ChangeJob job;

  ChangeController(Reports reports, Jobs jobs, ChangeJob job) {
    this.reports = reports;
    this.jobs = jobs;
    this.job = job;
  }

  @PostMapping("/reserve-changes")
  @Operation(summary = "Attribute the change between two runs, and roll the allowance forward")
  @Example(
      name = "The demo's last quarter",
      body = "{\"from\": \"" + SEPTEMBER + "\", \"to\": \"" + DECEMBER + "\"}")
  ResponseEntity<Job> explainChange(@RequestBody ChangeRequest request, Waiting waiting) {
    return jobs.answer(job, request, waiting);
  }

  @GetMapping("/reserve-changes/{id}")
  @Operation(summary = "Read a change")
  ReserveChange getChange(
      @PathVariable @Parameter(example = "1fd2949d-44a4-3bf8-80b0-bff390d0af84") UUID id) {
    return reports.read(ChangeJob.KIND, id, ReserveChange.class);
  }

  @GetMapping("/reserve-changes")
  @Operation(summary = "List stored changes, newest first")
  Paged<ChangeLink> listChanges(Paging paging) {
    Paged<Reports.ReportLink> links = reports.list(ChangeJob.KIND, paging);
    return new Paged<>(
        links.items().stream().map(this::withRuns).toList(),
        links.page(),
        links.size(),
        links.total());
  }

  private ChangeLink withRuns(Reports.ReportLink link) {
    ReserveChange change = reports.read(ChangeJob.KIND, link.id(), ReserveChange.class);
    return new ChangeLink(link.id(), link.url(), change.from(), change.to(), link.createdAt());
  }
}
