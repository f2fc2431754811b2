package io.rollcast.engine.warning;

import java.io.Serializable;
import java.util.Collection;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/**
 * The loans that each kind of warning touches, however many of its messages each has. Mergeable.
 */
public final class WarningTally implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Map<Kind, Touched> byKind = new EnumMap<>(Kind.class);

  /** Loans share a few texts, so each is traced once. */
  private final Map<String, Kind> kinds = new HashMap<>();

  /** Counts one loan. Its balance is NaN where unknown. */
  public void add(Collection<String> warnings, double balance) {
    if (warnings.isEmpty()) {
      return;
    }
    Touched loan = new Touched(1, Double.isNaN(balance) ? 0 : balance);
    Set<Kind> counted = EnumSet.noneOf(Kind.class);
    for (String warning : warnings) {
      Kind kind = kinds.computeIfAbsent(warning, text -> Reading.of(text).kind());
      if (counted.add(kind)) {
        byKind.merge(kind, loan, Touched::plus);
      }
    }
  }

  public void merge(WarningTally next) {
    next.byKind.forEach((kind, touched) -> byKind.merge(kind, touched, Touched::plus));
  }

  public Map<Kind, Touched> byKind() {
    return Map.copyOf(byKind);
  }
}
