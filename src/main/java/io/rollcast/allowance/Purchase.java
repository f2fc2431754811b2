package io.rollcast.allowance;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.rollcast.engine.Months;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.Require;
import io.rollcast.engine.disclosure.Cents;
import io.rollcast.engine.disclosure.StatedRun;
import io.rollcast.platform.files.cells.WrittenMonth;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The first allowance on loans that were bought, in currency units. It is added to their cost and
 * is no expense (ASC 326-20-30-13, as widened by ASU 2025-08), so it is no part of the provision.
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Purchase(@Nullable String month, @Nullable Double allowance, @Nullable String pool) {
  private static final int MAX_PURCHASES = 500;
  private static final int QUARTER = 3;

  public Purchase {
    month = WrittenMonth.standard("A purchase's month", month);
  }

  /** Each with its month and its pool, so that later runs can carry it. Refuses a faulty one. */
  static List<Purchase> pinned(List<Purchase> given, List<PoolRequest> pools, int asOf) {
    Require.between("The number of purchases", given.size(), 0, MAX_PURCHASES);
    List<String> names =
        pools.stream().map(each -> Objects.requireNonNullElse(each.name(), "")).toList();
    return given.stream().map(each -> each.pinned(names, asOf)).toList();
  }

  private Purchase pinned(List<String> pools, int asOf) {
    Require.between(
        "A purchase's allowance", Require.required("A purchase's allowance", allowance), 0, 1e13);
    Require.text("A purchase's pool", pool, 200);
    int bought = month == null ? asOf : Months.parse("A purchase's month", month);
    if (bought > asOf) {
      throw new Refusal(
          "invalid-purchase",
          "A purchase is dated "
              + month
              + ", after the run's month of "
              + Months.format(asOf)
              + ". Correct its month, or leave it out.");
    }
    String named = pool == null && pools.size() == 1 ? pools.get(0) : pool;
    // An earlier quarter's pool may have gone since.
    if (named == null || (bought > asOf - QUARTER && !pools.contains(named))) {
      throw new Refusal(
          "invalid-purchase",
          "The purchase of "
              + Months.format(bought)
              + " needs the pool that holds its loans, one of: "
              + pools.stream().map(Refusal::quote).collect(Collectors.joining(", "))
              + ".");
    }
    return new Purchase(Months.format(bought), allowance, named);
  }

  /** Of one that is pinned. */
  StatedRun.Purchased stated() {
    return new StatedRun.Purchased(
        Months.parse("month", Objects.requireNonNull(month)),
        Objects.requireNonNull(pool),
        Cents.of(Objects.requireNonNull(allowance)));
  }
}
