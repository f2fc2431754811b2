package io.rollcast.reserves;

import io.rollcast.engine.compute.Partitions;
import io.rollcast.engine.covariate.Grouping;
import io.rollcast.engine.covariate.InputCautions;
import io.rollcast.engine.covariate.LoanBlock;
import io.rollcast.engine.covariate.LoanMonth;
import io.rollcast.engine.economy.Outlook;
import io.rollcast.engine.loan.DerivedHistory;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.math.linear.Kernels;
import io.rollcast.engine.model.TransitionModel;
import io.rollcast.engine.reserve.PortfolioReserve;
import io.rollcast.engine.severity.Exposure;
import io.rollcast.engine.severity.SeverityFit;
import io.rollcast.jobs.reports.LoanResultTable;
import io.rollcast.loans.GivenLoan;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Measures one partition's loans: each allowance into the table of loans, and all into sums. */
final class ReservePass {
  private final RunInputs inputs;
  private final Forecast forecast;
  private final Grouping grouping;
  private final Adjustments adjustments;
  private final Adjustments.Sizes sizes;
  private final List<Selector> severities;
  private final ReserveSums sums;
  private final int asOf;

  ReservePass(RunInputs inputs, Adjustments.Sizes sizes) {
    this.inputs = inputs;
    this.sizes = sizes;
    asOf = inputs.request().month();
    forecast = inputs.forecast();
    grouping = inputs.grouping();
    adjustments = inputs.adjustments();
    severities =
        inputs.request().severityChoice().bySegment().stream()
            .map(each -> new Selector(each.segment(), inputs.portfolio().attributes()))
            .toList();
    sums = new ReserveSums(forecast.outlooks().size());
  }

  static List<String> header(RunInputs inputs) {
    List<String> header =
        new ArrayList<>(
            List.of(
                "loanId", "balance", "excluded", "state", "modelled", "adjustment", "allowance"));
    inputs.grouping().names().forEach(field -> header.add("segment." + field));
    inputs.scenarios().forEach(scenario -> header.add("scenario." + scenario.name()));
    header.add("warnings");
    return header;
  }

  ReserveSums measure(LoanResultTable.Writer table, Partitions.Site site) {
    TransitionModel model = inputs.version().model();
    PortfolioReserve reserve =
        new PortfolioReserve(
            inputs.measure(model, inputs.portfolio().attributes()),
            forecast.outlooks(),
            site.workers(),
            valued -> {
              site.progress().report(0, "Measuring loans");
              table.row(add(valued));
            });
    int width = header(inputs).size();
    inputs.forEach(
        site.progress(),
        reserve::add,
        (reason, last) -> {
          sums.exclusions.add(reason, last);
          table.row(
              Arrays.asList(
                  Arrays.copyOf(
                      new Object[] {
                        last.loan().history().loanId(), count(last), "The loan " + reason + "."
                      },
                      width)));
        });
    reserve.finish();
    table.finish();
    Kernels.add(sums.defaultedByYear, reserve.defaultedByYear());
    Kernels.add(sums.lossByYear, reserve.lossByYear());
    inputs
        .portfolio()
        .given()
        .forEach(
            loan -> GivenLoan.of(loan, model, inputs.economy()).warnings().forEach(sums::warn));
    return sums;
  }

  private List<@Nullable Object> add(PortfolioReserve.Valued valued) {
    Exposure loan = valued.loan();
    double adjustment = adjustments.shareOf(loan, sizes);
    for (int s = 0; s < severities.size(); s++) {
      if (!sums.usedSeverities.get(s) && severities.get(s).test(loan)) {
        sums.usedSeverities.set(s);
      }
    }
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
    warnings.forEach(sums::warn);
    if (loan.position().number(Field.BALANCE) != loan.balance()) {
      sums.guessedLoans++;
      sums.guessedBalance += loan.balance();
      warnings.add("No balance was reported, so it is derived from the payment schedule.");
    }
    Kernels.add(sums.byScenario, valued.byScenario());
    Grouping.Key segment = grouping.of(loan.position(), loan.state());
    sums.breakdowns.add(loan, segment, valued.modelled(), adjustment);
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
    cells.addAll(segment.values().values());
    Arrays.stream(valued.byScenario()).limit(forecast.scenarios().size()).forEach(cells::add);
    cells.add(String.join(" ", warnings));
    return cells;
  }

  /** Counts a loan's balance toward the reconciliation, and returns it. */
  private @Nullable Double count(LoanMonth at) {
    double balance = at.loan().balance(at.index());
    sums.reportedBalance +=
        at.month() == asOf ? DerivedHistory.orElse(at.number(Field.BALANCE), 0) : 0;
    sums.bookBalance += DerivedHistory.orElse(balance, 0);
    return Double.isNaN(balance) ? null : balance;
  }
}
