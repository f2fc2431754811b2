package io.rollcast.platform.jobs.reports;

import io.rollcast.platform.Reach;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.UUID;
import org.hibernate.annotations.ColumnTransformer;
import org.hibernate.annotations.Immutable;

@Entity(name = "Report")
@Immutable
class ReportRow {
  @Id UUID id;
  String kind;

  @ColumnTransformer(write = "?::json")
  String content;

  String[] datasets;
  String[] models;
  String[] restsOn;
  Instant createdAt = Instant.now();

  ReportRow() {}

  ReportRow(UUID id, String kind, String content, Reach.Sources sources) {
    this.id = id;
    this.kind = kind;
    this.content = content;
    datasets = sources.datasets().toArray(String[]::new);
    models = sources.models().toArray(String[]::new);
    restsOn = sources.restsOn().toArray(String[]::new);
  }
}
