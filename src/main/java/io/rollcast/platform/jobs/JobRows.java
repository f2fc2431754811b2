package io.rollcast.platform.jobs;

import io.rollcast.platform.Reach;
import jakarta.persistence.LockModeType;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Lock;
import org.springframework.data.jpa.repository.Query;

interface JobRows extends JpaRepository<JobRow, UUID> {
  Set<JobStatus> OPEN = Set.of(JobStatus.QUEUED, JobStatus.RUNNING);

  /** Every change of status holds this lock, so that an ending and a cancellation cannot cross. */
  @Lock(LockModeType.PESSIMISTIC_WRITE)
  Optional<JobRow> findLockedById(UUID id);

  boolean existsByIdAndSubmittedBy(UUID id, String submittedBy);

  long countByStatus(JobStatus status);

  List<JobRow> findByStatusInOrderByPosition(Set<JobStatus> statuses);

  /** Takes {@link Reach#parameters}, and the words that a job must all have, in small letters. */
  String SOUGHT =
      Reach.SQL
          + " and not exists (select from unnest(string_to_array(cast(? as text), ' ')) word where"
          + " strpos(lower(concat_ws(' ', replace(kind, 'severity', 'severity lgd'), status,"
          + " submitted_by, array_to_string(datasets || models || array(select split_part(key, ' ',"
          + " 2) from unnest(rests_on) key where split_part(key, ' ', 1) in ('scenario',"
          + " 'built-in')), ' '))), word) = 0)";

  /** Newest first. */
  @Query(
      nativeQuery = true,
      value = "select id from job where " + SOUGHT + " order by position desc",
      countQuery = "select count(*) from job where " + SOUGHT)
  Page<UUID> findInReach(
      @Nullable String datasets, @Nullable String models, String words, Pageable page);

  Optional<JobRow> findFirstByLaneAndStatusInOrderByPosition(String lane, Set<JobStatus> statuses);

  boolean existsByLaneAndPositionLessThanAndStatusIn(
      String lane, long position, Set<JobStatus> statuses);
}
