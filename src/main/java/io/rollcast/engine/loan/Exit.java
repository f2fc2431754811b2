package io.rollcast.engine.loan;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** How a loan left the book. */
public enum Exit {
  PREPAID,
  REFINANCED,
  MOVED,
  MATURED,
  DEFAULT,
  REPURCHASED,
  SOLD,
  /** Taken out of the data for a reason that is neither a payoff nor a credit event. */
  REMOVED;

  /** The exit for Fannie Mae's or Freddie Mac's zero-balance code, if it is one. */
  public static @Nullable Exit ofZeroBalanceCode(int code) {
    return switch (code) {
      case 1 -> PREPAID;
      case 2, 3, 9, 15, 97, 98 -> DEFAULT;
      case 6 -> REPURCHASED;
      case 16 -> SOLD;
      case 96 -> REMOVED;
      default -> null;
    };
  }

  public boolean isPayoff() {
    return this == PREPAID || this == REFINANCED || this == MOVED || this == MATURED;
  }

  /** The exit's name on a tape and in JSON. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
