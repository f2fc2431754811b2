package io.rollcast.platform;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;

/** Keeps the values used most lately, for keys whose values never change. */
public final class Recent<K, V> {
  private final Map<K, V> values = new LinkedHashMap<>(16, 0.75f, true);
  private final int capacity;
  private final Function<K, V> load;

  public Recent(int capacity, Function<K, V> load) {
    this.capacity = capacity;
    this.load = load;
  }

  /** Loads outside the lock, so that a slow load holds up no other key. */
  public V get(K key) {
    synchronized (values) {
      V known = values.get(key);
      if (known != null) {
        return known;
      }
    }
    V loaded = load.apply(key);
    synchronized (values) {
      values.put(key, loaded);
      if (values.size() > capacity) {
        values.remove(values.keySet().iterator().next());
      }
    }
    return loaded;
  }
}
