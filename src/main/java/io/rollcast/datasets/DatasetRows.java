package io.rollcast.datasets;

import java.util.Optional;
import org.springframework.data.jpa.repository.JpaRepository;

interface DatasetRows extends JpaRepository<DatasetRow, Integer> {
  Optional<DatasetRow> findByName(String name);
}
