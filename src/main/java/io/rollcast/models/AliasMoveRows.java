package io.rollcast.models;

import java.util.List;
import java.util.Optional;
import org.springframework.data.jpa.repository.JpaRepository;

interface AliasMoveRows extends JpaRepository<AliasMoveRow, Long> {
  Optional<AliasMoveRow> findFirstByModelAndAliasOrderByIdDesc(String model, String alias);

  List<AliasMoveRow> findByModelOrderById(String model);
}
