package io.rollcast.platform.jobs;

import io.rollcast.platform.Caller;
import io.rollcast.platform.Named;
import io.rollcast.platform.Reach;
import io.rollcast.platform.StoredJson;
import io.rollcast.platform.web.problem.Problem;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.hibernate.annotations.ColumnTransformer;
import org.jspecify.annotations.Nullable;

@Entity(name = "Job")
class JobRow {
  @Id UUID id;

  @Column(insertable = false, updatable = false)
  long position;

  String kind;
  @Nullable String lane;
  String fingerprint;

  /** Only written. It may hold a whole portfolio, so {@link JobLedger#work} alone reads it. */
  @Column(updatable = false)
  @ColumnTransformer(read = "''", write = "?::json")
  String work;

  @Enumerated(EnumType.STRING)
  JobStatus status = JobStatus.QUEUED;

  double progress;
  String step = "Waiting for a worker";
  int attempt;
  int lostRuns;
  int interruptions;
  long memoryBytes;
  @Nullable String resultUrl;
  boolean unchanged;

  @ColumnTransformer(write = "?::json")
  @Nullable String error;

  String submittedBy = Caller.LOCAL;
  @Nullable String requestId;
  String[] datasets;
  String[] models;

  @Column(updatable = false)
  String[] restsOn;

  Instant createdAt = Instant.now();
  @Nullable Instant startedAt;
  @Nullable Instant endedAt;

  JobRow() {}

  JobRow(
      UUID id,
      String kind,
      @Nullable String lane,
      String fingerprint,
      String work,
      Reach.Sources sources) {
    this.id = id;
    this.kind = kind;
    this.lane = lane;
    this.fingerprint = fingerprint;
    this.work = work;
    datasets = sources.datasets().toArray(String[]::new);
    models = sources.models().toArray(String[]::new);
    restsOn = sources.restsOn().toArray(String[]::new);
    submittedBy = Caller.name();
    requestId = Caller.requestId();
  }

  void start() {
    lostRuns += status == JobStatus.RUNNING ? 1 : 0;
    attempt++;
    status = JobStatus.RUNNING;
    progress = 0;
    step = "Starting";
    startedAt = Instant.now();
  }

  void end(JobStatus outcome, String lastStep) {
    status = outcome;
    step = lastStep;
    endedAt = Instant.now();
  }

  boolean isRunning(int byAttempt) {
    return status == JobStatus.RUNNING && attempt == byAttempt;
  }

  Job view() {
    return new Job(
        id,
        kind,
        status,
        progress,
        step,
        resultUrl,
        error == null ? null : StoredJson.read(error, Problem.class),
        submittedBy,
        createdAt,
        startedAt,
        endedAt,
        sources().namedDatasets(),
        List.of(models),
        unchanged,
        sources().scenarios(),
        List.of(restsOn).contains(Named.REFERENCE.key()));
  }

  Reach.Sources sources() {
    return new Reach.Sources(List.of(datasets), List.of(models), List.of(restsOn));
  }
}
