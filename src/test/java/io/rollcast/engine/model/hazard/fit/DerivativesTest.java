package io.rollcast.engine.model.hazard.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.rollcast.engine.Progress;
import io.rollcast.engine.math.optimise.PenalisedLikelihood;
import io.rollcast.engine.model.hazard.Baseline;
import io.rollcast.engine.model.hazard.Link;
import io.rollcast.engine.model.hazard.MassPoints;
import io.rollcast.engine.model.hazard.SimulatedSpells;
import io.rollcast.engine.model.hazard.Ties;
import java.util.ArrayList;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Every likelihood's gradient and information, against central differences at a random point. */
class DerivativesTest {
  private static final double NUDGE = 1e-5;

  @ParameterizedTest
  @CsvSource({
    "LOGIT,STEP,1",
    "GROUPED,STEP,1",
    "GROUPED,POLYNOMIAL,2",
    "LOGIT,PSA,2",
    "LOGIT,STEP,3",
    "GROUPED,STEP,3"
  })
  void ofTheFullLikelihood(Link link, Baseline.Shape shape, int classes) {
    HazardData data = data(link, shape);
    HazardLikelihood likelihood =
        new HazardLikelihood(
            data.rows(), link, data.layout().withClasses(classes), data.columns(), 0.7);
    double[] point =
        new SplittableRandom(classes)
            .doubles(likelihood.layout().parameters(), -0.8, 0.8)
            .toArray();
    for (int p = 0; p < likelihood.layout().slopesAt(0) && shape != Baseline.Shape.PSA; p++) {
      point[p] -= 4;
    }

    assertDerivatives(likelihood, point);
  }

  @ParameterizedTest
  @EnumSource
  void ofThePartialLikelihood(Ties ties) {
    assertDerivatives(
        new CoxLikelihood(data(Link.GROUPED, Baseline.Shape.STEP).rows(), 0, 2, ties, 0.7),
        new double[] {0.4, -0.6});
  }

  @ParameterizedTest
  @EnumSource
  void probabilitiesSumToOneAtEverySizeOfHazard(Link link) {
    for (double total = 1e-12; total < 1e6; total *= 1.7) {
      assertThat(link.stay(total) + total * link.exit(total)).isCloseTo(1, within(1e-15));
    }
    assertThat(link.exit(1e-3 - 1e-15)).isCloseTo(link.exit(1e-3), within(1e-12));
    assertThat(link.slope(1e-3 - 1e-15, true)).isCloseTo(link.slope(1e-3, true), within(1e-10));
    assertThat(link.curvature(1e-3 - 1e-15, true))
        .isCloseTo(link.curvature(1e-3, true), within(1e-8));
  }

  private static HazardData data(Link link, Baseline.Shape shape) {
    SimulatedSpells spells = new SimulatedSpells(link, 1, 0.4);
    HazardData data =
        HazardData.read(
            spells.specification(null, shape, MassPoints.ONE),
            spells.data(spells.loans(300, 1)),
            Progress.NONE,
            new ArrayList<>());
    assertThat(data.layout().slopes()).doesNotContain(0);
    return data;
  }

  private static void assertDerivatives(PenalisedLikelihood objective, double[] point) {
    PenalisedLikelihood.Local here = objective.at(point);
    for (int p = 0; p < point.length; p++) {
      double[] nudged = point.clone();
      nudged[p] += NUDGE;
      PenalisedLikelihood.Local above = objective.at(nudged);
      nudged[p] -= 2 * NUDGE;
      PenalisedLikelihood.Local below = objective.at(nudged);
      assertThat(here.gradient()[p])
          .as("gradient %d", p)
          .isCloseTo((above.value() - below.value()) / (2 * NUDGE), within(1e-5));
      for (int q = 0; q < point.length; q++) {
        assertThat(here.information()[p][q])
            .as("information %d, %d", p, q)
            .isCloseTo((below.gradient()[q] - above.gradient()[q]) / (2 * NUDGE), within(1e-5));
      }
    }
  }
}
