package io.rollcast.data.datasets;

import io.rollcast.data.datasets.formats.Mapping;
import java.util.List;
import java.util.Optional;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;
import org.springframework.data.jpa.repository.JpaRepository;

interface DatasetRows extends JpaRepository<DatasetRow, Integer> {
  Optional<DatasetRow> findByName(String name);

  Page<DatasetRow> findByNameIn(List<String> names, Pageable page);

  /** {@link Mapping#NONE} where there is none, or no such dataset. */
  default Mapping savedMapping(String name) {
    return findByName(name).map(DatasetRow::savedMapping).orElse(Mapping.NONE);
  }

  boolean existsByEconomyAndSimulatedTrue(String economy);

  boolean existsByEconomy(String economy);
}
