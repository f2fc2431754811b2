package io.rollcast.platform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;
import org.slf4j.MDC;

class WorkContextTest {
  private static final Reach BOOK = new Reach(List.of("book"), List.of());

  private static final List<Runnable> NEED_A_CONTEXT =
      List.of(
          Reach::present,
          () -> Reach.useDataset("book"),
          () -> Reach.useModel("pd"),
          () -> Reach.plan(() -> "order"),
          Caller::name,
          () -> Memory.need(1),
          () -> Memory.allow(1),
          () -> Memory.expect(1));

  @Test
  void anUnmarkedThreadHasNoReachAndCannotClaimMemory() {
    for (Runnable use : NEED_A_CONTEXT) {
      assertThatIllegalStateException()
          .isThrownBy(use::run)
          .withMessageEndingWith("is on no call, job or chore");
    }
  }

  @Test
  void workThatIsMovedToAnotherThreadTakesNothingWithIt() {
    for (Runnable use : NEED_A_CONTEXT) {
      WorkContext.asService(
          DatabaseUse.CHORE,
          () -> {
            use.run();
            assertThatThrownBy(
                    CompletableFuture.runAsync(use, run -> new Thread(run).start())::join)
                .hasCauseInstanceOf(IllegalStateException.class);
          });
    }
  }

  @Test
  void aRequestHasNoReachUntilItsCallerIsIdentified() {
    WorkContext request = WorkContext.ofRequest("r1");
    try (request) {
      assertThatThrownBy(Reach::present).hasMessage("The caller is not identified");

      Caller.identify("branch", "key:branch", BOOK);

      assertThat(Reach.useDataset("book")).isEqualTo("book");
      assertThat(Reach.behindModel(() -> Reach.useDataset("other"))).isEqualTo("other");
      assertThatThrownBy(() -> Reach.useDataset("other"))
          .hasFieldOrPropertyWithValue("code", "key-limited");
    }
  }

  @Test
  void aCallKeepsItsCallerThroughItsPartsAndLeavesNothingOnItsThread() {
    MemoryBudget budget = new MemoryBudget(64 * Memory.MB, Duration.ZERO);
    WorkContext request = WorkContext.ofRequest("r1");
    try (request) {
      Caller.identify("branch", "key:branch", BOOK);
      try (CallShare call = new CallShare(budget, new Semaphore(1), DatabaseUse.SLOW_CALL)) {
        assertThat(
                Reach.plan(
                        () ->
                            List.<Object>of(
                                Caller.name(),
                                Reach.present(),
                                DatabaseUse.current(),
                                call.equals(CallShare.current())))
                    .work())
            .containsExactly("branch", BOOK, DatabaseUse.SLOW_CALL, true);
      }
      assertThat(CallShare.current()).isNull();
      assertThat(MDC.get("caller")).isEqualTo("branch");
    }
    assertThat(WorkContext.current()).isNull();
    assertThat(DatabaseUse.current()).isEqualTo(DatabaseUse.CHORE);
    assertThat(MDC.get("requestId")).isNull();
  }
}
