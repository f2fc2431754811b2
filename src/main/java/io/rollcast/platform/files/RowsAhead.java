package io.rollcast.platform.files;

import io.rollcast.engine.compute.DaemonThreads;
import io.rollcast.engine.compute.Futures;
import io.rollcast.engine.warning.Warning;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;

/**
 * A pass whose rows are unpacked, decoded and split on a second thread, a few batches ahead of the
 * reader. Progress is told on the reader's own thread, and a fault reaches it in its turn.
 */
final class RowsAhead implements Rows {
  private static final int BATCHES = 4;

  private static final int BATCH_CHARACTERS = 1 << 17;

  private static final class Batch {
    final RowBatch rows = new RowBatch();
    boolean last;
    @Nullable RuntimeException fault;
  }

  private final Rows source;
  private final ReadProgress progress;
  private final ExecutorService splitter =
      Executors.newSingleThreadExecutor(DaemonThreads.named("row-splitter-"));
  private final Deque<CompletableFuture<Batch>> coming = new ArrayDeque<>();
  private Batch current = new Batch();
  private int next;

  /** Made by the splitter before its first batch is handed over. */
  private @Nullable Row shown;

  private volatile double fraction;
  private volatile boolean closed;

  /** The splitter's own. */
  private boolean ended;

  RowsAhead(Table table, ReadProgress progress) {
    this.progress = progress;
    source =
        table.open(
            reached -> {
              fraction = reached;
              if (closed) {
                throw new CancellationException();
              }
            });
    for (int i = 1; i < BATCHES; i++) {
      order(new Batch());
    }
  }

  @Override
  public @Nullable Row next() {
    while (next == current.rows.size()) {
      if (current.fault != null) {
        throw current.fault;
      } else if (current.last) {
        return null;
      }
      order(current);
      // Blank lines make no batch, however many there are, and the reader may want to stop.
      current = Futures.join(coming.remove(), () -> progress.at(fraction));
      next = 0;
      progress.at(fraction);
    }
    Row row = Objects.requireNonNull(shown);
    current.rows.load(next++, row);
    return row;
  }

  private void order(Batch batch) {
    coming.add(CompletableFuture.supplyAsync(() -> fill(batch), splitter));
  }

  private Batch fill(Batch batch) {
    batch.rows.clear();
    try {
      while (!ended && batch.rows.characters() < BATCH_CHARACTERS) {
        Row row = source.next();
        if (row == null) {
          ended = true;
        } else {
          if (shown == null) {
            shown = row.blank();
          }
          batch.rows.add(row);
        }
      }
    } catch (RuntimeException fault) {
      batch.fault = fault;
      ended = true;
    }

    batch.last = ended;
    return batch;
  }

  /** Ask once the rows are read. */
  @Override
  public @Nullable String encoding() {
    return source.encoding();
  }

  @Override
  public List<Warning> warnings() {
    return source.warnings();
  }

  @Override
  public void close() {
    closed = true;
    try {
      Futures.join(CompletableFuture.runAsync(source::close, splitter));
    } finally {
      splitter.shutdown();
    }
  }
}
