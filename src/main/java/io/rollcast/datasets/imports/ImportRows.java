package io.rollcast.datasets.imports;

import io.rollcast.datasets.formats.RecordSink;
import io.rollcast.datasets.revision.ImportReport;
import io.rollcast.engine.Months;
import io.rollcast.engine.Progress;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.LoanRecord;
import io.rollcast.files.BadRow;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Takes an import's rows in any order, and gives them back loan by loan, in order of month, with
 * exact duplicates dropped and conflicting rows refused.
 */
public final class ImportRows implements RecordSink {
  private static final int CHUNK_BYTES = 1 << 15;

  private final ChunkSorter sorter;
  private final RejectedRows.@Nullable Collector rejected;
  private final RowCodec codec = new RowCodec();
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
  public ImportRows(ChunkSorter sorter, RejectedRows.@Nullable Collector rejected) {
    this.sorter = sorter;
    this.rejected = rejected;
  }

  @Override
  public void accept(LoanRecord record, String file, long line) {
    if (!record.loanId().equals(loanId) || codec.size() > CHUNK_BYTES) {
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
    codec.append(record, files.size() - 1, line);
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

  /** Hands over each loan's records, its origination row first. They are reused afterwards. */
  public void forEachLoan(Progress progress, Consumer<List<LoanRecord>> action) {
    endChunk();
    OneLoan loan = new OneLoan(action);
    sorter.drain(
        chunk -> {
          if (!chunk.key().equals(loanId)) {
            loan.end();
            loanId = chunk.key();
          }
          progress.report((double) (loaded + duplicates) / (double) accepted, "Storing loans");
          codec.unpack(loanId, chunk.bytes(), loan::add);
        });
    loan.end();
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

  private void endChunk() {
    if (codec.size() > 0) {
      sorter.add(new ChunkSorter.Chunk(loanId, codec.takeChunk()));
    }
  }

  private final class OneLoan {
    private final Consumer<List<LoanRecord>> action;
    private final NavigableMap<Integer, RowCodec.Row> byMonth = new TreeMap<>();

    /** For each month in dispute, a row that contradicts the first one. */
    private final Map<Integer, RowCodec.Row> disputed = new TreeMap<>();

    OneLoan(Consumer<List<LoanRecord>> action) {
      this.action = action;
    }

    void add(RowCodec.Row row) {
      RowCodec.Row first = byMonth.putIfAbsent(row.record().month(), row);
      if (first == null) {
        return;
      }
      if (first.record().firstDifference(row.record()) == null) {
        duplicates++;
        codec.recycle(row);
      } else {
        reject(conflict(row, first));
        disputed.putIfAbsent(row.record().month(), row);
      }
    }

    /**
     * Neither of two conflicting rows is kept, so that the result does not depend on their order.
     */
    void end() {
      disputed.forEach(
          (month, other) -> reject(conflict(Objects.requireNonNull(byMonth.remove(month)), other)));
      disputed.clear();
      if (!byMonth.isEmpty()) {
        loaded += byMonth.size();
        List<LoanRecord> records = new ArrayList<>(byMonth.size());
        byMonth.values().forEach(row -> records.add(row.record()));
        action.accept(records);
        byMonth.values().forEach(codec::recycle);
        byMonth.clear();
      }
    }

    private BadRow conflict(RowCodec.Row row, RowCodec.Row other) {
      LoanRecord record = row.record();
      String when =
          record.month() == Months.NONE ? "its origination" : Months.format(record.month());
      return new BadRow(
          files.get(row.file()),
          row.line(),
          record.firstDifference(other.record()),
          "loan "
              + Refusal.quote(record.loanId())
              + " has a different row for "
              + when
              + " at line "
              + other.line()
              + " of "
              + Refusal.quote(files.get(other.file()))
              + "; keep one, and send a correction as a later import",
          "");
    }
  }
}
