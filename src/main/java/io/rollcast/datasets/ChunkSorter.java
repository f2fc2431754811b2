package io.rollcast.datasets;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.Consumer;

/**
 * Sorts chunks of bytes by key in bounded memory, spilling sorted runs to disk. The sort is stable.
 */
final class ChunkSorter {
  record Chunk(String key, byte[] bytes) {}

  /** Headers of the record, its key, two arrays and a list slot. */
  private static final int OVERHEAD_BYTES = 100;

  /** The most runs that are open at once. */
  private static final int FAN_IN = 200;

  private static final int BUFFER_BYTES = 1 << 15;

  private final Path directory;
  private final long memoryBytes;
  private final Runnable onActivity;
  private final List<Path> runs = new ArrayList<>();
  private List<Chunk> held = new ArrayList<>();
  private long heldBytes;

  /**
   * Starts empty.
   *
   * @param onActivity called as chunks are written out; may throw to cancel
   */
  ChunkSorter(Path directory, long memoryBytes, Runnable onActivity) {
    this.directory = directory;
    this.memoryBytes = memoryBytes;
    this.onActivity = onActivity;
  }

  void add(Chunk chunk) {
    held.add(chunk);
    heldBytes += chunk.bytes().length + chunk.key().length() + OVERHEAD_BYTES;
    if (heldBytes > memoryBytes) {
      spill();
    }
  }

  /** Hands over every chunk in order, and leaves the sorter empty. */
  void drain(Consumer<Chunk> action) {
    if (runs.isEmpty()) {
      takeHeld().forEach(action);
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

  private List<Chunk> takeHeld() {
    List<Chunk> sorted = held;
    held = new ArrayList<>();
    heldBytes = 0;
    sorted.sort(Comparator.comparing(Chunk::key));
    return sorted;
  }

  private void spill() {
    runs.add(writeRun(takeHeld()::forEach));
  }

  private Path writeRun(Consumer<Consumer<Chunk>> source) {
    try {
      Path run = Files.createTempFile(directory, "run", null);
      try (DataOutputStream out =
          new DataOutputStream(
              new BufferedOutputStream(Files.newOutputStream(run), BUFFER_BYTES))) {
        source.accept(chunk -> write(chunk, out));
      }
      return run;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void write(Chunk chunk, DataOutputStream out) {
    onActivity.run();
    try {
      out.writeUTF(chunk.key());
      out.writeInt(chunk.bytes().length);
      out.write(chunk.bytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private record Head(Chunk chunk, int run) {}

  private static void merge(List<Path> paths, Consumer<Chunk> action) {
    List<DataInputStream> open = new ArrayList<>();
    PriorityQueue<Head> heads =
        new PriorityQueue<>(
            Comparator.comparing((Head head) -> head.chunk().key()).thenComparingInt(Head::run));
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
          action.accept(head.chunk());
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
    heads.add(new Head(new Chunk(key, bytes), run));
  }
}
