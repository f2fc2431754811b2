package io.rollcast.data.datasets.store;

import io.rollcast.engine.Months;
import io.rollcast.engine.Progress;
import io.rollcast.engine.loan.AttributeTable;
import io.rollcast.engine.loan.ContractHints;
import io.rollcast.engine.loan.HistorySegment;
import io.rollcast.platform.executor.segments.SegmentCodec;
import io.rollcast.platform.executor.segments.SegmentRow;
import io.rollcast.platform.executor.segments.StoredSegment;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.ConnectionCallback;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Repository;

/** Takes some of a lender's own columns out of every import's segments. */
@Repository
public class SegmentEraser {
  private static final int ROWS_AT_ONCE = 500;
  private static final int BYTES_AT_ONCE = 1 << 21;

  private final JdbcTemplate jdbc;

  SegmentEraser(JdbcTemplate jdbc) {
    this.jdbc = jdbc;
  }

  /**
   * In the caller's transaction, which must hold {@link SegmentStore#lockForDeletion}.
   *
   * @param loans about how many there are
   * @param standIn asked, with a column and a loan's id, where the values hold {@link
   *     ContractHints}. It gives the name under which the hints alone are to stay, or throws
   */
  public void erase(
      int datasetId,
      Set<String> columns,
      BiFunction<String, String, String> standIn,
      long loans,
      Progress progress) {
    Pass pass = new Pass(datasetId, columns, standIn);
    jdbc.execute(
        (ConnectionCallback<Boolean>)
            connection -> {
              SegmentRow.forEach(
                  connection,
                  "dataset_id = ?",
                  List.of(datasetId),
                  row -> {
                    progress.report(pass.loans / (Math.max(loans, pass.loans) + 1.0), "Erasing");
                    pass.add(row);
                    return true;
                  });
              return true;
            });
    pass.endLoan();
    pass.flush();
  }

  private final class Pass {
    private final int datasetId;
    private final Set<String> columns;
    private final BiFunction<String, String, String> standIn;
    private final SegmentCodec codec = new SegmentCodec();
    private final List<StoredSegment> loan = new ArrayList<>();
    private final List<@Nullable Object[]> updates = new ArrayList<>();
    private String loanId = "";
    private long loans;
    private long bytes;

    Pass(int datasetId, Set<String> columns, BiFunction<String, String, String> standIn) {
      this.datasetId = datasetId;
      this.columns = columns;
      this.standIn = standIn;
    }

    void add(SegmentRow row) {
      if (!row.loanId().equals(loanId)) {
        endLoan();
        loanId = row.loanId();
        loans++;
      }
      loan.add(codec.read(row));
    }

    void endLoan() {
      List<HistorySegment> segments = loan.stream().map(StoredSegment::segment).toList();
      Map<String, String> standIns = new HashMap<>();
      for (String column : columns) {
        if (ContractHints.areIn(column, segments)) {
          standIns.put(column, standIn.apply(column, loanId));
        }
      }
      for (StoredSegment stored : loan) {
        AttributeTable before = stored.segment().attributes();
        AttributeTable after = before.without(columns);
        if (after.bytes().length == before.bytes().length) {
          continue;
        }
        for (Map.Entry<String, String> each : standIns.entrySet()) {
          List<String> hints =
              before.values(each.getKey()).stream()
                  .map(value -> ContractHints.alone(each.getKey(), value))
                  .toList();
          after = hints.isEmpty() ? after : after.with(each.getValue(), hints);
        }
        update(stored, after);
      }
      loan.clear();
    }

    private void update(StoredSegment stored, AttributeTable table) {
      HistorySegment segment = stored.segment();
      updates.add(
          new @Nullable Object[] {
            table.isEmpty() ? null : table.bytes(),
            datasetId,
            loanId,
            stored.revision(),
            segment.length() == 0
                ? null
                : Months.yearMonth(segment.firstMonth()).atDay(1).toString()
          });
      bytes += table.bytes().length;
      if (updates.size() == ROWS_AT_ONCE || bytes > BYTES_AT_ONCE) {
        flush();
      }
    }

    void flush() {
      // With no statistics yet, the planner might walk the whole table for each row.
      jdbc.execute("set local enable_seqscan = off");
      int[] changed =
          jdbc.batchUpdate(
              "update loan_segment set text_attributes = null, packed_attributes = ?::bytea where"
                  + " dataset_id = ? and loan_id = ? and revision = ? and first_month is not"
                  + " distinct from ?::date",
              updates);
      jdbc.execute("set local enable_seqscan to default");
      if (IntStream.of(changed).anyMatch(rows -> rows != 1)) {
        throw new IllegalStateException("Segments changed while a column was being erased.");
      }
      updates.clear();
      bytes = 0;
    }
  }
}
