package io.rollcast.allowance.evidence;

import io.rollcast.allowance.ReserveReport;
import io.rollcast.allowance.changes.ReserveChange;
import io.rollcast.allowance.disclosures.Exhibit;
import io.rollcast.allowance.disclosures.Exhibit.Total;
import io.rollcast.engine.disclosure.Cents;
import io.rollcast.engine.reserve.change.StageMove;
import io.rollcast.engine.reserve.stage.StageReserve;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The stages of an IFRS 9 run, and the moves between them. */
record StageTables(ReserveReport run) {
  Optional<Exhibit> stages() {
    List<StageReserve> stages = run.stages();
    if (stages == null) {
      return Optional.empty();
    }
    long[] balances = Cents.shares(stages, StageReserve::balance, Cents.of(run.balance()));
    long[] allowances = Cents.shares(stages, StageReserve::allowance, Cents.of(run.allowance()));
    Exhibit.Builder table =
        Exhibit.of(
            "Stages", "Stage", "Loans by cause", "Loans", "Balance", "Allowance", "Coverage");
    for (int i = 0; i < balances.length; i++) {
      table.row(
          "Stage " + stages.get(i).stage(),
          InWords.of(stages.get(i).loansByCause()),
          stages.get(i).loans(),
          Cents.money(balances[i]),
          Cents.money(allowances[i]),
          FigureTables.coverage(allowances[i], balances[i], "E#/D#"));
    }
    return Optional.of(
        table
            .note(
                "Stage 1 holds the losses on defaults in the next 12 months, and the others"
                    + " lifetime losses.")
            .mustEqual("Allowance", Total.ALLOWANCE)
            .mustEqual("Balance", Total.BALANCE)
            .totalled());
  }

  Optional<Exhibit> moves(@Nullable ReserveChange change) {
    List<StageMove> moves = change == null ? null : change.stageMoves();
    if (change == null || moves == null) {
      return Optional.empty();
    }
    long[] opening =
        Cents.shares(moves, StageMove::openingAllowance, Cents.of(change.rollForward().opening()));
    long[] balances = Cents.shares(moves, StageMove::closingBalance, Cents.of(run.balance()));
    long[] closing = Cents.shares(moves, StageMove::closingAllowance, Cents.of(run.allowance()));
    Exhibit.Builder table =
        Exhibit.of(
            "Stage moves",
            "From",
            "To",
            "Loans",
            "Closing balance",
            "Opening allowance",
            "Closing allowance");
    for (int i = 0; i < closing.length; i++) {
      StageMove move = moves.get(i);
      table.row(
          move.from() == null ? "New" : "Stage " + move.from(),
          move.to() == null ? "Left the book" : "Stage " + move.to(),
          move.loans(),
          Cents.money(balances[i]),
          Cents.money(opening[i]),
          Cents.money(closing[i]));
    }
    return Optional.of(table.mustEqual("Closing allowance", Total.ALLOWANCE).totalled());
  }
}
