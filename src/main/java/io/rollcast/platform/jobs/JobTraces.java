package io.rollcast.platform.jobs;

import io.rollcast.engine.Refusal;
import io.rollcast.platform.web.problem.Problem;
import java.util.UUID;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Component;

/** Erases what a job's row still holds of something that is being deleted. */
@Component
public class JobTraces {
  private static final String ERASED = "The details went when what the job worked on was deleted.";

  /** Published after a job was erased, for whatever keeps copies of their files. */
  public record Erased() {}

  private final JobLedger ledger;
  private final ApplicationEventPublisher events;

  JobTraces(JobLedger ledger, ApplicationEventPublisher events) {
    this.events = events;
    this.ledger = ledger;
  }

  /**
   * In the caller's transaction, drops a job's request and the words of its failure, either of
   * which may quote a loan. A job that is still open fails, and so stores nothing.
   */
  public void erase(UUID id, Refusal ifOpen) {
    ledger.erase(
        id,
        Problem.of(ifOpen),
        failure ->
            new Problem(
                failure.type(),
                failure.title(),
                failure.status(),
                failure.code(),
                ERASED,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null));
    events.publishEvent(new Erased());
  }
}
