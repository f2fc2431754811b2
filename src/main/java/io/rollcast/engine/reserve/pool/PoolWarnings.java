package io.rollcast.engine.reserve.pool;

import io.rollcast.engine.warning.Warning;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** Words the warnings of several pools. Not public API. */
public final class PoolWarnings {
  private PoolWarnings() {}

  /** Each warning once, after the names of the pools that it is true of. */
  public static List<Warning> named(List<String> pools, IntFunction<List<Warning>> warnings) {
    Map<Warning, List<String>> named = new LinkedHashMap<>();
    for (int p = 0; p < pools.size(); p++) {
      for (Warning warning : warnings.apply(p)) {
        named.computeIfAbsent(warning, absent -> new ArrayList<>()).add(pools.get(p));
      }
    }
    return named.entrySet().stream().map(each -> each.getKey().inPools(each.getValue())).toList();
  }
}
