package io.rollcast.reserves;

import io.rollcast.datasets.revision.Ledger;
import io.rollcast.engine.Months;
import io.rollcast.engine.Progress;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.Require;
import io.rollcast.engine.Words;
import io.rollcast.engine.book.Exclusion;
import io.rollcast.engine.compute.Partitions;
import io.rollcast.engine.covariate.LoanPartition;
import io.rollcast.engine.math.linear.Kernels;
import io.rollcast.jobs.reports.LoanResultTable;
import io.rollcast.jobs.reports.Reports;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;

/** Measures a portfolio, wherever its loans are, and writes up the result. */
record ReserveRun(RunInputs inputs) {

  ReserveReport measure(
      UUID id, Partitions<LoanPartition> loans, LoanResultTable table, Progress progress) {
    PortableInputs portable = PortableInputs.of(inputs);
    Adjustments.Sizes sizes = size(portable, loans, progress.part(0, 0).named("Reading loans"));
    LoanResultTable.Writers writers = table.writers();
    ReserveSums sums =
        loans.sum(
            (partition, site) ->
                new ReservePass(portable.on(partition), sizes).measure(writers.open(site), site),
            ReserveSums::merge,
            progress.named("Measuring loans"));
    return result(id, sums, sizes);
  }

  /** No loan's share of an adjustment is known until its whole segment has been seen. */
  private Adjustments.Sizes size(
      PortableInputs portable, Partitions<LoanPartition> loans, Progress progress) {
    if (inputs.adjustments().isEmpty()) {
      return new Adjustments.Sizes(new long[0], new double[0]);
    }
    loans.willReadAgain();
    return loans
        .sum(
            (partition, site) -> {
              RunInputs own = portable.on(partition);
              return own.adjustments()
                  .size(each -> own.forEach(site.progress(), each, (reason, last) -> {}));
            },
            Adjustments.Sizes::merge,
            progress)
        .checked();
  }

  private ReserveReport result(UUID id, ReserveSums sums, Adjustments.Sizes sizes) {
    ReserveRequest request = inputs.request();
    Forecast forecast = inputs.forecast();
    Breakdowns breakdowns = sums.breakdowns;
    ReserveReport.Line total = breakdowns.total();
    List<Exclusion> excluded = sums.exclusions.list();
    if (total.loans() == 0) {
      throw new Refusal(
          "empty-portfolio",
          "No loan can be reserved for in "
              + request.asOf()
              + "."
              + (excluded.isEmpty()
                  ? " Choose another asOf."
                  : " The first reason: " + excluded.get(0).reason()));
    }
    List<String> warnings = new ArrayList<>();
    if (sums.guessedLoans > 0) {
      warnings.add(
          "No balance was reported for "
              + Words.count(sums.guessedLoans, "loan")
              + ", so "
              + Words.money(sums.guessedBalance)
              + " of the "
              + Words.money(total.balance())
              + " reserved for is a guess from payment schedules. Give the balances, or name their"
              + " column in the mapping as columns.balance.");
    }
    Double ledger = request.ledgerBalance();
    warnings.addAll(Ledger.warnings(Months.format(request.month()), sums.reportedBalance, ledger));
    warnings.addAll(inputs.warnings());
    // A misspelt segment would leave its loans to the fallback unnoticed.
    IntStream.range(0, request.severityChoice().bySegment().size())
        .filter(index -> !sums.usedSeverities.get(index))
        .forEach(
            index ->
                warnings.add(
                    "severity.segments["
                        + index
                        + "] has no loan in it. Write its values as groupBy shows them."));
    excluded.forEach(
        each -> warnings.add(Words.count(each.loans(), "loan") + " left out: " + each.reason()));
    sums.warnings.forEach(
        (warning, loans) -> warnings.add(Words.count(loans, "loan") + ": " + warning));
    long excludedLoans = excluded.stream().mapToLong(Exclusion::loans).sum();
    double[] defaulted = sums.defaultedByYear;
    if (Kernels.sum(defaulted, defaulted.length) == 0 && inputs.neverSawADefault()) {
      warnings.add(
          "The model saw no default in training, so the allowance expects none. Train it on data"
              + " that have some.");
    }
    double[] losses = sums.lossByYear;
    int lastYear =
        IntStream.range(0, defaulted.length).filter(year -> defaulted[year] > 0).max().orElse(0);
    return new ReserveReport(
        id,
        inputs.version().key().model(),
        inputs.version().key().version(),
        request.dataset(),
        request.datasetRevision(),
        Require.required("economy", request.economy()),
        Require.required("macroRevision", request.macroRevision()),
        Months.format(request.month()),
        request.measuredBy().key(),
        warnings,
        total.loans(),
        total.balance(),
        total.modelled(),
        total.adjustment(),
        total.allowance(),
        total.coverage(),
        breakdowns.nonPerformingCoverage(),
        IntStream.range(0, sums.byScenario.length)
            .mapToObj(
                s ->
                    new ReserveReport.ScenarioResult(
                        forecast.name(s),
                        forecast.scenarios().isEmpty()
                            ? null
                            : forecast.scenarios().get(s).revision(),
                        forecast.outlooks().get(s).weight(),
                        forecast.forecastMonths().get(s),
                        sums.byScenario[s]))
            .toList(),
        forecast.reversionMonths(),
        forecast.longRunValues(),
        inputs.lagMonths(),
        inputs.fit(),
        inputs.adjustments().applied(sizes),
        new ReserveReport.Reconciliation(
            total.loans() + excludedLoans,
            sums.reportedBalance,
            sums.bookBalance - sums.reportedBalance,
            excludedLoans,
            excluded.stream().mapToDouble(Exclusion::balance).sum(),
            total.balance(),
            ledger,
            ledger == null ? null : Ledger.difference(sums.reportedBalance, ledger)),
        excluded,
        inputs.grouping().names().isEmpty() ? List.of() : breakdowns.segments(),
        breakdowns.vintages(),
        breakdowns.ageing(),
        breakdowns.vintageByAgeing(),
        IntStream.rangeClosed(0, lastYear)
            .mapToObj(year -> new ReserveReport.FutureLoss(year, defaulted[year], losses[year]))
            .toList(),
        Reports.loansUrl(ReserveJob.KIND, id),
        "/reserves/" + id + "/workbook",
        request);
  }
}
