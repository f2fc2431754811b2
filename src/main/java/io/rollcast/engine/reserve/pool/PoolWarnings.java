package io.rollcast.engine.reserve.pool;

import io.rollcast.engine.Refusal;
import io.rollcast.engine.warning.Frame;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** Words the warnings of several pools. Not public API. */
public final class PoolWarnings {
  private PoolWarnings() {}

  /** Each warning once, after the names of the pools that it is true of. */
  public static List<String> named(List<String> pools, IntFunction<List<String>> warnings) {
    Map<String, List<String>> named = new LinkedHashMap<>();
    for (int p = 0; p < pools.size(); p++) {
      for (String warning : warnings.apply(p)) {
        named
            .computeIfAbsent(warning, absent -> new ArrayList<>())
            .add(Refusal.quote(pools.get(p)));
      }
    }
    return named.entrySet().stream()
        .map(each -> Frame.IN_POOLS.say(String.join(", ", each.getValue()), each.getKey()))
        .toList();
  }
}
