package io.rollcast.engine.projection.block;

import io.rollcast.engine.book.LiveLoan;
import io.rollcast.engine.covariate.LoanBlock;
import io.rollcast.engine.covariate.LoanMonth;
import io.rollcast.engine.math.linear.Kernels;
import io.rollcast.engine.model.HiddenClasses;
import io.rollcast.engine.model.TransitionModel;
import io.rollcast.engine.state.State;
import io.rollcast.engine.state.StateScheme;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Carries a block of loans' state probabilities forward a step at a time, exactly. It holds one
 * step, so its memory does not grow with the horizon. Amounts are per unit of opening balance.
 */
public final class BlockProjection {
  private final TransitionModel model;
  private final @Nullable HiddenClasses classes;
  private final StateScheme scheme;
  private final Assumptions assumptions;
  private final LoanBlock block;
  private final Branches branches;
  private final BlockBalances schedules;
  private final LoanWarnings warnings;
  private final int n;

  /** Probabilities by branch, then loan. */
  private double[][] live;

  private double[][] next;

  /** By absorbing state, then loan: the probability so far, and the balance that left with it. */
  private final double[][] absorbed;

  private final double[][] absorbedBalance;
  private final double[] prepaidSoFar;
  private final double[][] flows;
  private final double[][] moves;
  private final double[] moving;
  private final double[] zeros;
  private int monthsAhead;

  public BlockProjection(TransitionModel model, List<LiveLoan> holdings, Assumptions assumptions) {
    this.model = model;
    this.assumptions = assumptions;
    scheme = model.scheme();
    n = holdings.size();
    block =
        new LoanBlock(holdings.stream().map(LiveLoan::position).toList(), assumptions.outlook());
    branches = new Branches(model, assumptions.frozen());
    schedules =
        new BlockBalances(holdings, scheme, branches.deepest() + model.stepMonths(), assumptions);
    warnings = new LoanWarnings(model, holdings, block, assumptions.outlook());
    live = new double[branches.size()][n];
    next = new double[branches.size()][n];
    absorbed = new double[scheme.size()][n];
    absorbedBalance = new double[scheme.size()][n];
    prepaidSoFar = new double[n];
    flows = new double[Flow.ALL.size()][n];
    moves = new double[scheme.size()][n];
    moving = new double[n];
    zeros = new double[n];
    classes = model.hiddenClasses();
    double[][] weights = classes == null ? null : classes.weights(block);
    for (int c = 0; c < (weights == null ? 1 : weights.length); c++) {
      for (int i = 0; i < n; i++) {
        LoanMonth at = holdings.get(i).position();
        live[branches.of(holdings.get(i).state(), at.loan().everDelinquent(at.index()), c)][i] =
            weights == null ? 1 : weights[c][i];
      }
    }
  }

  /** Moves every loan on by one of the model's steps. */
  public void step() {
    int step = model.stepMonths();
    for (int month = 0; month < step; month++) {
      schedules.advance();
    }
    clear(flows);
    clear(next);
    Kernels.multiply(flow(Flow.INTEREST_LOST), prepaidSoFar, schedules.interestPaid(0), n);
    Kernels.multiply(moving, prepaidSoFar, schedules.interestPaid(step), n);
    Kernels.addScaled(flow(Flow.INTEREST_LOST), -1, moving, n);
    for (int b = 0; b < branches.size(); b++) {
      if (isOccupied(live[b])) {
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
    double[] payoff = schedules.owed(0);
    if (assumptions.frozen()) {
      block.freezeIn(scheme.state(branch.state()));
    } else {
      block.moveTo(monthsAhead, scheme.state(branch.state()), owed, branch.everDelinquent());
    }
    if (classes == null) {
      model.probabilities(branch.state(), block, moves);
    } else {
      classes.probabilities(branch.hiddenClass(), branch.state(), block, moves);
    }
    Multiplier.apply(
        assumptions.multipliers(), branch.state(), monthsAhead + model.stepMonths(), moves);
    warnings.reached(branch.state(), mass, monthsAhead, assumptions.frozen());
    Kernels.shiftAndScale(moving, mass, 0, -1, n);
    settle(moving, behindNow);
    Kernels.addProduct(flow(Flow.PREPAYABLE), mass, payoff, n);
    for (int to = 0; to < scheme.size(); to++) {
      if (!isOccupied(moves[to])) {
        continue;
      }
      State state = scheme.state(to);
      if (!state.absorbs()) {
        Kernels.addProduct(
            next[branches.of(to, branch.everDelinquent() == 1, branch.hiddenClass())],
            mass,
            moves[to],
            n);
        continue;
      }
      Kernels.multiply(moving, mass, moves[to], n);
      Kernels.addScaled(absorbed[to], 1, moving, n);
      boolean defaults = state.role() == State.Role.DEFAULT;
      Kernels.addProduct(
          flow(defaults ? Flow.DEFAULTED : Flow.PREPAID), moving, defaults ? owed : payoff, n);
      Kernels.addProduct(absorbedBalance[to], moving, defaults ? owed : payoff, n);
      settle(moving, defaults ? behindNow : 0);
      if (defaults) {
        Kernels.addScaled(flow(Flow.DEFAULTS), 1, moving, n);
      } else {
        Kernels.addScaled(prepaidSoFar, 1, moving, n);
        countPayoffs(payoff);
      }
    }
  }

  /** A payoff with nothing left to pay is a maturity. */
  private void countPayoffs(double[] payoff) {
    if (!schedules.anyEnded()) {
      Kernels.addScaled(flow(Flow.PREPAYMENTS), 1, moving, n);
      return;
    }
    for (int i = 0; i < n; i++) {
      flow(payoff[i] > 0 ? Flow.PREPAYMENTS : Flow.MATURITIES)[i] += moving[i];
    }
  }

  private void arrive(Branches.Branch branch, double[] mass) {
    settle(mass, branch.monthsBehind());
    if (!schedules.anyEnded()) {
      return;
    }
    double[] owed = schedules.owed(branch.monthsBehind());
    int prepaid = scheme.withRole(State.Role.PREPAID);
    // A matrix with no PREPAID state keeps its matured loans as CURRENT, at no balance.
    double[] matured = absorbed[prepaid >= 0 ? prepaid : scheme.ofDaysPastDue(0)];
    for (int i = 0; i < n; i++) {
      if (owed[i] == 0) {
        flow(Flow.MATURITIES)[i] += mass[i];
        matured[i] += mass[i];
        mass[i] = 0;
      }
    }
  }

  /** Books probability as arriving at a point on the schedule; negative, as leaving it. */
  private void settle(double[] mass, int monthsBehind) {
    Kernels.subtractProduct(flow(Flow.SCHEDULED_PRINCIPAL), mass, schedules.owed(monthsBehind), n);
    Kernels.addProduct(flow(Flow.INTEREST), mass, schedules.interestPaid(monthsBehind), n);
  }

  private boolean isOccupied(double[] mass) {
    return !Arrays.equals(mass, zeros);
  }

  private static void clear(double[][] columns) {
    for (double[] column : columns) {
      Arrays.fill(column, 0);
    }
  }

  /** Each loan's probability of being in a state now. */
  public double[] probability(int state) {
    return probability(state, new double[n]);
  }

  double[] probability(int state, double[] probability) {
    System.arraycopy(absorbed[state], 0, probability, 0, n);
    for (int b = 0; b < branches.size(); b++) {
      if (branches.get(b).state() == state) {
        Kernels.addScaled(probability, 1, live[b], n);
      }
    }
    return probability;
  }

  /**
   * Each loan's expected balance in a state. For an absorbing state it is the balance that has left
   * that way so far. Under a scheme with no cash flows it is the opening balance, shared out.
   */
  public double[] balance(int state) {
    return balance(state, new double[n]);
  }

  double[] balance(int state, double[] balance) {
    if (!scheme.kind().hasCashFlows()) {
      return probability(state, balance);
    }
    System.arraycopy(absorbedBalance[state], 0, balance, 0, n);
    for (int b = 0; b < branches.size(); b++) {
      if (branches.get(b).state() == state) {
        Kernels.addProduct(balance, live[b], schedules.owed(branches.get(b).monthsBehind()), n);
      }
    }
    return balance;
  }

  /** Each loan's flow in the last step; 0 before the first. The array is reused by the next. */
  public double[] flow(Flow flow) {
    return flows[flow.ordinal()];
  }

  /** What a loan's result should say, for the steps so far. */
  public List<String> warnings(int loan) {
    return warnings.of(loan);
  }
}
