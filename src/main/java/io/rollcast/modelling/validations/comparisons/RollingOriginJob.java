package io.rollcast.modelling.validations.comparisons;

import io.rollcast.data.counts.CountTables;
import io.rollcast.data.datasets.revision.Revision;
import io.rollcast.engine.Progress;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.Require;
import io.rollcast.engine.Words;
import io.rollcast.engine.loan.Period;
import io.rollcast.engine.model.fit.CountTrainer;
import io.rollcast.engine.state.MonthlyCounts;
import io.rollcast.engine.validation.RollingOrigin;
import io.rollcast.engine.warning.UnrankedMessage;
import io.rollcast.engine.warning.Warning;
import io.rollcast.modelling.models.TrainingRequest;
import io.rollcast.modelling.training.Training;
import io.rollcast.platform.Limits;
import io.rollcast.platform.StoredJson;
import io.rollcast.platform.jobs.JobKind;
import io.rollcast.platform.jobs.JobRun;
import io.rollcast.platform.jobs.reports.Reports;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import tools.jackson.databind.node.ObjectNode;

/** Checks a rolling-origin comparison, and runs it. */
@Component
class RollingOriginJob implements JobKind<RollingOriginRequest, RollingOriginJob.Order> {
  static final String KIND = "rolling-origin";
  static final String URL = "/validations/rolling-origin";

  private static final int MAX_HORIZON_MONTHS = 60;

  /**
   * A checked request, with every input pinned.
   *
   * @param data the plan whose counts all the candidates are compared on
   * @param optional whether a candidate that the data are too short for is left out, not refused
   */
  record Order(
      Training.Plan data,
      Map<String, Training.Plan> candidates,
      boolean optional,
      @Nullable String from,
      @Nullable String to,
      int horizonMonths,
      List<Warning> warnings) {}

  private final Training training;
  private final CountTables tables;
  private final Reports reports;
  private final Limits limits;

  RollingOriginJob(Training training, CountTables tables, Reports reports, Limits limits) {
    this.training = training;
    this.tables = tables;
    this.reports = reports;
    this.limits = limits;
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
  public Order plan(UUID id, RollingOriginRequest request) {
    Period.parse(request.from(), request.to());
    Training.Plan data = training.plan(request.data());
    TrainingRequest pinned = data.specification();
    Revision dataset = data.dataset();
    int step =
        dataset != null
            ? dataset.stepMonths()
            : tables
                .get(
                    Require.required("countTable", pinned.countTable()),
                    pinned.countTableRevision())
                .stepMonths();
    int horizon = Objects.requireNonNullElse(request.horizonMonths(), step);
    Require.between("horizonMonths", horizon, 1, MAX_HORIZON_MONTHS);
    limits.steps("horizonMonths", horizon, step);
    List<Warning> warnings = new ArrayList<>();
    if (training.isSimulated(data)) {
      warnings.add(UnrankedMessage.SIMULATED_RANKING.say());
    }
    Map<String, Training.Plan> candidates = new LinkedHashMap<>();
    // Empirical's own default does not apply to the other families.
    ObjectNode shared = StoredJson.JSON.valueToTree(pinned);
    shared.remove("moves");
    request
        .candidates(StoredJson.JSON.treeToValue(shared, TrainingRequest.class))
        .forEach(
            (name, specification) -> {
              try {
                candidates.put(name, training.plan(specification));
              } catch (Refusal refusal) {
                if (!request.namesNoFamily()) {
                  throw new Refusal(refusal.code(), "For " + name + ": " + refusal.detail());
                }
                warnings.add(UnrankedMessage.FAMILY_REFUSED.say(name, refusal.detail()));
              }
            });
    Order order =
        new Order(
            data,
            candidates,
            request.namesNoFamily(),
            request.from(),
            request.to(),
            horizon,
            warnings);
    if (dataset == null) {
      comparison(order, training.count(data, Progress.NONE).counts(), new ArrayList<>());
    }
    return order;
  }

  private RollingOrigin comparison(Order order, MonthlyCounts counts, List<Warning> warnings) {
    int horizon = order.horizonMonths() / counts.stepMonths();
    Period window = Period.parse(order.from(), order.to());
    IntStream scored =
        Arrays.stream(counts.observed()).filter(period -> window.contains(counts.month(period)));
    int history =
        RollingOrigin.known(
            counts, (order.from() == null ? scored.max() : scored.min()).orElse(0), horizon);
    Map<String, CountTrainer> families = new LinkedHashMap<>();
    order
        .candidates()
        .forEach(
            (name, plan) -> {
              CountTrainer family = training.countTrainer(plan);
              if (order.optional() && family.fewestPeriods() > history) {
                warnings.add(
                    UnrankedMessage.FAMILY_LACKS_HISTORY.say(
                        name, Words.count(family.fewestPeriods(), "period"), history));
              } else {
                families.put(name, family);
              }
            });
    return new RollingOrigin(counts, families, horizon, window, order.from() != null);
  }

  @Override
  public void run(Order order, JobRun run) {
    List<Warning> warnings = new ArrayList<>(order.warnings());
    Training.Counted counted =
        training.count(training.inClass(order.data(), warnings::add), run.part(0, 0.2));
    warnings.addAll(counted.warnings());
    RollingOrigin comparison = comparison(order, counted.counts(), warnings);
    List<RollingOrigin.ScoredMonth> months = comparison.run(run.part(0.2, 1));
    warnings.addAll(comparison.warnings());
    Map<String, TrainingRequest> specifications = new LinkedHashMap<>();
    order.candidates().forEach((name, plan) -> specifications.put(name, plan.specification()));
    specifications.keySet().retainAll(months.get(0).predicted().keySet());
    TrainingRequest data = order.data().specification();
    reports.publishAt(
        run,
        KIND,
        new RollingOriginComparison(
            run.id(),
            data.dataset(),
            data.datasetRevision(),
            data.countTable(),
            data.countTableRevision(),
            counted.counts().scheme().names(),
            months.get(0).month(),
            months.get(months.size() - 1).month(),
            order.horizonMonths(),
            warnings,
            comparison.errors(),
            specifications,
            months),
        JobRun.Result.warning(URL + "/" + run.id(), warnings));
  }
}
