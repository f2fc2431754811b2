package io.rollcast.modelling.models;

import io.rollcast.engine.model.TransitionModel;
import io.rollcast.platform.StoredJson;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.util.List;
import org.hibernate.annotations.ColumnTransformer;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

@Entity(name = "ModelVersion")
@Immutable
class VersionRow {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  long id;

  String model;
  int version;
  String family;
  @Nullable Integer datasetId;
  int formatVersion = ModelFormats.VERSION;

  @ColumnTransformer(write = "?::json")
  String description;

  @ColumnTransformer(write = "?::json")
  String parameters;

  String[] restsOn;

  VersionRow() {}

  VersionRow(
      ModelVersion description,
      TransitionModel parameters,
      @Nullable Integer datasetId,
      List<String> restsOn) {
    model = description.model();
    version = description.version();
    family = description.family();
    this.datasetId = datasetId;
    this.restsOn = restsOn.toArray(String[]::new);
    this.description = StoredJson.write(description);
    this.parameters = ModelFormats.write(family, parameters);
  }
}
