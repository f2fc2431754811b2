package io.rollcast.validations;

import io.rollcast.datasets.Datasets;
import io.rollcast.datasets.Revision;
import io.rollcast.engine.Progress;
import io.rollcast.engine.covariate.LoanFacts;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.loan.Period;
import io.rollcast.engine.math.Workers;
import io.rollcast.engine.model.Trained;
import io.rollcast.engine.model.TransitionModel;
import io.rollcast.engine.validation.Evaluation;
import io.rollcast.engine.validation.Evaluator;
import io.rollcast.jobs.JobKind;
import io.rollcast.jobs.JobRun;
import io.rollcast.jobs.Reports;
import io.rollcast.macro.Economies;
import io.rollcast.models.Registry;
import io.rollcast.models.Training;
import io.rollcast.models.Version;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The job that scores a dataset's transitions and stores the report. */
@Component
class ValidationJob implements JobKind<ValidationJob.Order> {
  static final String KIND = "validation";

  /** A checked request, with every input pinned. */
  record Order(
      Version.Key version,
      Revision dataset,
      Economies.Pin economy,
      @Nullable String from,
      @Nullable String to,
      ValidationRequest.@Nullable Split split) {}

  private final Registry registry;
  private final Training training;
  private final Datasets datasets;
  private final Economies economies;
  private final Reports reports;
  private final Workers workers;

  ValidationJob(
      Registry registry,
      Training training,
      Datasets datasets,
      Economies economies,
      Reports reports,
      Workers workers) {
    this.registry = registry;
    this.training = training;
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
  public Class<Order> workType() {
    return Order.class;
  }

  @Override
  public void run(Order order, JobRun run) {
    Version version = registry.get(order.version());
    ValidationRequest.Split split = order.split();
    Predicate<LoanHistory> tested = split == null ? loan -> true : split::holdsOut;
    List<String> warnings = version.caveats(order.dataset().simulated());
    Overlap overlap = new Overlap(version.description().specification(), order);
    warnings.addAll(overlap.warnings());
    TransitionModel model = version.model();
    if (split != null) {
      Trained refit =
          training.refit(
              version, order.dataset(), order.economy(), tested.negate(), run.part(0, 0.6));
      refit.warnings().forEach(warning -> warnings.add("In the refit: " + warning));
      model = refit.model();
    }

    Period period = Period.parse(order.from(), order.to());
    Economy economy = economies.load(order.economy()).series();
    Evaluator test = new Evaluator(model, period::contains, workers);
    Evaluator rest = new Evaluator(model, period::contains, workers);
    Progress scoring = run.part(split == null ? 0 : 0.6, 1);
    datasets
        .loans(order.dataset())
        .forEach(
            (fraction, step) -> scoring.report(fraction, "Scoring transitions"),
            loan -> (tested.test(loan) ? test : rest).add(new LoanFacts(loan, economy)));
    Evaluation result = test.finish();
    warnings.addAll(test.warnings());
    reports.publish(
        run,
        KIND,
        new Validation(
            run.id(),
            order.version().model(),
            order.version().version(),
            order.dataset().name(),
            order.dataset().number(),
            order.economy().name(),
            order.economy().revision(),
            order.from(),
            order.to(),
            split,
            overlap.sample(),
            warnings,
            result.loans(),
            result.observations(),
            result.logLoss(),
            result.states(),
            split == null ? null : rest.finish()),
        null);
  }
}
