package io.rollcast.reserves;

import io.rollcast.datasets.GivenLoan;
import io.rollcast.engine.Months;
import io.rollcast.engine.Progress;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.Words;
import io.rollcast.engine.covariate.Grouping;
import io.rollcast.engine.covariate.InputCautions;
import io.rollcast.engine.covariate.LoanBlock;
import io.rollcast.engine.covariate.Position;
import io.rollcast.engine.economy.Outlook;
import io.rollcast.engine.loan.DerivedHistory;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.math.Kernels;
import io.rollcast.engine.math.Workers;
import io.rollcast.engine.model.TransitionModel;
import io.rollcast.engine.projection.Exclusion;
import io.rollcast.engine.projection.Exclusions;
import io.rollcast.engine.reserve.Exposure;
import io.rollcast.engine.reserve.PortfolioReserve;
import io.rollcast.engine.reserve.SeverityFit;
import io.rollcast.jobs.LoanTable;
import io.rollcast.jobs.Reports;
import io.rollcast.platform.Given;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One pass over a portfolio: each loan's allowance into the table of loans, and the sums into a
 * result.
 */
final class ReserveRun {
  private final RunInputs inputs;
  private final ReserveRequest request;
  private final Forecast forecast;
  private final Grouping grouping;
  private final Breakdowns breakdowns;
  private final Adjustments adjustments;
  private final Exclusions exclusions = new Exclusions();
  private final Map<String, Long> loanWarnings = new LinkedHashMap<>();
  private final double[] byScenario;
  private final int asOf;

  /**
   * By their place in the request. A misspelt one would leave its loans to the fallback unnoticed.
   */
  private final Map<Integer, Selector> unusedSeverities = new TreeMap<>();

  private double reportedBalance;
  private double bookBalance;

  ReserveRun(RunInputs inputs) {
    this.inputs = inputs;
    request = inputs.request();
    asOf = request.month();
    forecast = inputs.forecast();
    grouping =
        new Grouping(
            Objects.requireNonNullElse(request.groupBy(), List.of()),
            inputs.portfolio().attributes());
    breakdowns = new Breakdowns(grouping);
    adjustments = new Adjustments(request, inputs.portfolio().attributes());
    byScenario = new double[forecast.outlooks().size()];
    Objects.requireNonNullElse(
            request.severityChoice().segments(), List.<ReserveRequest.SegmentSeverity>of())
        .forEach(
            each ->
                unusedSeverities.put(
                    unusedSeverities.size(),
                    new Selector(each.segment(), inputs.portfolio().attributes())));
  }

  List<String> header() {
    List<String> header =
        new ArrayList<>(
            List.of(
                "loanId", "balance", "excluded", "state", "modelled", "adjustment", "allowance"));
    grouping.names().forEach(field -> header.add("segment." + field));
    forecast.scenarios().forEach(scenario -> header.add("scenario." + scenario.name()));
    header.add("warnings");
    return header;
  }

  Reserve measure(UUID id, LoanTable table, Workers workers, Progress progress) {
    TransitionModel model = inputs.version().model();
    Portfolio portfolio = inputs.portfolio();
    adjustments.size(
        each ->
            portfolio.forEach(
                model,
                inputs.economy(),
                request.measuredBy(),
                progress.part(0, 0),
                each,
                (reason, last) -> {}));
    String step = "Measuring loans";
    PortfolioReserve reserve =
        new PortfolioReserve(
            inputs.measure(model, portfolio.attributes()),
            forecast.outlooks(),
            workers,
            valued -> {
              progress.report(0, step);
              table.row(add(valued));
            });
    int width = header().size();
    portfolio.forEach(
        model,
        inputs.economy(),
        request.measuredBy(),
        (fraction, reading) -> progress.report(fraction, step),
        reserve::add,
        (reason, last) -> {
          exclusions.add(reason, last);
          table.row(
              Arrays.asList(
                  Arrays.copyOf(
                      new Object[] {
                        last.loan().history().loanId(), count(last), "The loan " + reason + "."
                      },
                      width)));
        });
    reserve.finish();
    portfolio
        .given()
        .forEach(
            loan -> GivenLoan.of(loan, model, inputs.economy()).warnings().forEach(this::warn));
    return result(id, reserve);
  }

  private List<@Nullable Object> add(PortfolioReserve.Valued valued) {
    Exposure loan = valued.loan();
    double adjustment = adjustments.shareOf(loan);
    unusedSeverities.values().removeIf(segment -> segment.test(loan));
    Set<String> warnings = new LinkedHashSet<>(valued.warnings());
    SeverityFit fit = inputs.fit();
    if (fit != null) {
      InputCautions.opening(
          fit.model().inputs(),
          new LoanBlock(List.of(loan.position()), Outlook.FLAT),
          (row, warning) -> warnings.add("For severity: " + warning));
    }
    if (valued.modelled() < -0.005) {
      warnings.add(
          "The expected cash is worth more than the amortised cost, so the modelled allowance is"
              + " negative.");
    }
    warnings.forEach(this::warn);
    Kernels.addScaled(byScenario, 1, valued.byScenario(), byScenario.length);
    List<@Nullable Object> cells =
        new ArrayList<>(
            Arrays.asList(
                loan.loanId(),
                count(loan.position()),
                null,
                loan.state().name(),
                valued.modelled(),
                adjustment,
                valued.modelled() + adjustment));
    cells.addAll(breakdowns.add(loan, valued.modelled(), adjustment).values().values());
    Arrays.stream(valued.byScenario()).limit(forecast.scenarios().size()).forEach(cells::add);
    cells.add(String.join(" ", warnings));
    return cells;
  }

  /** Counts a loan's balance toward the reconciliation, and returns it. */
  private @Nullable Double count(Position at) {
    double balance = at.loan().balance(at.index());
    reportedBalance += at.month() == asOf ? DerivedHistory.orElse(at.number(Field.BALANCE), 0) : 0;
    bookBalance += DerivedHistory.orElse(balance, 0);
    return Double.isNaN(balance) ? null : balance;
  }

  private void warn(String warning) {
    loanWarnings.merge(warning, 1L, Long::sum);
  }

  private Reserve result(UUID id, PortfolioReserve reserve) {
    Reserve.Line total = breakdowns.total();
    List<Exclusion> excluded = exclusions.list();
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
    List<String> warnings = inputs.warnings();
    unusedSeverities
        .keySet()
        .forEach(
            index ->
                warnings.add(
                    "severity.segments["
                        + index
                        + "] has no loan in it. Write its values as groupBy shows them."));
    excluded.forEach(
        each -> warnings.add(Words.count(each.loans(), "loan") + " left out: " + each.reason()));
    loanWarnings.forEach(
        (warning, loans) -> warnings.add(Words.count(loans, "loan") + ": " + warning));
    long excludedLoans = excluded.stream().mapToLong(Exclusion::loans).sum();
    double[] defaulted = reserve.defaultedByYear();
    if (Kernels.sum(defaulted, defaulted.length) == 0 && inputs.neverSawADefault()) {
      warnings.add(
          "The model saw no default in training, so the allowance expects none. Train it on data"
              + " that have some.");
    }
    double[] losses = reserve.lossByYear();
    int lastYear =
        IntStream.range(0, defaulted.length).filter(year -> defaulted[year] > 0).max().orElse(0);
    return new Reserve(
        id,
        inputs.version().key().model(),
        inputs.version().key().version(),
        request.dataset(),
        request.datasetRevision(),
        Given.required("economy", request.economy()),
        Given.required("macroRevision", request.macroRevision()),
        Months.format(asOf),
        request.measuredBy().key(),
        warnings,
        total.loans(),
        total.balance(),
        total.modelled(),
        total.adjustment(),
        total.allowance(),
        total.coverage(),
        breakdowns.nonPerformingCoverage(),
        IntStream.range(0, byScenario.length)
            .mapToObj(
                s ->
                    new Reserve.ScenarioResult(
                        forecast.name(s),
                        forecast.scenarios().isEmpty()
                            ? null
                            : forecast.scenarios().get(s).revision(),
                        forecast.outlooks().get(s).weight(),
                        forecast.forecastMonths().get(s),
                        byScenario[s]))
            .toList(),
        forecast.reversionMonths(),
        forecast.longRunValues(),
        inputs.lagMonths(),
        inputs.fit(),
        adjustments.applied(),
        new Reserve.Reconciliation(
            total.loans() + excludedLoans,
            reportedBalance,
            bookBalance - reportedBalance,
            excludedLoans,
            excluded.stream().mapToDouble(Exclusion::balance).sum(),
            total.balance()),
        excluded,
        breakdowns.segments(),
        breakdowns.vintages(),
        breakdowns.ageing(),
        breakdowns.vintageByAgeing(),
        IntStream.rangeClosed(0, lastYear)
            .mapToObj(year -> new Reserve.FutureLoss(year, defaulted[year], losses[year]))
            .toList(),
        Reports.loansUrl(ReserveJob.KIND, id),
        "/reserves/" + id + "/workbook",
        request);
  }
}
