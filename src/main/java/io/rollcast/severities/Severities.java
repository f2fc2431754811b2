package io.rollcast.severities;

import io.rollcast.cluster.ComputeBackends;
import io.rollcast.database.Locks;
import io.rollcast.datasets.Datasets;
import io.rollcast.datasets.revision.Revision;
import io.rollcast.engine.Progress;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.Require;
import io.rollcast.engine.compute.Partitions;
import io.rollcast.engine.covariate.Catalogue;
import io.rollcast.engine.covariate.Covariate;
import io.rollcast.engine.covariate.LoanPartition;
import io.rollcast.engine.severity.SeverityFit;
import io.rollcast.engine.state.SchemeKind;
import io.rollcast.engine.state.StateScheme;
import io.rollcast.jobs.JobRun;
import io.rollcast.jobs.OldJobKind;
import io.rollcast.macro.Economies;
import io.rollcast.platform.HttpRefusal;
import io.rollcast.web.Paged;
import io.rollcast.web.Paging;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.data.domain.Sort;
import org.springframework.stereotype.Component;

/** Fits and keeps severity models. */
@Component
public class Severities implements OldJobKind<Severities.Order> {
  private static final Pattern REFERENCE = Pattern.compile("(?s)(.*?)(?:/([0-9]{1,9}))?");
  private static final int MAX_COVARIATES = 20;

  public record Order(String name, SeverityRequest specification) {}

  private final SeverityRows rows;
  private final Datasets datasets;
  private final Economies economies;
  private final Locks locks;
  private final ComputeBackends engines;

  Severities(
      SeverityRows rows,
      Datasets datasets,
      Economies economies,
      Locks locks,
      ComputeBackends engines) {
    this.engines = engines;
    this.rows = rows;
    this.datasets = datasets;
    this.economies = economies;
    this.locks = locks;
  }

  public static String lane(String name) {
    return "severity " + name;
  }

  @Override
  public String kind() {
    return "severity";
  }

  @Override
  public Class<Order> workType() {
    return Order.class;
  }

  /** Fills in defaults, pins revisions, and refuses what can be seen to be wrong. */
  public SeverityRequest complete(SeverityRequest request) {
    Revision dataset = datasets.revision(request.dataset(), request.datasetRevision());
    if (dataset.summary().losses() == 0) {
      throw SeverityFit.noLosses();
    }
    Economies.Pin economy =
        economies.pin(request.economy(), dataset.economy(), request.macroRevision());
    SeverityRequest complete =
        new SeverityRequest(
            dataset.name(),
            dataset.number(),
            Objects.requireNonNullElse(request.defaultAtMonths(), SchemeKind.DEFAULT_AT_MONTHS),
            Objects.requireNonNullElse(request.covariates(), SeverityFit.DEFAULT_COVARIATES),
            economy.name(),
            economy.revision());
    scheme(complete);
    covariates(complete, dataset);
    return complete;
  }

  /** Fits a complete specification to its loans, and stores nothing. */
  public SeverityFit fit(
      SeverityRequest specification, Partitions<LoanPartition> loans, Progress progress) {
    Revision dataset = datasets.revision(specification.dataset(), specification.datasetRevision());
    SeverityFit fit =
        SeverityFit.of(loans, scheme(specification), covariates(specification, dataset), progress);
    return dataset.simulated() ? fit.warning("Severity was fitted on simulated loans.") : fit;
  }

  @Override
  public void run(Order order, JobRun run) {
    Revision dataset =
        datasets.revision(order.specification().dataset(), order.specification().datasetRevision());
    Economies.Pin economy =
        economies.pin(
            Require.required("economy", order.specification().economy()),
            order.specification().macroRevision());
    SeverityFit fit =
        fit(order.specification(), engines.here(dataset, economies.load(economy).series()), run);
    run.succeed(
        () -> {
          locks.hold(lane(order.name()));
          datasets.keep(dataset);
          int version =
              rows.findFirstByNameOrderByVersionDesc(order.name()).map(row -> row.version).orElse(0)
                  + 1;
          rows.save(
              new SeverityRow(
                  new SeverityVersion(
                      order.name(),
                      version,
                      order.specification(),
                      dataset.simulated(),
                      Instant.now(),
                      fit),
                  dataset.datasetId()));
          return new JobRun.Result("/severities/" + order.name() + "/versions/" + version);
        });
  }

  /** {@code name} is the latest version, and {@code name/2} a particular one. */
  public SeverityVersion resolve(String reference) {
    Matcher parts = REFERENCE.matcher(reference);
    String name = Require.name("severity model", parts.matches() ? parts.group(1) : reference);
    return (parts.group(2) == null
            ? rows.findFirstByNameOrderByVersionDesc(name)
            : rows.findByNameAndVersion(name, Integer.parseInt(parts.group(2))))
        .orElseThrow(
            () ->
                HttpRefusal.notFound(
                    "severity",
                    "There is no severity model " + reference + ". GET /severities lists them."))
        .stored();
  }

  Paged<SeverityVersion> list(Paging paging) {
    return paging.of(
        rows.findAll(paging.sortedBy(Sort.by("name", "version"))).map(SeverityRow::stored));
  }

  public List<String> fittedOn(int datasetId) {
    return rows.findByDatasetId(datasetId).stream()
        .map(row -> "the severity model " + row.name + "/" + row.version)
        .toList();
  }

  private static StateScheme scheme(SeverityRequest specification) {
    return SchemeKind.termination(
        Require.required("defaultAtMonths", specification.defaultAtMonths()), false, false);
  }

  private static List<Covariate> covariates(SeverityRequest specification, Revision dataset) {
    List<String> names = Require.required("covariates", specification.covariates());
    Require.between("The number of covariates", names.size(), 0, MAX_COVARIATES);
    List<Covariate> covariates =
        names.stream()
            .distinct()
            .map(name -> Catalogue.require(name, dataset.summary().attributes()))
            .toList();
    if (covariates.stream().anyMatch(covariate -> covariate.type() == Covariate.Type.CATEGORY)) {
      throw new Refusal(
          "invalid-value",
          "A severity model takes numbers and flags. For a category, give the reserve a severity by"
              + " segment.");
    }
    return covariates;
  }
}
