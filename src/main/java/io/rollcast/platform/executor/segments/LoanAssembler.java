package io.rollcast.platform.executor.segments;

import io.rollcast.engine.compute.Workers;
import io.rollcast.engine.loan.HistorySegment;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.loan.TapeRules;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;

/** Joins rows of segments, which come in order of loan id, into a revision's loans. */
public final class LoanAssembler {
  /**
   * A loan of a revision.
   *
   * @param segments what its history was made from; empty only while a draft takes the loan out
   * @param earlier its segments without this revision's own import
   * @param added those of that import; given only while the revision is a draft
   */
  public record Loan(
      LoanHistory history,
      List<HistorySegment> segments,
      List<HistorySegment> earlier,
      List<HistorySegment> added) {}

  /** No import has this number. */
  public static final int NO_DRAFT = 0;

  /** For one thread's task, in bytes of rows or in records already decoded. */
  private static final int BATCH_BYTES = 1 << 18;

  private static final int RECORD_BYTES = 32;
  private static final int MOST_BATCHES = 8;

  private record Parts(String loanId, List<HistorySegment> decoded, List<SegmentRow> rows) {}

  private final BitSet imports = new BitSet();

  /** By month, the last import to replace it: of those before the draft, and the draft itself. */
  private final Map<Integer, Integer> replacedEarlier = new HashMap<>();

  private final Map<Integer, Integer> replacedNow = new HashMap<>();
  private final int draft;
  private final int step;
  private final BiFunction<String, List<HistorySegment>, LoanHistory> histories;
  private final Workers.Pipeline<List<Loan>> pipeline;
  private final Consumer<List<Loan>> action;
  private List<Parts> waiting = new ArrayList<>();
  private long bytes;

  /** Decodes on the workers, and hands the loans over on the caller's thread, in order. */
  public LoanAssembler(
      List<Integer> imports,
      int draft,
      int stepMonths,
      TapeRules rules,
      Workers workers,
      Consumer<List<Loan>> action) {
    imports.forEach(this.imports::set);
    for (int each : imports) {
      for (int month : rules.replacedBy(each)) {
        (each == draft ? replacedNow : replacedEarlier).merge(month, each, Math::max);
      }
    }
    this.draft = draft;
    step = stepMonths;
    histories = rules.histories(stepMonths);
    this.action = action;
    pipeline = workers.atMost(MOST_BATCHES).pipeline(action);
  }

  /**
   * Takes a loan as the revision before the draft has it, ahead of any rows that the draft adds.
   */
  public void add(Loan earlier) {
    start(earlier.history().loanId(), earlier.segments());
    bytes += (long) RECORD_BYTES * (earlier.history().size() + 1);
  }

  public void add(SegmentRow row) {
    if (waiting.isEmpty() || !waiting.get(waiting.size() - 1).loanId().equals(row.loanId())) {
      start(row.loanId(), List.of());
    }
    waiting.get(waiting.size() - 1).rows().add(row);
    bytes += row.record().length;
  }

  /** The last batch is this thread's, so that a small dataset never queues behind a job. */
  public void finish() {
    List<Loan> last = assemble(waiting);
    pipeline.finish();
    action.accept(last);
  }

  private void start(String loanId, List<HistorySegment> decoded) {
    if (bytes >= BATCH_BYTES) {
      submit();
    }
    waiting.add(new Parts(loanId, decoded, new ArrayList<>(2)));
  }

  private void submit() {
    List<Parts> batch = waiting;
    pipeline.submit(() -> assemble(batch));
    waiting = new ArrayList<>();
    bytes = 0;
  }

  private List<Loan> assemble(List<Parts> batch) {
    SegmentCodec codec = new SegmentCodec();
    return batch.stream()
        .map(parts -> assemble(parts, codec))
        .filter(loan -> !loan.segments().isEmpty() || !loan.earlier().isEmpty())
        .toList();
  }

  private Loan assemble(Parts parts, SegmentCodec codec) {
    List<StoredSegment> stored = new ArrayList<>();
    List<HistorySegment> added = new ArrayList<>(0);
    for (SegmentRow row : parts.rows()) {
      if (row.revision() == draft) {
        added.add(codec.read(row).segment());
      } else {
        stored.add(codec.read(row));
      }
    }
    List<HistorySegment> earlier =
        stored.isEmpty()
            ? parts.decoded()
            : StoredSegment.newest(stored, imports::get, replacedEarlier, step);
    List<HistorySegment> segments = earlier;
    if (!added.isEmpty() || !replacedNow.isEmpty()) {
      List<StoredSegment> both = new ArrayList<>();
      earlier.forEach(segment -> both.add(StoredSegment.of(segment, NO_DRAFT)));
      added.forEach(segment -> both.add(StoredSegment.of(segment, draft)));
      segments = StoredSegment.newest(both, any -> true, replacedNow, step);
    }
    return new Loan(histories.apply(parts.loanId(), segments), segments, earlier, added);
  }
}
