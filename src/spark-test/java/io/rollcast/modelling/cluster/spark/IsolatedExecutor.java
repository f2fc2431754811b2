package io.rollcast.modelling.cluster.spark;

import io.rollcast.engine.Progress;
import io.rollcast.engine.compute.Notes;
import io.rollcast.engine.compute.Partitions;
import io.rollcast.engine.compute.Workers;
import io.rollcast.platform.executor.Shared;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.UnaryOperator;

/** The far end of an {@link IsolatedCluster}: it takes a serialised call, and gives its result. */
public final class IsolatedExecutor implements UnaryOperator<byte[]> {
  private static final Map<List<Object>, Object> CACHED = new HashMap<>();
  private static final Set<String> NOTES = new HashSet<>();

  /** How each partition's value is worked out. */
  interface Lineage<P> extends Serializable {
    P compute(int index);
  }

  record Sources<R>(List<R> each) implements Lineage<R> {
    @Override
    public R compute(int index) {
      return each.get(index);
    }
  }

  record Mapped<P, Q>(Lineage<P> parent, Partitions.Task<P, Q> task) implements Lineage<Q> {
    @Override
    public Q compute(int index) {
      return task.run(
          parent.compute(index), new Partitions.Site(index, Workers.CALLING_THREAD, Progress.NONE));
    }
  }

  record Cached<P>(UUID id, Lineage<P> parent) implements Lineage<P> {
    @Override
    @SuppressWarnings("unchecked") // stored under this id by this lineage
    public P compute(int index) {
      List<Object> key = List.of(id, index);
      if (!CACHED.containsKey(key)) {
        CACHED.put(key, parent.compute(index));
      }
      return (P) CACHED.get(key);
    }
  }

  /** Merges on the executor, as Spark does when there are many partitions. */
  record Sum<S>(Lineage<S> each, Partitions.Merge<S> merge) implements Lineage<S> {
    @Override
    public S compute(int partitions) {
      S total = copy(each.compute(0));
      for (int index = 1; index < partitions; index++) {
        merge.into(total, copy(each.compute(index)));
      }
      return total;
    }
  }

  record Copy<T>(T get) implements Shared<T> {}

  record Noted() implements Lineage<Set<String>> {
    @Override
    public Set<String> compute(int unused) {
      return NOTES;
    }
  }

  static final class RemoteNotes implements Notes {
    private static final long serialVersionUID = 1L;
    private final transient UnaryOperator<byte[]> executor;

    RemoteNotes(UnaryOperator<byte[]> executor) {
      this.executor = executor;
    }

    @Override
    public void add(String note) {
      NOTES.add(note);
    }

    @Override
    public Set<String> all() {
      return call(executor, new Noted(), 0);
    }
  }

  private record Call(Lineage<?> lineage, int argument) implements Serializable {}

  static <T> T call(UnaryOperator<byte[]> executor, Lineage<T> lineage, int argument) {
    return read(executor.apply(write(new Call(lineage, argument))));
  }

  @Override
  public byte[] apply(byte[] bytes) {
    Call call = read(bytes);
    return write(call.lineage.compute(call.argument));
  }

  private static <T> T copy(T value) {
    return read(write(value));
  }

  private static byte[] write(Object value) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /** With the classes of the loader that defined this copy of the class. */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals", "BanSerializableRead"})
  private static <T> T read(byte[] bytes) {
    try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
      return (T) in.readObject();
    } catch (IOException | ClassNotFoundException e) {
      throw new IllegalStateException(e);
    }
  }
}
