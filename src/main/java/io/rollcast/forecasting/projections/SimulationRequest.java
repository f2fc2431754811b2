package io.rollcast.forecasting.projections;

import io.rollcast.engine.economy.Simulation;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Economies to draw around the scenarios of a projection or a reserve. */
public record SimulationRequest(
    @Nullable Integer paths, @Nullable Long seed, @Nullable Double volatility) {
  /** Bands have no use for the strata that let a mean do with fewer. */
  static final int PATHS_FOR_BANDS = 100;

  public Simulation spec() {
    return new Simulation(
        Objects.requireNonNullElse(paths, Simulation.DEFAULT.paths()),
        Objects.requireNonNullElse(seed, Simulation.DEFAULT.seed()),
        Objects.requireNonNullElse(volatility, Simulation.DEFAULT.volatility()));
  }

  /** With its defaults written in, so that it always gives the same draws. */
  public SimulationRequest complete(int usualPaths) {
    Simulation spec = spec();
    return new SimulationRequest(
        Objects.requireNonNullElse(paths, usualPaths), spec.seed(), spec.volatility());
  }
}
