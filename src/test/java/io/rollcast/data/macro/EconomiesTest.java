package io.rollcast.data.macro;

import static org.assertj.core.api.Assertions.assertThat;

import io.rollcast.Api;
import io.rollcast.AsService;
import io.rollcast.TestService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(AsService.class)
class EconomiesTest {
  /** An edition that had been pushed out would be read again, as another object. */
  @Test
  void theEditionThatScoringReadsStaysInMemoryWhileJobsReadOthers() {
    Economies economies = TestService.bean(Economies.class);
    Economies.Edition scored = economies.inMemory(Api.fresh("scored"), null);

    for (int round = 0; round < 20; round++) {
      for (int other = 0; other < 20; other++) {
        economies.load(new Economies.Pin("pushing-" + other, 0));
      }
    }

    assertThat(economies.inMemory(scored.name(), null)).isSameAs(scored);
  }
}
