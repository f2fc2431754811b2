package io.rollcast.reserves;

import io.rollcast.cluster.ComputeBackends;
import io.rollcast.datasets.Datasets;
import io.rollcast.engine.Progress;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.Require;
import io.rollcast.engine.severity.Exposure;
import io.rollcast.jobs.Job;
import io.rollcast.jobs.Jobs;
import io.rollcast.jobs.reports.Reports;
import io.rollcast.platform.HttpRefusal;
import io.rollcast.severities.Severities;
import io.rollcast.severities.SeverityRequest;
import io.rollcast.web.Paged;
import io.rollcast.web.Paging;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.context.event.EventListener;
import org.springframework.data.domain.Pageable;
import org.springframework.data.domain.Sort;
import org.springframework.stereotype.Service;

/** Checks and queues reserve work, and reads stored runs. */
@Service
public class Reserves {
  private final Jobs jobs;
  private final ReserveJob reserveJob;
  private final ChangeJob changeJob;
  private final Severities severities;
  private final RunLoader loader;
  private final RunRows rows;
  private final Reports reports;
  private final Datasets datasets;
  private final ComputeBackends engines;

  Reserves(
      Jobs jobs,
      ReserveJob reserveJob,
      ChangeJob changeJob,
      Severities severities,
      RunLoader loader,
      RunRows rows,
      Reports reports,
      Datasets datasets,
      ComputeBackends engines) {
    this.engines = engines;
    this.jobs = jobs;
    this.reserveJob = reserveJob;
    this.changeJob = changeJob;
    this.severities = severities;
    this.loader = loader;
    this.rows = rows;
    this.reports = reports;
    this.datasets = datasets;
  }

  public Job submit(ReserveRequest request, @Nullable String idempotencyKey) {
    return jobs.submit(
        new Jobs.Ask(reserveJob, null, request, idempotencyKey), id -> loader.pin(request));
  }

  /** An auditor may come long after the cluster has gone, and the figures do not depend on it. */
  Job rerun(UUID id, @Nullable String idempotencyKey) {
    ReserveRequest request = get(id).request();
    boolean stranded = ComputeBackends.isSpark(request.engine()) && !engines.hasCluster();
    return submit(
        stranded ? request.with(Map.of("engine", ComputeBackends.LOCAL)) : request, idempotencyKey);
  }

  public Job explain(ChangeRequest request, @Nullable String idempotencyKey) {
    return jobs.submit(
        new Jobs.Ask(changeJob, null, request, idempotencyKey), id -> changeJob.check(request));
  }

  public Job fitSeverity(String name, SeverityRequest request, @Nullable String idempotencyKey) {
    return jobs.submit(
        new Jobs.Ask(
            severities,
            Severities.lane(Require.name("severity model", name)),
            request,
            idempotencyKey),
        id -> new Severities.Order(name, severities.complete(request)));
  }

  ReserveReport get(UUID id) {
    return reports.read(ReserveJob.KIND, id, ReserveReport.class);
  }

  Paged<RunRow.ReservePoint> list(@Nullable String dataset, Paging paging) {
    Pageable page = paging.sortedBy(Sort.by("asOf", "createdAt"));
    return paging.of(
        (dataset == null
                ? rows.findAll(page)
                : rows.findByDataset(Require.name("dataset", dataset), page))
            .map(RunRow::point));
  }

  CashFlows cashFlows(UUID id, String loanId) {
    ReserveReport run = get(id);
    RunInputs inputs = loader.load(run.request(), run.severityFit());
    List<Exposure> found = new ArrayList<>();
    inputs
        .portfolio()
        .only(loanId, datasets)
        .forEach(
            inputs.version().model(),
            inputs.economy(),
            run.request().measuredBy(),
            Progress.NONE,
            found::add,
            (reason, last) -> {
              throw new Refusal(
                  "loan-excluded", "The loan " + reason + ", so the run has no cash flows for it.");
            });
    if (found.isEmpty()) {
      throw HttpRefusal.notFound(
          "loan",
          "The loan " + Refusal.quote(loanId) + " was not on the book in " + run.asOf() + ".");
    }
    return CashFlows.of(id, inputs, found.get(0));
  }

  @EventListener
  void refuseIfReservedOn(Datasets.Deleting dataset) {
    List<String> dependent =
        Stream.concat(
                severities.fittedOn(dataset.datasetId()).stream(),
                rows.findTop10ByDatasetId(dataset.datasetId()).stream()
                    .map(row -> "the reserve " + row.id))
            .toList();
    if (!dependent.isEmpty()) {
      throw HttpRefusal.conflict(
          "dataset-in-use",
          "The dataset "
              + dataset.name()
              + " cannot be deleted, because these could not then be reproduced: "
              + String.join(", ", dependent)
              + ".");
    }
  }
}
