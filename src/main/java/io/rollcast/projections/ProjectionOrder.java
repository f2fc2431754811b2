package io.rollcast.projections;

import io.rollcast.datasets.revision.Revision;
import io.rollcast.engine.Require;
import io.rollcast.engine.covariate.Grouping;
import io.rollcast.engine.economy.Outlook;
import io.rollcast.engine.model.TransitionModel;
import io.rollcast.engine.model.Uncertainty;
import io.rollcast.engine.projection.PortfolioProjection;
import io.rollcast.engine.projection.block.Assumptions;
import io.rollcast.loans.GivenLoans;
import io.rollcast.macro.Economies;
import io.rollcast.macro.StoredScenario;
import io.rollcast.models.LoadedModel;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.Well19937c;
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
    ProjectionRequest.@Nullable Intervals intervals) {

  private static final int MAX_MULTIPLIERS = 100;

  boolean shiftScenario() {
    return Boolean.TRUE.equals(request.shiftScenario());
  }

  List<ProjectionRequest.MoveMultiplier> multipliers() {
    return Objects.requireNonNullElse(request.multipliers(), List.of());
  }

  /** Refuses a scenario that does not cover the start, and a faulty multiplier. */
  Assumptions assumptions(TransitionModel model) {
    Require.between("The number of multipliers", multipliers().size(), 0, MAX_MULTIPLIERS);
    return new Assumptions(
        scenario == null
            ? Outlook.FLAT
            : scenario.scenario().outlook(asOf, steps * model.stepMonths(), shiftScenario()),
        request.frozen(),
        multipliers().stream().map(each -> each.resolve(model.scheme(), asOf)).toList());
  }

  Grouping grouping() {
    return new Grouping(
        Objects.requireNonNullElse(request.groupBy(), List.of()),
        GivenLoans.attributes(dataset, request.loans()));
  }

  PortfolioProjection.Setup setup(TransitionModel model) {
    List<TransitionModel> draws = new ArrayList<>();
    if (intervals != null) {
      Uncertainty uncertainty = Objects.requireNonNull(model.uncertainty());
      RandomGenerator random = new Well19937c(Require.required("seed", intervals.seed()));
      IntStream.range(0, Require.required("draws", intervals.draws()))
          .forEach(draw -> draws.add(uncertainty.draw(random)));
    }
    return new PortfolioProjection.Setup(model, draws, assumptions(model), steps, grouping());
  }
}
