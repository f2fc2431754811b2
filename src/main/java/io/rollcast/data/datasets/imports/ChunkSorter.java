package io.rollcast.data.datasets.imports;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.function.Consumer;

/**
 * Sorts chunks of bytes by key in bounded memory, spilling sorted runs to disk. The sort is stable.
 */
public final class ChunkSorter {
  record Chunk(String key, byte[] bytes) {}

  /** Some of one key's chunks, each after its length. */
  record Bundle(String key, byte[] bytes) {
    interface Reader {
      void accept(int from, int to);
    }

    void forEach(Reader chunk) {
      for (int at = 0, end; at < bytes.length; at = end) {
        end = end(bytes, at);
        chunk.accept(at + Integer.BYTES, end);
      }
    }
  }

  private static final VarHandle LENGTH =
      MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.nativeOrder());

  private static int end(byte[] chunks, int start) {
    return start + Integer.BYTES + (int) LENGTH.get(chunks, start);
  }

  /** For each key: its string, its map entry and the headers of its arrays. */
  private static final int OVERHEAD_BYTES = 150;

  /**
   * One key's chunks, each after its length. A file sorted by month has a chunk for each row, and
   * sorting and collecting so many objects would cost more than reading it.
   */
  private static final class Bucket {
    private byte[] bytes = {};
    private int size;

    /** Returns how many bytes it grew by. */
    int add(byte[] chunk, int from, int length) {
      int before = bytes.length;
      int needed = size + Integer.BYTES + length;
      if (needed > before) {
        bytes = Arrays.copyOf(bytes, Math.max(needed, before + before / 2));
      }
      LENGTH.set(bytes, size, length);
      System.arraycopy(chunk, from, bytes, size + Integer.BYTES, length);
      size = needed;
      return bytes.length - before;
    }

    void forEach(String key, Consumer<Bundle> action) {
      for (int from = 0, to = 0; from < size; from = to) {
        while (to < size && to - from < BUFFER_BYTES) {
          to = end(bytes, to);
        }
        action.accept(
            new Bundle(
                key, to - from == bytes.length ? bytes : Arrays.copyOfRange(bytes, from, to)));
      }
    }
  }

  /** The most runs that are open at once. */
  private static final int FAN_IN = 200;

  private static final int BUFFER_BYTES = 1 << 15;

  private final Path directory;
  private final long memoryBytes;
  private final Runnable onActivity;
  private final List<Path> runs = new ArrayList<>();
  private final Map<String, Bucket> held = new HashMap<>();
  private long heldBytes;

  /**
   * Starts empty.
   *
   * @param onActivity called as chunks are written out; may throw to cancel
   */
  public ChunkSorter(Path directory, long memoryBytes, Runnable onActivity) {
    this.directory = directory;
    this.memoryBytes = memoryBytes;
    this.onActivity = onActivity;
  }

  void add(Chunk chunk) {
    add(chunk.key(), chunk.bytes(), 0, chunk.bytes().length);
  }

  /** Copies so many bytes as a chunk. */
  void add(String key, byte[] bytes, int from, int length) {
    Bucket bucket = held.computeIfAbsent(key, absent -> new Bucket());
    heldBytes += bucket.size == 0 ? key.length() + OVERHEAD_BYTES : 0;
    heldBytes += bucket.add(bytes, from, length);
    if (heldBytes > memoryBytes) {
      spill();
    }
  }

  /** Hands over every chunk in order, and leaves the sorter empty. */
  void drain(Consumer<Chunk> action) {
    drainBundles(
        bundle ->
            bundle.forEach(
                (from, to) ->
                    action.accept(
                        new Chunk(bundle.key(), Arrays.copyOfRange(bundle.bytes(), from, to)))));
  }

  /** The same, with no array for each chunk. */
  void drainBundles(Consumer<Bundle> action) {
    if (runs.isEmpty()) {
      drainHeld(action);
      return;
    }
    spill();
    while (runs.size() > FAN_IN) {
      List<Path> longer = new ArrayList<>();
      for (int start = 0; start < runs.size(); start += FAN_IN) {
        List<Path> group = runs.subList(start, Math.min(runs.size(), start + FAN_IN));
        longer.add(writeRun(out -> merge(group, out)));
      }
      runs.clear();
      runs.addAll(longer);
    }
    merge(runs, action);
    runs.clear();
  }

  private void drainHeld(Consumer<Bundle> action) {
    for (String key : held.keySet().stream().sorted().toList()) {
      Objects.requireNonNull(held.remove(key)).forEach(key, action);
    }
    heldBytes = 0;
  }

  private void spill() {
    runs.add(writeRun(this::drainHeld));
  }

  private Path writeRun(Consumer<Consumer<Bundle>> source) {
    try {
      Path run = Files.createTempFile(directory, "run", null);
      try (DataOutputStream out =
          new DataOutputStream(
              new BufferedOutputStream(Files.newOutputStream(run), BUFFER_BYTES))) {
        source.accept(bundle -> write(bundle, out));
      }
      return run;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void write(Bundle bundle, DataOutputStream out) {
    onActivity.run();
    try {
      out.writeUTF(bundle.key());
      out.writeInt(bundle.bytes().length);
      out.write(bundle.bytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private record Head(Bundle bundle, int run) {}

  private static void merge(List<Path> paths, Consumer<Bundle> action) {
    List<DataInputStream> open = new ArrayList<>();
    PriorityQueue<Head> heads =
        new PriorityQueue<>(
            Comparator.comparing((Head head) -> head.bundle().key()).thenComparingInt(Head::run));
    try {
      try {
        for (Path path : paths) {
          open.add(
              new DataInputStream(
                  new BufferedInputStream(
                      Files.newInputStream(path, StandardOpenOption.DELETE_ON_CLOSE),
                      BUFFER_BYTES)));
          advance(open, open.size() - 1, heads);
        }
        for (Head head = heads.poll(); head != null; head = heads.poll()) {
          action.accept(head.bundle());
          advance(open, head.run(), heads);
        }
      } finally {
        for (DataInputStream in : open) {
          in.close();
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void advance(List<DataInputStream> open, int run, PriorityQueue<Head> heads)
      throws IOException {
    DataInputStream in = open.get(run);
    String key;
    try {
      key = in.readUTF();
    } catch (EOFException endOfRun) {
      return;
    }
    byte[] bytes = new byte[in.readInt()];
    in.readFully(bytes);
    heads.add(new Head(new Bundle(key, bytes), run));
  }
}
