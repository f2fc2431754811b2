package io.rollcast.engine.validation.verdict;

import java.util.Locale;

/** What a check concludes, mildest first. */
public enum Verdict {
  NOT_ENOUGH_DATA,
  PASS,
  WATCH,
  FAIL;

  public boolean flags() {
    return compareTo(WATCH) >= 0;
  }

  /** As in JSON. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
