package io.rollcast.platform.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.rollcast.platform.CallShare;
import io.rollcast.platform.DatabaseUse;
import io.rollcast.platform.Memory;
import io.rollcast.platform.MemoryBudget;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;

class ClaimingStreamTest {

  private final MemoryBudget budget = new MemoryBudget(8 * Memory.MB, Duration.ZERO);

  @Test
  void aBodyCostsWhatItsObjectsTakeWhetherOrNotItStatesItsLength() throws IOException {
    String text = "\"" + "x".repeat(300_000) + "\"";
    String loans = "[" + "{},".repeat(100_000) + "{}]";
    for (long length : new long[] {-1, text.length()}) {
      read(text, length);
      assertThatThrownBy(() -> read(loans, length))
          .cause()
          .hasFieldOrPropertyWithValue("code", "too-large-for-memory");
    }
    assertThat(budget.tryHoldSpare(budget.capacity())).isTrue();
  }

  @Test
  void aSmallCallTakesNoPlaceAndNothingFromTheBudget() {
    assertThat(budget.tryHoldSpare(budget.capacity())).isTrue();
    try (CallShare call = new CallShare(budget, new Semaphore(0), DatabaseUse.CALL)) {
      Memory.need(CallShare.SMALL_BYTES);
      assertThat(call.isLarge()).isFalse();
      assertThatThrownBy(() -> Memory.need(1)).cause().hasFieldOrPropertyWithValue("code", "busy");
    }
  }

  @Test
  void aCallThatWaitsForAJobKeepsOnlyItsRequest() throws IOException {
    try (CallShare call = new CallShare(budget, new Semaphore(1), DatabaseUse.CALL)) {
      new ClaimingStream(new ByteArrayInputStream(new byte[100_000]), 100_000).readAllBytes();
      assertThat(Memory.allow(Long.MAX_VALUE)).isEqualTo(budget.callCapacity() - 600_000);
      call.startWaiting();
      assertThat(budget.tryHoldSpare(budget.capacity() - 300_000)).isTrue();
      assertThat(budget.tryHoldSpare(1)).isFalse();
    }
  }

  private void read(String body, long length) throws IOException {
    CallShare call = new CallShare(budget, new Semaphore(1), DatabaseUse.CALL);
    try (call) {
      byte[] bytes = body.getBytes(StandardCharsets.UTF_8);
      assertThat(new ClaimingStream(new ByteArrayInputStream(bytes), length).readAllBytes())
          .isEqualTo(bytes);
    }
  }
}
