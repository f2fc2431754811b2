package io.rollcast.allowance.evidence;

import io.rollcast.allowance.ReserveReport;
import io.rollcast.allowance.changes.ReserveChange;
import io.rollcast.allowance.disclosures.Exhibit;
import io.rollcast.allowance.disclosures.Exhibit.Cell;
import io.rollcast.allowance.disclosures.Exhibit.Total;
import io.rollcast.engine.Words;
import io.rollcast.engine.book.Exclusion;
import io.rollcast.engine.disclosure.Cents;
import io.rollcast.engine.disclosure.StatedPool;
import io.rollcast.engine.reserve.ReserveLine;
import io.rollcast.engine.reserve.ReserveResult;
import io.rollcast.engine.reserve.change.Attribution;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** A run's own tables, each rounded to cents that sum to the run's totals. */
record FigureTables(ReserveReport run) {
  private static final Map<String, String> CAUSES =
      Map.of(
          "left-scope",
          "Loans now for sale, sold in part, foreclosed or out of scope",
          "run-off",
          "Loans that left, paid down or aged",
          "new-loans",
          "New loans",
          "changed-terms",
          "Changed terms",
          "status-changes",
          "Changes in delinquency",
          "economy",
          "The economy and its scenarios",
          "model",
          "The model",
          "assumptions",
          "Other assumptions",
          "adjustments",
          "Q factors");

  Exhibit pools() {
    Exhibit.Builder table =
        Exhibit.of(
            "Pools",
            "Pool",
            "Loans",
            "Balance",
            "Amortized cost",
            "Modeled",
            "Q factors",
            "Allowance",
            "Coverage",
            "Unfunded liability");
    for (StatedPool pool : run.stated().pools()) {
      table.row(
          pool.name(),
          pool.loans(),
          Cents.money(pool.balance()),
          Cents.money(pool.cost()),
          Cents.money(pool.allowance() - pool.adjustment()),
          Cents.money(pool.adjustment()),
          Cell.of(Cents.money(pool.allowance())).by("E#+F#"),
          coverage(pool.allowance(), pool.balance(), "G#/C#"),
          Cents.money(pool.liability()));
    }
    return table
        .note("The unfunded liability is for undrawn credit, and is no part of the allowance.")
        .sets("Allowance", Total.ALLOWANCE)
        .sets("Modeled", Total.MODELLED)
        .sets("Q factors", Total.ADJUSTMENT)
        .sets("Balance", Total.BALANCE)
        .totalled();
  }

  Exhibit causes(ReserveChange change) {
    long opening = Cents.of(change.rollForward().opening());
    long[] amounts =
        Cents.shares(
            change.attribution(),
            Attribution.ChangeStep::amount,
            Cents.of(run.allowance()) - opening);
    Exhibit.Builder table =
        Exhibit.of("Change by cause", "Cause", "Amount")
            .row("Allowance at " + Words.monthEnd(change.openingAsOf()), Cents.money(opening));
    for (int i = 0; i < amounts.length; i++) {
      String step = change.attribution().get(i).step();
      table.row(CAUSES.getOrDefault(step, InWords.heading(step)), Cents.money(amounts[i]));
    }
    return table
        .note(
            "One thing is changed at a time, in this order. The total is the allowance at "
                + Words.monthEnd(run.asOf())
                + ".")
        .mustEqual("Amount", Total.ALLOWANCE)
        .totalled();
  }

  Exhibit scenarios() {
    long[] weighted =
        Cents.shares(
            run.scenarios(),
            each -> each.weight() * each.allowance(),
            Cents.of(run.allowance()) - Cents.of(run.adjustment()));
    Exhibit.Builder table =
        Exhibit.of(
            "Scenarios",
            "Scenario",
            "Revision",
            "Weight",
            "Forecast, months",
            "Modeled allowance",
            "Weighted");
    for (int i = 0; i < weighted.length; i++) {
      ReserveReport.ScenarioResult each = run.scenarios().get(i);
      table.row(
          each.revision() == null ? "None: today's economy" : each.name(),
          each.revision(),
          Cell.percent(each.weight()),
          each.forecastMonths(),
          Cents.round(each.allowance()),
          Cents.money(weighted[i]));
    }
    return table.mustEqual("Weighted", Total.MODELLED).totalled("Weighted");
  }

  /** Each adjustment in cents, the scorecard's among them. */
  long[] adjustmentShares() {
    return Cents.shares(
        run.adjustments(), ReserveResult.AppliedAdjustment::amount, Cents.of(run.adjustment()));
  }

  Exhibit adjustments() {
    long[] amounts = adjustmentShares();
    Exhibit.Builder table =
        Exhibit.of("Adjustments", "Segment", "Reason", "Loans", "Balance", "Amount");
    for (int i = 0; i < run.adjustments().size(); i++) {
      ReserveResult.AppliedAdjustment each = run.adjustments().get(i);
      table.row(
          each.segment().isEmpty() ? "All loans" : InWords.of(each.segment()),
          each.reason(),
          each.loans(),
          Cents.round(each.balance()),
          Cents.money(amounts[i]));
    }
    return table.mustEqual("Amount", Total.ADJUSTMENT).totalled("Amount");
  }

  List<Exhibit> breakdowns() {
    return Stream.of(
            lines("Segments", run.segments()),
            lines("Vintages", run.vintages()),
            lines("Ageing", run.ageing()),
            lines("Contracts", Objects.requireNonNullElse(run.contracts(), List.of())))
        .flatMap(Optional::stream)
        .toList();
  }

  Exhibit lossesByYear() {
    long undiscounted =
        Cents.of(run.lossesByYear().stream().mapToDouble(ReserveResult.FutureLoss::loss).sum());
    long adjustment = Cents.of(run.adjustment());
    long[] losses = Cents.shares(run.lossesByYear(), ReserveResult.FutureLoss::loss, undiscounted);
    Exhibit.Builder table = Exhibit.of("Losses by year", "Year", "Defaulted balance", "Loss");
    for (int i = 0; i < losses.length; i++) {
      ReserveResult.FutureLoss each = run.lossesByYear().get(i);
      table.row(each.year(), Cents.round(each.defaultedBalance()), Cents.money(losses[i]));
    }
    return table
        .row(
            run.stages() == null ? "Discounting and rounding" : "Staging, discounting and rounding",
            null,
            Cents.money(Cents.of(run.allowance()) - adjustment - undiscounted))
        .row("Q factors", null, Cents.money(adjustment))
        .note(
            "By the year of default. Year 0 is the loans in default now, and those measured"
                + " singly.")
        .mustEqual("Loss", Total.ALLOWANCE)
        .totalled();
  }

  /** From the tape's total to the balance measured. Empty if they are the same loans. */
  Exhibit scope() {
    record Step(String name, long loans, double balance) {}
    ReserveReport.Reconciliation tie = run.reconciliation();
    List<Step> steps = new ArrayList<>();
    run.outOfScope()
        .forEach(
            each ->
                steps.add(
                    new Step(
                        "Out of scope: " + each.reason(), -each.wholeLoans(), -each.balance())));
    run.excluded()
        .forEach(
            each ->
                steps.add(
                    new Step(
                        "Could not be measured: " + each.reason(),
                        -each.loans(),
                        -each.balance())));
    Exhibit.Builder table = Exhibit.of("From tape to measured", "Item", "Loans", "Balance");
    if (steps.isEmpty()) {
      return table.build();
    }
    if (Cents.of(tie.derivedBalance()) != 0) {
      steps.add(0, new Step("Balances that the tape does not report", 0, tie.derivedBalance()));
    }
    long reported = Cents.of(tie.reportedBalance());
    long[] balances = Cents.shares(steps, Step::balance, Cents.of(run.balance()) - reported);
    table.row("On the tape", tie.loansOnBook(), Cents.money(reported));
    for (int i = 0; i < balances.length; i++) {
      table.row(steps.get(i).name(), steps.get(i).loans(), Cents.money(balances[i]));
    }
    return table
        .note("The total is the balance measured.")
        .mustEqual("Balance", Total.BALANCE)
        .totalled();
  }

  Exhibit excluded() {
    long[] balances =
        Cents.shares(
            run.excluded(), Exclusion::balance, Cents.of(run.reconciliation().excludedBalance()));
    Exhibit.Builder table = Exhibit.of("Excluded", "Reason", "Loans", "Balance");
    for (int i = 0; i < balances.length; i++) {
      table.row(
          run.excluded().get(i).reason(), run.excluded().get(i).loans(), Cents.money(balances[i]));
    }
    return table.totalled();
  }

  private Optional<Exhibit> lines(String name, List<ReserveLine> lines) {
    if (lines.isEmpty()) {
      return Optional.empty();
    }
    long[] balances = Cents.shares(lines, ReserveLine::balance, Cents.of(run.balance()));
    long[] adjustments = Cents.shares(lines, ReserveLine::adjustment, Cents.of(run.adjustment()));
    long[] allowances = Cents.shares(lines, ReserveLine::allowance, Cents.of(run.allowance()));
    List<String> header =
        new ArrayList<>(lines.get(0).segment().keySet().stream().map(InWords::field).toList());
    int keys = header.size();
    Collections.addAll(header, "Loans", "Balance", "Modeled", "Q factors", "Allowance", "Coverage");
    Exhibit.Builder table = new Exhibit.Builder(name, header);
    for (int i = 0; i < lines.size(); i++) {
      List<Object> cells = new ArrayList<>(lines.get(i).segment().values());
      Collections.addAll(
          cells,
          lines.get(i).loans(),
          Cents.money(balances[i]),
          Cents.money(allowances[i] - adjustments[i]),
          Cents.money(adjustments[i]),
          Cell.of(Cents.money(allowances[i]))
              .by(Exhibit.letter(keys + 2) + "#+" + Exhibit.letter(keys + 3) + "#"),
          coverage(
              allowances[i],
              balances[i],
              Exhibit.letter(keys + 4) + "#/" + Exhibit.letter(keys + 1) + "#"));
      table.add(cells);
    }
    return Optional.of(
        table
            .mustEqual("Allowance", Total.ALLOWANCE)
            .mustEqual("Balance", Total.BALANCE)
            .totalled());
  }

  static Cell coverage(long allowance, long balance, String formula) {
    return Cell.percent(balance > 0 ? (double) allowance / balance : null).by(formula);
  }

  static BigDecimal decimal(Cell cell) {
    return new BigDecimal(String.valueOf(cell.value()));
  }
}
