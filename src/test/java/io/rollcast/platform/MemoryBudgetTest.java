package io.rollcast.platform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import io.rollcast.engine.Refusal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;

class MemoryBudgetTest {

  private final MemoryBudget patient = new MemoryBudget(6400, Duration.ofMinutes(1));
  private final MemoryBudget hasty = new MemoryBudget(6400, Duration.ZERO);

  @Test
  void aCallIsRefusedAsBusyOrAsTooLarge() {
    try (MemoryBudget.CallLease first = call(hasty, 4000)) {
      refused(() -> call(hasty, 2301), "busy");
      refused(() -> first.growTo(6301), "too-large-for-memory");
      try (MemoryBudget.CallLease rest = call(hasty, 2300)) {
        call(hasty, 100).close();
        refused(() -> rest.growTo(2301), "busy");
      }
    }
    call(hasty, 6300).close();
  }

  @Test
  void largeCallsQueueAndModestOnesPass() {
    MemoryBudget.CallLease first = call(patient, 4000);
    CompletableFuture<Void> second = queued(1, () -> call(patient, 6000).close());
    CompletableFuture<Void> third = queued(2, () -> call(patient, 1000).close());
    call(patient, 100).close();
    assertThat(third).isNotDone();
    first.close();
    CompletableFuture.allOf(second, third).join();
  }

  @Test
  void ofTwoCallsThatWaitForEachOtherTheNewerGivesWay() {
    MemoryBudget.CallLease older = call(patient, 3000);
    MemoryBudget.CallLease newer = call(patient, 3000);
    CompletableFuture<Void> growing = queued(1, () -> older.growTo(5000));
    refused(() -> newer.growTo(5000), "busy");
    newer.close();
    growing.join();
  }

  @Test
  void aJobWaitsForAJobAndCallsGoOn() {
    MemoryBudget.JobLease first = patient.forJob(Long.MAX_VALUE, () -> {});
    assertThat(first.bytes()).isEqualTo(5600);
    CompletableFuture<Void> second = queued(1, () -> patient.forJob(1, () -> {}).close());
    CompletableFuture<Void> large = queued(2, () -> call(patient, 701).close());
    call(patient, 700).close();
    refused(() -> patient.forJob(1, MemoryBudgetTest::giveUp), "gave-up");
    assertThat(second).isNotDone();
    first.close();
    CompletableFuture.allOf(second, large).join();
    assertThat(patient.tryHoldSpare(6400)).isTrue();
  }

  @Test
  void onlyTheOldestJobWaitsToGrow() {
    MemoryBudget.JobLease older = patient.forJob(2000, () -> {});
    MemoryBudget.JobLease newer = patient.forJob(2000, () -> {});
    assertThat(newer.growTo(3000, MemoryBudgetTest::giveUp)).isTrue();
    CompletableFuture<Void> growing = queued(1, () -> older.growTo(9000, () -> {}));
    assertThat(newer.growTo(3601, MemoryBudgetTest::giveUp)).isFalse();
    newer.close();
    growing.join();
    assertThat(older.bytes()).isEqualTo(5600);
  }

  @Test
  void cachesGiveBackWhatIsShortBeforeAnyoneWaits() {
    List<Long> asked = new ArrayList<>();
    hasty.register(
        bytes -> {
          asked.add(bytes);
          hasty.releaseSpare(bytes);
        });
    assertThat(hasty.tryHoldSpare(6000)).isTrue();
    assertThat(hasty.tryHoldSpare(401)).isFalse();
    call(hasty, 1000);
    hasty.forJob(2000, MemoryBudgetTest::giveUp);
    assertThat(asked).containsExactly(700L, 1900L);
    assertThat(hasty.tryHoldSpare(1)).isFalse();
  }

  @Test
  void noMixHoldsMoreThanTheBudgetOrLeavesAnyHeld() {
    AtomicLong held = new AtomicLong();
    AtomicLong most = new AtomicLong();
    List<CompletableFuture<Void>> threads = new ArrayList<>();
    for (int seed = 0; seed < 8; seed++) {
      Random random = new Random(seed);
      threads.add(
          onThread(
              () -> {
                for (int i = 0; i < 100; i++) {
                  long bytes = 2L + random.nextInt(5000);
                  try (AutoCloseable lease =
                      i % 4 == 0 ? patient.forJob(bytes, () -> {}) : call(patient, bytes / 2)) {
                    if (lease instanceof MemoryBudget.CallLease call) {
                      call.growTo(bytes);
                    }
                    most.accumulateAndGet(held.addAndGet(bytes), Math::max);
                    LockSupport.parkNanos(1);
                    held.addAndGet(-bytes);
                  } catch (Exception e) {
                    assertThat(e).hasFieldOrPropertyWithValue("code", "busy");
                  }
                }
              }));
    }
    threads.forEach(CompletableFuture::join);
    assertThat(most.get()).isBetween(4000L, 6400L);
    assertThat(patient.tryHoldSpare(6400)).isTrue();
  }

  private static MemoryBudget.CallLease call(MemoryBudget budget, long bytes) {
    MemoryBudget.CallLease lease = budget.forCall();
    lease.growTo(bytes);
    return lease;
  }

  private CompletableFuture<Void> queued(int place, Runnable work) {
    CompletableFuture<Void> future = onThread(work);
    await().pollInterval(Duration.ofMillis(5)).until(() -> patient.waiting() == place);
    return future;
  }

  private static CompletableFuture<Void> onThread(Runnable work) {
    return CompletableFuture.runAsync(work, task -> new Thread(task).start());
  }

  private static void giveUp() {
    throw new Refusal("gave-up", "It had to wait.");
  }

  private static void refused(Runnable work, String code) {
    assertThatThrownBy(work::run).hasFieldOrPropertyWithValue("code", code);
  }
}
