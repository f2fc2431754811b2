package io.rollcast.projections;

import io.rollcast.datasets.Revision;
import io.rollcast.engine.economy.Outlook;
import io.rollcast.engine.projection.Assumptions;
import io.rollcast.macro.Economies;
import io.rollcast.macro.StoredScenario;
import io.rollcast.models.Version;
import org.jspecify.annotations.Nullable;

/**
 * A checked request, with every input pinned.
 *
 * @param asOf {@link Months#NONE} for a start distribution with no month
 */
record ProjectionOrder(
    ProjectionRequest request,
    Version.Key version,
    @Nullable Revision dataset,
    Economies.Pin economy,
    @Nullable StoredScenario scenario,
    int asOf,
    int steps) {

  boolean shiftScenario() {
    return Boolean.TRUE.equals(request.shiftScenario());
  }

  Assumptions assumptions(int stepMonths) {
    return new Assumptions(
        scenario == null
            ? Outlook.FLAT
            : scenario.scenario().outlook(asOf, steps * stepMonths, shiftScenario()),
        request.frozen());
  }
}
