package io.rollcast.forecasting.projections;

import io.rollcast.data.counts.CountedBook;
import io.rollcast.data.datasets.revision.Revision;
import io.rollcast.data.macro.Economies;
import io.rollcast.data.macro.StoredScenario;
import io.rollcast.engine.model.TransitionModel;
import io.rollcast.engine.projection.MoveFactor;
import io.rollcast.engine.projection.ProjectionSpec;
import io.rollcast.engine.projection.Projector;
import io.rollcast.modelling.models.LoadedModel;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A checked request, with every input pinned.
 *
 * @param asOf {@link Months#NONE} for a start distribution with no month
 * @param steps for a projection to maturity, the most that the limits allow
 */
record ProjectionOrder(
    ProjectionRequest request,
    LoadedModel.Key version,
    @Nullable Revision dataset,
    Economies.Pin economy,
    @Nullable StoredScenario scenario,
    int asOf,
    int steps,
    ProjectionRequest.@Nullable Intervals intervals,
    @Nullable CountedBook counted) {

  List<ProjectionRequest.MoveMultiplier> multipliers() {
    return Objects.requireNonNullElse(request.multipliers(), List.of());
  }

  List<String> groupBy() {
    return Objects.requireNonNullElse(request.groupBy(), List.of());
  }

  Projector projector(TransitionModel model) {
    int months = steps * model.stepMonths();
    ProjectionSpec spec =
        request.months() == null
            ? ProjectionSpec.toMaturity(months)
            : ProjectionSpec.ofMonths(months);
    if (request.frozen()) {
      spec = spec.frozen();
    }
    if (scenario != null) {
      spec =
          request.shifted()
              ? spec.underShifted(scenario.scenario())
              : spec.under(scenario.scenario());
    }
    if (request.followsHistory()) {
      spec = spec.followingHistory();
    }
    if (intervals != null) {
      spec = spec.withIntervals(intervals.spec());
    }
    SimulationRequest simulation = request.drawn();
    if (simulation != null) {
      spec = spec.simulated(simulation.spec());
    }
    MoveFactor[] factors =
        multipliers().stream()
            .map(ProjectionRequest.MoveMultiplier::read)
            .toArray(MoveFactor[]::new);
    return new Projector(
        model, spec.withMultipliers(factors).groupedBy(groupBy().toArray(String[]::new)));
  }
}
