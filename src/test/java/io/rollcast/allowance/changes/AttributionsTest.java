package io.rollcast.allowance.changes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.rollcast.engine.Progress;
import io.rollcast.engine.reserve.change.SettledLosses;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class AttributionsTest {
  private final Attributions attributions = new Attributions();
  private final Attributions.Runs runs =
      new Attributions.Runs(UUID.randomUUID(), Instant.EPOCH, UUID.randomUUID(), Instant.EPOCH);
  private final Attributions.Causes causes =
      new Attributions.Causes(List.of(), null, new SettledLosses(0, 0, 0));

  private static Attributions.Causes cancelled() {
    throw new CancellationException();
  }

  @Test
  void workThatWasCancelledIsDoneAgainAndWorkThatEndedIsNot() {
    assertThatThrownBy(() -> attributions.of(runs, Progress.NONE, AttributionsTest::cancelled))
        .isInstanceOf(CancellationException.class);
    assertThat(attributions.of(runs, Progress.NONE, () -> causes)).isSameAs(causes);
    assertThat(attributions.of(runs, Progress.NONE, AttributionsTest::cancelled)).isSameAs(causes);
  }

  @Test
  void aSecondCallerWaitsForTheFirst() {
    CompletableFuture<Boolean> started = new CompletableFuture<>();
    CompletableFuture<Attributions.Causes> awaited = new CompletableFuture<>();
    CompletableFuture<Attributions.Causes> first =
        CompletableFuture.supplyAsync(
            () ->
                attributions.of(
                    runs,
                    Progress.NONE,
                    () -> {
                      started.complete(true);
                      return awaited.join();
                    }));
    started.join();
    assertThat(
            attributions.of(
                runs, (fraction, step) -> awaited.complete(causes), AttributionsTest::cancelled))
        .isSameAs(first.join());
  }
}
