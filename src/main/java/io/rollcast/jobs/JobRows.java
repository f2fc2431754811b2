package io.rollcast.jobs;

import jakarta.persistence.LockModeType;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Lock;

interface JobRows extends JpaRepository<JobRow, UUID> {
  Set<JobStatus> OPEN = Set.of(JobStatus.QUEUED, JobStatus.RUNNING);

  /** Every change of status holds this lock, so that an ending and a cancellation cannot cross. */
  @Lock(LockModeType.PESSIMISTIC_WRITE)
  Optional<JobRow> findLockedById(UUID id);

  long countByStatus(JobStatus status);

  Optional<JobRow> findFirstByLaneAndStatusInOrderByPosition(String lane, Set<JobStatus> statuses);

  boolean existsByLaneAndPositionLessThanAndStatusIn(
      String lane, long position, Set<JobStatus> statuses);
}
