package io.rollcast.data.datasets.store;

import io.rollcast.data.datasets.revision.Revision;
import io.rollcast.data.datasets.revision.RevisionKey;
import io.rollcast.engine.Progress;
import io.rollcast.engine.compute.Workers;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.platform.HttpRefusal;
import io.rollcast.platform.executor.segments.LoanAssembler;
import io.rollcast.platform.executor.segments.LoanRange;
import io.rollcast.platform.executor.segments.SegmentRow;
import io.rollcast.platform.executor.segments.SegmentTuples;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.ConnectionCallback;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import org.springframework.transaction.support.TransactionTemplate;

/** Streams loan histories into and out of PostgreSQL. */
@Repository
public class SegmentStore {
  private final JdbcTemplate jdbc;
  private final TransactionTemplate transaction;
  private final DecodedRevisions decoded;
  private final Workers workers;

  SegmentStore(
      JdbcTemplate jdbc,
      TransactionTemplate transaction,
      DecodedRevisions decoded,
      Workers workers) {
    this.jdbc = jdbc;
    this.transaction = transaction;
    this.decoded = decoded;
    this.workers = workers;
  }

  /**
   * Writes an import's segments in the caller's transaction.
   *
   * @param source hands them, in order of loan, to the writer that it is given
   */
  public void write(Consumer<Consumer<SegmentTuples>> source) {
    jdbc.execute(
        (ConnectionCallback<Boolean>)
            connection -> {
              SegmentTuples.copy(connection, source);
              return true;
            });
  }

  /** Streams a revision's loans in order of id. */
  public void read(Revision revision, Progress progress, Consumer<LoanHistory> action) {
    readStored(revision, progress, loan -> action.accept(loan.history()));
  }

  /** The same, with the segments that each was made from. */
  public void readStored(
      Revision revision, Progress progress, Consumer<LoanAssembler.Loan> action) {
    Consumer<LoanAssembler.Loan> reader = reporting(revision, progress, action);
    transaction.executeWithoutResult(
        status -> {
          keep(revision);
          RevisionKey key = key(revision.datasetId(), revision.number());
          try (DecodedRevisions.Borrowed held = decoded.borrow(key)) {
            if (held != null && held.rules.equals(revision.summary().tapeRules())) {
              held.loans.forEach(reader);
              return;
            }
          }
          try (DecodedRevisions.Entry gathered = decoded.gather(revision)) {
            LoanAssembler loans = assembler(revision, LoanAssembler.NO_DRAFT, gathered, reader);
            forEachRow(rowsOf(revision), List.of(), loans::add);
            loans.finish();
            gathered.keepAs(key);
          }
        });
  }

  /** Streams those of a revision's loans that have these ids. */
  public void read(Revision revision, List<String> ids, Consumer<LoanHistory> action) {
    LoanAssembler loans =
        new LoanAssembler(
            revision.imports(),
            LoanAssembler.NO_DRAFT,
            revision.stepMonths(),
            revision.summary().tapeRules(),
            Workers.CALLING_THREAD,
            batch -> batch.forEach(loan -> action.accept(loan.history())));
    transaction.executeWithoutResult(
        status -> {
          keep(revision);
          forEachRow(
              rowsOf(revision) + " and loan_id = any (?)",
              List.of((Object) ids.toArray(String[]::new)),
              loans::add);
          loans.finish();
        });
  }

  /**
   * Streams the loans of a revision that the caller's transaction is making. Where the one before
   * is in memory and this only adds an import to it, only that import is read.
   */
  public void readDraft(Revision draft, Progress progress, Consumer<LoanAssembler.Loan> action) {
    DecodedRevisions.Entry gathered = decoded.gather(draft);
    keepOnCommit(gathered, draft);
    LoanAssembler loans =
        assembler(draft, draft.number(), gathered, reporting(draft, progress, action));
    boolean adds = draft.number() > 1 && draft.imports().contains(draft.number());
    try (DecodedRevisions.Borrowed before =
        adds ? decoded.borrow(key(draft.datasetId(), draft.number() - 1)) : null) {
      if (before == null) {
        forEachRow(rowsOf(draft), List.of(), loans::add);
      } else {
        Deque<LoanAssembler.Loan> earlier = new ArrayDeque<>(before.loans);
        forEachRow(
            "dataset_id = ? and revision = ?",
            List.of(draft.datasetId(), draft.number()),
            row -> {
              while (!earlier.isEmpty()
                  && compareAsStored(earlier.element().history().loanId(), row.loanId()) <= 0) {
                loans.add(earlier.remove());
              }
              loans.add(row);
            });
        earlier.forEach(loans::add);
      }
      loans.finish();
    }
  }

  /** The collation "C" orders by code point, where {@link String#compareTo} goes by UTF-16. */
  static int compareAsStored(String a, String b) {
    for (int i = 0; i < Math.min(a.length(), b.length()); i++) {
      if (a.charAt(i) != b.charAt(i)) {
        return Integer.compare(a.codePointAt(i), b.codePointAt(i));
      }
    }
    return Integer.compare(a.length(), b.length());
  }

  private void keepOnCommit(DecodedRevisions.Entry gathered, Revision draft) {
    TransactionSynchronizationManager.registerSynchronization(
        new TransactionSynchronization() {
          private @Nullable RevisionKey key;

          @Override
          public void beforeCommit(boolean readOnly) {
            key = key(draft.datasetId(), draft.number());
          }

          @Override
          public void afterCompletion(int status) {
            if (status == STATUS_COMMITTED && key != null) {
              gathered.keepAs(key);
            }
            gathered.close();
          }
        });
  }

  private RevisionKey key(int datasetId, int revision) {
    return jdbc
        .query(
            "select created_at, (select count(*) from erased_column e where e.dataset_id ="
                + " r.dataset_id) from dataset_revision r where dataset_id = ? and revision = ?",
            (row, number) ->
                new RevisionKey(
                    datasetId, revision, row.getTimestamp(1).toInstant(), row.getInt(2)),
            datasetId,
            revision)
        .stream()
        .findAny()
        .orElseThrow(
            () ->
                HttpRefusal.notFound("revision", "The dataset has no revision " + revision + "."));
  }

  private LoanAssembler assembler(
      Revision revision,
      int draft,
      DecodedRevisions.Entry gathered,
      Consumer<LoanAssembler.Loan> reader) {
    return new LoanAssembler(
        revision.imports(),
        draft,
        revision.stepMonths(),
        revision.summary().tapeRules(),
        workers,
        batch -> {
          gathered.add(batch);
          batch.forEach(reader);
        });
  }

  private static Consumer<LoanAssembler.Loan> reporting(
      Revision revision, Progress progress, Consumer<LoanAssembler.Loan> action) {
    long[] months = {0};
    return loan -> {
      months[0] += loan.history().size();
      progress.report(
          (double) months[0] / (double) Math.max(months[0] + 1, revision.summary().loanMonths()),
          "Reading loans");
      action.accept(loan);
    };
  }

  private static String rowsOf(Revision revision) {
    return SegmentRow.ofImports(revision.datasetId(), revision.imports());
  }

  private void forEachRow(String condition, List<?> parameters, Consumer<SegmentRow> action) {
    jdbc.execute(
        (ConnectionCallback<Boolean>)
            connection -> {
              SegmentRow.forEach(
                  connection,
                  condition,
                  parameters,
                  row -> {
                    action.accept(row);
                    return true;
                  });
              return true;
            });
  }

  /** Cuts a revision into ranges of so many loans, by one walk along the index. */
  public List<LoanRange> ranges(Revision revision, int loansInEach, Progress progress) {
    List<LoanRange> ranges = new ArrayList<>();
    transaction.executeWithoutResult(
        status -> {
          keep(revision);
          jdbc.execute(SegmentRow.BY_INDEX + "; set local enable_hashagg = off");
          for (List<LoanRange> next = rangeAfter(revision, "", loansInEach);
              !next.isEmpty();
              next = rangeAfter(revision, next.get(0).last(), loansInEach)) {
            progress.report(0, "Dividing the loans");
            ranges.addAll(next);
          }
        });
    return ranges;
  }

  /** One range, or none at the end. No loan's id is empty. */
  private List<LoanRange> rangeAfter(Revision revision, String loanId, int loans) {
    return jdbc.query(
        "select min(loan_id), max(loan_id), sum(records) from (select loan_id, "
            + "sum(case when imports is null then greatest(length, 1) else (select count(*) from"
            + " unnest(imports) as each where each = any ("
            + SegmentRow.array(revision.imports())
            + ")) end) as records from loan_segment where "
            + rowsOf(revision)
            + " and loan_id > ? group by loan_id order by loan_id limit ?) as loans having count(*)"
            + " > 0",
        (row, number) ->
            new LoanRange(
                revision.datasetId(),
                List.copyOf(revision.imports()),
                revision.stepMonths(),
                revision.summary().tapeRules(),
                row.getString(1),
                row.getString(2),
                row.getLong(3)),
        loanId,
        loans);
  }

  /** A dataset deleted after a job was queued must fail the job, not read as empty. */
  public void keep(Revision revision) {
    if (jdbc.queryForList("select id from dataset where id = ? for key share", revision.datasetId())
        .isEmpty()) {
      throw HttpRefusal.notFound(
          "dataset", "The dataset " + revision.name() + " has been deleted.");
    }
  }

  /** Waits for those that {@link #keep} the dataset. */
  public void lockForDeletion(int datasetId) {
    jdbc.queryForList("select id from dataset where id = ? for update", datasetId);
  }

  public void delete(int datasetId) {
    jdbc.update("delete from loan_segment where dataset_id = ?", datasetId);
    decoded.forget(datasetId);
  }

  /** Lets go of loans that no one has read for long, or that were deleted or lost a column. */
  void forgetStale() {
    decoded.forgetIdle();
    for (int datasetId : decoded.datasets()) {
      if (jdbc.queryForList("select id from dataset where id = ?", datasetId).isEmpty()) {
        decoded.forget(datasetId);
      } else {
        decoded.forgetBefore(
            datasetId,
            jdbc.queryForList("select name from erased_column where dataset_id = ?", datasetId)
                .size());
      }
    }
  }
}
