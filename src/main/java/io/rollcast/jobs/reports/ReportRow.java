package io.rollcast.jobs.reports;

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

  Instant createdAt = Instant.now();

  ReportRow() {}

  ReportRow(UUID id, String kind, String content) {
    this.id = id;
    this.kind = kind;
    this.content = content;
  }
}
