package io.rollcast.engine.training;

import io.rollcast.engine.Require;
import io.rollcast.engine.economy.Indicator;
import io.rollcast.engine.economy.Reversion;
import io.rollcast.engine.model.hazard.HazardSettings;
import io.rollcast.engine.series.Dynamics;
import io.rollcast.engine.state.SchemeKind;
import io.rollcast.engine.state.StateScheme;

/** The checks that several specs share. They name values as a request does. */
final class SpecChecks {
  private SpecChecks() {}

  static void hazard(StateScheme scheme, int baselineMonths) {
    if (scheme.kind() != SchemeKind.TERMINATION) {
      throw HazardSettings.needsTermination();
    }
    Require.between("baselineMonths", baselineMonths, 1, 1200);
  }

  static void reversion(Reversion reversion) {
    Require.between("forecastMonths", reversion.forecastMonths(), 1, 120);
    Require.between("reversionMonths", reversion.reversionMonths(), 0, 600);
  }

  static void indicator(Indicator indicator) {
    if (indicator.kind() != Indicator.Kind.LEVEL) {
      Require.between("overMonths", indicator.overMonths(), 1, 120);
    }
  }

  /** A static model has nothing to test, and so takes no draws. */
  static void bootstrap(Dynamics dynamics, int draws) {
    if (dynamics == Dynamics.STATIC) {
      Require.absent("bootstrapDraws", draws == 0 ? null : draws, "when dynamics is static");
    }
    Require.between("bootstrapDraws", draws, 0, 999);
  }
}
