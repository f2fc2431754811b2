package io.rollcast.allowance.disclosures;

import io.rollcast.allowance.ReserveReport;
import io.rollcast.engine.Months;
import io.rollcast.engine.Words;
import io.rollcast.engine.disclosure.ScopeNotes;
import io.rollcast.engine.disclosure.StatedLoan;
import io.rollcast.engine.disclosure.StatedRun;
import io.rollcast.engine.disclosure.Statement;
import io.rollcast.engine.warning.Message;
import io.rollcast.engine.warning.Slot;
import io.rollcast.engine.warning.StatementMessage;
import io.rollcast.engine.warning.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** What the disclosures say of the loans that they hold, and of those that they do not. */
final class TableWarnings {
  private TableWarnings() {}

  static List<Warning> aboutTheLoans(ReserveReport run, Statement now) {
    List<Warning> warnings = new ArrayList<>();
    if (run.stages() != null) {
      warnings.add(StatementMessage.IFRS_RUN.say());
    }
    if (!now.flagsNonAccrual()) {
      warnings.add(
          say(
              StatementMessage.NON_ACCRUAL_ASSUMED,
              now.loans().stream().filter(StatedLoan::nonAccrual).toList()));
    }
    ifAny(StatementMessage.UNMEASURED_LOANS, now, loan -> !loan.measured())
        .ifPresent(warnings::add);
    ifAny(
            StatementMessage.LARGE_PROPERTIES,
            now,
            loan -> loan.facts().overFourUnits() && loan.facts().onHome())
        .ifPresent(warnings::add);
    ifAny(StatementMessage.OTHER_CLASSES, now, loan -> !loan.facts().onHome())
        .ifPresent(warnings::add);
    return warnings;
  }

  static List<Warning> aboutScope(
      List<ScopeNotes.TransferLine> transfers,
      List<StatedLoan> foreclosedWhole,
      List<ScopeNotes.OutsideLossLine> outside) {
    List<Warning> warnings = new ArrayList<>();
    for (ScopeNotes.TransferLine line : transfers) {
      warnings.add(
          (line.direction().equals("out")
                  ? StatementMessage.LEFT_SCOPE
                  : StatementMessage.CAME_INTO_SCOPE)
              .say(
                  Slot.loans(line.loans()),
                  Slot.balance(line.amortisedCost().doubleValue()),
                  line.reason(),
                  Words.money(line.allowance().doubleValue())));
    }
    if (!foreclosedWhole.isEmpty()) {
      warnings.add(say(StatementMessage.FORECLOSED_WITHOUT_CHARGE_OFF, foreclosedWhole));
    }
    for (ScopeNotes.OutsideLossLine line : outside) {
      warnings.add(
          StatementMessage.LOSSES_OUTSIDE.say(
              Words.money(line.yearToDateWriteOffs().doubleValue()),
              Words.money(line.yearToDateRecoveries().doubleValue()),
              line.reason()));
    }
    return warnings;
  }

  /** The year's provision rests on this run's list, so it must still hold the opening run's. */
  static List<Warning> aboutPurchases(StatedRun opening, StatedRun now) {
    long then = opening.purchased(now.lastDecember());
    long still = now.purchased(now.lastDecember()) - now.purchased(opening.month());
    return opening.month() <= now.lastDecember() || then == still
        ? List.of()
        : List.of(
            StatementMessage.PURCHASES_DIFFER.say(
                Months.format(opening.month()),
                Words.money(then / 100.0),
                Words.money(still / 100.0)));
  }

  private static Optional<Warning> ifAny(
      Message.Two message, Statement statement, Predicate<StatedLoan> which) {
    List<StatedLoan> loans = statement.loans().stream().filter(which).toList();
    return loans.isEmpty() ? Optional.empty() : Optional.of(say(message, loans));
  }

  private static Warning say(Message.Two message, List<StatedLoan> loans) {
    return message.say(
        Slot.loans(loans.size()),
        Slot.balance(loans.stream().mapToLong(StatedLoan::cost).sum() / 100.0));
  }
}
