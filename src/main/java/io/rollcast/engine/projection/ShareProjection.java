package io.rollcast.engine.projection;

import io.rollcast.engine.book.LiveLoan;
import io.rollcast.engine.covariate.LoanFacts;
import io.rollcast.engine.covariate.LoanMonth;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.economy.Outlook;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.loan.LoanRecord;
import io.rollcast.engine.model.Dated;
import io.rollcast.engine.model.TransitionModel;
import io.rollcast.engine.projection.block.Assumptions;
import io.rollcast.engine.projection.block.BlockProjection;
import io.rollcast.engine.projection.block.Totals;
import io.rollcast.engine.state.StateScheme;
import io.rollcast.engine.warning.Warning;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Projects {@link StateShares}: one stand-in loan for each live state, weighted by its share.
 *
 * @param shares in the scheme's order
 */
record ShareProjection(ProjectionSetup setup, double[] shares) {

  ProjectionSums run(Economy economy) {
    ProjectionSums sums = ProjectionSums.none(setup);
    if (setup.model() instanceof Dated) {
      dated(economy, sums);
      return sums;
    }
    undated(setup.model(), sums.total()).forEach(sums.warnings()::count);
    List<TransitionModel> draws = setup.draws();
    for (int d = 0; d < draws.size(); d++) {
      undated(draws.get(d), sums.draws().get(d));
    }
    return sums;
  }

  /** The model reads the month or the economy, so the loans start in a month and time passes. */
  private void dated(Economy economy, ProjectionSums sums) {
    LoanHistory blank = LoanHistory.of(List.of(new LoanRecord().month(setup.asOf())));
    LoanMonth start = new LoanMonth(new LoanFacts(blank, economy), 0);
    for (int state = 0; state < shares.length; state++) {
      if (setup.model().scheme().state(state).absorbs()) {
        sums.total().addThroughout(state, shares[state]);
      } else if (shares[state] > 0) {
        add(setup.model(), start, new int[] {state}, setup.assumptions(), sums.total())
            .forEach(sums.warnings()::count);
      }
    }
  }

  private List<Warning> undated(TransitionModel model, Totals totals) {
    StateScheme scheme = model.scheme();
    List<Warning> warnings =
        add(
            model,
            LoanMonth.UNKNOWN_LOAN,
            Arrays.stream(scheme.live()).filter(state -> shares[state] > 0).toArray(),
            new Assumptions(Outlook.FLAT, true, setup.assumptions().multipliers()),
            totals);
    IntStream.range(0, shares.length)
        .filter(state -> scheme.state(state).absorbs())
        .forEach(state -> totals.addThroughout(state, shares[state]));
    return warnings;
  }

  /** Adds the paths from some live states to the totals, and returns their warnings. */
  private List<Warning> add(
      TransitionModel model, LoanMonth loan, int[] states, Assumptions assumptions, Totals totals) {
    double[] weights = Arrays.stream(states).mapToDouble(state -> shares[state]).toArray();
    BlockProjection projection =
        new BlockProjection(
            model,
            Arrays.stream(states).mapToObj(state -> new LiveLoan(loan, state)).toList(),
            assumptions);
    for (int step = 0; step <= setup.steps(); step++) {
      if (step > 0) {
        projection.step();
      }
      projection.addTo(totals, step, weights, weights, 0, weights.length);
    }
    return IntStream.range(0, states.length)
        .mapToObj(projection::warnings)
        .flatMap(Collection::stream)
        .toList();
  }
}
