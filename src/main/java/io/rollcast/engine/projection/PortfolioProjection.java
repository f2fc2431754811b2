package io.rollcast.engine.projection;

import io.rollcast.engine.Months;
import io.rollcast.engine.covariate.LoanFacts;
import io.rollcast.engine.covariate.Position;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.economy.Outlook;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.loan.LoanRecord;
import io.rollcast.engine.loan.StateScheme;
import io.rollcast.engine.math.DesignBlock;
import io.rollcast.engine.math.Workers;
import io.rollcast.engine.model.TransitionModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Projects any number of loans, a block at a time, and sums the results. */
public final class PortfolioProjection {
  private final TransitionModel model;
  private final Assumptions assumptions;
  private final int steps;
  private final Totals totals;
  private final Workers.Pipeline<Totals> pipeline;
  private List<Holding> pending = new ArrayList<>();

  public PortfolioProjection(
      TransitionModel model, Assumptions assumptions, int steps, Workers workers) {
    this.model = model;
    this.assumptions = assumptions;
    this.steps = steps;
    totals = new Totals(steps, model.scheme().size());
    pipeline = workers.pipeline(totals::merge);
  }

  public void add(Holding holding) {
    pending.add(holding);
    if (pending.size() == DesignBlock.ROWS) {
      flush();
    }
  }

  public Totals finish() {
    flush();
    pipeline.finish();
    return totals;
  }

  /**
   * Projects shares of a portfolio whose loans are unknown, under a model that needs no covariates.
   * Balances are shares too, and do not amortise.
   *
   * @param shares by state
   */
  public static Totals ofShares(TransitionModel model, double[] shares, int steps) {
    StateScheme scheme = model.scheme();
    LoanFacts anyLoan =
        new LoanFacts(
            LoanHistory.of(List.of(new LoanRecord().month(Months.EARLIEST))), Economy.EMPTY);
    int[] held = Arrays.stream(scheme.live()).filter(state -> shares[state] > 0).toArray();
    List<Holding> holdings =
        Arrays.stream(held)
            .mapToObj(state -> new Holding(new Position(anyLoan, 0), state))
            .toList();
    double[] weights = Arrays.stream(held).mapToDouble(state -> shares[state]).toArray();
    Totals totals =
        Totals.of(
            new BlockProjection(model, holdings, new Assumptions(Outlook.FLAT, true)),
            steps,
            scheme.size(),
            weights,
            weights);
    for (int state = 0; state < shares.length; state++) {
      if (scheme.state(state).absorbs()) {
        totals.addThroughout(state, shares[state]);
      }
    }
    return totals;
  }

  private void flush() {
    List<Holding> holdings = pending;
    pending = new ArrayList<>();
    if (!holdings.isEmpty()) {
      pipeline.submit(() -> project(holdings));
    }
  }

  private Totals project(List<Holding> holdings) {
    double[] counts = new double[holdings.size()];
    Arrays.fill(counts, 1);
    double[] reported =
        holdings.stream()
            .map(Holding::position)
            .mapToDouble(at -> at.loan().balance(at.index()))
            .toArray();
    double[] balances =
        Arrays.stream(reported).map(balance -> Double.isNaN(balance) ? 0 : balance).toArray();
    Totals block =
        Totals.of(
            new BlockProjection(model, holdings, assumptions),
            steps,
            model.scheme().size(),
            counts,
            balances);
    for (int i = 0; i < reported.length; i++) {
      if (Double.isNaN(reported[i])) {
        block.warn("The balance is unknown, so the loan is in the counts and not in the balances.");
      } else if (!assumptions.frozen() && !Schedules.isKnown(holdings.get(i).position())) {
        block.warn("The rate or the remaining term is unknown, so the balance does not amortise.");
      }
    }
    return block;
  }
}
