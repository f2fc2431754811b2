package io.rollcast.data.macro;

import io.rollcast.platform.StoredJson;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import org.hibernate.annotations.ColumnTransformer;
import org.hibernate.annotations.Immutable;

@Entity(name = "Scenario")
@Immutable
class ScenarioRow {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  long id;

  String name;
  int revision;

  @ColumnTransformer(write = "?::json")
  String content;

  ScenarioRow() {}

  ScenarioRow(StoredScenario scenario) {
    name = scenario.name();
    revision = scenario.revision();
    content = StoredJson.write(scenario);
  }

  StoredScenario scenario() {
    return StoredJson.read(content, StoredScenario.class);
  }
}
