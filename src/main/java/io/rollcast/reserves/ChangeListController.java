package io.rollcast.reserves;

import io.rollcast.jobs.reports.Reports;
import io.rollcast.web.Paged;
import io.rollcast.web.Paging;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Instant;
import java.util.UUID;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Reserves")
class ChangeListController {
  /** A stored change, and the two runs that it lies between. */
  record ChangeLink(UUID id, String url, UUID from, UUID to, Instant createdAt) {}

  private final Reports reports;

  ChangeListController(Reports reports) {
    this.reports = reports;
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
