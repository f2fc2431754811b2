package io.rollcast.modelling.severities;

import io.rollcast.data.datasets.Datasets;
import io.rollcast.data.datasets.revision.Revision;
import io.rollcast.engine.Require;
import io.rollcast.engine.loan.SimilarLoans;
import io.rollcast.engine.reference.ReferenceVersion;
import io.rollcast.engine.severity.SeverityEstimator;
import io.rollcast.engine.severity.SeverityFit;
import io.rollcast.engine.severity.SeveritySample;
import io.rollcast.engine.state.SchemeKind;
import io.rollcast.modelling.inputs.InputResolver;
import io.rollcast.modelling.inputs.LoadedInputs;
import io.rollcast.modelling.models.BuiltInModel;
import io.rollcast.platform.Memory;
import io.rollcast.platform.Named;
import io.rollcast.platform.Reach;
import io.rollcast.platform.database.Locks;
import io.rollcast.platform.jobs.JobKind;
import io.rollcast.platform.jobs.JobRun;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The job that fits a severity model, and stores it as its name's next version. */
@Component
public class SeverityJob implements JobKind<SeverityJob.Order, SeverityJob.Order> {
  /** As a work order, its specification has every default filled in and every revision pinned. */
  public record Order(String name, SeverityRequest specification) {}

  private static final long BYTES_A_LOSS = 800;

  private final InputResolver inputs;
  private final SeverityRows rows;
  private final Datasets datasets;
  private final Locks locks;

  SeverityJob(InputResolver inputs, SeverityRows rows, Datasets datasets, Locks locks) {
    this.inputs = inputs;
    this.rows = rows;
    this.datasets = datasets;
    this.locks = locks;
  }

  @Override
  public String kind() {
    return "severity";
  }

  @Override
  public Class<Order> workType() {
    return Order.class;
  }

  @Override
  public String lane(Order order) {
    return "severity " + Require.name("severity model", order.name);
  }

  @Override
  public Object identity(Order order) {
    return order.specification;
  }

  @Override
  public Order plan(UUID id, Order order) {
    Reach.use(new Named(Named.SEVERITY, order.name));
    SeverityRequest request = order.specification;
    LoadedInputs loaded = load(request);
    int defaultAt =
        Objects.requireNonNullElse(request.defaultAtMonths(), SchemeKind.DEFAULT_AT_MONTHS);
    boolean suits = request.covariates() == null && defaultAt == SchemeKind.DEFAULT_AT_MONTHS;
    ReferenceVersion start = SeverityStart.of(request.credibility(), suits);
    Revision dataset = Severities.requireLosses(loaded.dataset());
    SeverityRequest complete =
        new SeverityRequest(
            dataset.name(),
            dataset.number(),
            defaultAt,
            start != null
                ? null
                : Objects.requireNonNullElse(
                    request.covariates(), SeverityEstimator.DEFAULT_COVARIATES),
            loaded.economy().name(),
            loaded.economy().revision(),
            start == null ? null : SeverityStart.pinned(start),
            request.loanClasses());
    requireHomes(request.loanClasses());
    estimator(complete, loaded); // refuses a faulty one
    return new Order(order.name, complete);
  }

  @Override
  public void run(Order order, JobRun run) {
    LoadedInputs loaded = load(order.specification);
    Revision dataset = Objects.requireNonNull(loaded.dataset());
    Memory.allow(BYTES_A_LOSS * dataset.summary().losses());
    SeverityEstimator estimator = estimator(order.specification, loaded);
    SimilarLoans named = SimilarLoans.ofKeys(order.specification.loanClasses());
    SeverityFit fit =
        Severities.marked(
            named == null
                ? estimator.fit(run)
                : estimator.fit(List.of(named), SeveritySample.Apart.NONE, run),
            dataset);
    run.succeed(
        () -> {
          locks.hold(lane(order));
          datasets.keep(dataset);
          int version =
              rows.findFirstByNameOrderByVersionDesc(order.name).map(row -> row.version).orElse(0)
                  + 1;
          rows.save(
              new SeverityRow(
                  new SeverityVersion(
                      order.name,
                      version,
                      order.specification,
                      dataset.simulated(),
                      Instant.now(),
                      BuiltInModel.ifShadowedBy(order.name).stream()
                          .findAny()
                          .map(fit::warning)
                          .orElse(fit),
                      null),
                  dataset.datasetId()));
          return new JobRun.Result("/severities/" + order.name + "/versions/" + version);
        });
  }

  private static void requireHomes(@Nullable List<String> classes) {
    if (classes != null) {
      String[] homes = SimilarLoans.HOMES.keys().toArray(String[]::new);
      Require.between("The number of loanClasses", classes.size(), 1, homes.length);
      classes.forEach(
          each -> Require.oneOf("loanClasses", Require.required("loanClasses", each), homes));
    }
  }

  private LoadedInputs load(SeverityRequest request) {
    Require.required("dataset", request.dataset());
    return inputs.load(inputs.pin(request, null, InputResolver.EconomyOf.DATASET));
  }

  private static SeverityEstimator estimator(SeverityRequest complete, LoadedInputs loaded) {
    ReferenceVersion start =
        complete.credibility() == null ? null : SeverityStart.of(complete.credibility(), true);
    return start != null
        ? SeverityEstimator.fromReference(loaded.loans(), start)
        : new SeverityEstimator(
            loaded.loans(),
            Require.required("defaultAtMonths", complete.defaultAtMonths()),
            Require.required("covariates", complete.covariates()));
  }
}
