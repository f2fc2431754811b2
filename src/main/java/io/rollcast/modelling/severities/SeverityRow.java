package io.rollcast.modelling.severities;

import io.rollcast.platform.StoredJson;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import org.hibernate.annotations.ColumnTransformer;
import org.hibernate.annotations.Immutable;

@Entity(name = "SeverityVersion")
@Immutable
class SeverityRow {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  long id;

  String name;
  int version;
  int datasetId;

  @ColumnTransformer(write = "?::json")
  String content;

  SeverityRow() {}

  SeverityRow(SeverityVersion stored, int datasetId) {
    name = stored.name();
    version = stored.version();
    this.datasetId = datasetId;
    content = StoredJson.write(stored);
  }

  SeverityVersion stored() {
    return StoredJson.read(content, SeverityVersion.class);
  }
}
