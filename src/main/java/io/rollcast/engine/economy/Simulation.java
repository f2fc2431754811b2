package io.rollcast.engine.economy;

import io.rollcast.engine.Require;
import java.io.Serializable;

/**
 * Asks for economies to be drawn around each scenario.
 *
 * @param paths how many. The work grows with them
 * @param volatility multiplies the size of every shock: 1 for history's, and 0 for none
 */
public record Simulation(int paths, long seed, double volatility) implements Serializable {
  public static final Simulation DEFAULT = new Simulation(40, 1, 1);

  public Simulation {
    Require.between("simulation.paths", paths, 10, 5000);
    Require.between("simulation.volatility", volatility, 0, 3);
  }
}
