package io.rollcast.engine.reserve;

import io.rollcast.engine.book.LoanBook;
import io.rollcast.engine.book.LoanSink;
import io.rollcast.engine.book.Placement;
import io.rollcast.engine.compute.Partitions;
import io.rollcast.engine.covariate.Grouping;
import io.rollcast.engine.covariate.InputCautions;
import io.rollcast.engine.covariate.LoanBlock;
import io.rollcast.engine.covariate.LoanMonth;
import io.rollcast.engine.economy.Outlook;
import io.rollcast.engine.loan.DerivedHistory;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.math.linear.Kernels;
import io.rollcast.engine.reserve.method.ExpectedCashFlows;
import io.rollcast.engine.reserve.method.PortfolioReserve;
import io.rollcast.engine.reserve.method.PreparedMethod;
import io.rollcast.engine.severity.Exposure;
import io.rollcast.engine.state.State;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;

/** Measures one partition's loans: each allowance into the sink, and all into sums. */
final class ReservePass {
  /** All that is settled before any loan is measured. It goes with each task. */
  record Plan(
      ReserveSpec spec,
      PreparedMethod method,
      ForecastPaths forecast,
      Adjustments.Sizes sizes,
      int asOf)
      implements Serializable {}

  private final Plan plan;
  private final PreparedMethod method;
  private final Grouping grouping;
  private final Adjustments adjustments;
  private final List<BiPredicate<LoanMonth, State>> severities;
  private final ExpectedCashFlows expected;
  private final ReserveSums sums;

  ReservePass(Plan plan) {
    this.plan = plan;
    method = plan.method;
    grouping = new Grouping(plan.spec.groupBy, method.attributes());
    adjustments = new Adjustments(plan.spec.adjustments, method);
    severities = method.severitySegments();
    expected = method.cashFlows();
    sums = new ReserveSums(plan.forecast.paths().size());
  }

  ReserveSums measure(LoanBook.Part part, LoanSink.Rows<LoanReserve> rows, Partitions.Site site) {
    PortfolioReserve reserve =
        new PortfolioReserve(
            expected,
            plan.forecast.paths(),
            site.workers(),
            valued -> {
              site.progress().report(0, "Measuring loans");
              rows.add(add(valued));
            });
    List<String> aboutWhatWasGiven = new ArrayList<>();
    part.place(
        method.model(),
        site.progress(),
        placement -> {
          if (placement instanceof Placement.InState placed) {
            aboutWhatWasGiven.addAll(placed.warnings());
          }
          method.sort(placement, reserve::add, left -> rows.add(leaveOut(left)));
        });
    reserve.finish();
    rows.finish();
    Kernels.add(sums.defaultedByYear, reserve.defaultedByYear());
    Kernels.add(sums.lossByYear, reserve.lossByYear());
    aboutWhatWasGiven.forEach(sums::warn);
    return sums;
  }

  private LoanReserve add(PortfolioReserve.Valued valued) {
    Exposure loan = valued.loan();
    double adjustment = adjustments.shareOf(loan, plan.sizes);
    for (int s = 0; s < severities.size(); s++) {
      if (!sums.usedSeverities.get(s) && severities.get(s).test(loan.position(), loan.state())) {
        sums.usedSeverities.set(s);
      }
    }
    Set<String> warnings = new LinkedHashSet<>(valued.warnings());
    if (method.fit() != null) {
      InputCautions.opening(
          method.severityInputs(),
          new LoanBlock(List.of(loan.position()), Outlook.FLAT),
          (row, warning) -> warnings.add("For severity: " + warning));
    }
    LoanNotes notes = new LoanNotes(valued, method);
    warnings.addAll(notes.warnings);
    warnings.forEach(sums::warn);
    sums.add(loan, notes, expected.accruedInterest(loan));
    for (PortfolioReserve.EconomicPath path : plan.forecast.paths()) {
      loan.position().indexSeries(path.outlook()).ifPresent(sums.indexSeries::add);
    }
    if (loan.position().number(Field.BALANCE) != loan.balance()) {
      sums.guessedLoans++;
      sums.guessedBalance += loan.balance();
      warnings.add("No balance was reported, so it is derived from the payment schedule.");
    }
    Kernels.add(sums.byScenario, valued.byScenario());
    Grouping.Key segment = grouping.of(loan.position(), loan.state());
    sums.breakdowns.add(loan, segment, notes.contract, valued.modelled(), adjustment);
    return new LoanReserve.Measured(
        loan.loanId(),
        count(loan.position()),
        loan.state().name(),
        valued.modelled(),
        adjustment,
        segment.values(),
        Arrays.stream(valued.byScenario()).boxed().toList(),
        List.copyOf(warnings));
  }

  private LoanReserve leaveOut(Placement.Excluded left) {
    sums.exclusions.addUnlessLive(left);
    double balance = count(left.loan());
    return new LoanReserve.Excluded(
        left.loan().loan().history().loanId(),
        Double.isNaN(balance) ? null : balance,
        "The loan " + left.reason() + ".");
  }

  /** Counts a loan's balance toward the reconciliation, and returns it. */
  private double count(LoanMonth at) {
    double balance = at.loan().balance(at.index());
    sums.reportedBalance +=
        at.month() == plan.asOf ? DerivedHistory.orElse(at.number(Field.BALANCE), 0) : 0;
    sums.bookBalance += DerivedHistory.orElse(balance, 0);
    return balance;
  }
}
