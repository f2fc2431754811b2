package io.rollcast.engine.loan;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A loan's exit, with what its file says about the disposal.
 *
 * @param code the agency's two-digit zero-balance code, where there is one
 * @param disposal amounts and months by their names in JSON; a name ending in "Month" holds a month
 */
public record Ending(Exit exit, @Nullable String code, Map<String, Double> disposal) {
  public Ending {
    disposal = Collections.unmodifiableMap(new TreeMap<>(disposal));
  }

  public static Ending of(Exit exit) {
    return new Ending(exit, null, Map.of());
  }
}
