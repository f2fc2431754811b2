package io.rollcast.platform.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScoringFirstTest {
  /** A task of a millisecond, on four processors. */
  @ParameterizedTest
  @CsvSource({"0, 0", "20000, 70000", "2000000, 7000000", "90000000, 7000000"})
  void aJobRestsInProportionToScoring(long scoringNanos, long restNanos) {
    assertThat(ScoringFirst.rest(1_000_000, 1_000_000, scoringNanos, 4))
        .isCloseTo(restNanos, within(1L));
  }
}
