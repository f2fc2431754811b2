package io.rollcast.platform.jobs;

import java.util.Optional;
import java.util.UUID;
import org.springframework.stereotype.Component;

/** Tells what is still to happen in a lane, whose jobs run one at a time. */
@Component
public class Lanes {
  private final JobRows rows;

  Lanes(JobRows rows) {
    this.rows = rows;
  }

  /** The lane's earliest job that is queued or running. */
  public Optional<UUID> firstOpen(String lane) {
    return rows.findFirstByLaneAndStatusInOrderByPosition(lane, JobRows.OPEN).map(job -> job.id);
  }
}
