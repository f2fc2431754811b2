package io.rollcast.modelling.cluster.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.BooleanSupplier;

/** Polls for what another thread or process brings about. */
final class Waits {
  private Waits() {}

  static void until(BooleanSupplier condition) throws InterruptedException {
    for (int tries = 0; !condition.getAsBoolean(); tries++) {
      assertThat(tries).as("polls for a condition").isLessThan(3600);
      Thread.sleep(50);
    }
  }
}
