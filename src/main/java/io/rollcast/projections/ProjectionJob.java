package io.rollcast.projections;

import io.rollcast.cluster.ComputeBackend;
import io.rollcast.cluster.ComputeBackends;
import io.rollcast.datasets.revision.Revision;
import io.rollcast.engine.Months;
import io.rollcast.engine.Progress;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.Require;
import io.rollcast.engine.Words;
import io.rollcast.engine.book.Exclusions;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.model.Dated;
import io.rollcast.engine.model.TransitionModel;
import io.rollcast.engine.projection.DatedShares;
import io.rollcast.engine.projection.IdleAssumptions;
import io.rollcast.engine.projection.PortfolioProjection;
import io.rollcast.engine.projection.block.Flow;
import io.rollcast.engine.projection.block.Totals;
import io.rollcast.engine.state.SchemeKind;
import io.rollcast.engine.state.State;
import io.rollcast.engine.state.StateScheme;
import io.rollcast.jobs.JobRun;
import io.rollcast.jobs.OldJobKind;
import io.rollcast.jobs.reports.LoanResultTable;
import io.rollcast.jobs.reports.Reports;
import io.rollcast.macro.Economies;
import io.rollcast.macro.StoredScenario;
import io.rollcast.models.LoadedModel;
import io.rollcast.models.ModelRegistry;
import io.rollcast.platform.Portable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.springframework.stereotype.Component;

/** The job that projects a portfolio and stores the result. */
@Component
class ProjectionJob implements OldJobKind<ProjectionOrder> {
  static final String KIND = "projection";

  private final ModelRegistry registry;
  private final Economies economies;
  private final Reports reports;
  private final ComputeBackends engines;

  ProjectionJob(
      ModelRegistry registry, Economies economies, Reports reports, ComputeBackends engines) {
    this.registry = registry;
    this.economies = economies;
    this.reports = reports;
    this.engines = engines;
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
  public void run(ProjectionOrder order, JobRun run) throws IOException {
    ProjectionRequest request = order.request();
    LoadedModel version = registry.get(order.version());
    TransitionModel model = version.model();
    List<String> groupBy = order.grouping().names();
    Revision dataset = order.dataset();
    StoredScenario scenario = order.scenario();
    Economy economy = economies.load(order.economy()).series();
    try (ComputeBackend engine = engines.open(request.engine(), dataset, economy, run);
        LoanResultTable table = engine.table(new LoanRows(model.scheme(), groupBy).header())) {
      Map<String, Double> shares = request.startDistribution();
      ProjectionPass.Sums sums =
          shares != null
              ? projectShares(order, model, StartDistribution.shares(shares, model), economy)
              : projectLoans(order, model, engine, table, run);
      PortfolioProjection.Result result = sums.result();
      Exclusions exclusions = sums.exclusions();
      List<String> warnings = version.caveats(dataset != null && dataset.simulated());
      result
          .warnings()
          .forEach(
              (message, loans) ->
                  warnings.add(
                      shares != null ? message : Words.count(loans, "loan") + ": " + message));
      exclusions
          .list()
          .forEach(
              excluded ->
                  warnings.add(
                      Words.count(excluded.loans(), "loan") + " left out: " + excluded.reason()));
      warnings.addAll(limitations(order, model, result.total()));
      Timeline timeline =
          new Timeline(
              model,
              order.asOf(),
              request.months() == null ? result.total().lastActiveStep() : order.steps());
      List<Projection.ProjectedSegment> segments =
          groupBy.isEmpty()
              ? List.of()
              : result.segments().entrySet().stream()
                  .map(
                      each ->
                          new Projection.ProjectedSegment(
                              each.getKey().values(), timeline.of(each.getValue(), List.of(), 0)))
                  .toList();
      reports.publish(
          run,
          KIND,
          new Projection(
              run.id(),
              order.version().model(),
              order.version().version(),
              request.dataset(),
              dataset == null ? null : dataset.number(),
              order.economy().name(),
              order.economy().revision(),
              request.scenario(),
              scenario == null ? null : scenario.revision(),
              order.shiftScenario(),
              Months.formatOrNull(order.asOf()),
              request.frozen() ? "frozen" : "moving",
              order.multipliers(),
              order.intervals(),
              model.scheme().names(),
              warnings,
              exclusions.list(),
              shares != null ? null : Reports.loansUrl(KIND, run.id()),
              timeline.of(
                  result.total(),
                  result.draws(),
                  order.intervals() == null
                      ? 0
                      : Require.required("level", order.intervals().level())),
              segments),
          table);
    }
  }

  private static ProjectionPass.Sums projectShares(
      ProjectionOrder order, TransitionModel model, double[] shares, Economy economy) {
    PortfolioProjection.Setup setup = order.setup(model);
    return new ProjectionPass.Sums(
        model instanceof Dated
            ? DatedShares.project(setup, shares, order.asOf(), economy)
            : PortfolioProjection.ofShares(setup, shares),
        new Exclusions());
  }

  private static ProjectionPass.Sums projectLoans(
      ProjectionOrder order,
      TransitionModel model,
      ComputeBackend engine,
      LoanResultTable table,
      Progress progress) {
    ProjectionPass.Sums sums =
        engine
            .loans()
            .sum(
                new ProjectionPass(new Portable<>(order), new Portable<>(model), table.writers()),
                ProjectionPass.Sums::merge,
                progress.named("Projecting loans"));
    Exclusions exclusions = sums.exclusions();
    if (sums.result().segments().isEmpty()) {
      throw new Refusal(
          "empty-portfolio",
          "No loan can be projected from "
              + Months.format(order.asOf())
              + "."
              + (exclusions.list().isEmpty()
                  ? " Choose another asOf."
                  : " The first reason: " + exclusions.list().get(0).reason()));
    }
    return sums;
  }

  /** What the model, scheme or scenario cannot do for this request. */
  private static List<String> limitations(
      ProjectionOrder order, TransitionModel model, Totals totals) {
    List<String> warnings = new ArrayList<>();
    StateScheme scheme = model.scheme();
    if (order.scenario() != null) {
      warnings.addAll(order.scenario().warnings());
      warnings.addAll(IdleAssumptions.ofScenario(model.series(), order.scenario().scenario()));
    }
    warnings.addAll(
        IdleAssumptions.ofMultipliers(
            model, order.assumptions(model).multipliers(), totals.lastActiveStep()));
    if (!scheme.kind().hasCashFlows()) {
      warnings.add(
          "The scheme "
              + scheme.kind().key()
              + " gives state shares only: balances are the opening ones, and there are no cash"
              + " flows.");
    } else if (scheme.kind() == SchemeKind.BUCKETS
        && scheme.states().stream().anyMatch(State::spansMonths)) {
      warnings.add(
          "A bucket that spans several months is taken to owe as at its fewest days past due.");
    }
    if (scheme.withRole(State.Role.PREPAID) < 0
        && totals.flowSoFar(totals.steps(), Flow.MATURITIES) > 0) {
      warnings.add("The model has no PREPAID state, so matured loans stay CURRENT, at no balance.");
    }
    if (order.request().months() == null && totals.lastActiveStep() == totals.steps()) {
      warnings.add(
          "Some loans have not matured after "
              + Words.count((long) totals.steps() * model.stepMonths(), "month")
              + ", the limit (rollcast.limits.horizon-months).");
    }
    return warnings;
  }
}
