package io.rollcast.engine.scoring;

import io.rollcast.engine.Refusal;
import io.rollcast.engine.book.LiveLoan;
import io.rollcast.engine.math.linear.Kernels;
import io.rollcast.engine.model.TransitionModel;
import io.rollcast.engine.projection.block.Assumptions;
import io.rollcast.engine.projection.block.BlockProjection;
import io.rollcast.engine.state.State;
import io.rollcast.engine.state.StateScheme;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The chance of being in a state or a worse one at any step, whatever the loan does afterwards. */
record Reaching(TransitionModel model, State target) implements Serializable {

  /** Refuses a state that the model lacks, or that is no trouble. */
  static Reaching of(TransitionModel model, String name) {
    StateScheme scheme = model.scheme();
    List<State> late =
        IntStream.range(0, scheme.size())
            .mapToObj(scheme::state)
            .filter(state -> state.worseThan(State.behind(0)))
            .toList();
    return new Reaching(
        model,
        late.stream()
            .filter(state -> state.name().equals(name))
            .findFirst()
            .orElseThrow(
                () ->
                    new Refusal(
                        "invalid-value",
                        "reach is "
                            + Refusal.quote(name)
                            + ". Give one of the model's late states: "
                            + late.stream().map(State::name).toList()
                            + ".")));
  }

  boolean counts(int state) {
    State there = model.scheme().state(state);
    return there.equals(target) || (!target.absorbs() && there.worseThan(target));
  }

  /** For each loan. One that is there already has a chance of 1. */
  double[] within(int steps, List<LiveLoan> loans) {
    int[] live = Arrays.stream(model.scheme().live()).filter(this::counts).toArray();
    BlockProjection paths = new BlockProjection(model, loans, Assumptions.FLAT);
    double[] reached = new double[loans.size()];
    for (int step = 0; step <= steps; step++) {
      if (step > 0) {
        paths.step();
      }
      for (int state : live) {
        Kernels.add(reached, paths.stopAt(state));
      }
    }
    int ended = model.scheme().withRole(State.Role.DEFAULT);
    if (ended >= 0) {
      Kernels.add(reached, paths.probability(ended));
    }
    Arrays.setAll(reached, loan -> Math.min(1, reached[loan]));
    return reached;
  }
}
