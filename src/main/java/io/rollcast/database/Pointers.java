package io.rollcast.database;

import io.rollcast.engine.Refusal;
import io.rollcast.platform.Failures;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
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

  public Pointers(Function<K, Integer> lookUp) {
    this.lookUp = lookUp;
  }

  public int get(K name) {
    Integer target = known.get(name);
    return target != null ? target : known.computeIfAbsent(name, lookUp);
  }

  /** Where a name points, if that is remembered; else 0. */
  public int peek(K name) {
    return known.getOrDefault(name, 0);
  }

  /** Call inside the transaction that moves a name. */
  public void forgetOnCommit(K name) {
    TransactionSynchronizationManager.registerSynchronization(
        new TransactionSynchronization() {
          @Override
          public void afterCommit() {
            known.remove(name);
          }
        });
  }

  /** Looks every name up again. While the database is away, the last answers stand. */
  public void refresh() {
    Failures.unlessDatabaseIsAway(
        () ->
            known.forEach(
                (name, before) -> {
                  try {
                    known.replace(name, before, lookUp.apply(name));
                  } catch (Refusal deleted) {
                    known.remove(name, before);
                  }
                }));
  }
}
