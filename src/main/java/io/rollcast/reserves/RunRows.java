package io.rollcast.reserves;

import java.util.List;
import java.util.UUID;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;
import org.springframework.data.jpa.repository.JpaRepository;

interface RunRows extends JpaRepository<RunRow, UUID> {
  Page<RunRow> findByDataset(String dataset, Pageable page);

  List<RunRow> findTop10ByDatasetId(int datasetId);
}
