package io.rollcast.reserves;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.UUID;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

@Entity(name = "ReserveRun")
@Immutable
class RunRow {
  /** A run, as a point in a time series. */
  record ReservePoint(
      UUID id,
      String url,
      @Nullable String dataset,
      String asOf,
      String model,
      int version,
      String method,
      double balance,
      double allowance,
      @Nullable String note,
      Instant createdAt) {}

  @Id UUID id;
  @Nullable Integer datasetId;
  @Nullable String dataset;
  String asOf;
  String model;
  int version;
  String method;
  double balance;
  double allowance;
  @Nullable String note;
  Instant createdAt = Instant.now();

  RunRow() {}

  RunRow(ReserveReport reserve, @Nullable Integer datasetId) {
    id = reserve.id();
    this.datasetId = datasetId;
    dataset = reserve.dataset();
    asOf = reserve.asOf();
    model = reserve.model();
    version = reserve.version();
    method = reserve.method();
    balance = reserve.balance();
    allowance = reserve.allowance();
    note = reserve.request().note();
  }

  ReservePoint point() {
    return new ReservePoint(
        id,
        "/reserves/" + id,
        dataset,
        asOf,
        model,
        version,
        method,
        balance,
        allowance,
        note,
        createdAt);
  }
}
