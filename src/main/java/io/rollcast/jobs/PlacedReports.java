package io.rollcast.jobs;

import io.rollcast.platform.Stored;
import jakarta.persistence.EntityManager;
import org.springframework.stereotype.Service;

/**
 * Publishes a report whose route is not named after its kind. {@link Reports} reads it like any
 * other.
 */
@Service
public class PlacedReports {
  private final EntityManager entities;

  PlacedReports(EntityManager entities) {
    this.entities = entities;
  }

  /**
   * Ends a job with this report as its result, to be read at the route followed by the job's id.
   */
  public void publish(JobRun run, String kind, String route, Object report) {
    String content = Stored.write(report);
    run.succeed(
        () -> {
          entities.persist(new ReportRow(run.id(), kind, content));
          return new JobRun.Result(route + "/" + run.id());
        });
  }
}
