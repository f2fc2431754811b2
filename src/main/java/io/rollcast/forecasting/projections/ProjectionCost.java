package io.rollcast.forecasting.projections;

import io.rollcast.engine.projection.ProjectionResult;

/** The memory that a projection takes. It does not grow with the loans, which are not held. */
final class ProjectionCost {

  /** The engine refuses more segments times steps. */
  private static final long MOST_ROWS = 100_000;

  /** The loans of a block, each of which may be a segment. */
  private static final long BLOCK = 256;

  /** Blocks on their way through each of the engine's threads. */
  private static final long BLOCKS_A_THREAD = 4;

  private static final long FLOWS = 12;

  private ProjectionCost() {}

  /** At most, until the result is made. */
  static long ofSums(ProjectionOrder order, int states, int threads) {
    long steps = order.steps() + 1L;
    long row = Double.BYTES * (2L * states + FLOWS);
    ProjectionRequest.Intervals intervals = order.intervals();
    SimulationRequest simulation = order.request().drawn();
    long draws =
        simulation != null
            ? simulation.spec().paths()
            : intervals == null ? 0 : intervals.spec().draws();
    if (order.groupBy().isEmpty()) {
      return (draws + 1) * steps * row;
    }
    long blocks = (BLOCKS_A_THREAD * threads + 1) * Math.min(MOST_ROWS, BLOCK * steps) * row;
    return (draws * steps + MOST_ROWS) * row + Math.max(blocks, MOST_ROWS * ofStep(states));
  }

  /** A result, with its JSON as it is written and then sent to the database. */
  static long ofReport(ProjectionResult result, int states) {
    long steps = result.steps().size() * (result.segments().size() + 1L);
    return steps * (ofStep(states) + 3 * (450 + 50L * states));
  }

  private static long ofStep(int states) {
    return 600 + 130L * states;
  }
}
