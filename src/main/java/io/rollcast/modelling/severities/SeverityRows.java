package io.rollcast.modelling.severities;

import java.util.List;
import java.util.Optional;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;
import org.springframework.data.jpa.repository.JpaRepository;

interface SeverityRows extends JpaRepository<SeverityRow, Long> {
  Optional<SeverityRow> findFirstByNameOrderByVersionDesc(String name);

  Optional<SeverityRow> findByNameAndVersion(String name, int version);

  Page<SeverityRow> findByNameIn(List<String> names, Pageable page);

  List<SeverityRow> findByDatasetId(int datasetId);
}
