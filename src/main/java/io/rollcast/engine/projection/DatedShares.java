package io.rollcast.engine.projection;

import io.rollcast.engine.book.LiveLoan;
import io.rollcast.engine.covariate.LoanFacts;
import io.rollcast.engine.covariate.LoanMonth;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.loan.LoanRecord;
import io.rollcast.engine.projection.block.BlockProjection;
import io.rollcast.engine.projection.block.Totals;
import io.rollcast.engine.state.StateScheme;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Projects shares of a portfolio under a model that reads the month or the economy. Unlike {@link
 * PortfolioProjection#ofShares}, it starts in a month and lets time pass.
 */
public final class DatedShares {
  private DatedShares() {}

  /**
   * Balances are shares too, and do not amortise.
   *
   * @param shares by state
   */
  public static PortfolioProjection.Result project(
      PortfolioProjection.Setup setup, double[] shares, int asOf, Economy economy) {
    StateScheme scheme = setup.model().scheme();
    LoanMonth start =
        new LoanMonth(
            new LoanFacts(LoanHistory.of(List.of(new LoanRecord().month(asOf))), economy), 0);
    Totals totals = new Totals(setup.steps(), scheme.size());
    Map<String, Long> warnings = new LinkedHashMap<>();
    for (int state = 0; state < shares.length; state++) {
      if (scheme.state(state).absorbs()) {
        totals.addThroughout(state, shares[state]);
      } else if (shares[state] > 0) {
        double[] share = {shares[state]};
        BlockProjection one =
            new BlockProjection(
                setup.model(), List.of(new LiveLoan(start, state)), setup.assumptions());
        Totals.add(one, 0, new Totals[] {totals}, share, share);
        for (int step = 1; step <= setup.steps(); step++) {
          one.step();
          Totals.add(one, step, new Totals[] {totals}, share, share);
        }
        one.warnings(0).forEach(warning -> warnings.put(warning, 1L));
      }
    }
    return new PortfolioProjection.Result(totals, new TreeMap<>(), List.of(), warnings);
  }
}
