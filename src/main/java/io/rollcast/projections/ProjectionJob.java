package io.rollcast.projections;

import io.rollcast.datasets.Datasets;
import io.rollcast.datasets.GivenLoan;
import io.rollcast.datasets.Loan;
import io.rollcast.datasets.Revision;
import io.rollcast.engine.Months;
import io.rollcast.engine.Progress;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.Words;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.loan.State;
import io.rollcast.engine.math.Workers;
import io.rollcast.engine.model.TransitionModel;
import io.rollcast.engine.projection.Book;
import io.rollcast.engine.projection.Holding;
import io.rollcast.engine.projection.PortfolioProjection;
import io.rollcast.engine.projection.Totals;
import io.rollcast.jobs.JobKind;
import io.rollcast.jobs.JobRun;
import io.rollcast.jobs.Reports;
import io.rollcast.macro.Economies;
import io.rollcast.macro.StoredScenario;
import io.rollcast.models.Registry;
import io.rollcast.models.Version;
import io.rollcast.platform.Given;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.springframework.stereotype.Component;

/** The job that projects a portfolio and stores the result. */
@Component
class ProjectionJob implements JobKind<ProjectionOrder> {
  static final String KIND = "projection";

  private final Registry registry;
  private final Datasets datasets;
  private final Economies economies;
  private final Reports reports;
  private final Workers workers;

  ProjectionJob(
      Registry registry, Datasets datasets, Economies economies, Reports reports, Workers workers) {
    this.registry = registry;
    this.datasets = datasets;
    this.economies = economies;
    this.reports = reports;
    this.workers = workers;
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
  public void run(ProjectionOrder order, JobRun run) {
    ProjectionRequest request = order.request();
    Version version = registry.get(order.version());
    TransitionModel model = version.model();
    Revision dataset = order.dataset();
    StoredScenario scenario = order.scenario();
    Exclusions exclusions = new Exclusions();
    List<String> warnings = version.caveats(dataset != null && dataset.simulated());
    Totals totals;
    if (request.startDistribution() != null) {
      totals =
          PortfolioProjection.ofShares(
              model, StartDistribution.shares(request.startDistribution(), model), order.steps());
      warnings.addAll(totals.warnings().keySet());
    } else {
      totals = projectLoans(order, model, exclusions, run);
      totals
          .warnings()
          .forEach((message, loans) -> warnings.add(Words.count(loans, "loan") + ": " + message));
    }
    exclusions
        .list()
        .forEach(
            excluded ->
                warnings.add(
                    Words.count(excluded.loans(), "loan") + " left out: " + excluded.reason()));
    if (scenario != null) {
      warnings.addAll(scenario.warnings());
      if (model.inputs().stream().allMatch(input -> input.covariate().series() == null)) {
        warnings.add("The model reads no macro series, so the scenario changes nothing.");
      }
    }
    if (model.scheme().withRole(State.Role.PREPAID) < 0
        && IntStream.rangeClosed(1, order.steps())
            .anyMatch(step -> totals.flow(step, Totals.Flow.MATURITIES) > 0)) {
      warnings.add("The model has no PREPAID state, so matured loans stay CURRENT, at no balance.");
    }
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
            model.scheme().names(),
            warnings,
            exclusions.list(),
            Projection.months(totals, model, order.asOf())));
  }

  private Totals projectLoans(
      ProjectionOrder order, TransitionModel model, Exclusions exclusions, Progress progress) {
    Economy economy = economies.load(order.economy()).series();
    PortfolioProjection projection =
        new PortfolioProjection(
            model, order.assumptions(model.stepMonths()), order.steps(), workers);
    Revision dataset = order.dataset();
    List<String> notes = new ArrayList<>();
    if (dataset != null) {
      datasets
          .loans(dataset)
          .forEach(
              (fraction, step) -> progress.report(fraction, "Projecting loans"),
              history ->
                  Book.place(
                      history,
                      economy,
                      model.scheme(),
                      order.asOf(),
                      projection::add,
                      (gap, last) -> exclusions.add(gap.reason(), last)));
    } else {
      List<Loan> loans = Given.required("loans", order.request().loans());
      for (int i = 0; i < loans.size(); i++) {
        progress.report(i / (double) loans.size(), "Projecting loans");
        GivenLoan loan = GivenLoan.of(loans.get(i), model, economy);
        State state = model.scheme().state(loan.state());
        if (state.absorbs()) {
          exclusions.add(
              state.role() == State.Role.DEFAULT
                  ? Book.Gap.IN_DEFAULT.reason()
                  : "has been paid off",
              loan.position());
        } else {
          projection.add(new Holding(loan.position(), loan.state()));
          notes.addAll(loan.warnings());
        }
      }
    }
    Totals totals = projection.finish();
    notes.forEach(totals::warn);
    if (Arrays.stream(totals.loans(0)).sum() == 0) {
      throw new Refusal(
          "empty-portfolio",
          "No loan is in a live state in "
              + Months.format(order.asOf())
              + ". Choose another asOf.");
    }
    return totals;
  }
}
