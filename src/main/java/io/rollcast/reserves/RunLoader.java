package io.rollcast.reserves;

import io.rollcast.cluster.ComputeBackends;
import io.rollcast.datasets.Datasets;
import io.rollcast.datasets.revision.Ledger;
import io.rollcast.datasets.revision.Revision;
import io.rollcast.engine.Months;
import io.rollcast.engine.Progress;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.Require;
import io.rollcast.engine.Words;
import io.rollcast.engine.compute.Partitions;
import io.rollcast.engine.covariate.LoanPartition;
import io.rollcast.engine.loan.Loans;
import io.rollcast.engine.model.TransitionModel;
import io.rollcast.engine.severity.SeverityFit;
import io.rollcast.loans.GivenLoans;
import io.rollcast.loans.LoanInput;
import io.rollcast.macro.Economies;
import io.rollcast.macro.Scenarios;
import io.rollcast.models.LoadedModel;
import io.rollcast.models.ModelRegistry;
import io.rollcast.platform.Limits;
import io.rollcast.severities.Severities;
import io.rollcast.severities.SeverityRequest;
import io.rollcast.severities.SeverityVersion;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Pins a request's names and revisions, and loads what a pinned one names. */
@Component
class RunLoader {
  private static final int MAX_SCENARIOS = 20;

  /** Thirds written to six places miss 1 by this much. */
  private static final double WEIGHT_ROUNDING = 2e-6;

  private final ModelRegistry registry;
  private final Datasets datasets;
  private final Economies economies;
  private final Scenarios scenarios;
  private final Severities severities;
  private final Limits limits;
  private final ComputeBackends engines;

  RunLoader(
      ModelRegistry registry,
      Datasets datasets,
      Economies economies,
      Scenarios scenarios,
      Severities severities,
      Limits limits,
      ComputeBackends engines) {
    this.engines = engines;
    this.registry = registry;
    this.datasets = datasets;
    this.economies = economies;
    this.scenarios = scenarios;
    this.severities = severities;
    this.limits = limits;
  }

  /**
   * The request, fixed so that it gives the same figures whenever it runs. Refuses what can be seen
   * to be wrong.
   */
  ReserveRequest pin(ReserveRequest request) {
    Require.text("note", request.note(), 2000);
    Ledger.checked(request.ledgerBalance());
    LoadedModel version = registry.resolve(request.model());
    TransitionModel model = version.model();
    if (!model.scheme().kind().hasCashFlows()) {
      throw new Refusal(
          "no-cash-flows",
          "The scheme "
              + model.scheme().kind().key()
              + " gives state shares only. A reserve needs a model under delinquency, termination"
              + " or buckets.");
    }
    if ((request.dataset() == null) == (request.loans() == null)
        || (request.dataset() == null && request.datasetRevision() != null)) {
      throw new Refusal(
          "invalid-portfolio",
          "Give either dataset or loans. datasetRevision goes with a dataset.");
    }
    engines.check(request.engine(), request.dataset() == null ? ComputeBackends.NO_DATASET : null);
    Stream.of(request.forecastMonths(), request.reversionMonths())
        .filter(Objects::nonNull)
        .forEach(months -> Require.between("forecastMonths or reversionMonths", months, 0, 600));
    Economies.Pin economy =
        economies.pin(request.economy(), version.economy(), request.macroRevision());
    Map<String, Object> pins =
        new HashMap<>(
            Map.of(
                "model",
                version.key().model() + "/" + version.key().version(),
                "economy",
                economy.name(),
                "macroRevision",
                economy.revision(),
                "method",
                request.measuredBy().key(),
                "scenarios",
                pinScenarios(request),
                "severity",
                pinSeverity(request.severityChoice(), model)));
    if (request.loans() != null) {
      Limits.check(
          "The number of loans", request.loans().size(), limits.loansPerCall(), "loans-per-call");
      pins.put(
          "asOf",
          Months.format(
              GivenLoans.month(
                  request.loans(),
                  request.asOf() == null ? Months.NONE : Months.parse("asOf", request.asOf()),
                  model,
                  economies.load(economy).series())));
      if (request.loans().stream()
              .map(LoanInput::loanId)
              .filter(Objects::nonNull)
              .distinct()
              .count()
          < request.loans().stream().map(LoanInput::loanId).filter(Objects::nonNull).count()) {
        throw new Refusal(
            "invalid-portfolio",
            "Two loans have the same loanId, and would be reserved for twice. Give each loan"
                + " once.");
      }
    } else {
      Revision dataset = datasets.revision(request.dataset(), request.datasetRevision());
      dataset.requireStep(model.stepMonths());
      pins.putAll(
          Map.of(
              "datasetRevision",
              dataset.number(),
              "asOf",
              Months.format(dataset.monthOrLast("asOf", request.asOf()))));
    }
    ReserveRequest pinned = request.with(pins);
    if (!pinned.severityChoice().given() && pinned.severityChoice().model() == null) {
      ownSeverity(pinned, model);
    }
    RunInputs inputs = load(pinned, null);
    inputs.forecast();
    inputs.measure(model, inputs.portfolio().attributes());
    inputs.grouping();
    inputs.adjustments();
    return pinned;
  }

  /**
   * The severity model that a pinned request names or implies; null if it gives its severity.
   *
   * @param loans the request's own
   */
  @Nullable SeverityFit severity(
      ReserveRequest pinned, Partitions<LoanPartition> loans, Progress progress) {
    ReserveRequest.SeverityChoice choice = pinned.severityChoice();
    if (choice.model() != null) {
      return severities.resolve(choice.model()).fit();
    }
    if (choice.given()) {
      return null;
    }
    loans.willReadAgain();
    return severities.fit(
        ownSeverity(pinned, registry.resolve(pinned.model()).model()), loans, progress);
  }

  RunInputs load(ReserveRequest pinned, @Nullable SeverityFit fit) {
    LoadedModel version = registry.resolve(pinned.model());
    Revision dataset =
        pinned.dataset() == null
            ? null
            : datasets.revision(pinned.dataset(), pinned.datasetRevision());
    return new RunInputs(
        pinned,
        version,
        new Portfolio(
            pinned, dataset, dataset == null ? Loans.of(List.of()) : datasets.loans(dataset)),
        economies
            .load(
                economies.pin(
                    Require.required("economy", pinned.economy()), pinned.macroRevision()))
            .series(),
        Require.required("scenarios", pinned.scenarios()).stream()
            .map(each -> scenarios.get(Require.required("name", each.name()), each.revision()))
            .toList(),
        fit);
  }

  private SeverityRequest ownSeverity(ReserveRequest pinned, TransitionModel model) {
    if (pinned.dataset() == null) {
      throw SeverityFit.noLosses();
    }
    return severities.complete(
        new SeverityRequest(
            pinned.dataset(),
            pinned.datasetRevision(),
            model.scheme().defaultAtMonths(),
            null,
            pinned.economy(),
            pinned.macroRevision()));
  }

  private ReserveRequest.SeverityChoice pinSeverity(
      ReserveRequest.SeverityChoice choice, TransitionModel model) {
    if (choice.model() == null) {
      return choice;
    }
    if (choice.given()) {
      throw new Refusal(
          "inapplicable-field",
          "severity has a model, so fixed and segments do not apply. Leave one or the others out.");
    }
    SeverityVersion version = severities.resolve(choice.model());
    if (version.fit().model().defaultAtMonths() != model.scheme().defaultAtMonths()) {
      throw new Refusal(
          "default-mismatch",
          "The severity model counts default at "
              + Words.count(version.fit().model().defaultAtMonths(), "month")
              + " behind, and the transition model at "
              + model.scheme().defaultAtMonths()
              + ". Fit it again with that defaultAtMonths.");
    }
    return new ReserveRequest.SeverityChoice(
        null,
        null,
        version.name() + "/" + version.version(),
        choice.lagMonths(),
        choice.inDefault());
  }

  private List<ReserveRequest.WeightedScenario> pinScenarios(ReserveRequest request) {
    List<ReserveRequest.WeightedScenario> given =
        Objects.requireNonNullElse(request.scenarios(), List.of());
    Require.between("The number of scenarios", given.size(), 0, MAX_SCENARIOS);
    double sum =
        given.stream()
            .mapToDouble(
                each ->
                    Require.between(
                        "A scenario's weight",
                        Require.required("A scenario's weight", each.weight()),
                        0,
                        100))
            .sum();
    if (!given.isEmpty() && Math.abs(sum - 1) > WEIGHT_ROUNDING) {
      throw new Refusal(
          "invalid-weights",
          "The scenarios' weights sum to " + Words.number(sum) + ". Give fractions that sum to 1.");
    }
    return given.stream()
        .map(
            each ->
                new ReserveRequest.WeightedScenario(
                    each.name(),
                    each.weight(),
                    scenarios
                        .get(Require.required("A scenario's name", each.name()), each.revision())
                        .revision()))
        .toList();
  }
}
