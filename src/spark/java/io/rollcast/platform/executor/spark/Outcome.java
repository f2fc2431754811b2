package io.rollcast.platform.executor.spark;

import io.rollcast.engine.Refusal;
import io.rollcast.engine.compute.Partitions;
import io.rollcast.platform.executor.Faults;
import io.rollcast.platform.executor.RemoteDatabase;
import java.io.Serializable;
import java.util.Iterator;
import java.util.Objects;
import java.util.function.Supplier;
import org.apache.spark.TaskKilledException;
import org.jspecify.annotations.Nullable;

/**
 * What a task came to. A refusal travels as a value: Spark would retry it, and write its words,
 * which may quote a loan, to logs and its UI.
 */
public record Outcome<T>(@Nullable T value, @Nullable Refusal refusal) implements Serializable {

  public static <T> Outcome<T> of(Supplier<T> work) {
    try {
      return new Outcome<>(work.get(), null);
    } catch (RemoteDatabase.Failure | TaskKilledException forSpark) {
      throw forSpark;
    } catch (Refusal refusal) {
      return new Outcome<>(null, refusal);
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError fault) {
      // Spark would end the executor for an error, and under a local master that is the service.
      throw Faults.withoutMessages(fault);
    }
  }

  public T get() {
    if (refusal != null) {
      throw refusal;
    }
    return Objects.requireNonNull(value);
  }

  /** The first refusal wins, as it would in one pass over all the loans. */
  public static <S> Outcome<S> merged(Iterator<Outcome<S>> inOrder, Partitions.Merge<S> merge) {
    Outcome<S> total = inOrder.next();
    while (inOrder.hasNext()) {
      Outcome<S> before = total;
      Outcome<S> next = inOrder.next();
      total =
          of(
              () -> {
                merge.into(before.get(), next.get());
                return before.get();
              });
    }
    return total;
  }
}
