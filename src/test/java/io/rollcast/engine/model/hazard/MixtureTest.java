package io.rollcast.engine.model.hazard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.rollcast.engine.compute.Workers;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.model.fit.TrainedModel;
import io.rollcast.engine.model.report.EquationReport;
import io.rollcast.engine.model.report.MassPointReport;
import io.rollcast.platform.StoredJson;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** On simulated loans whose classes are known. */
class MixtureTest {
  private static final double FAST_SHARE = 0.4;

  private static TrainedModel train(
      SimulatedSpells spells, List<LoanHistory> loans, MassPoints classes) {
    return SimulatedSpells.train(
        spells.specification(null, Baseline.Shape.STEP, classes), spells.data(loans));
  }

  private static MassPointReport classes(TrainedModel trained) {
    return Objects.requireNonNull(trained.finding(MassPointReport.class));
  }

  /**
   * Errors, in standard errors, should look standard normal: that tests the estimates and their
   * errors together.
   */
  @ParameterizedTest
  @EnumSource
  void convergesOnTwentySeedsAndRecoversTheClasses(Link link) {
    SimulatedSpells spells = new SimulatedSpells(link, 1, FAST_SHARE);
    List<Double> errors = new ArrayList<>();
    for (int seed = 1; seed <= 20; seed++) {
      TrainedModel trained =
          train(spells, spells.loans(1500, seed), new MassPoints(2, false, 1, seed));

      assertThat(trained.converged()).as("seed %d: %s", seed, trained.warnings()).isTrue();
      MassPointReport.MassPoint slow = classes(trained).classes().get(0);
      MassPointReport.MassPoint fast = classes(trained).classes().get(1);
      assertThat(fast.share()).as("seed %d", seed).isCloseTo(FAST_SHARE, within(0.15));
      errors.add((fast.share() - FAST_SHARE) / fast.shareStandardError());
      for (int k = 0; k < 2; k++) {
        String cause = k == 0 ? "PREPAID" : "DEFAULT";
        MassPointReport.ClassLocation a = Objects.requireNonNull(fast.locations().get(cause));
        MassPointReport.ClassLocation b = Objects.requireNonNull(slow.locations().get(cause));
        errors.add(
            (a.estimate() - b.estimate() - SimulatedSpells.LOCATION[k])
                / (a.standardError() + b.standardError()));
      }
      EquationReport.Coefficient rate = trained.equations().get(0).coefficients().get(1);
      errors.add((rate.estimate() - SimulatedSpells.PER_RATE[0]) / rate.standardError());
    }
    assertThat(errors).allMatch(z -> Math.abs(z) < 4);
    assertThat(Math.sqrt(errors.stream().mapToDouble(z -> z * z).average().orElseThrow()))
        .isBetween(0.75, 1.25);
  }

  @ParameterizedTest
  @CsvSource({"LOGIT,1,0,1", "GROUPED,1,0,1", "GROUPED,3,0,1", "LOGIT,3,0.4,2", "GROUPED,1,0.4,2"})
  void bicFindsTheNumberOfClasses(Link link, int step, double fastShare, int expected) {
    SimulatedSpells spells = new SimulatedSpells(link, step, fastShare);

    TrainedModel trained =
        train(spells, spells.loans(1500, 7L + step), new MassPoints(3, true, 2, 1));

    assertThat(classes(trained).count()).isEqualTo(expected);
    assertThat(classes(trained).candidates())
        .hasSize(3)
        .allMatch(MassPointReport.ClassCount::converged);
    assertThat(trained.equations().get(0).bic())
        .isCloseTo(classes(trained).candidates().get(expected - 1).bic(), within(1e-8));
  }

  @Test
  void classesThatAreNotThereAreReported() {
    SimulatedSpells spells = new SimulatedSpells(Link.GROUPED, 1, 0);
    for (int seed = 1; seed <= 3; seed++) {
      TrainedModel trained =
          train(spells, spells.loans(800, seed), new MassPoints(3, false, 2, seed));

      assertThat(trained.warnings())
          .anyMatch(
              warning ->
                  warning.contains("collapsed") || warning.contains("BIC prefers one class"));
    }
  }

  @Test
  void oneSeedGivesOneFitOnAnyNumberOfThreads() {
    SimulatedSpells spells = new SimulatedSpells(Link.GROUPED, 1, FAST_SHARE);
    List<LoanHistory> loans = spells.loans(3000, 3);
    HazardSettings specification =
        spells.specification(null, Baseline.Shape.STEP, new MassPoints(2, false, 3, 5));
    ExecutorService threads = Executors.newFixedThreadPool(3);
    try {
      TrainedModel parallel =
          SimulatedSpells.train(
              specification, spells.data(loans, month -> true, new Workers(threads, 3)));

      assertThat(StoredJson.write(parallel.model()))
          .isEqualTo(
              StoredJson.write(SimulatedSpells.train(specification, spells.data(loans)).model()));
    } finally {
      threads.shutdown();
    }
  }
}
