package io.rollcast.engine.book;

import io.rollcast.engine.covariate.Covariate;
import io.rollcast.engine.covariate.Grouping;
import io.rollcast.engine.covariate.LoanMonth;
import io.rollcast.engine.state.State;
import java.io.Serializable;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiPredicate;

/**
 * Picks out one segment of a book: fields, written as in {@code groupBy}, each with the value or
 * band that {@code groupBy} would show.
 */
public final class SegmentFilter implements Serializable {
  private static final long serialVersionUID = 1L;

  /** The whole book. */
  public static final SegmentFilter ALL = of(Map.of());

  private final Map<String, String> fields;

  private SegmentFilter(Map<String, String> fields) {
    this.fields = Collections.unmodifiableMap(new LinkedHashMap<>(fields));
  }

  public static SegmentFilter of(Map<String, String> fields) {
    return new SegmentFilter(fields);
  }

  public Map<String, String> fields() {
    return fields;
  }

  /** Refuses a field that is neither built in nor one of the loans' own columns. */
  public BiPredicate<LoanMonth, State> matcher(Map<String, Covariate.Type> attributes) {
    Map<String, String> sorted = new TreeMap<>(fields);
    Grouping grouping = new Grouping(List.copyOf(sorted.keySet()), attributes);
    List<String> values = List.copyOf(sorted.values());
    return (loan, state) -> values.equals(List.copyOf(grouping.of(loan, state).values().values()));
  }
}
