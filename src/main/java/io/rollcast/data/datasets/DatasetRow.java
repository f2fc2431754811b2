package io.rollcast.data.datasets;

import io.rollcast.data.datasets.formats.Mapping;
import io.rollcast.platform.StoredJson;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import org.hibernate.annotations.ColumnTransformer;
import org.jspecify.annotations.Nullable;

@Entity(name = "Dataset")
class DatasetRow {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  int id;

  String name;
  int stepMonths;
  String economy;
  boolean simulated;

  @ColumnTransformer(write = "?::json")
  @Nullable String mapping;

  @ColumnTransformer(write = "?::json")
  @Nullable String policy;

  int revision;

  /** The revision that stood when the mapping was last edited, other than by an import. */
  @Nullable Integer mappingEditedAt;

  DatasetRow() {}

  DatasetRow(String name, int stepMonths, String economy, boolean simulated) {
    this.name = name;
    this.stepMonths = stepMonths;
    this.economy = economy;
    this.simulated = simulated;
  }

  @Nullable Mapping savedMapping() {
    return mapping == null ? null : StoredJson.read(mapping, Mapping.class);
  }

  Policy policy() {
    return policy == null ? Policy.USUAL : StoredJson.read(policy, Policy.class);
  }

  void save(Mapping whole) {
    Mapping lasting = whole.forNextImport();
    mapping = lasting.equals(Mapping.NONE) ? null : StoredJson.write(lasting);
  }
}
