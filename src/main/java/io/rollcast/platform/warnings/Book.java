package io.rollcast.platform.warnings;

import io.rollcast.engine.book.Exclusion;
import io.rollcast.engine.warning.Kind;
import io.rollcast.engine.warning.Touched;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The loans that a result is of, which its warnings are weighed against. Null is unknown.
 *
 * @param rows an import's rows, or the transitions trained on or scored
 * @param month such as 2024-12
 * @param measured for kinds of warning that were counted loan by loan
 */
public record Book(
    @Nullable Long loans,
    @Nullable Double balance,
    @Nullable Long rows,
    @Nullable String month,
    Map<String, Touched> pools,
    Map<Kind, Touched> measured) {
  public static final Book UNKNOWN = of(null, null, null);

  public static Book of(@Nullable Long loans, @Nullable Double balance, @Nullable String month) {
    return new Book(loans, balance, null, month, Map.of(), Map.of());
  }

  public Book withRows(long count) {
    return new Book(loans, balance, count, month, pools, measured);
  }

  public Book withPools(Map<String, Touched> byName) {
    return new Book(loans, balance, rows, month, byName, measured);
  }

  public Book withMeasured(Map<Kind, Touched> byKind, List<Exclusion> excluded) {
    Map<Kind, Touched> all = new HashMap<>(byKind);
    excluded.forEach(
        each ->
            all.merge(
                Kind.LOANS_LEFT_OUT, new Touched(each.loans(), each.balance()), Touched::plus));
    return new Book(loans, balance, rows, month, pools, all);
  }

  /** With what an earlier ranking measured, so that its warnings can be ranked among others. */
  public Book asMeasuredFor(List<RankedWarning> earlier) {
    Map<Kind, Touched> all = new HashMap<>(measured);
    for (RankedWarning entry : earlier) {
      Long count = entry.loans();
      if (count != null) {
        all.put(
            Kind.ofCode(entry.code()),
            new Touched(count, Objects.requireNonNullElse(entry.balance(), 0.0)));
      }
    }
    return new Book(loans, balance, rows, month, pools, all);
  }
}
