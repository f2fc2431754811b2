package io.rollcast.modelling.training;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.rollcast.engine.covariate.LoanData;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.model.fit.TrainingData;
import io.rollcast.modelling.models.TrainingRequest;
import io.rollcast.platform.CallShare;
import io.rollcast.platform.DatabaseUse;
import io.rollcast.platform.Memory;
import io.rollcast.platform.MemoryBudget;
import io.rollcast.platform.StoredJson;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;

class TrainingMemoryTest {

  @Test
  void aFitThatOutgrowsTheUsualGetsAllThereIsAndThenFailsByName() {
    MemoryBudget budget = new MemoryBudget(64 * Memory.MB, Duration.ZERO);
    TrainingRequest request = StoredJson.read("{\"covariates\": [\"dti\"]}", TrainingRequest.class);
    TrainingData data =
        new TrainingData(
            LoanData.of(List.of(), Economy.EMPTY), month -> true, 1L << 30, null, null, false);
    List<Long> megabytes = new ArrayList<>();
    CallShare share = new CallShare(budget, new Semaphore(1), DatabaseUse.CALL);
    try (share) {
      assertThatThrownBy(
              () ->
                  TrainingMemory.train(
                      request,
                      100_000,
                      1,
                      data,
                      given -> {
                        megabytes.add(given.memoryBytes() / Memory.MB);
                        throw MemoryBudget.tooLarge("The fit", 1L << 31, given.memoryBytes());
                      }))
          .hasFieldOrPropertyWithValue("code", "too-large-for-memory");
      assertThat(megabytes).containsExactly(10L, 62L);
      assertThat(budget.tryHoldSpare(budget.capacity())).isTrue();
    }
  }
}
