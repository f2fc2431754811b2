package io.rollcast.data.datasets.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.rollcast.data.datasets.revision.Revision;
import io.rollcast.data.datasets.revision.RevisionKey;
import io.rollcast.data.datasets.revision.Summary;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.loan.HistorySegment;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.loan.LoanRecord;
import io.rollcast.engine.loan.RandomLoans;
import io.rollcast.engine.loan.TapeRules;
import io.rollcast.platform.MemoryBudget;
import io.rollcast.platform.executor.segments.LoanAssembler;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DecodedRevisionsTest {
  private static final long CAPACITY = 300_000;

  private final MemoryBudget budget = new MemoryBudget(CAPACITY, Duration.ofMillis(1));
  private final DecodedRevisions cache = new DecodedRevisions(budget);

  private static RevisionKey key(int dataset, int revision) {
    return new RevisionKey(dataset, revision, Instant.EPOCH, 0);
  }

  /** Each loan weighs about 600 bytes. */
  private void keep(int dataset, int revision, int loans) {
    List<HistorySegment> segments =
        HistorySegment.cut(List.of(new LoanRecord().month(RandomLoans.FIRST)), 1);
    LoanAssembler.Loan loan =
        new LoanAssembler.Loan(new LoanHistory("A", 1, segments), segments, List.of(), List.of());
    try (DecodedRevisions.Entry entry =
        cache.gather(
            new Revision(
                dataset,
                "d",
                revision,
                List.of(),
                1,
                "e",
                false,
                Summary.expecting(0, TapeRules.NONE)))) {
      IntStream.range(0, loans).forEach(i -> entry.add(List.of(loan)));
      entry.keepAs(key(dataset, revision));
    }
  }

  private boolean holds(int dataset, int revision) {
    try (DecodedRevisions.Borrowed entry = cache.borrow(key(dataset, revision))) {
      return entry != null;
    }
  }

  @Test
  void aRevisionThatDoesNotFitIsNotKeptInPart() {
    keep(1, 1, 1_000);

    assertThat(holds(1, 1)).isFalse();
    assertThat(budget.tryHoldSpare(CAPACITY)).isTrue();
  }

  @Test
  void theOneUsedLongestAgoMakesRoom() {
    keep(1, 1, 70);
    keep(2, 1, 70);
    assertThat(holds(1, 1)).isTrue();
    keep(3, 1, 70);

    assertThat(cache.datasets()).containsExactly(1, 3);
  }

  @Test
  void twoRevisionsOfADatasetAreKept() {
    IntStream.rangeClosed(1, 3).forEach(revision -> keep(1, revision, 1));

    assertThat(List.of(holds(1, 1), holds(1, 2), holds(1, 3))).containsExactly(false, true, true);
  }

  @Test
  void aCallTakesTheMemoryBackOnceNoOneReadsIt() {
    keep(1, 1, 100);

    try (MemoryBudget.CallLease call = budget.forCall()) {
      try (DecodedRevisions.Borrowed read = Objects.requireNonNull(cache.borrow(key(1, 1)))) {
        assertThatThrownBy(() -> call.growTo(budget.callCapacity())).isInstanceOf(Refusal.class);
        assertThat(read.loans).hasSize(100);
      }
      call.growTo(budget.callCapacity());
    }
    assertThat(holds(1, 1)).isFalse();
  }
}
