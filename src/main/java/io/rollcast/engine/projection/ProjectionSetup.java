package io.rollcast.engine.projection;

import io.rollcast.engine.covariate.Covariate;
import io.rollcast.engine.covariate.Grouping;
import io.rollcast.engine.economy.SimulatedEconomies;
import io.rollcast.engine.model.TransitionModel;
import io.rollcast.engine.model.Uncertainty;
import io.rollcast.engine.projection.block.Assumptions;
import io.rollcast.engine.projection.block.Totals;
import java.io.Serializable;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.Well19937c;
import org.jspecify.annotations.Nullable;

/**
 * A spec, resolved against a model and a month. It goes with the work to wherever the loans are.
 *
 * @param attributes the loans' own columns, which {@code groupBy} may name
 */
record ProjectionSetup(
    TransitionModel model,
    int asOf,
    int steps,
    Assumptions assumptions,
    List<String> groupBy,
    Map<String, Covariate.Type> attributes,
    @Nullable IntervalSpec intervals,
    @Nullable SimulatedEconomies economies)
    implements Serializable {

  Grouping grouping() {
    return new Grouping(groupBy, attributes);
  }

  int drawCount() {
    return economies != null ? economies.draws().size() : intervals == null ? 0 : intervals.draws();
  }

  /** The model under other plausible parameters. Every partition draws the same, from the seed. */
  List<TransitionModel> draws() {
    if (intervals == null) {
      return Collections.nCopies(drawCount(), model);
    }
    Uncertainty uncertainty = Objects.requireNonNull(model.uncertainty());
    RandomGenerator random = new Well19937c(intervals.seed());
    return IntStream.range(0, drawCount())
        .<TransitionModel>mapToObj(draw -> uncertainty.draw(random))
        .toList();
  }

  /** In a draw's own economy, if they are simulated. */
  Assumptions assumptionsOf(int draw) {
    return economies == null
        ? assumptions
        : new Assumptions(
            economies.around(assumptions.outlook(), economies.draws().get(draw)),
            false,
            assumptions.multipliers());
  }

  Totals noTotals() {
    return new Totals(steps, model.scheme().size());
  }
}
