package io.rollcast.data.datasets.imports;

import io.rollcast.data.datasets.formats.RecordSink;
import io.rollcast.data.datasets.revision.ImportReport;
import io.rollcast.engine.Months;
import io.rollcast.engine.Progress;
import io.rollcast.engine.compute.Workers;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.LoanRecord;
import io.rollcast.engine.loan.RecordPacker;
import io.rollcast.platform.files.BadRow;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Takes an import's rows in any order, and gives them back loan by loan, in order of month, with
 * exact duplicates dropped and conflicting rows refused.
 */
public final class ImportRows implements RecordSink, AutoCloseable {
  private static final int CHUNK_BYTES = 1 << 15;

  /** Packed rows for one thread's task. */
  private static final int BATCH_BYTES = 1 << 17;

  private static final int MOST_BATCHES = 8;

  private final ChunkQueue queue;
  private final Workers workers;
  private final RejectedRows.@Nullable Collector rejected;
  private final RecordPacker packer = new RecordPacker();
  private final List<String> files = new ArrayList<>();
  private final Map<String, Long> outOfRange = new TreeMap<>();
  private final Map<String, BitSet> monthsByFile = new HashMap<>();
  private final Set<String> filesWithBadRows = new HashSet<>();
  private BitSet monthsOfFile = new BitSet();
  private String loanId = "";
  private long accepted;
  private long loaded;
  private long duplicates;

  /**
   * Starts empty.
   *
   * @param rejected takes bad rows; null to fail at the first
   */
  public ImportRows(
      ChunkSorter sorter, RejectedRows.@Nullable Collector rejected, Workers workers) {
    queue = new ChunkQueue(sorter, workers);
    this.workers = workers;
    this.rejected = rejected;
  }

  @Override
  public void accept(LoanRecord record, String file, long line) {
    if (!record.loanId().equals(loanId) || packer.size() > CHUNK_BYTES) {
      endChunk();
      loanId = record.loanId();
    }
    if (files.isEmpty() || !files.get(files.size() - 1).equals(file)) {
      files.add(file);
      monthsOfFile = monthsByFile.computeIfAbsent(file, each -> new BitSet());
    }
    if (record.month() != Months.NONE) {
      monthsOfFile.set(record.month());
    }
    packer.append(record, files.size() - 1, line);
    accepted++;
  }

  @Override
  public void reject(BadRow row) {
    if (rejected == null) {
      throw row;
    }
    filesWithBadRows.add(row.file());
    rejected.add(row);
  }

  @Override
  public boolean skipsBadRows() {
    return rejected != null;
  }

  @Override
  public void outOfRange(Field field) {
    outOfRange.merge(field.key(), 1L, Long::sum);
  }

  /**
   * Hands each loan's records, its origination row first, to a batch on one of the workers. The
   * records are reused afterwards. The batches then reach {@code done} on this thread, in order.
   */
  public <B extends Consumer<List<LoanRecord>>> void forEachLoan(
      Progress progress, Supplier<B> newBatch, Consumer<B> done) {
    endChunk();
    Batches<B> batches = new Batches<>(progress, newBatch, done);
    queue.finish().drainBundles(batches::add);
    batches.finish();
  }

  public ImportReport.Rows counts(String rejectedUrl, Restatement restatement) {
    long bad = rejected == null ? 0 : rejected.count();
    return new ImportReport.Rows(
        loaded,
        duplicates,
        restatement.records(),
        bad,
        bad == 0 ? null : rejectedUrl,
        outOfRange,
        restatement.lost());
  }

  /** Those of the rows taken. */
  public BitSet months() {
    return monthsOf(monthsByFile.keySet());
  }

  /** Those that may lack a loan only because its row was bad. */
  public BitSet incompleteMonths() {
    return monthsOf(filesWithBadRows);
  }

  private BitSet monthsOf(Set<String> names) {
    BitSet months = new BitSet();
    names.forEach(name -> months.or(monthsByFile.getOrDefault(name, new BitSet())));
    return months;
  }

  public long loaded() {
    return loaded;
  }

  @Override
  public void close() {
    queue.close();
  }

  private void endChunk() {
    if (packer.size() > 0) {
      queue.add(loanId, packer.bytes(), packer.size());
      packer.startChunk();
    }
  }

  /** Cuts the sorted rows into batches of whole loans. */
  private final class Batches<B extends Consumer<List<LoanRecord>>> {
    private final Progress progress;
    private final Supplier<B> newBatch;
    private final Workers.Pipeline<LoanCollator<B>> pipeline;
    private List<ChunkSorter.Bundle> waiting = new ArrayList<>();
    private LoanCollator<B> collator;
    private String key = "";
    private long bytes;

    Batches(Progress progress, Supplier<B> newBatch, Consumer<B> done) {
      this.progress = progress;
      this.newBatch = newBatch;
      collator = new LoanCollator<>(packer, newBatch.get());
      pipeline =
          workers
              .atMost(MOST_BATCHES)
              .pipeline(
                  collated -> {
                    rejectConflicts(collated);
                    loaded += collated.loaded();
                    duplicates += collated.duplicates();
                    done.accept(collated.batch());
                  });
    }

    void add(ChunkSorter.Bundle bundle) {
      progress.report((double) (loaded + duplicates) / (double) accepted, "Storing loans");
      if (bytes >= BATCH_BYTES && !bundle.key().equals(key)) {
        submit();
      }
      key = bundle.key();
      waiting.add(bundle);
      bytes += bundle.bytes().length;
      if (bytes > 2 * BATCH_BYTES) {
        // One id on row after row: they are collated as they come, so as not to be held.
        pipeline.finish();
        waiting.forEach(collator::add);
        waiting.clear();
        rejectConflicts(collator);
      }
    }

    void finish() {
      submit();
      pipeline.finish();
    }

    private void submit() {
      List<ChunkSorter.Bundle> bundles = waiting;
      LoanCollator<B> task = collator;
      pipeline.submit(
          () -> {
            bundles.forEach(task::add);
            task.endLoan();
            return task;
          });
      waiting = new ArrayList<>();
      collator = new LoanCollator<>(packer, newBatch.get());
      bytes = 0;
    }

    private void rejectConflicts(LoanCollator<B> collated) {
      collated.takeConflicts().forEach(conflict -> reject(conflict.asBadRow(files)));
    }
  }
}
