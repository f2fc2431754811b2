package io.rollcast.platform.database;

import io.rollcast.engine.Refusal;
import io.rollcast.platform.Failures;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/**
 * Remembers where names point (an alias to its version, an economy to its latest revision), so that
 * scoring needs no database call. A move made here shows at once; one made by another instance
 * shows at the next {@link #refresh}.
 */
public final class Pointers<K> {
  private final Map<K, Integer> known = new ConcurrentHashMap<>();
  private final Function<K, Integer> lookUp;

  private final BiConsumer<K, Integer> load;

  /** Where names pointed before a move made here, until they have been looked up again. */
  private final Map<K, Integer> former = new ConcurrentHashMap<>();

  /**
   * @param load brings a name's new target into memory. Until it has, the name keeps its old one
   */
  public Pointers(Function<K, Integer> lookUp, BiConsumer<K, Integer> load) {
    this.load = load;
    this.lookUp = lookUp;
  }

  public int get(K name) {
    Integer target = known.get(name);
    if (target != null) {
      return target;
    }
    Integer before = former.get(name);
    try {
      int found = known.computeIfAbsent(name, key -> follow(key, before));
      former.remove(name);
      return found;
    } catch (RuntimeException e) {
      if (before != null && Failures.isDatabaseOutage(e)) {
        return before;
      }
      former.remove(name);
      throw e;
    }
  }

  private int follow(K name, @Nullable Integer before) {
    Integer target = lookUp.apply(name);
    if (before != null && !before.equals(target)) {
      load.accept(name, target);
    }
    return target;
  }

  /** Where a name points, if that is remembered; else 0. */
  public int peek(K name) {
    return known.getOrDefault(name, former.getOrDefault(name, 0));
  }

  /** Call inside the transaction that moves a name. */
  public void forgetOnCommit(K name) {
    TransactionSynchronizationManager.registerSynchronization(
        new TransactionSynchronization() {
          @Override
          public void afterCommit() {
            known.computeIfPresent(
                name,
                (key, before) -> {
                  former.put(key, before);
                  return null;
                });
          }
        });
  }

  /** Looks every name up again. While the database is away, the last answers stand. */
  public void refresh() {
    for (K name : List.copyOf(former.keySet())) {
      try {
        Failures.unlessDatabaseIsAway(() -> get(name));
      } catch (Refusal deleted) {
        former.remove(name);
      }
    }
    Failures.unlessDatabaseIsAway(
        () ->
            known.forEach(
                (name, before) -> {
                  try {
                    known.replace(name, before, follow(name, before));
                  } catch (Refusal deleted) {
                    known.remove(name, before);
                  }
                }));
  }
}
