package io.rollcast.engine.loan;

import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A loan's exit, with what its file says about the disposal.
 *
 * @param code the agency's two-digit zero-balance code, where there is one
 * @param disposal amounts and months by their names in JSON; a name ending in "Month" holds a month
 * @param inferredFrom null for an exit that a file reported
 */
public record Ending(
    Exit exit, @Nullable String code, Map<String, Double> disposal, @Nullable Clue inferredFrom) {

  /** What shows an exit that no file reports. */
  public enum Clue {
    /** The loan is not on the next tape. */
    MISSING_ROW,
    /** The loan stays on the tape, and owes nothing from then on. */
    ZERO_BALANCE;

    public String key() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  public Ending {
    disposal = Collections.unmodifiableMap(new TreeMap<>(disposal));
  }

  public Ending(Exit exit, @Nullable String code, Map<String, Double> disposal) {
    this(exit, code, disposal, null);
  }

  static Ending inferred(Exit exit, Clue clue) {
    return new Ending(exit, null, Map.of(), clue);
  }

  public static Ending of(Exit exit) {
    return new Ending(exit, null, Map.of());
  }
}
