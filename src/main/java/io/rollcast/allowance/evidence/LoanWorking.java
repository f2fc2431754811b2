package io.rollcast.allowance.evidence;

import io.rollcast.allowance.PoolReport;
import io.rollcast.allowance.ReserveReport;
import io.rollcast.allowance.disclosures.Exhibit;
import io.rollcast.allowance.disclosures.Exhibit.Cell;
import io.rollcast.engine.Words;
import io.rollcast.engine.disclosure.Cents;
import io.rollcast.engine.disclosure.LoanStanding;
import io.rollcast.engine.disclosure.StatedLoan;
import io.rollcast.engine.loan.DerivedHistory;
import io.rollcast.engine.reserve.LoanCashFlows;
import io.rollcast.engine.reserve.LoanCashFlows.CashFlow;
import io.rollcast.engine.reserve.method.CollateralDependent;
import io.rollcast.engine.reserve.method.RemainingLife;
import io.rollcast.engine.severity.LossBasis;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One loan's allowance as a spreadsheet redoes it, from its inputs and the model's expected months.
 * The values beside the formulas are worked out here in the same way, and not taken from the run.
 */
record LoanWorking(ReserveReport run, StatedLoan loan, LoanCashFlows flows) {
  /** A row for each loan, and then each one's working. */
  static Exhibit sheet(List<LoanWorking> loans) {
    String[] header = {
      "Loan", "Pool", "Method", "Recomputed", "Q factors", "Allowance", "In the run", "Difference"
    };
    Exhibit.Builder table = Exhibit.of("Recompute", header);
    // The workings come below the rows that refer to them.
    Exhibit.Builder workings = Exhibit.of("Workings", header);
    loans.forEach(each -> workings.row());
    for (LoanWorking each : loans) {
      workings.row().row(Cell.heading("Loan " + each.loan.facts().loanId()));
      Cell worked = each.work(workings);
      double modelled = FigureTables.decimal(worked).doubleValue();
      double allowance = modelled + each.loan.adjustment() / 100.0;
      double inRun = each.loan.allowance() / 100.0;
      table.row(
          each.loan.facts().loanId(),
          each.loan.pool(),
          AssumptionTables.method(each.flows.method()),
          worked.by("B" + workings.nextRow()),
          Cents.money(each.loan.adjustment()),
          Cell.amount(allowance).by("D#+E#"),
          Cents.money(each.loan.allowance()),
          Cell.amount(allowance - inRun).by("F#-G#"));
      workings.row(Cell.heading("Modeled allowance"), worked);
    }
    workings.build().rows().stream().skip(loans.size()).forEach(table::add);
    table
        .note(
            "The run's figures are rounded so that the loans sum to their pool, which can leave up"
                + " to 0.02.")
        .note(
            "To choose up to "
                + EvidencePacks.MAX_CHOSEN_LOANS
                + " other loans, ask for the workbook with loanId=ID for each.");
    if (loans.stream().anyMatch(each -> each.run.predatesContracts())) {
      table.note(
          "Release 0.1.0 measured this run, and these months are today's. A rerun names any"
              + " correction that makes them differ.");
    }
    return table.build();
  }

  /** Adds the working's rows, and returns the formula of its result. */
  private Cell work(Exhibit.Builder table) {
    if (flows.stage() != null) {
      table.row("IFRS 9 stage", flows.stage());
    }
    if (flows.method().equals(LossBasis.EXPECTED_LOSS.key())) {
      return expectedLoss(table);
    }
    if (flows.method().equals(LossBasis.DISCOUNTED_CASH_FLOW.key())) {
      return discounted(table);
    }
    String cost = input(table, "Amortized cost", Cell.amount(flows.amortisedCost()));
    return switch (flows.method()) {
      case RemainingLife.KEY -> remainingLife(table, cost);
      case CollateralDependent.KEY -> collateral(table, cost);
      default -> given(table, cost);
    };
  }

  private Cell expectedLoss(Exhibit.Builder table) {
    headings(
        table,
        "Scenario",
        "Month",
        "Weight",
        "Expected to default",
        "LGD",
        "Discount factor",
        "Weighted loss");
    int first = table.nextRow();
    double sum = 0;
    for (CashFlow month : flows.months()) {
      if (counts(month) && (month.defaultedBalance() != 0 || month.loss() != 0)) {
        // A loan that is carried at nothing can still have a recovery, and so a negative loss.
        boolean carried = month.defaultedBalance() != 0;
        double loss = month.weight() * month.loss() * lossFactor(month);
        table.row(
            month.scenario(),
            month.month(),
            Cell.percent(month.weight()),
            Cell.amount(month.defaultedBalance()),
            Cell.percent(carried ? month.loss() / month.defaultedBalance() : null),
            lossFactor(month),
            Cell.amount(loss).by(carried ? "C#*D#*E#*F#" : "C#*F#*" + Words.exact(month.loss())));
        sum += loss;
      }
    }
    return Cell.amount(sum).by(sum("G", first, table));
  }

  private Cell discounted(Exhibit.Builder table) {
    double cost =
        Math.min(
            flows.amortisedCost(),
            DerivedHistory.orElse(loan.facts().cost(), flows.amortisedCost()));
    double accrued = flows.amortisedCost() - cost;
    double least = 0 - loan.facts().writtenDown();
    String costAt = input(table, "Amortized cost", Cell.amount(cost));
    String leastAt = input(table, "Least allowance", Cell.amount(least));
    String accruedAt = accrued > 0 ? input(table, "Accrued interest", Cell.amount(accrued)) : null;
    Map<String, List<CashFlow>> scenarios =
        flows.months().stream()
            .collect(
                Collectors.groupingBy(CashFlow::scenario, LinkedHashMap::new, Collectors.toList()));
    StringJoiner formula = new StringJoiner("+").setEmptyValue("0");
    double modelled = 0;
    for (List<CashFlow> months : scenarios.values()) {
      headings(
          table,
          months.get(0).scenario(),
          "Months ahead",
          "Expected to default",
          "Principal",
          "Interest",
          "Recovery",
          "Rate, % a year",
          "Discount factor",
          "Present value",
          "Loss");
      int first = table.nextRow();
      double shortfall = Math.max(least, cost - presentValues(table, months));
      String working = "MAX(" + leastAt + "," + costAt + "-" + sum("I", first, table) + ")";
      if (accruedAt != null) {
        shortfall +=
            months.stream().mapToDouble(CashFlow::defaultedBalance).sum()
                * accrued
                / (cost + accrued);
        working +=
            "+" + sum("C", first, table) + "*" + accruedAt + "/(" + costAt + "+" + accruedAt + ")";
      }
      if (months.stream()
              .anyMatch(month -> month.monthsAhead() > 0 && month.defaultedBalance() != 0)
          && Objects.equals(flows.stage(), 1)) {
        Cell share = firstYearsShare(months, first, table.nextRow() - 1);
        shortfall *= FigureTables.decimal(share).doubleValue();
        working = "(" + working + ")*" + input(table, "The first 12 months' share", share);
      }
      formula.add(
          input(table, "Shortfall", Cell.amount(shortfall).by(working))
              + "*"
              + input(table, "Weight", Cell.percent(months.get(0).weight())));
      modelled += shortfall * months.get(0).weight();
    }
    return Cell.amount(modelled).by(formula.toString());
  }

  /** Of the discounted losses, or of the defaults where nothing is lost. */
  private Cell firstYearsShare(List<CashFlow> months, int first, int last) {
    boolean loses = months.stream().mapToDouble(month -> month.loss() * factor(month)).sum() > 0;
    ToDoubleFunction<CashFlow> worth =
        month -> (loses ? month.loss() : month.defaultedBalance()) * factor(month);
    UnaryOperator<String> range = column -> column + first + ":" + column + last;
    String product = "SUMPRODUCT(" + range.apply(loses ? "J" : "C") + "*" + range.apply("H");
    double share =
        months.stream().filter(this::counts).mapToDouble(worth).sum()
            / months.stream().mapToDouble(worth).sum();
    return Cell.percent(Math.max(0, Math.min(1, share)))
        .by("MAX(0,MIN(1," + product + "*(13>" + range.apply("B") + "))/" + product + ")))");
  }

  /** Stage 1 of IFRS 9 holds the losses of 12 months. */
  private boolean counts(CashFlow month) {
    return !Objects.equals(flows.stage(), 1) || month.monthsAhead() <= 12;
  }

  /** IFRS 9 discounts a loss that CECL takes as it is. */
  private double lossFactor(CashFlow month) {
    return flows.stage() == null ? 1 : factor(month);
  }

  /** Each row is discounted from the one above, at the rate that holds between them. */
  private static double presentValues(Exhibit.Builder table, List<CashFlow> months) {
    double worth = 0;
    CashFlow last = null;
    for (CashFlow month : months) {
      double factor = factor(month);
      int gap = month.monthsAhead() - (last == null ? 0 : last.monthsAhead());
      double rate =
          gap == 0
              ? 0
              : 1200 * (Math.pow((last == null ? 1 : factor(last)) / factor, 1.0 / gap) - 1);
      int above = table.nextRow() - 1;
      double value = (month.principal() + month.interest() + month.recovery()) * factor;
      table.row(
          month.month(),
          month.monthsAhead(),
          Cell.amount(month.defaultedBalance()),
          Cell.amount(month.principal()),
          Cell.amount(month.interest()),
          Cell.amount(month.recovery()),
          Math.rint(rate * 1e10) / 1e10,
          Cell.of(factor)
              .by(
                  last == null
                      ? "1/(1+G#/1200)^B#"
                      : "H" + above + "/(1+G#/1200)^(B#-B" + above + ")"),
          Cell.amount(value).by("(D#+E#+F#)*H#"),
          Cell.amount(month.loss()));
      worth += value;
      last = month;
    }
    return worth;
  }

  private Cell remainingLife(Exhibit.Builder table, String cost) {
    double rate =
        Objects.requireNonNull(run.poolsOrWholeBook().get(poolIndex()).warm()).annualLossRate();
    String rateAt = input(table, "Loss rate, a year", Cell.percent(rate));
    headings(table, "Month", "Opening", "Repaid and prepaid", "Discount factor", "Loss");
    int first = table.nextRow();
    double opening = flows.amortisedCost();
    double sum = 0;
    // No scenario moves it, so the first one's months serve.
    for (CashFlow month : flows.months()) {
      if (counts(month) && month.scenario().equals(flows.months().get(0).scenario())) {
        int above = table.nextRow() - 1;
        table.row(
            month.month(),
            Cell.amount(opening).by(above < first ? cost : "B" + above + "-C" + above),
            Cell.amount(month.principal()),
            lossFactor(month),
            Cell.amount(opening * rate / 12 * lossFactor(month)).by("B#*" + rateAt + "/12*D#"));
        sum += opening * rate / 12 * lossFactor(month);
        opening -= month.principal();
      }
    }
    return Cell.amount(Math.min(flows.amortisedCost(), sum))
        .by("MIN(" + cost + "," + sum("E", first, table) + ")");
  }

  private Cell collateral(Exhibit.Builder table, String cost) {
    LoanStanding facts = loan.facts();
    double value = Double.isFinite(facts.collateralValue()) ? facts.collateralValue() : 0;
    double selling =
        Objects.requireNonNullElse(
            run.request().poolsOrWholeBook().get(poolIndex()).costToSell(), 0.0);
    double senior = DerivedHistory.orElse(facts.seniorBalance(), value);
    String unpaid =
        cost
            + "-MAX(0,"
            + input(table, "Collateral value", Cell.amount(value))
            + "*(1-"
            + input(table, "Cost to sell", Cell.percent(selling))
            + ")-"
            + input(
                table,
                Double.isNaN(facts.seniorBalance())
                    ? "Senior liens: unknown, so all the value"
                    : "Senior liens",
                Cell.amount(senior))
            + ")";
    String formula =
        "MAX(0,"
            + unpaid
            + ")*(1-"
            + input(table, "Guaranteed share", Cell.percent(facts.guaranteedShare()))
            + ")";
    if (facts.recoverable() > 0) {
      String most = input(table, "Charged off, and recoverable", Cell.amount(facts.recoverable()));
      formula += "+MAX(-" + most + ",MIN(0," + unpaid + "))";
    }
    if (loan.balance() == 0 && facts.writtenDown() == 0) {
      table.row("The borrower owes nothing.");
      return Cell.amount(0);
    }
    double left = flows.amortisedCost() - Math.max(0, value * (1 - selling) - senior);
    return Cell.amount(
            left > 0
                ? left * (1 - facts.guaranteedShare())
                : Math.max(0 - facts.recoverable(), left))
        .by(formula);
  }

  private Cell given(Exhibit.Builder table, String cost) {
    double amount =
        Objects.requireNonNull(run.request().individualAllowances()).stream()
            .filter(each -> loan.facts().loanId().equals(each.loanId()))
            .mapToDouble(each -> Objects.requireNonNull(each.allowance()))
            .sum();
    return Cell.amount(Math.min(flows.amortisedCost(), amount))
        .by("MIN(" + cost + "," + input(table, "Allowance given", Cell.amount(amount)) + ")");
  }

  private int poolIndex() {
    return run.poolsOrWholeBook().stream().map(PoolReport::name).toList().indexOf(loan.pool());
  }

  /** Adds a labelled figure, and returns its address. */
  private static String input(Exhibit.Builder table, String label, Cell figure) {
    String address = "$B$" + table.nextRow();
    table.row(label, figure);
    return address;
  }

  private static void headings(Exhibit.Builder table, String... names) {
    table.add(Stream.of(names).map(Cell::heading).toList());
  }

  /** Of a column, from a row to the last one added. */
  private static String sum(String column, int first, Exhibit.Builder table) {
    return table.nextRow() == first
        ? "0"
        : "SUM(" + column + first + ":" + column + (table.nextRow() - 1) + ")";
  }

  private static double factor(CashFlow month) {
    return Objects.requireNonNullElse(month.discountFactor(), 1.0);
  }
}
