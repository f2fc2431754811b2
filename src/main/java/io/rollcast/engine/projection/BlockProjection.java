package io.rollcast.engine.projection;

import io.rollcast.engine.covariate.LoanBlock;
import io.rollcast.engine.covariate.Position;
import io.rollcast.engine.loan.State;
import io.rollcast.engine.loan.StateScheme;
import io.rollcast.engine.math.Kernels;
import io.rollcast.engine.model.TransitionModel;
import java.util.Arrays;
import java.util.List;

/**
 * Carries a block of loans' state probabilities forward a step at a time, exactly. It holds one
 * step, so its memory does not grow with the horizon.
 */
public final class BlockProjection {
  private final TransitionModel model;
  private final StateScheme scheme;
  private final boolean frozen;
  private final LoanBlock block;
  private final Branches branches;
  private final Schedules schedules;
  private final Flows flows;
  private final LoanWarnings warnings;
  private final int n;

  /** Probabilities by branch, then loan. */
  private double[][] live;

  private double[][] next;

  /** By absorbing state, then loan: the probability so far, and the balance that left with it. */
  private final double[][] absorbed;

  private final double[][] absorbedBalance;
  private final double[][] moves;
  private final double[] flow;
  private int monthsAhead;

  public BlockProjection(TransitionModel model, List<Holding> holdings, Assumptions assumptions) {
    this.model = model;
    scheme = model.scheme();
    frozen = assumptions.frozen();
    n = holdings.size();
    block = new LoanBlock(holdings.stream().map(Holding::position).toList(), assumptions.outlook());
    branches = new Branches(model, frozen);
    schedules = new Schedules(holdings, scheme, branches.deepest() + model.stepMonths(), !frozen);
    flows = new Flows(n);
    warnings = new LoanWarnings(model, holdings, block);
    live = new double[branches.size()][n];
    next = new double[branches.size()][n];
    absorbed = new double[scheme.size()][n];
    absorbedBalance = new double[scheme.size()][n];
    moves = new double[scheme.size()][n];
    flow = new double[n];
    for (int i = 0; i < n; i++) {
      Position at = holdings.get(i).position();
      live[branches.of(holdings.get(i).state(), at.loan().everDelinquent(at.index()))][i] = 1;
    }
  }

  /** Moves every loan on by one of the model's steps. */
  public void step() {
    int step = model.stepMonths();
    for (int month = 0; month < step; month++) {
      schedules.advance();
    }
    flows.clear();
    for (double[] column : next) {
      Arrays.fill(column, 0);
    }
    for (int b = 0; b < branches.size(); b++) {
      if (Kernels.sum(live[b], n) > 0) {
        leave(branches.get(b), live[b], branches.get(b).monthsBehind() + step);
      }
    }
    for (int b = 0; b < branches.size(); b++) {
      arrive(branches.get(b), next[b]);
    }
    double[][] previous = live;
    live = next;
    next = previous;
    monthsAhead += step;
  }

  /**
   * Shares out one branch's probability. Principal and interest are differences along the schedule,
   * so each loan is credited here with where it stood, and debited on arrival with where it stands.
   *
   * @param behindNow how far behind the loans would now be, had they paid nothing this step
   */
  private void leave(Branches.Branch branch, double[] mass, int behindNow) {
    double[] owed = schedules.owed(behindNow);

    if (!frozen) {
      block.moveTo(monthsAhead, owed, branch.everDelinquent());
    }
    model.probabilities(branch.state(), block, moves);
    warnings.reached(branch.state(), mass, monthsAhead, frozen);
    settle(mass, -1, behindNow);
    for (int to = 0; to < scheme.size(); to++) {
      State state = scheme.state(to);
      if (!state.absorbs()) {
        Kernels.addProduct(next[branches.of(to, branch.everDelinquent() == 1)], mass, moves[to], n);
        continue;
      }
      Kernels.multiply(flow, mass, moves[to], n);
      Kernels.addScaled(absorbed[to], 1, flow, n);
      if (state.role() == State.Role.DEFAULT) {
        Kernels.addScaled(flows.defaults, 1, flow, n);
        Kernels.addProduct(flows.defaulted, flow, owed, n);
        Kernels.addProduct(absorbedBalance[to], flow, owed, n);
        settle(flow, 1, behindNow);
      } else {
        double[] payoff = schedules.owed(0);
        for (int i = 0; i < n; i++) {
          (payoff[i] > 0 ? flows.prepayments : flows.maturities)[i] += flow[i];
        }
        Kernels.addProduct(flows.prepaid, flow, payoff, n);
        Kernels.addProduct(absorbedBalance[to], flow, payoff, n);
        settle(flow, 1, 0);
      }
    }
  }

  private void arrive(Branches.Branch branch, double[] mass) {
    settle(mass, 1, branch.monthsBehind());
    double[] owed = schedules.owed(branch.monthsBehind());
    int prepaid = scheme.withRole(State.Role.PREPAID);
    // A matrix with no PREPAID state keeps its matured loans as CURRENT, at no balance.
    double[] matured = absorbed[prepaid >= 0 ? prepaid : scheme.ofDaysPastDue(0)];
    for (int i = 0; i < n; i++) {
      if (owed[i] == 0) {
        flows.maturities[i] += mass[i];
        matured[i] += mass[i];
        mass[i] = 0;
      }
    }
  }

  /** Books probability as arriving at (+1), or leaving (-1), a point on the schedule. */
  private void settle(double[] mass, double sign, int monthsBehind) {
    double[] owed = schedules.owed(monthsBehind);
    double[] interestPaid = schedules.interestPaid(monthsBehind);
    for (int i = 0; i < n; i++) {
      flows.scheduledPrincipal[i] -= sign * mass[i] * owed[i];
      flows.interest[i] += sign * mass[i] * interestPaid[i];
    }
  }

  /** Each loan's probability of being in a state now. */
  public double[] probability(int state) {
    double[] probability = absorbed[state].clone();
    for (int b = 0; b < branches.size(); b++) {
      if (branches.get(b).state() == state) {
        Kernels.addScaled(probability, 1, live[b], n);
      }
    }
    return probability;
  }

  /**
   * Each loan's expected balance in a state, per unit of its opening balance. For an absorbing
   * state it is the balance that has left that way so far.
   */
  public double[] balance(int state) {
    double[] balance = absorbedBalance[state].clone();
    for (int b = 0; b < branches.size(); b++) {
      if (branches.get(b).state() == state) {
        Kernels.addProduct(balance, live[b], schedules.owed(branches.get(b).monthsBehind()), n);
      }
    }
    return balance;
  }

  /** The last step's flows; all 0 before the first. */
  public Flows flows() {
    return flows;
  }

  /** What a loan's result should say, for the steps so far. */
  public List<String> warnings(int loan) {
    return warnings.of(loan);
  }
}
