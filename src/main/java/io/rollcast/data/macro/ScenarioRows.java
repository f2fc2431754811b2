package io.rollcast.data.macro;

import java.util.List;
import java.util.Optional;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Query;

interface ScenarioRows extends JpaRepository<ScenarioRow, Long> {
  Optional<ScenarioRow> findFirstByNameOrderByRevisionDesc(String name);

  Optional<ScenarioRow> findByNameAndRevision(String name, int revision);

  @Query(
      "from Scenario s where s.revision = (select max(t.revision) from Scenario t where t.name ="
          + " s.name) order by s.name")
  List<ScenarioRow> findLatest();
}
