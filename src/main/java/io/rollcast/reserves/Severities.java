package io.rollcast.reserves;

import io.rollcast.cluster.Engines;
import io.rollcast.datasets.Datasets;
import io.rollcast.datasets.Revision;
import io.rollcast.engine.Progress;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.covariate.Catalogue;
import io.rollcast.engine.covariate.Covariate;
import io.rollcast.engine.covariate.LoanPartition;
import io.rollcast.engine.loan.SchemeKind;
import io.rollcast.engine.loan.StateScheme;
import io.rollcast.engine.math.Partitions;
import io.rollcast.engine.reserve.SeverityFit;
import io.rollcast.jobs.JobKind;
import io.rollcast.jobs.JobRun;
import io.rollcast.macro.Economies;
import io.rollcast.platform.Given;
import io.rollcast.platform.HttpRefusal;
import io.rollcast.platform.Locks;
import io.rollcast.platform.Paged;
import io.rollcast.platform.Paging;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.data.domain.Sort;
import org.springframework.stereotype.Component;

/** Fits and keeps severity models. */
@Component
class Severities implements JobKind<Severities.Order> {
  private static final Pattern REFERENCE = Pattern.compile("(?s)(.*?)(?:/([0-9]{1,9}))?");
  private static final int MAX_COVARIATES = 20;

  record Order(String name, SeverityRequest specification) {}

  private final SeverityRows rows;
  private final Datasets datasets;
  private final Economies economies;
  private final Locks locks;
  private final Engines engines;

  Severities(
      SeverityRows rows, Datasets datasets, Economies economies, Locks locks, Engines engines) {
    this.engines = engines;
    this.rows = rows;
    this.datasets = datasets;
    this.economies = economies;
    this.locks = locks;
  }

  static String lane(String name) {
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
  SeverityRequest complete(SeverityRequest request) {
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
  SeverityFit fit(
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
            Given.required("economy", order.specification().economy()),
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
  SeverityVersion resolve(String reference) {
    Matcher parts = REFERENCE.matcher(reference);
    String name = Given.name("severity model", parts.matches() ? parts.group(1) : reference);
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

  List<String> fittedOn(int datasetId) {
    return rows.findByDatasetId(datasetId).stream()
        .map(row -> "the severity model " + row.name + "/" + row.version)
        .toList();
  }

  private static StateScheme scheme(SeverityRequest specification) {
    return SchemeKind.termination(
        Given.required("defaultAtMonths", specification.defaultAtMonths()), false, false);
  }

  private static List<Covariate> covariates(SeverityRequest specification, Revision dataset) {
    List<String> names = Given.required("covariates", specification.covariates());
    Given.between("The number of covariates", names.size(), 0, MAX_COVARIATES);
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
