package io.rollcast.allowance.evidence;

import io.rollcast.allowance.ReservePoint;
import io.rollcast.allowance.ReserveReport;
import io.rollcast.allowance.booking.ReserveBacktest;
import io.rollcast.allowance.disclosures.Exhibit;
import io.rollcast.allowance.disclosures.Exhibit.Cell;
import io.rollcast.engine.Words;
import io.rollcast.engine.disclosure.Cents;
import io.rollcast.platform.warnings.RankedWarning;
import java.util.Optional;

/** What a reviewer reads beside the figures: past runs, warnings and approvals. */
final class ReviewTables {
  private ReviewTables() {}

  static Optional<Exhibit> backtest(Evidence evidence) {
    ReserveBacktest backtest = evidence.backtest();
    if (backtest == null || backtest.runs().isEmpty()) {
      return Optional.empty();
    }
    Exhibit.Builder table =
        Exhibit.of(
            "Was it enough",
            "Booked at",
            "Months since",
            "Allowance",
            "Expected by now",
            "Net charge-offs",
            "Allowance used",
            "Still owed");
    backtest
        .runs()
        .forEach(
            run ->
                table.row(
                    Words.month(run.asOf()),
                    run.monthsSince(),
                    Cents.round(run.allowance()),
                    Cents.round(run.expectedToDate()),
                    Cents.round(run.netChargeOffs()),
                    FigureTables.coverage(
                        Cents.of(run.netChargeOffs()), Cents.of(run.allowance()), "E#/C#"),
                    Cents.round(run.balanceLeft())));
    return Optional.of(
        table
            .note(
                "Each row follows the loans that were on the book then, up to "
                    + Words.month(backtest.through())
                    + ". Still owed is their balance now. Expected by now counts only the defaults"
                    + " that have had time to be charged off, so it stays near 0 until the months"
                    + " from default to recovery have passed.")
            .build());
  }

  static Optional<Exhibit> sensitivity(ReserveReport run) {
    if (run.sensitivity() == null) {
      return Optional.empty();
    }
    Exhibit.Builder table =
        Exhibit.of("Sensitivity", "Assumption", "Change", "Allowance", "Difference");
    run.sensitivity()
        .forEach(
            each ->
                table.row(
                    InWords.heading(each.assumption()),
                    each.change(),
                    Cents.round(each.allowance()),
                    Cell.of(Cents.round(each.allowance()).subtract(Cents.round(run.allowance())))
                        .by("C#-Summary!B8")));
    return Optional.of(
        table
            .note("One assumption is changed at a time. The Q factors stay as they" + " are.")
            .build());
  }

  static Exhibit warnings(Evidence evidence) {
    Exhibit.Builder table =
        Exhibit.of(
            "Warnings",
            "Warning",
            "Level",
            "Balance",
            "Share of balance",
            "Loans",
            "What it means",
            "What to do");
    for (RankedWarning each : evidence.warnings()) {
      Double balance = each.balance();
      table.row(
          each.title(),
          each.levelInWords(),
          balance == null ? null : Cents.round(balance),
          Cell.percent(each.balanceShare()),
          each.loans(),
          each.meaning(),
          each.remedyOnPaper());
    }
    return table.build();
  }

  static Exhibit warningDetails(Evidence evidence) {
    Exhibit.Builder table = Exhibit.of("Warning details", "Warning", "Detail");
    evidence
        .warnings()
        .forEach(each -> each.details().forEach(detail -> table.row(each.title(), detail)));
    return table.build();
  }

  static Exhibit approvals(Evidence evidence) {
    Exhibit.Builder table =
        Exhibit.of("Approvals", "Run", "Status", "Allowance", "Run by", "Approved by", "Reason");
    for (ReservePoint run : evidence.approvals()) {
      ReservePoint.Approval approval = run.approval();
      table.row(
          run.id().equals(evidence.point().id()) ? "This run" : run.id(),
          InWords.heading(run.status()),
          Cents.round(run.allowance()),
          run.createdBy() + ", " + InWords.moment(run.createdAt()),
          approval == null
              ? "Nobody yet"
              : approval.approvedBy() + ", " + InWords.moment(approval.approvedAt()),
          approval == null ? null : approval.reason());
    }
    ReservePoint.Approval own = evidence.point().approval();
    if (own != null && own.approvedBy().equals(evidence.point().createdBy())) {
      table.note(
          "Access control was off, so Rollcast cannot tell whether a second person approved this"
              + " run.");
    }
    return table.build();
  }
}
