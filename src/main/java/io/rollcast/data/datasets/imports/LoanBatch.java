package io.rollcast.data.datasets.imports;

import io.rollcast.engine.loan.AttributeTable;
import io.rollcast.engine.loan.HistorySegment;
import io.rollcast.engine.loan.LoanRecord;
import io.rollcast.platform.executor.segments.SegmentTuples;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** Some of an import's loans, cut into segments and encoded for the database by one thread. */
public final class LoanBatch implements Consumer<List<LoanRecord>> {
  private final int revision;
  private final int step;
  private final SegmentTuples tuples;
  private final Map<String, List<HistorySegment>> loans = new LinkedHashMap<>();
  private AttributeTable last = AttributeTable.NONE;

  public LoanBatch(int datasetId, int revision, int stepMonths) {
    this.revision = revision;
    step = stepMonths;
    tuples = new SegmentTuples(datasetId);
  }

  @Override
  public void accept(List<LoanRecord> records) {
    String loanId = records.get(0).loanId();
    List<HistorySegment> segments = HistorySegment.cut(records, step, last);
    last = segments.get(segments.size() - 1).attributes();
    tuples.add(loanId, revision, segments);
    loans.put(loanId, segments);
  }

  public SegmentTuples tuples() {
    return tuples;
  }

  /** Each loan's id and segments, in order. */
  public void forEach(BiConsumer<String, List<HistorySegment>> action) {
    loans.forEach(action);
  }
}
