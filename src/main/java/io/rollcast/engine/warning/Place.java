package io.rollcast.engine.warning;

import java.util.Locale;

/** What a step of a remedy changes. Each client knows where its own user does that. */
public enum Place {
  TAPE,
  /** How a tape is read. */
  MAPPING,
  /** What became of loans that a tape no longer lists. */
  EXITS,
  /** Those already made. */
  IMPORTS,
  SERIES,
  SCENARIOS,
  /** Which one is used. */
  MODEL,
  TRAINING,
  ASSUMPTIONS,
  APPROVAL;

  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
