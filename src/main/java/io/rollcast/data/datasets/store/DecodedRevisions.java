package io.rollcast.data.datasets.store;

import io.rollcast.data.datasets.revision.Revision;
import io.rollcast.data.datasets.revision.RevisionKey;
import io.rollcast.data.datasets.revision.Summary;
import io.rollcast.engine.loan.HistorySegment;
import io.rollcast.engine.loan.TapeRules;
import io.rollcast.platform.MemoryBudget;
import io.rollcast.platform.executor.segments.LoanAssembler;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/**
 * The loans of the revisions that were read last, kept in memory that no call or job wants. A
 * revision changes only by an erasure, which changes its key, so what is kept is never stale.
 */
@Component
class DecodedRevisions {
  /** A change of reserves is explained from two. */
  private static final int OF_ONE_DATASET = 2;

  private static final Duration KEPT_IDLE = Duration.ofMinutes(30);

  /** On the heap: a loan's history, and each of its records there. */
  private static final int LOAN_BYTES = 320;

  private static final int RECORD_BYTES = 21;

  private final MemoryBudget budget;
  private final long mostBytes;

  /** The one used longest ago is first. */
  private final List<Entry> entries = new ArrayList<>();

  private long heldBytes;

  DecodedRevisions(MemoryBudget budget) {
    this.budget = budget;
    mostBytes = budget.capacity() / 3;
    budget.register(this::reclaim);
  }

  /** One revision's loans, as they are gathered and then kept. */
  final class Entry implements AutoCloseable {
    private final int datasetId;
    private final TapeRules rules;
    private List<LoanAssembler.Loan> loans = new ArrayList<>();
    private @Nullable RevisionKey key;
    private Instant used = Instant.now();
    private long bytes;
    private int readers;
    private boolean dropped;

    private Entry(int datasetId, TapeRules rules) {
      this.datasetId = datasetId;
      this.rules = rules;
    }

    /** Gives up for good once there is no room. */
    void add(List<LoanAssembler.Loan> batch) {
      long weight = weigh(batch);
      synchronized (DecodedRevisions.this) {
        if (dropped) {
          return;
        } else if (!makeRoom(weight, this)) {
          drop();
          return;
        }
        bytes += weight;
        heldBytes += weight;
        for (LoanAssembler.Loan loan : batch) {
          if (!loan.segments().isEmpty()) {
            loans.add(
                new LoanAssembler.Loan(loan.history(), loan.segments(), List.of(), List.of()));
          }
        }
      }
    }

    /** Says that all of the revision's loans have been added. */
    void keepAs(RevisionKey revision) {
      synchronized (DecodedRevisions.this) {
        if (!dropped) {
          dropWhere(other -> revision.equals(other.key));
          List<Entry> others =
              entries.stream()
                  .filter(each -> each.datasetId == datasetId && each.key != null)
                  .toList();
          others.subList(0, Math.max(0, others.size() + 1 - OF_ONE_DATASET)).forEach(Entry::drop);
          key = revision;
        }
      }
    }

    /** Ends the gathering, which is lost unless it was kept. */
    @Override
    public void close() {
      synchronized (DecodedRevisions.this) {
        if (key == null) {
          drop();
        }
      }
    }

    private void drop() {
      dropped = true;
      entries.remove(this);
      if (readers == 0) {
        loans = List.of();
        heldBytes -= bytes;
        budget.releaseSpare(bytes);
        bytes = 0;
      }
    }
  }

  /** A kept revision, which stays counted in the budget until this is closed. */
  final class Borrowed implements AutoCloseable {
    private final Entry entry;

    /** In order of id. */
    final List<LoanAssembler.Loan> loans;

    /** Those that the histories were made under. */
    final TapeRules rules;

    private Borrowed(Entry entry) {
      this.entry = entry;
      loans = entry.loans;
      rules = entry.rules;
      entry.used = Instant.now();
      entry.readers++;
    }

    @Override
    public void close() {
      synchronized (DecodedRevisions.this) {
        entry.readers--;
        if (entry.dropped) {
          entry.drop();
        }
      }
    }
  }

  synchronized @Nullable Borrowed borrow(RevisionKey revision) {
    Entry found = entries.stream().filter(each -> revision.equals(each.key)).findAny().orElse(null);
    if (found == null) {
      return null;
    }
    entries.remove(found);
    entries.add(found);
    return new Borrowed(found);
  }

  /** Starts on a revision. One that is plainly too large pushes out no other. */
  synchronized Entry gather(Revision revision) {
    Summary size = revision.summary();
    Entry entry = new Entry(revision.datasetId(), size.tapeRules());
    entry.dropped =
        (RECORD_BYTES + Double.BYTES) * size.loanMonths() + 2 * LOAN_BYTES * size.loans()
            > mostBytes;
    if (!entry.dropped) {
      entries.add(entry);
    }
    return entry;
  }

  synchronized void forget(int datasetId) {
    dropWhere(entry -> entry.datasetId == datasetId);
  }

  /** Those from before so many of the dataset's columns had been erased. */
  synchronized void forgetBefore(int datasetId, int erasures) {
    dropWhere(
        entry ->
            entry.datasetId == datasetId && entry.key != null && entry.key.erasures() < erasures);
  }

  synchronized void forgetIdle() {
    dropWhere(entry -> entry.used.plus(KEPT_IDLE).isBefore(Instant.now()));
  }

  synchronized List<Integer> datasets() {
    return entries.stream().map(entry -> entry.datasetId).distinct().toList();
  }

  private synchronized void reclaim(long bytes) {
    long left = heldBytes - bytes;
    dropWhere(entry -> heldBytes > left);
  }

  private boolean makeRoom(long bytes, Entry growing) {
    while (heldBytes + bytes > mostBytes || !budget.tryHoldSpare(bytes)) {
      Optional<Entry> idle =
          entries.stream().filter(each -> !each.equals(growing) && each.readers == 0).findFirst();
      if (idle.isEmpty()) {
        return false;
      }
      idle.get().drop();
    }
    return true;
  }

  private void dropWhere(Predicate<Entry> test) {
    for (Entry entry : List.copyOf(entries)) {
      if (test.test(entry)) {
        entry.drop();
      }
    }
  }

  private static long weigh(List<LoanAssembler.Loan> batch) {
    long bytes = 0;
    for (LoanAssembler.Loan loan : batch) {
      bytes += LOAN_BYTES + (long) RECORD_BYTES * loan.history().size();
      for (HistorySegment segment : loan.segments()) {
        bytes += segment.weight();
      }
    }
    return bytes;
  }
}
