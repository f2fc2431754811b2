package io.rollcast.data.datasets.revision;

import io.rollcast.engine.Require;
import io.rollcast.engine.Words;
import io.rollcast.engine.control.Check;
import io.rollcast.engine.control.Controls;
import io.rollcast.engine.warning.ImportMessage;
import io.rollcast.engine.warning.Slot;
import org.jspecify.annotations.Nullable;

/** Ties a book's balance to the general ledger's. */
public final class Ledger {
  private static final double MOST_BALANCE = 1e14;

  private Ledger() {}

  public static @Nullable Double checked(@Nullable Double ledgerBalance) {
    return ledgerBalance == null
        ? null
        : (Double) Require.between("ledgerBalance", ledgerBalance, 0, MOST_BALANCE);
  }

  /** The book less the ledger, to the cent. */
  public static double difference(double book, double ledger) {
    return (Math.rint(book * 100) - Math.rint(ledger * 100)) / 100;
  }

  /**
   * A ledger's account may hold the whole tape, or only the lender's own loans, or only those
   * measured. So it is compared with the nearest subtotal on the way from the first to the last.
   *
   * @param leftOut what comes off the whole tape, in order
   */
  public static double nearest(double whole, double[] leftOut, double ledger) {
    double subtotal = whole;
    double nearest = whole;
    for (double part : leftOut) {
      subtotal -= part;
      nearest = Math.abs(subtotal - ledger) < Math.abs(nearest - ledger) ? subtotal : nearest;
    }
    return nearest;
  }

  /** Judges the closing month of some files, if they have one. */
  public static void control(Controls controls, @Nullable Reconciliation moves) {
    if (moves == null) {
      controls.skip(Check.LEDGER, "The files give no month's balances.");
      return;
    }
    Double ledger = moves.ledgerBalance();
    Double apart = moves.difference();
    control(
        controls,
        moves.to(),
        ledger == null || apart == null ? moves.closing().balance() : ledger + apart,
        ledger);
  }

  /** Judges a month's book, if the ledger's balance was given. */
  public static void control(
      Controls controls, String month, double book, @Nullable Double ledger) {
    if (ledger == null) {
      controls.skip(Check.LEDGER, "No ledger balance was given.");
      return;
    }
    double apart = Math.abs(difference(book, ledger));
    controls.judge(
        Check.LEDGER,
        apart,
        // A ledger balance with no cents may have been rounded.
        ledger % 1 == 0 ? 0.5 : 0,
        "The loans owe " + Words.money(book) + ", and the ledger has " + Words.money(ledger) + ".",
        () ->
            Controls.Failure.of(
                ImportMessage.LEDGER_DIFFERS.say(
                    month,
                    Words.money(book),
                    Slot.balance(apart),
                    book > ledger ? "more" : "less",
                    Words.money(ledger))));
  }
}
