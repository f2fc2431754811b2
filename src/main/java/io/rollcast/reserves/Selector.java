package io.rollcast.reserves;

import io.rollcast.engine.covariate.Covariate;
import io.rollcast.engine.covariate.Grouping;
import io.rollcast.engine.severity.Exposure;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Picks out one segment of a portfolio. */
final class Selector implements Predicate<Exposure> {
  private final Grouping grouping;
  private final List<String> values;

  /** Null or empty is the whole portfolio. */
  Selector(@Nullable Map<String, String> segment, Map<String, Covariate.Type> attributes) {
    Map<String, String> fields = new TreeMap<>(Objects.requireNonNullElse(segment, Map.of()));
    grouping = new Grouping(List.copyOf(fields.keySet()), attributes);
    values = List.copyOf(fields.values());
  }

  @Override
  public boolean test(Exposure loan) {
    return values.equals(List.copyOf(grouping.of(loan.position(), loan.state()).values().values()));
  }
}
