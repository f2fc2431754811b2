package io.rollcast.data.datasets.revision;

import io.rollcast.engine.Require;
import io.rollcast.engine.Words;
import io.rollcast.engine.warning.ImportMessage;
import io.rollcast.engine.warning.Slot;
import io.rollcast.engine.warning.Warning;
import java.util.List;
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

  /** A warning if the two differ. */
  public static List<Warning> warnings(String month, double book, @Nullable Double ledger) {
    if (ledger == null || difference(book, ledger) == 0) {
      return List.of();
    }
    return List.of(
        ImportMessage.LEDGER_DIFFERS.say(
            month,
            Words.money(book),
            Slot.balance(Math.abs(difference(book, ledger))),
            book > ledger ? "more" : "less",
            Words.money(ledger)));
  }
}
