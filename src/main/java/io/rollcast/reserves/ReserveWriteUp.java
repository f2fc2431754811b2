package io.rollcast.reserves;

import io.rollcast.datasets.revision.Ledger;
import io.rollcast.datasets.revision.Revision;
import io.rollcast.engine.Months;
import io.rollcast.engine.Words;
import io.rollcast.engine.book.Exclusion;
import io.rollcast.engine.book.LoanBook;
import io.rollcast.engine.covariate.Grouping;
import io.rollcast.engine.model.report.EquationReport;
import io.rollcast.engine.reserve.LoanReserve;
import io.rollcast.engine.reserve.ReserveLine;
import io.rollcast.engine.reserve.ReserveResult;
import io.rollcast.engine.reserve.ReserveResult.Topic;
import io.rollcast.engine.severity.SeverityFit;
import io.rollcast.engine.state.State;
import io.rollcast.inputs.LoadedInputs;
import io.rollcast.jobs.reports.LoanResultTable;
import io.rollcast.jobs.reports.Reports;
import io.rollcast.macro.StoredScenario;
import io.rollcast.models.ModelVersion;
import io.rollcast.severities.Severities;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes up the engine's result for a pinned request, with what only the service knows. */
record ReserveWriteUp(ReserveRequest request, LoadedInputs inputs, List<StoredScenario> scenarios) {

  /** Of the table of loans. */
  List<String> header(LoanBook book) {
    List<String> header =
        new ArrayList<>(
            List.of(
                "loanId", "balance", "excluded", "state", "modelled", "adjustment", "allowance"));
    new Grouping(Objects.requireNonNullElse(request.groupBy(), List.of()), book.attributes())
        .names()
        .forEach(field -> header.add("segment." + field));
    scenarios.forEach(scenario -> header.add("scenario." + scenario.name()));
    header.add("warnings");
    return header;
  }

  /** These go to the cluster, so they capture only numbers. */
  LoanResultTable.Columns<LoanReserve> columns(LoanBook book) {
    int width = header(book).size();
    int named = scenarios.size();
    return row -> {
      List<@Nullable Object> cells = new ArrayList<>(width);
      cells.add(row.loanId());
      if (row instanceof LoanReserve.Measured loan) {
        Collections.addAll(cells, loan.balance(), null, loan.state());
        Collections.addAll(cells, loan.modelled(), loan.adjustment(), loan.allowance());
        cells.addAll(loan.segment().values());
        cells.addAll(loan.byScenario().subList(0, named));
        cells.add(String.join(" ", loan.warnings()));
      } else if (row instanceof LoanReserve.Excluded loan) {
        Collections.addAll(cells, loan.balance(), loan.reason());
        cells.addAll(Collections.nCopies(width - cells.size(), null));
      }
      return cells;
    };
  }

  ReserveReport report(UUID id, ReserveResult result, @Nullable ReserveReport rerunOf) {
    ReserveLine total = result.total();
    List<Exclusion> excluded = result.excluded();
    long excludedLoans = excluded.stream().mapToLong(Exclusion::loans).sum();
    Double ledger = request.ledgerBalance();
    SeverityFit fit = result.severityFit();
    if (fit != null && request.severityChoice().estimated()) {
      fit = Severities.marked(fit, Objects.requireNonNull(inputs.dataset()));
    }
    List<ReserveReport.ScenarioResult> byScenario = new ArrayList<>();
    for (ReserveResult.ScenarioAllowance each : result.scenarios()) {
      Integer revision = scenarios.isEmpty() ? null : scenarios.get(byScenario.size()).revision();
      byScenario.add(
          new ReserveReport.ScenarioResult(
              each.name(), revision, each.weight(), each.forecastMonths(), each.allowance()));
    }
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
        Stream.concat(difference(result, rerunOf).stream(), warnings(result, fit).stream())
            .toList(),
        total.loans(),
        total.balance(),
        total.modelled(),
        total.adjustment(),
        total.allowance(),
        total.coverage(),
        result.nonPerformingCoverage(),
        byScenario,
        result.reversionMonths(),
        ReserveRequest.LongRunValues.of(result.longRun()),
        result.lagMonths(),
        fit,
        result.adjustments(),
        new ReserveReport.Reconciliation(
            total.loans() + excludedLoans,
            result.reportedBalance(),
            result.derivedBalance(),
            excludedLoans,
            excluded.stream().mapToDouble(Exclusion::balance).sum(),
            total.balance(),
            ledger,
            ledger == null ? null : Ledger.difference(result.reportedBalance(), ledger)),
        excluded,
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

  private static Optional<String> difference(ReserveResult result, @Nullable ReserveReport stored) {
    if (stored == null || Math.abs(stored.allowance() - result.allowance()) < 0.005) {
      return Optional.empty();
    }
    return Optional.of(
        "The run "
            + stored.id()
            + " keeps its allowance of "
            + Words.money(stored.allowance())
            + ". This rerun differs, because it allows for: "
            + (result.corrections().isEmpty()
                ? "corrections to the history that its severity is fitted to"
                : String.join("; ", result.corrections()))
            + ".");
  }

  private List<String> warnings(ReserveResult result, @Nullable SeverityFit fit) {
    Revision dataset = inputs.dataset();
    List<String> warnings = new ArrayList<>(result.warnings(Topic.BALANCES));
    warnings.addAll(
        Ledger.warnings(
            Months.format(request.month()), result.reportedBalance(), request.ledgerBalance()));
    warnings.addAll(inputs.caveats());
    warnings.addAll(dataset == null ? List.of() : dataset.summary().caveats());
    scenarios.forEach(scenario -> warnings.addAll(scenario.warnings()));
    warnings.addAll(result.warnings(Topic.ECONOMY));
    ModelVersion version = inputs.model().description();
    String window = version.specification().to();
    if (dataset != null
        && dataset.name().equals(version.provenance().dataset())
        && !Objects.equals(request.asOf(), dataset.summary().lastMonth())
        && (window == null || Months.parse("to", window) >= request.month())) {
      warnings.add("In sample: the model's training may include these loans' months after asOf.");
    }
    warnings.addAll(fit == null ? List.of() : fit.warnings());
    warnings.addAll(result.warnings(Topic.METHOD));
    warnings.addAll(result.warnings(Topic.LOANS));
    if (result.lossesByYear().stream().allMatch(year -> year.defaultedBalance() == 0)
        && neverSawADefault()) {
      warnings.add(
          "The model saw no default in training, so the allowance expects none. Train it on data"
              + " that have some.");
    }
    return warnings;
  }

  private boolean neverSawADefault() {
    List<EquationReport> equations = inputs.model().description().equations();
    return !equations.isEmpty()
        && inputs.model().model().scheme().states().stream()
            .filter(state -> state.role() == State.Role.DEFAULT)
            .allMatch(
                state ->
                    equations.stream()
                        .allMatch(each -> each.outcomes().getOrDefault(state.name(), 0L) == 0));
  }
}
