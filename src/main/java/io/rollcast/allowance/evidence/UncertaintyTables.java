package io.rollcast.allowance.evidence;

import io.rollcast.allowance.ReserveReport;
import io.rollcast.allowance.disclosures.Exhibit;
import io.rollcast.allowance.disclosures.Exhibit.Cell;
import io.rollcast.engine.Words;
import io.rollcast.engine.disclosure.Cents;
import io.rollcast.engine.reserve.AllowanceInterval;
import io.rollcast.engine.reserve.ClassCoverage;
import io.rollcast.engine.reserve.LossDistribution;
import io.rollcast.engine.reserve.PeerFigure;
import java.util.List;
import java.util.stream.Stream;

/** How sure a run's allowance is, and what peers hold. */
record UncertaintyTables(ReserveReport run) {
  /** Those that the run has figures for. */
  List<Exhibit> all() {
    return Stream.of(classes(), peers(), range()).filter(table -> !table.rows().isEmpty()).toList();
  }

  private Exhibit classes() {
    Exhibit.Builder table =
        Exhibit.of(
            "Coverage by class",
            "Class",
            "Loans",
            "Coverage",
            "Net charge-offs a year",
            "60+ days past due",
            "Non-performing");
    for (ClassCoverage each : run.classes()) {
      table.row(
          InWords.heading(each.loanClass()),
          each.loans(),
          Cell.percent(each.coverage()),
          Cell.percent(each.annualChargeOffs()),
          Cell.percent(each.pastDue60()),
          Cell.percent(each.nonPerforming()));
    }
    return table
        .note(
            "Each is a share of the class's closing balance. Charge-offs are at the pace of the"
                + " last 3 to 24 months of tapes.")
        .build();
  }

  private Exhibit peers() {
    Exhibit.Builder table =
        Exhibit.of("Peers", "Class", "Figure", "Who", "Share of balance", "As of", "Source");
    for (ClassCoverage each : run.classes()) {
      for (PeerFigure peer : each.peers()) {
        table.row(
            InWords.heading(each.loanClass()),
            measure(peer),
            peer.who(),
            Cell.percent(peer.rate()),
            peer.asOf(),
            peer.source());
      }
    }
    return table
        .note("Nobody's allowance is the truth, and nothing here is fitted to these.")
        .build();
  }

  private static String measure(PeerFigure peer) {
    return switch (peer.measure()) {
      case PeerFigure.CHARGE_OFFS -> "Net charge-offs a year";
      case PeerFigure.PAST_DUE -> "60+ days past due";
      default -> InWords.heading(peer.measure());
    };
  }

  private Exhibit range() {
    Exhibit.Builder table = Exhibit.of("Uncertainty", "Figure", "Amount");
    LossDistribution losses = run.distribution();
    if (losses != null) {
      table
          .row("Modeled losses: the mean over simulated economies", Cents.round(run.modelled()))
          .row("Standard error of that mean", Cents.round(losses.standardError()))
          .row("Modeled losses under the scenarios alone", Cents.round(losses.withoutSimulation()));
      for (LossDistribution.LossQuantile each : losses.quantiles()) {
        table.row(
            Words.percent(each.probability(), 0) + "% of economies lose at most",
            Cents.round(each.loss()));
      }
      table.note(
          "The simulated losses leave out the Q factors, and the chance of which loans default.");
    }
    AllowanceInterval interval = run.interval();
    if (interval != null) {
      String name = Words.number(100 * interval.level()) + "% interval of the allowance: ";
      table
          .row(name + "from", Cents.round(interval.lower()))
          .row(name + "to", Cents.round(interval.upper()))
          .note(
              "The interval is for the error in the estimates of default and LGD, and not for the"
                  + " economy.");
    }
    return table.build();
  }
}
