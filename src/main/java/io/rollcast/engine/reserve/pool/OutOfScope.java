package io.rollcast.engine.reserve.pool;

import io.rollcast.engine.loan.LoanClass;
import java.io.Serializable;
import java.util.Comparator;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Why some of a tape's balance is outside a run's allowance.
 *
 * @param reason as a line of the tie-out names it
 * @param loanClass null unless the cause is {@link Cause#NO_LOSS_RATE}
 */
public record OutOfScope(Cause cause, String reason, @Nullable LoanClass loanClass)
    implements Serializable, Comparable<OutOfScope> {

  /** From what is furthest from the ledger's loans held for investment, to what is among them. */
  public enum Cause {
    SERVICED,
    /** The rest of each such loan is measured, or out of scope for another cause. */
    SHARE_SOLD,
    FORECLOSED,
    HELD_FOR_SALE,
    /** By the run's own choice. */
    EXCLUDED,
    /** The loan is not on a home, and no pool says what such loans lose. */
    NO_LOSS_RATE;

    public String key() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  public static final OutOfScope SHARE_SOLD =
      new OutOfScope(Cause.SHARE_SOLD, "Participations sold to other lenders", null);

  static final OutOfScope SERVICED =
      new OutOfScope(Cause.SERVICED, "Serviced for other owners", null);

  /** ASC 310-20-40. */
  static final OutOfScope FORECLOSED =
      new OutOfScope(Cause.FORECLOSED, "Foreclosed property (OREO)", null);

  /** ASC 326-20-15-3. */
  static final OutOfScope HELD_FOR_SALE =
      new OutOfScope(Cause.HELD_FOR_SALE, "Held for sale", null);

  private static final Comparator<OutOfScope> ORDER =
      Comparator.comparing(OutOfScope::cause).thenComparing(OutOfScope::reason);

  static OutOfScope withNoLossRate(LoanClass loanClass) {
    return new OutOfScope(
        Cause.NO_LOSS_RATE,
        PeerLossRate.of(loanClass).loans() + " with no loss rate (not on a home)",
        loanClass);
  }

  @Override
  public int compareTo(OutOfScope other) {
    return ORDER.compare(this, other);
  }
}
