package io.rollcast.data.datasets.store;

import io.rollcast.engine.Months;
import io.rollcast.platform.database.Locks;
import io.rollcast.platform.executor.segments.SegmentCodec;
import io.rollcast.platform.executor.segments.SegmentRow;
import io.rollcast.platform.executor.segments.SegmentTuples;
import io.rollcast.platform.executor.segments.StoredSegment;
import java.sql.Timestamp;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.jdbc.core.ConnectionCallback;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * Joins the one-month segments that monthly tapes leave into runs, which take a fraction of the
 * room and the time to read. Each record keeps its import's number, so every revision, past ones
 * too, reads as before. A few loans are joined in each transaction, so a reader sees each loan
 * either way and never both.
 */
@Component
public class Compactor {
  private static final Logger LOG = LoggerFactory.getLogger(Compactor.class);
  private static final Duration AFTER_FAILURE = Duration.ofMinutes(10);
  private static final int LOANS_AT_ONCE = 500;

  /** Of rows, for a transaction and for a loan. A loan with more is left as it is. */
  private static final int BYTES_AT_ONCE = 1 << 21;

  /** A dataset, whose segments are joined as far as one of its revisions. */
  record Due(int datasetId, int stepMonths, int compacted, int revision) {}

  private final JdbcTemplate jdbc;
  private final TransactionTemplate transaction;
  private final Locks locks;
  private final Map<Due, Instant> failed = new ConcurrentHashMap<>();

  Compactor(JdbcTemplate jdbc, TransactionTemplate transaction, Locks locks) {
    this.locks = locks;
    this.jdbc = jdbc;
    this.transaction = transaction;
  }

  /** Compacts each dataset that has had so many revisions since, and none for so long. */
  public void compact(int revisions, Duration quiet) {
    List<Due> due =
        jdbc.query(
            """
            select d.id, d.step_months, coalesce(c.revision, 1), d.revision
            from dataset d
            join dataset_revision r on r.dataset_id = d.id and r.revision = d.revision
            left join dataset_compaction c on c.dataset_id = d.id
            where d.revision - coalesce(c.revision, 1) >= ? and r.created_at <= ?
            """,
            (row, number) -> new Due(row.getInt(1), row.getInt(2), row.getInt(3), row.getInt(4)),
            revisions,
            Timestamp.from(Instant.now().minus(quiet)));
    failed.values().removeIf(when -> when.plus(AFTER_FAILURE).isBefore(Instant.now()));
    for (Due dataset : due) {
      try {
        Optional<String> after = Optional.of("");
        while (after.isPresent()
            && !failed.containsKey(dataset)
            && !Thread.currentThread().isInterrupted()) {
          String last = after.get();
          after =
              Objects.requireNonNull(transaction.execute(status -> compactAfter(dataset, last)));
        }
      } catch (RuntimeException | OutOfMemoryError e) {
        failed.put(dataset, Instant.now());
        // The message may quote a row.
        LOG.warn(
            "Compacting dataset {} failed with {}; it is tried again later",
            dataset.datasetId(),
            e.getClass().getName());
      }
    }
  }

  /** Returns the last loan done; none at the end, or if another instance is at it. */
  private Optional<String> compactAfter(Due dataset, String loanId) {
    int id = dataset.datasetId();
    if (!locks.holdIfFree("compaction " + id)
        || jdbc.queryForList("select id from dataset where id = ? for key share", id).isEmpty()) {
      return Optional.empty();
    }
    jdbc.execute(SegmentRow.BY_INDEX + "; set local enable_hashagg = off");
    String[] loans =
        jdbc.queryForList(
                "select loan_id from loan_segment where dataset_id = ? and loan_id > ? group by"
                    + " loan_id having min(revision) < max(revision) and max(revision) > ? order"
                    + " by loan_id limit ?",
                String.class,
                id,
                loanId,
                dataset.compacted(),
                LOANS_AT_ONCE)
            .toArray(String[]::new);
    if (loans.length == 0) {
      jdbc.update(
          "insert into dataset_compaction values (?, ?) on conflict (dataset_id) do update set"
              + " revision = excluded.revision",
          id,
          dataset.revision());
      return Optional.empty();
    }
    Joining joining = new Joining(dataset);
    jdbc.execute(
        (ConnectionCallback<Boolean>)
            connection -> {
              SegmentRow.forEach(
                  connection,
                  "dataset_id = ? and loan_id = any (?)",
                  List.of(id, loans),
                  joining::add);
              joining.endLoan();
              delete(joining);
              SegmentTuples.copy(connection, writer -> writer.accept(joining.joined));
              return true;
            });
    return Optional.of(joining.loanId);
  }

  private void delete(Joining joining) {
    int deleted =
        jdbc.update(
            """
            delete from loan_segment where ctid = any (array(
              select (select ctid from loan_segment s
                      where s.dataset_id = ? and s.loan_id = old.loan_id and s.revision = old.revision
                        and s.first_month = old.first_month)
              from unnest(?, ?, ?::date[]) as old (loan_id, revision, first_month)))
            """,
            joining.dataset.datasetId(),
            joining.oldLoans.toArray(String[]::new),
            joining.oldImports.build().toArray(),
            joining.oldFirstDays.toArray(String[]::new));
    if (deleted != joining.oldLoans.size()) {
      throw new IllegalStateException("Segments changed while they were being joined.");
    }
  }

  /** The rows to store, and the keys of those that they replace. */
  private static final class Joining {
    final Due dataset;
    final SegmentTuples joined;
    final List<String> oldLoans = new ArrayList<>();
    final IntStream.Builder oldImports = IntStream.builder();
    final List<String> oldFirstDays = new ArrayList<>();
    String loanId = "";

    private long loanBytes;
    private final SegmentCodec codec = new SegmentCodec();
    private final List<StoredSegment> segments = new ArrayList<>();

    Joining(Due dataset) {
      this.dataset = dataset;
      joined = new SegmentTuples(dataset.datasetId());
    }

    boolean add(SegmentRow row) {
      if (!row.loanId().equals(loanId)) {
        endLoan();
        if (joined.size() > BYTES_AT_ONCE) {
          return false;
        }
        loanId = row.loanId();
        loanBytes = 0;
      }
      loanBytes += row.record().length;
      if (loanBytes > BYTES_AT_ONCE) {
        segments.clear();
      } else {
        segments.add(codec.read(row));
      }
      return true;
    }

    void endLoan() {
      for (List<StoredSegment> run : StoredSegment.runs(segments, dataset.stepMonths())) {
        if (run.size() > 1) {
          joined.add(loanId, StoredSegment.join(run));
          for (StoredSegment old : run) {
            oldLoans.add(loanId);
            oldImports.add(old.revision());
            oldFirstDays.add(Months.yearMonth(old.segment().firstMonth()).atDay(1).toString());
          }
        }
      }
      segments.clear();
    }
  }
}
