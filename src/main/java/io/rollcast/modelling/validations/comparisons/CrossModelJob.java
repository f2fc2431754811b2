package io.rollcast.modelling.validations.comparisons;

import io.rollcast.data.datasets.revision.Revision;
import io.rollcast.engine.Progress;
import io.rollcast.engine.Require;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.model.fit.DefaultCovariates;
import io.rollcast.engine.model.fit.TrainedModel;
import io.rollcast.engine.model.report.EquationReport;
import io.rollcast.engine.model.report.MassPointReport;
import io.rollcast.engine.validation.EventRegressions;
import io.rollcast.engine.validation.RiskDeciles;
import io.rollcast.engine.warning.UnrankedMessage;
import io.rollcast.engine.warning.Warning;
import io.rollcast.modelling.training.Training;
import io.rollcast.platform.Memory;
import io.rollcast.platform.jobs.JobKind;
import io.rollcast.platform.jobs.JobRun;
import io.rollcast.platform.jobs.reports.Reports;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/**
 * The cross-model validation of the mass-point paper: the logit and the grouped hazard, each with
 * hidden classes and without.
 */
@Component
class CrossModelJob implements JobKind<CrossModelRequest, CrossModelJob.Order> {
  static final String KIND = "cross-model-validation";
  static final String ROUTE = "/validations/cross-model";

  private static final String LOGIT = "multinomial-logit";
  private static final String HAZARD = "grouped-hazard";
  private static final double DEFAULT_SHARE = 0.1;

  /** The paper's models, in its order, each with the part of the job's work that its fit is. */
  private enum Entrant {
    MNL(LOGIT, false, 0.1, 0.15),
    PHM(HAZARD, false, 0.15, 0.2),
    MML(LOGIT, true, 0.2, 0.6),
    MMH(HAZARD, true, 0.6, 0.97);

    final String family;
    final boolean mixed;
    final double from;
    final double to;

    Entrant(String family, boolean mixed, double from, double to) {
      this.family = family;
      this.mixed = mixed;
      this.from = from;
      this.to = to;
    }
  }

  /** A plan for each model, all pinned to the same revisions. */
  record Order(List<Training.Plan> plans, double share) {}

  /** Its id and its risk, while the loans are ranked. */
  private static final long BYTES_A_LOAN = 150;

  private final Training training;
  private final Reports reports;

  CrossModelJob(Training training, Reports reports) {
    this.training = training;
    this.reports = reports;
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
  public Order plan(UUID id, CrossModelRequest request) {
    Training.Plan first = training.plan(request.specification(HAZARD, true));
    Map<String, Object> pins =
        Map.of(
            "datasetRevision",
            Objects.requireNonNull(first.dataset()).number(),
            "macroRevision",
            first.economy().revision());
    return new Order(
        Stream.of(Entrant.values())
            .map(
                entrant ->
                    training.plan(request.specification(entrant.family, entrant.mixed).with(pins)))
            .toList(),
        Require.between(
            "share", Objects.requireNonNullElse(request.share(), DEFAULT_SHARE), 0.01, 0.5));
  }

  @Override
  public void run(Order asked, JobRun run) {
    Set<Warning> leftOut = new LinkedHashSet<>();
    Order order =
        new Order(
            asked.plans().stream().map(plan -> training.inClass(plan, leftOut::add)).toList(),
            asked.share());
    Training.Plan ranking = order.plans().get(Entrant.PHM.ordinal());
    Memory.allow(BYTES_A_LOAN * Objects.requireNonNull(ranking.dataset()).summary().loans());
    TrainedModel whole = training.train(ranking, loan -> true, run.part(0, 0.07));
    Set<String> held =
        RiskDeciles.holdOut(
            whole.model(),
            training.sample(ranking, loan -> true),
            order.share(),
            Require.required("seed", ranking.specification().seed()),
            run.part(0.07, 0.1));
    Predicate<LoanHistory> heldOut = loan -> held.contains(loan.loanId());

    // Default covariates are chosen once, so that the four models read the same ones.
    Map<String, Object> covariates =
        Map.of("covariates", Objects.requireNonNull(whole.covariates()));
    List<TrainedModel> fits = new ArrayList<>();
    for (Entrant entrant : Entrant.values()) {
      Training.Plan plan = order.plans().get(entrant.ordinal());
      Progress part = run.part(entrant.from, entrant.to);
      fits.add(
          training.train(
              new Training.Plan(
                  plan.specification().with(covariates), plan.dataset(), plan.economy()),
              heldOut.negate(),
              (fraction, step) -> part.report(fraction, entrant + ": " + step)));
    }
    EventRegressions scores =
        new EventRegressions(
            fits.stream().map(TrainedModel::model).toList(),
            training.sample(ranking, heldOut),
            run.part(0.97, 1));

    Revision dataset = Objects.requireNonNull(ranking.dataset());
    List<Warning> warnings =
        new ArrayList<>(
            dataset.simulated() ? List.of(UnrankedMessage.SIMULATED_COMPARISON.say()) : List.of());
    DefaultCovariates defaults = whole.finding(DefaultCovariates.class);
    warnings.addAll(defaults == null ? List.of() : defaults.warnings());
    warnings.addAll(leftOut);
    warnings.addAll(warnings(fits));
    reports.publishAt(
        run,
        KIND,
        new CrossModel(
            run.id(),
            dataset.name(),
            dataset.number(),
            ranking.economy().name(),
            ranking.economy().revision(),
            order.plans().get(Entrant.MMH.ordinal()).specification().with(covariates),
            order.share(),
            warnings,
            held.size(),
            scores.observations(),
            Stream.of(Entrant.values())
                .map(
                    entrant ->
                        row(entrant, fits.get(entrant.ordinal()), scores.of(entrant.ordinal())))
                .toList()),
        new JobRun.Result(ROUTE + "/" + run.id()));
  }

  /** Each warning once, after the models that it is about. */
  private static List<Warning> warnings(List<TrainedModel> fits) {
    Map<Warning, StringJoiner> models = new LinkedHashMap<>();
    for (Entrant entrant : Entrant.values()) {
      fits.get(entrant.ordinal())
          .raised()
          .forEach(
              warning ->
                  models
                      .computeIfAbsent(warning, absent -> new StringJoiner(", "))
                      .add(entrant.name()));
    }
    return models.entrySet().stream()
        .map(each -> each.getKey().about(each.getValue().toString()))
        .toList();
  }

  private static CrossModel.Contender row(
      Entrant entrant, TrainedModel fit, EventRegressions.Showing showing) {
    EquationReport equation = fit.equations().get(0);
    MassPointReport classes = fit.finding(MassPointReport.class);
    return new CrossModel.Contender(
        entrant.name(),
        entrant.family,
        classes == null ? 1 : classes.count(),
        equation.converged(),
        equation.logLikelihood(),
        equation.parameters(),
        equation.bic(),
        showing.logLoss(),
        showing.logLossChange(),
        showing.logLossChangeError(),
        showing.causes());
  }
}
