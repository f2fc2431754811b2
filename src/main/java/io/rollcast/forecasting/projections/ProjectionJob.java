package io.rollcast.forecasting.projections;

import io.rollcast.data.counts.CountTables;
import io.rollcast.data.counts.CountedBook;
import io.rollcast.data.macro.Scenarios;
import io.rollcast.data.macro.StoredScenario;
import io.rollcast.engine.Months;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.book.LoanBook;
import io.rollcast.engine.covariate.Grouping;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.model.TransitionModel;
import io.rollcast.engine.projection.ProjectionResult;
import io.rollcast.engine.projection.Projector;
import io.rollcast.engine.projection.StateShares;
import io.rollcast.engine.warning.Warning;
import io.rollcast.modelling.cluster.ComputeBackend;
import io.rollcast.modelling.cluster.ComputeBackends;
import io.rollcast.modelling.inputs.InputResolver;
import io.rollcast.modelling.inputs.LoadedInputs;
import io.rollcast.modelling.inputs.PinnedInputs;
import io.rollcast.modelling.models.LoadedModel;
import io.rollcast.platform.Limits;
import io.rollcast.platform.Memory;
import io.rollcast.platform.Settings;
import io.rollcast.platform.executor.tables.ProjectionColumns;
import io.rollcast.platform.jobs.JobKind;
import io.rollcast.platform.jobs.JobRun;
import io.rollcast.platform.jobs.reports.LoanResultTable;
import io.rollcast.platform.jobs.reports.Reports;
import io.rollcast.platform.warnings.Ranker;
import java.io.IOException;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The job that projects a portfolio and stores the result. */
@Component
class ProjectionJob implements JobKind<ProjectionRequest, ProjectionOrder> {
  static final String KIND = "projection";

  private final InputResolver resolver;
  private final Scenarios scenarios;
  private final CountTables tables;
  private final Limits limits;
  private final Reports reports;
  private final ComputeBackends backends;
  private final int threads;

  ProjectionJob(
      InputResolver resolver,
      Scenarios scenarios,
      CountTables tables,
      Limits limits,
      Reports reports,
      ComputeBackends backends,
      Settings settings) {
    threads = settings.engineThreads();
    this.resolver = resolver;
    this.scenarios = scenarios;
    this.tables = tables;
    this.limits = limits;
    this.reports = reports;
    this.backends = backends;
  }

  @Override
  public String kind() {
    return KIND;
  }

  @Override
  public Class<ProjectionOrder> workType() {
    return ProjectionOrder.class;
  }

  @Override
  public ProjectionOrder plan(UUID id, ProjectionRequest request) {
    LoadedModel version = resolver.model(request.model());
    TransitionModel model = version.model();
    int steps =
        request.months() == null
            ? limits.horizonMonths() / model.stepMonths()
            : limits.steps("months", request.months(), model.stepMonths());
    request.checkPortfolio();
    backends.check(request.engine(), request.dataset() == null ? ComputeBackends.NO_DATASET : null);
    PinnedInputs pinned = resolver.pin(request, version, InputResolver.EconomyOf.MODEL);
    LoadedInputs inputs = resolver.load(pinned);
    CountedBook counted =
        request.countTable() == null
            ? null
            : tables.book(request.countTable(), request.countTableRevision(), request.asOf());
    StateShares shares = request.shares(counted, inputs.economy().series());
    int asOf =
        shares != null
            ? shares.start(model)
            : resolver.month(inputs, request.asOf(), request.loans());
    ProjectionOrder order =
        new ProjectionOrder(
            request,
            version.key(),
            pinned.dataset(),
            pinned.economy(),
            scenario(request),
            asOf,
            steps,
            request.intervals() == null ? null : request.intervals().complete(),
            counted);
    if (shares != null) {
      order.projector(model).check(shares);
    } else {
      order.projector(model).check(inputs.book(asOf, request.loans()));
    }
    return order;
  }

  private @Nullable StoredScenario scenario(ProjectionRequest request) {
    if (request.scenario() != null) {
      return scenarios.get(request.scenario(), request.scenarioRevision());
    }
    if (request.scenarioRevision() != null || request.shifted()) {
      throw new Refusal(
          "missing-field", "scenario is required with scenarioRevision or shiftScenario.");
    }
    return null;
  }

  @Override
  public void run(ProjectionOrder order, JobRun run) throws IOException {
    ProjectionRequest request = order.request();
    LoadedInputs inputs =
        resolver.load(new PinnedInputs(order.version(), order.dataset(), order.economy()));
    TransitionModel model = inputs.model().model();
    Economy economy = inputs.economy().series();
    StateShares shares = request.shares(order.counted(), economy);
    Projector projector = order.projector(model);
    int states = model.scheme().size();
    long sums = Memory.allow(ProjectionCost.ofSums(order, states, threads));
    try (ComputeBackend backend = backends.open(request.engine(), order.dataset(), economy, run)) {
      LoanBook book = inputs.on(backend).book(order.asOf(), request.loans());
      ProjectionColumns rows = new ProjectionColumns(model.scheme().kind().hasCashFlows());
      List<String> fields = new Grouping(order.groupBy(), book.attributes()).names();
      try (LoanResultTable table = backend.table(rows.header(fields, model.scheme().names()))) {
        ProjectionResult result =
            shares != null
                ? projector.project(shares)
                : projector.project(book, run, table.sink(rows));
        Memory.release(sums);
        Memory.need(ProjectionCost.ofReport(result, states));
        reports.publish(run, KIND, report(run.id(), order, inputs, result), table);
      }
    }
  }

  private static Projection report(
      UUID id, ProjectionOrder order, LoadedInputs inputs, ProjectionResult result) {
    ProjectionRequest request = order.request();
    StoredScenario scenario = order.scenario();
    List<Warning> warnings = inputs.caveats();
    warnings.addAll(result.ofLoans());
    warnings.addAll(scenario == null ? List.of() : scenario.warnings());
    warnings.addAll(result.ofSpec());
    List<ProjectedMonth> months = ProjectedMonth.of(result.steps());
    return new Projection(
        id,
        order.version().model(),
        order.version().version(),
        request.dataset(),
        order.dataset() == null ? null : order.dataset().number(),
        request.countTable(),
        order.counted() == null ? null : order.counted().revision(),
        order.economy().name(),
        order.economy().revision(),
        request.scenario(),
        scenario == null ? null : scenario.revision(),
        request.shifted(),
        request.followsHistory() ? true : null,
        Months.formatOrNull(order.asOf()),
        request.frozen() ? "frozen" : "moving",
        order.multipliers(),
        order.intervals(),
        request.drawn(),
        inputs.model().model().scheme().names(),
        warnings,
        Ranker.of(
            warnings, Projection.book(months).withMeasured(result.touched(), result.excluded())),
        result.excluded(),
        request.hasNoLoans() ? null : Reports.loansUrl(KIND, id),
        months,
        result.segments().stream()
            .map(
                each ->
                    new Projection.ProjectedSegment(each.values(), ProjectedMonth.of(each.steps())))
            .toList());
  }
}
