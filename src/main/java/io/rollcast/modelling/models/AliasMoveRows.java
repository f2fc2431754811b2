package io.rollcast.modelling.models;

import java.util.List;
import java.util.Optional;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.Query;

interface AliasMoveRows extends JpaRepository<AliasMoveRow, Long> {
  Optional<AliasMoveRow> findFirstByModelAndAliasOrderByIdDesc(String model, String alias);

  List<AliasMoveRow> findByModelOrderById(String model);

  @Modifying
  @Query(
      nativeQuery = true,
      value =
          "update alias_move set removed = true where id = (select max(id) from alias_move where"
              + " model = :model and alias = :alias)")
  void markRemoved(String model, String alias);

  @Modifying
  @Query(nativeQuery = true, value = "delete from alias_move where model = :model")
  void deleteOf(String model);
}
