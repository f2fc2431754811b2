package io.rollcast.engine.loan;

import java.util.Locale;

/** What became of loans that are on one tape and not on the next. */
public enum VanishedLoans {
  /** A sound loan paid off, and one that was far behind defaulted. */
  INFER,
  PREPAID,
  SOLD,
  /** Their histories just stop. */
  UNKNOWN;

  /** The name in a mapping. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
