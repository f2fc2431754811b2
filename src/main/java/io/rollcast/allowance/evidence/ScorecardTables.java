package io.rollcast.allowance.evidence;

import io.rollcast.allowance.ReserveReport;
import io.rollcast.allowance.disclosures.Exhibit;
import io.rollcast.allowance.disclosures.Exhibit.Cell;
import io.rollcast.allowance.disclosures.Exhibit.Total;
import io.rollcast.engine.disclosure.Cents;
import io.rollcast.engine.reserve.scorecard.PoolScore;
import java.util.List;
import java.util.Objects;

/** A run's scorecard, in cents that sum to its part of the adjustment. */
record ScorecardTables(ReserveReport run) {
  /** The bounds, then the ratings; none without a scorecard. */
  List<Exhibit> tables() {
    List<PoolScore> scores = Objects.requireNonNullElse(run.scorecard(), List.of());
    long[] shares = new FigureTables(run).adjustmentShares();
    Exhibit.Builder bounds =
        Exhibit.of(
            "Scorecard", "Pool", "Bounded by", "Mild", "Modeled", "Severe", "Score", "Amount");
    Exhibit.Builder ratings =
        Exhibit.of("Ratings", "Pool", "Factor", "Reason", "Rating", "Weight", "Amount");
    // The ratings are the last of the run's adjustments, in the same order.
    int next = shares.length - scores.stream().mapToInt(pool -> pool.factors().size()).sum();
    for (PoolScore pool : scores) {
      long amount = 0;
      for (PoolScore.RatedFactor each : pool.factors()) {
        ratings.row(
            pool.pool(),
            InWords.heading(each.factor()),
            each.reason(),
            each.rating(),
            Cell.percent(each.weight()),
            Cents.money(shares[next]));
        amount += shares[next++];
      }
      bounds.row(
          pool.pool(),
          pool.boundedBy(),
          Cents.round(pool.mild()),
          Cents.round(pool.modelled()),
          Cents.round(pool.severe()),
          Cell.percent(pool.score()),
          Cents.money(amount));
    }
    return scores.isEmpty()
        ? List.of()
        : List.of(
            bounds
                .note(
                    "The amount is the score times the distance from modeled up to severe, or down"
                        + " to mild.")
                .sets("Amount", Total.SCORECARD)
                .totalled("Amount"),
            ratings
                .note(
                    "A rating runs from -3, much less risk, to 3, much more. The score is the sum"
                        + " of each weight times a third of its rating.")
                .mustEqual("Amount", Total.SCORECARD)
                .totalled("Amount"));
  }
}
