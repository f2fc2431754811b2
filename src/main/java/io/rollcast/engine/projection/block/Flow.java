package io.rollcast.engine.projection.block;

import java.util.List;

/** What loans are expected to do in one step. */
public enum Flow {
  DEFAULTS,
  PREPAYMENTS,
  MATURITIES,
  /** The balance at the last paid instalment. */
  DEFAULTED,
  /** The balance paid off ahead of schedule. */
  PREPAID,
  SCHEDULED_PRINCIPAL,
  INTEREST,
  /** What the contract would have charged this step on loans that were prepaid before it. */
  INTEREST_LOST,
  /** What would have been prepaid had every live loan paid off: the base of the SMM. */
  PREPAYABLE;

  public static final List<Flow> ALL = List.of(values());

  /** Whether it is an amount of money, rather than a number of loans. */
  public boolean isMoney() {
    return compareTo(DEFAULTED) >= 0;
  }
}
