package io.rollcast.platform.jobs;

import java.util.List;
import java.util.Optional;
import org.springframework.stereotype.Component;

/**
 * The jobs that are open when a command starts its own service, which has its database to itself. A
 * killed command's are cancelled, as Ctrl-C would have done. A stopped service's are still owed.
 */
@Component
public class LeftJobs {
  /** A bean of a command's own service. */
  public record OfCommand() {}

  /** Starts the request id of each call that a command makes to its own service. */
  public static final String COMMAND = "own-command-";

  private final boolean ofCommand;
  private final JobRows rows;
  private final JobLedger ledger;
  private volatile List<Job> found = List.of();

  LeftJobs(Optional<OfCommand> command, JobRows rows, JobLedger ledger) {
    ofCommand = command.isPresent();
    this.rows = rows;
    this.ledger = ledger;
  }

  /** Called before any job is taken. */
  void settle() {
    if (ofCommand) {
      found =
          rows.findByStatusInOrderByPosition(JobRows.OPEN).stream()
              .map(
                  job ->
                      job.requestId != null && job.requestId.startsWith(COMMAND)
                          ? ledger.cancel(job.id).orElse(job)
                          : job)
              .map(JobRow::view)
              .toList();
    }
  }

  /** As they stood at the start: cancelled, or still to run. */
  public List<Job> found() {
    return found;
  }
}
