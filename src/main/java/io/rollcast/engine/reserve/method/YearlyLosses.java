package io.rollcast.engine.reserve.method;

import io.rollcast.engine.math.linear.Kernels;
import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;

/**
 * Expected defaults and their losses by year ahead, for a book and for each pool. Mergeable. Not
 * public API.
 */
public final class YearlyLosses implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Beyond the longest term; anything later is summed in the last year. */
  static final int MAX_YEARS = 104;

  /** In currency units, weighted and not discounted. Year 0 is in default already. */
  public static final class Years implements Serializable {
    private static final long serialVersionUID = 1L;

    public final double[] defaulted = new double[MAX_YEARS];
    public final double[] lost = new double[MAX_YEARS];

    void post(int month, double defaultedBalance, double loss) {
      int year = Math.min(MAX_YEARS - 1, (month + 11) / 12);
      defaulted[year] += defaultedBalance;
      lost[year] += loss;
    }

    private void merge(Years next) {
      Kernels.add(defaulted, next.defaulted);
      Kernels.add(lost, next.lost);
    }
  }

  /** Summed beside the pools and not from them, so that it matches stored runs to the last bit. */
  private final Years all = new Years();

  private final Map<Integer, Years> byPool = new HashMap<>();

  public Years ofAll() {
    return all;
  }

  public Years of(int pool) {
    return byPool.computeIfAbsent(pool, absent -> new Years());
  }

  public void merge(YearlyLosses next) {
    all.merge(next.all);
    next.byPool.forEach((pool, years) -> of(pool).merge(years));
  }
}
