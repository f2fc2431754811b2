package io.rollcast.allowance;

import io.rollcast.data.datasets.revision.Ledger;
import io.rollcast.data.datasets.revision.Revision;
import io.rollcast.data.macro.StoredScenario;
import io.rollcast.engine.Months;
import io.rollcast.engine.Progress;
import io.rollcast.engine.Words;
import io.rollcast.engine.book.Exclusion;
import io.rollcast.engine.book.LoanBook;
import io.rollcast.engine.control.Check;
import io.rollcast.engine.control.Controls;
import io.rollcast.engine.covariate.Grouping;
import io.rollcast.engine.covariate.Input;
import io.rollcast.engine.covariate.StandIns;
import io.rollcast.engine.model.report.EquationReport;
import io.rollcast.engine.reserve.CommonCautions;
import io.rollcast.engine.reserve.PoolReserve;
import io.rollcast.engine.reserve.ReserveLine;
import io.rollcast.engine.reserve.ReserveResult;
import io.rollcast.engine.reserve.ReserveResult.Topic;
import io.rollcast.engine.reserve.ScopeLine;
import io.rollcast.engine.reserve.pool.PoolWarnings;
import io.rollcast.engine.severity.SeverityFit;
import io.rollcast.engine.state.State;
import io.rollcast.engine.warning.FitMessage;
import io.rollcast.engine.warning.ReserveMessage;
import io.rollcast.engine.warning.Warning;
import io.rollcast.modelling.inputs.LoadedInputs;
import io.rollcast.modelling.models.LoadedModel;
import io.rollcast.modelling.models.ModelVersion;
import io.rollcast.modelling.severities.Severities;
import io.rollcast.platform.executor.tables.ReserveColumns;
import io.rollcast.platform.jobs.reports.Reports;
import io.rollcast.platform.warnings.Book;
import io.rollcast.platform.warnings.Ranker;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Writes up the engine's result for a pinned request, with what only the service knows.
 *
 * @param models by pool; the run's for one that has no model
 * @param doubts about how the month's tape was read
 * @param ledgerToTie the request's ledger balance, or else the one imported with that tape
 */
record ReserveWriteUp(
    ReserveRequest request,
    LoadedInputs inputs,
    List<LoadedModel> models,
    List<StoredScenario> scenarios,
    List<Warning> doubts,
    @Nullable Double ledgerToTie) {

  ReserveColumns columns(LoanBook book, Progress progress) {
    return new ReserveColumns(
        new Grouping(Objects.requireNonNullElse(request.groupBy(), List.of()), book.attributes())
            .names(),
        scenarios.stream().map(StoredScenario::name).toList(),
        request.stagedBy() != null,
        CommonCautions.of(book, inputs.model().model(), progress));
  }

  /** Adds the tie to the ledger to {@code controls}. */
  ReserveReport report(
      UUID id, ReserveResult result, @Nullable ReserveReport rerunOf, Controls controls) {
    Ledger.control(controls, Months.format(request.month()), compared(result), ledgerToTie);
    ReserveLine total = result.total();
    List<Exclusion> excluded = result.excluded();
    long excludedLoans = excluded.stream().mapToLong(Exclusion::loans).sum();
    List<OutOfScopeLine> outside = result.outOfScope().stream().map(OutOfScopeLine::of).toList();
    Double ledger = request.ledgerBalance();
    List<PoolReport> pools = pools(result);
    SeverityFit fit =
        pools.stream()
            .flatMap(pool -> Stream.ofNullable(pool.severityFit()))
            .findFirst()
            .orElse(null);
    List<ReserveReport.ScenarioResult> byScenario = new ArrayList<>();
    for (ReserveResult.ScenarioAllowance each : result.scenarios()) {
      Integer revision = scenarios.isEmpty() ? null : scenarios.get(byScenario.size()).revision();
      byScenario.add(
          new ReserveReport.ScenarioResult(
              each.name(), revision, each.weight(), each.forecastMonths(), each.allowance()));
    }
    List<Warning> warnings =
        Stream.of(
                result.raised(Topic.REVERSALS),
                difference(result, rerunOf).stream().toList(),
                warnings(result, pools),
                // The reversals are listed above, each of them.
                controls.warnings().stream()
                    .filter(each -> each.kind() != Check.STRESS.warning())
                    .toList())
            .flatMap(List::stream)
            .toList();
    Book book =
        ReserveReport.book(total.loans(), total.balance(), Months.format(request.month()), pools);
    return new ReserveReport(
        id,
        inputs.model().key().model(),
        inputs.model().key().version(),
        request.dataset(),
        request.datasetRevision(),
        inputs.economy().name(),
        inputs.economy().revision(),
        Months.format(request.month()),
        request.measuredBy().key(),
        warnings,
        Ranker.of(warnings, book.withMeasured(result.touched(), excluded)),
        controls.list(),
        total.loans(),
        total.balance(),
        total.modelled(),
        total.adjustment(),
        total.allowance(),
        total.coverage(),
        result.nonPerformingCoverage(),
        result.distribution(),
        result.interval(),
        result.classes(),
        pools,
        result.unfunded(),
        request.stagedBy() == null ? null : result.stages(),
        request.scorecard() == null ? null : result.scorecard(),
        Boolean.TRUE.equals(request.sensitivity()) ? result.sensitivity() : null,
        byScenario,
        result.reversionMonths(),
        ReserveRequest.LongRunValues.of(result.longRun()),
        result.longRunWindows().entrySet().stream()
            .map(
                each ->
                    new ReserveReport.LongRunWindow(
                        each.getKey(),
                        Months.format(each.getValue().firstMonth()),
                        Months.format(each.getValue().lastMonth())))
            .toList(),
        result.lagMonths(),
        fit,
        result.adjustments(),
        new ReserveReport.Reconciliation(
            total.loans()
                + excludedLoans
                + outside.stream().mapToLong(OutOfScopeLine::wholeLoans).sum(),
            result.reportedBalance(),
            result.derivedBalance(),
            excludedLoans,
            excluded.stream().mapToDouble(Exclusion::balance).sum(),
            total.balance(),
            ledger,
            ledger == null ? null : Ledger.difference(compared(result), ledger),
            outside.stream().mapToDouble(OutOfScopeLine::balance).sum(),
            ledger == null ? null : compared(result)),
        excluded,
        outside,
        result.segments(),
        result.vintages(),
        result.ageing(),
        result.contracts(),
        result.assumedTerms(),
        result.amortisedCost(),
        result.vintageByAgeing(),
        result.lossesByYear(),
        Reports.loansUrl(ReserveJob.KIND, id),
        "/reserves/" + id + "/workbook",
        request);
  }

  /** The subtotal of the tape that the ledger's balance is compared with. */
  private double compared(ReserveResult result) {
    return Ledger.nearest(
        result.reportedBalance(),
        result.outOfScope().stream().mapToDouble(ScopeLine::reportedBalance).toArray(),
        Objects.requireNonNullElse(ledgerToTie, result.reportedBalance()));
  }

  private List<PoolReport> pools(ReserveResult result) {
    List<PoolReport> pools = new ArrayList<>();
    for (PoolReserve pool : result.pools()) {
      PoolRequest asked = request.poolsOrWholeBook().get(pools.size());
      SeverityFit fit = pool.severityFit();
      if (fit != null && fit.resolved() > 0 && request.severityOf(asked).estimated()) {
        fit = Severities.marked(fit, Objects.requireNonNull(inputs.dataset()));
      }
      pools.add(PoolReport.of(pool, asked.hasModel() ? models.get(pools.size()).key() : null, fit));
    }
    return pools;
  }

  private static Optional<Warning> difference(
      ReserveResult result, @Nullable ReserveReport stored) {
    if (stored == null || Math.abs(stored.allowance() - result.allowance()) < 0.005) {
      return Optional.empty();
    }
    return Optional.of(
        ReserveMessage.RERUN_DIFFERS.say(
            stored.id(),
            Words.money(stored.allowance()),
            result.corrections().isEmpty()
                ? "corrections to the history that its severity is fitted to"
                : String.join("; ", result.corrections())));
  }

  private List<Warning> warnings(ReserveResult result, List<PoolReport> pools) {
    Revision dataset = inputs.dataset();
    List<Warning> warnings =
        new ArrayList<>(ofModels(pools, (model, pool) -> withoutSeries(model, pool)));
    warnings.addAll(result.raised(Topic.BALANCES));

    warnings.addAll(result.raised(Topic.SCOPE));
    warnings.addAll(ofModels(pools, (model, pool) -> caveats(model)));

    warnings.addAll(dataset == null ? List.of() : dataset.summary().caveats());
    warnings.addAll(doubts);
    scenarios.forEach(scenario -> warnings.addAll(scenario.warnings()));
    warnings.addAll(result.raised(Topic.ECONOMY));

    warnings.addAll(ofModels(pools, (model, pool) -> inSample(model)));
    warnings.addAll(
        ofModels(
            pools,
            (model, pool) ->
                ofSeverity(pool, request.poolsOrWholeBook().get(pools.indexOf(pool)))));
    warnings.addAll(result.raised(Topic.METHOD));
    warnings.addAll(result.raised(Topic.POOLS));
    warnings.addAll(result.raised(Topic.SCORECARD));
    warnings.addAll(result.raised(Topic.LOANS));
    boolean noDefaults =
        result.total().loans() > 0
            && result.lossesByYear().stream().allMatch(year -> year.defaultedBalance() == 0);
    warnings.addAll(
        ofModels(
            pools,
            (model, pool) ->
                (noDefaults || request.pools() != null) && neverSawADefault(model)
                    ? List.of(FitMessage.NO_DEFAULT_SEEN.say())
                    : List.of()));
    return warnings;
  }

  private List<Warning> ofSeverity(PoolReport pool, PoolRequest asked) {
    SeverityFit fit = pool.severityFit();
    Revision dataset = inputs.dataset();
    if (fit == null) {
      return List.of();
    }
    long losses = dataset == null ? 0 : dataset.summary().losses();
    return fit.resolved() == 0 && losses > 0 && !request.severityOf(asked).estimated()
        ? Stream.concat(
                fit.warnings().stream(),
                Stream.of(
                    FitMessage.OWN_LOSSES_UNUSED.say(Words.count(losses, "recorded charge-off"))))
            .toList()
        : fit.warnings();
  }

  /** What is to be said of the pools that have a model, each thing once. */
  private List<Warning> ofModels(
      List<PoolReport> pools, BiFunction<LoadedModel, PoolReport, List<Warning>> warnings) {
    List<List<Warning>> each =
        IntStream.range(0, pools.size())
            .mapToObj(
                p ->
                    pools.get(p).model() == null
                        ? List.<Warning>of()
                        : warnings.apply(models.get(p), pools.get(p)))
            .toList();
    return request.pools() == null
        ? each.get(0)
        : PoolWarnings.named(pools.stream().map(PoolReport::name).toList(), each::get);
  }

  private List<Warning> withoutSeries(LoadedModel model, PoolReport pool) {
    SeverityFit fit = pool.severityFit();
    List<Input> read =
        Stream.concat(
                model.model().inputs().stream(),
                fit == null ? Stream.of() : fit.model().inputs().stream())
            .toList();
    return StandIns.withoutSeries(read, inputs.economy().series()).stream().toList();
  }

  private List<Warning> caveats(LoadedModel model) {
    List<Warning> caveats = model.caveats(inputs.dataset() != null && inputs.dataset().simulated());
    if (!model.builtIn()
        && !model.key().equals(inputs.model().key())
        && !model.economy().equals(inputs.economy().name())
        && !model.model().series().isEmpty()) {
      caveats.add(ReserveMessage.OTHER_ECONOMY.say(model.economy(), inputs.economy().name()));
    }
    return caveats;
  }

  private List<Warning> inSample(LoadedModel model) {
    Revision dataset = inputs.dataset();
    ModelVersion version = model.description();
    String window = version.specification().to();
    return dataset != null
            && dataset.name().equals(version.provenance().dataset())
            && !Objects.equals(request.asOf(), dataset.summary().lastMonth())
            && (window == null || Months.parse("to", window) >= request.month())
        ? List.of(ReserveMessage.MODEL_IN_SAMPLE.say())
        : List.of();
  }

  private static boolean neverSawADefault(LoadedModel model) {
    List<EquationReport> equations = model.description().equations();
    return !equations.isEmpty()
        && model.description().card() == null
        && model.model().scheme().states().stream()
            .filter(state -> state.role() == State.Role.DEFAULT)
            .allMatch(
                state ->
                    equations.stream()
                        .allMatch(each -> each.outcomes().getOrDefault(state.name(), 0L) == 0));
  }
}
