package io.rollcast.allowance.evidence;

import io.rollcast.allowance.ReservePoint;
import io.rollcast.allowance.ReserveReport;
import io.rollcast.allowance.disclosures.DisclosureTables;
import io.rollcast.allowance.disclosures.Exhibit;
import io.rollcast.allowance.disclosures.Exhibit.Cell;
import io.rollcast.allowance.disclosures.Exhibit.Total;
import io.rollcast.engine.disclosure.Cents;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A workbook's tables, in order, with the checks that tie them together. */
final class Sheets {
  private Sheets() {}

  static List<Exhibit> of(Evidence evidence) {
    FigureTables figures = new FigureTables(evidence.run());
    AssumptionTables assumptions = new AssumptionTables(evidence.run());
    List<Exhibit> tables =
        new ArrayList<>(List.of(summary(evidence, figures.pools()), figures.pools()));
    evidence.disclosures().stream().map(DisclosureTables::printed).forEach(tables::add);
    Optional.ofNullable(evidence.change()).map(figures::causes).ifPresent(tables::add);
    StageTables staged = new StageTables(evidence.run());
    staged.stages().ifPresent(tables::add);
    staged.moves(evidence.change()).ifPresent(tables::add);
    Collections.addAll(tables, figures.scenarios(), figures.adjustments());
    tables.addAll(new ScorecardTables(evidence.run()).tables());
    ReviewTables.sensitivity(evidence.run()).ifPresent(tables::add);
    tables.addAll(new UncertaintyTables(evidence.run()).all());
    tables.addAll(figures.breakdowns());
    Collections.addAll(tables, figures.lossesByYear(), figures.excluded());
    Optional.of(figures.scope()).filter(Exhibit::totalled).ifPresent(tables::add);
    ReviewTables.backtest(evidence).ifPresent(tables::add);
    Collections.addAll(tables, assumptions.methods(), assumptions.general());
    assumptions.severities().ifPresent(tables::add);
    assumptions.namedLoans().ifPresent(tables::add);
    if (evidence.disclosed() != null) {
      tables.add(LoanWorking.sheet(evidence.workings()));
      LoanTables.sheet(evidence.disclosed().statement()).ifPresent(tables::add);
    }
    Collections.addAll(
        tables,
        new ControlTables(evidence).whole(),
        ReviewTables.warnings(evidence),
        ReviewTables.warningDetails(evidence),
        ReviewTables.approvals(evidence));
    tables.add(1, checks(tables));
    return tables;
  }

  /** The rows down to Note are where release 0.1.0 had them. */
  private static Exhibit summary(Evidence evidence, Exhibit pools) {
    ReserveReport run = evidence.run();
    ReserveReport.Reconciliation check = run.reconciliation();
    long outsideLedger = Cents.of(check.reportedBalance()) - Cents.of(check.comparedOrReported());
    List<Integer> lags =
        run.poolsOrWholeBook().stream()
            .flatMap(pool -> Stream.ofNullable(pool.lagMonths()))
            .distinct()
            .toList();
    return Exhibit.of("Summary", "Item", "Value")
        .row("As of", run.asOf())
        .row(
            "Method",
            run.request().pools() == null ? AssumptionTables.method(run.method()) : "By pool")
        .row("Loans", pools.total("Loans"))
        .row("Balance", pools.total("Balance"))
        .row("Modeled", pools.total("Modeled"))
        .row("Q factors", pools.total("Q factors"))
        .row("Allowance", pools.total("Allowance").by("B6+B7"))
        .row(
            "Coverage",
            FigureTables.coverage(Cents.of(run.allowance()), Cents.of(run.balance()), "B8/B5"))
        .row("Coverage of loans 90+ days past due", Cell.percent(run.nonPerformingCoverage()))
        .row("Reported balance", money(check.reportedBalance()))
        .row("Derived balance", money(check.derivedBalance()))
        .row("Excluded balance", money(check.excludedBalance()))
        .row("Ledger balance", money(check.ledgerBalance()))
        .row(
            "Reported less ledger",
            check.ledgerBalance() == null
                ? null
                : Cell.of(
                        Cents.money(
                            Cents.of(check.comparedOrReported()) - Cents.of(check.ledgerBalance())))
                    .by(
                        outsideLedger == 0
                            ? "B11-B14"
                            : "B11-B14-" + Cents.money(outsideLedger).toPlainString()))
        .row("Run", run.id())
        .row("Model", run.request().model())
        .row("Dataset", run.dataset())
        .row("Dataset revision", run.datasetRevision())
        .row("Economy", run.economy())
        .row("Macro revision", run.macroRevision())
        .row(
            "LGD",
            run.request().pools() == null ? new AssumptionTables(run).severityInWords() : "By pool")
        .row("Recovery lag, months", lags.size() > 1 ? "By pool" : run.lagMonths())
        .row("Reversion, months", run.reversionMonths())
        .row("Note", run.request().note())
        .row("Amortized cost", pools.total("Amortized cost"))
        .row("Liability for undrawn credit", pools.total("Unfunded liability"))
        .row("Status", evidence.point().status())
        .row("Simulated", evidence.point().simulated() ? ReservePoint.SIMULATED_NOTICE : "No")
        .build();
  }

  /** Each table's total beside the one that it must equal. */
  static Exhibit checks(List<Exhibit> tables) {
    Map<Total, Cell> targets = new EnumMap<>(Total.class);
    for (Exhibit table : tables) {
      table.ties().stream()
          .filter(Exhibit.Tie::sets)
          .forEach(tie -> targets.put(tie.total(), table.total(tie.column())));
    }
    Exhibit.Builder checks =
        Exhibit.of("Checks", "Sheet", "Column", "Its total", "Must equal", "Difference");
    for (Total kind : Total.values()) {
      for (Exhibit table : tables) {
        for (Exhibit.Tie tie : table.ties()) {
          if (tie.total() == kind && !tie.sets()) {
            Cell total = table.total(tie.column());
            Cell target = Objects.requireNonNull(targets.get(kind), "No table sets " + kind);
            checks.row(
                table.name(),
                table.header().get(tie.column()),
                total,
                target,
                Cell.of(FigureTables.decimal(total).subtract(FigureTables.decimal(target)))
                    .by("ROUND(C#-D#,2)"));
          }
        }
      }
    }
    return checks
        .note(
            "Every difference should be 0. The sheet Ledger tie-out leads from the ledger to the"
                + " amortized cost.")
        .build();
  }

  private static @Nullable BigDecimal money(@Nullable Double amount) {
    return amount == null ? null : Cents.round(amount);
  }
}
