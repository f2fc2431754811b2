package io.rollcast.engine.math.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class BinomialTest {
  @Test
  void fifteenDefaultsInAThousandAtOnePercent() {
    Binomial seen = new Binomial(15, 1000);

    assertThat(seen.jeffreys(0.01)).isCloseTo(0.063228, within(5e-7));
    assertThat(seen.atLeast(0.01)).isCloseTo(0.082412, within(5e-7));
  }

  /** With this many trials the normal curve is right to four places. */
  @Test
  void billionsOfTrials() {
    double spread = Math.sqrt(3e9 * 0.01 * 0.99);

    assertThat(
            new Binomial(30_000_000 + Math.round(Binomial.Z_975 * spread), 3_000_000_000L)
                .twoSided(0.01))
        .isCloseTo(0.05, within(1e-4));
  }

  @Test
  void anEventThatWasRuledOutOrCertain() {
    assertThat(new Binomial(1, 10).twoSided(0)).isZero();
    assertThat(new Binomial(0, 10).twoSided(0)).isOne();
    assertThat(new Binomial(10, 10).twoSided(1)).isOne();
    assertThat(new Binomial(0, 10).interval()[0]).isZero();
  }
}
