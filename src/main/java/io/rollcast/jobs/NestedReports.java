package io.rollcast.jobs;

import io.rollcast.platform.Stored;
import jakarta.persistence.EntityManager;
import org.springframework.stereotype.Service;

/** Stores reports that are read under another kind's route, and so not at {@code /{kind}s/{id}}. */
@Service
public class NestedReports {
  private final EntityManager entities;

  NestedReports(EntityManager entities) {
    this.entities = entities;
  }

  /** Ends a job with this report as its result. {@link Reports} reads and lists it by its kind. */
  public void publish(JobRun run, String kind, Object report, JobRun.Result result) {
    ReportRow row = new ReportRow(run.id(), kind, Stored.write(report));
    run.succeed(
        () -> {
          entities.persist(row);
          return result;
        });
  }
}
