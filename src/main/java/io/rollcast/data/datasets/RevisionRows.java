package io.rollcast.data.datasets;

import java.util.Optional;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;
import org.springframework.data.jpa.repository.JpaRepository;

interface RevisionRows extends JpaRepository<RevisionRow, Long> {
  Optional<RevisionRow> findByDatasetIdAndRevision(int datasetId, int revision);

  Page<RevisionRow> findByDatasetId(int datasetId, Pageable page);
}
