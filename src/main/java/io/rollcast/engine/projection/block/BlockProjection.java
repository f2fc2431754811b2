package io.rollcast.engine.projection.block;

import io.rollcast.engine.book.LiveLoan;
import io.rollcast.engine.covariate.LoanBlock;
import io.rollcast.engine.covariate.LoanMonth;
import io.rollcast.engine.math.linear.Kernels;
import io.rollcast.engine.model.HiddenClasses;
import io.rollcast.engine.model.Odds;
import io.rollcast.engine.model.TransitionModel;
import io.rollcast.engine.state.State;
import io.rollcast.engine.state.StateScheme;
import io.rollcast.engine.warning.Warning;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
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

  /**
   * By loan, over its live branches: the probability, the balance, and the interest paid so far.
   */
  private final double[] onBook;

  private final double[] held;
  private final double[] earned;

  /** By state, then loan: the probability that is paid off into it in this step. */
  private final double[][] paidOff;

  private final int[] payoffStates;
  private final Odds.Source source;
  private final Odds odds;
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
    branches = new Branches(model, block, assumptions.frozen());
    schedules =
        new BlockBalances(holdings, scheme, branches.deepest() + model.stepMonths(), assumptions);
    warnings = new LoanWarnings(model, holdings, block, assumptions.outlook());
    live = new double[branches.size()][n];
    next = new double[branches.size()][n];
    absorbed = new double[scheme.size()][n];
    absorbedBalance = new double[scheme.size()][n];
    prepaidSoFar = new double[n];
    flows = new double[Flow.ALL.size()][n];
    onBook = new double[n];
    held = new double[n];
    earned = new double[n];
    paidOff = new double[scheme.size()][n];
    payoffStates =
        IntStream.range(0, scheme.size())
            .filter(s -> scheme.state(s).absorbs() && scheme.state(s).role() != State.Role.DEFAULT)
            .toArray();
    source = model.odds(block);
    odds = new Odds(scheme.size(), n);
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
    takeStock();
  }

  /**
   * Moves every loan on by one of the model's steps. Principal and interest are differences along
   * the schedule: between where a loan's probability stood, and where it stands or left the book.
   */
  public void step() {
    int step = model.stepMonths();
    for (int month = 0; month < step; month++) {
      schedules.advance();
    }
    clear(flows);
    clear(next);
    Kernels.addProduct(flow(Flow.INTEREST_LOST), prepaidSoFar, schedules.interestPaid(0), n);
    Kernels.subtractProduct(
        flow(Flow.INTEREST_LOST), prepaidSoFar, schedules.interestPaid(step), n);
    Kernels.multiply(flow(Flow.PREPAYABLE), onBook, schedules.owed(0), n);
    Kernels.add(flow(Flow.SCHEDULED_PRINCIPAL), held);
    Kernels.addScaled(flow(Flow.INTEREST), -1, earned, n);
    for (int b = 0; b < branches.size(); b++) {
      if (isOccupied(live[b])) {
        leave(branches.get(b), live[b], branches.get(b).monthsBehind() + step);
      }
    }
    double[][] previous = live;
    live = next;
    next = previous;
    monthsAhead += step;

    for (int state : payoffStates) {
      payOff(state);
    }
    if (schedules.anyEnded()) {
      mature();
    }
    takeStock();
    double[] principal = flow(Flow.SCHEDULED_PRINCIPAL);
    Kernels.addScaled(principal, -1, held, n);
    Kernels.addScaled(principal, -1, flow(Flow.PREPAID), n);
    Kernels.addScaled(principal, -1, flow(Flow.DEFAULTED), n);
    Kernels.add(flow(Flow.INTEREST), earned);
  }

  /**
   * Shares out one branch's probability.
   *
   * @param behindNow how far behind the loans would now be, had they paid nothing this step
   */
  private void leave(Branches.Branch branch, double[] mass, int behindNow) {
    int from = branch.state();
    if (assumptions.frozen()) {
      block.freezeIn(scheme.state(from));
    } else {
      block.moveTo(
          monthsAhead,
          scheme.state(from),
          schedules.owed(behindNow),
          branch.everDelinquent(),
          branch.tier());
    }
    HiddenClasses hidden = classes;
    if (hidden == null) {
      source.fill(from, odds);
    } else {
      odds.set(moves -> hidden.probabilities(branch.hiddenClass(), from, block, moves));
    }
    Multiplier.apply(assumptions.multipliers(), from, monthsAhead + model.stepMonths(), odds);
    warnings.reached(from, mass, monthsAhead, assumptions.frozen());
    double[] perUnit = odds.perUnit(mass);
    for (int move = 0; move < odds.moves(); move++) {
      int to = odds.target(move);
      State state = scheme.state(to);
      if (!state.absorbs()) {
        branches.carry(branch, odds, move, perUnit, next);
      } else if (state.role() == State.Role.DEFAULT) {
        Arrays.fill(moving, 0);
        odds.carry(move, perUnit, moving);
        absorb(to, moving, behindNow, Flow.DEFAULTS, Flow.DEFAULTED);
      } else {
        odds.carry(move, perUnit, paidOff[to]);
      }
    }
  }

  /** A payoff settles all that is due, from whichever branch it comes. */
  private void payOff(int state) {
    absorb(state, paidOff[state], 0, Flow.PREPAYMENTS, Flow.PREPAID);
    Kernels.add(prepaidSoFar, paidOff[state]);
    Arrays.fill(paidOff[state], 0);
  }

  private void absorb(int state, double[] mass, int monthsBehind, Flow loans, Flow balance) {
    Kernels.add(absorbed[state], mass);
    Kernels.add(flow(loans), mass);
    Kernels.addProduct(absorbedBalance[state], mass, schedules.owed(monthsBehind), n);
    Kernels.addProduct(flow(balance), mass, schedules.owed(monthsBehind), n);
    Kernels.addProduct(flow(Flow.INTEREST), mass, schedules.interestPaid(monthsBehind), n);
  }

  /**
   * Takes off the book what has paid its last instalment. A payoff of nothing is a maturity too.
   */
  private void mature() {
    int prepaid = scheme.withRole(State.Role.PREPAID);
    // A matrix with no PREPAID state keeps its matured loans as CURRENT, at no balance.
    double[] matured = absorbed[prepaid >= 0 ? prepaid : scheme.ofDaysPastDue(0)];
    double[] payoff = schedules.owed(0);
    for (int i = 0; i < n; i++) {
      if (payoff[i] > 0 || onBook[i] == 0) {
        continue;
      }
      flow(Flow.MATURITIES)[i] += flow(Flow.PREPAYMENTS)[i];
      flow(Flow.PREPAYMENTS)[i] = 0;
      for (int b = 0; b < branches.size(); b++) {
        int behind = branches.get(b).monthsBehind();
        if (schedules.owed(behind)[i] == 0) {
          flow(Flow.INTEREST)[i] += live[b][i] * schedules.interestPaid(behind)[i];
          flow(Flow.MATURITIES)[i] += live[b][i];
          matured[i] += live[b][i];
          live[b][i] = 0;
        }
      }
    }
  }

  private void takeStock() {
    Arrays.fill(onBook, 0);
    Arrays.fill(held, 0);
    Arrays.fill(earned, 0);
    for (int b = 0; b < branches.size(); b++) {
      if (isOccupied(live[b])) {
        int behind = branches.get(b).monthsBehind();
        Kernels.add(onBook, live[b]);
        Kernels.addProduct(held, live[b], schedules.owed(behind), n);
        Kernels.addProduct(earned, live[b], schedules.interestPaid(behind), n);
      }
    }
  }

  private boolean isOccupied(double[] mass) {
    return !Arrays.equals(mass, zeros);
  }

  private static void clear(double[][] columns) {
    for (double[] column : columns) {
      Arrays.fill(column, 0);
    }
  }

  /**
   * Ends the paths that are now in a live state, and returns each loan's probability of them. Done
   * after every step, it gives the chance of a first passage. Flows mean nothing afterwards.
   */
  public double[] stopAt(int state) {
    double[] stopped = new double[n];
    for (int b = 0; b < branches.size(); b++) {
      if (branches.get(b).state() == state) {
        Kernels.add(stopped, live[b]);
        Arrays.fill(live[b], 0);
      }
    }
    return stopped;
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
   * Each loan's probability of being in any live state now. The array is reused by the next step.
   */
  double[] onBook() {
    return onBook;
  }

  /**
   * Adds where the loans from {@code from} up to {@code to} now stand, and their last step's flows,
   * to one step of some totals.
   *
   * @param counts how many loans each stands for
   * @param balances the opening balance that each stands for
   */
  public void addTo(Totals totals, int step, double[] counts, double[] balances, int from, int to) {
    boolean amortises = scheme.kind().hasCashFlows();
    for (int state = 0; state < scheme.size(); state++) {
      if (isOccupied(absorbed[state])) {
        totals.add(
            step,
            state,
            Kernels.dot(absorbed[state], counts, from, to),
            Kernels.dot(amortises ? absorbedBalance[state] : absorbed[state], balances, from, to));
      }
    }
    for (int b = 0; b < branches.size(); b++) {
      double[] owed = schedules.owed(branches.get(b).monthsBehind());
      totals.add(
          step,
          branches.get(b).state(),
          Kernels.dot(live[b], counts, from, to),
          amortises
              ? Kernels.dot(live[b], owed, balances, from, to)
              : Kernels.dot(live[b], balances, from, to));
    }
    for (Flow flow : Flow.ALL) {
      totals.add(step, flow, Kernels.dot(flow(flow), flow.isMoney() ? balances : counts, from, to));
    }
  }

  /** Each loan's flow in the last step; 0 before the first. The array is reused by the next. */
  public double[] flow(Flow flow) {
    return flows[flow.ordinal()];
  }

  /** What a loan's result should say, for the steps so far. */
  public List<Warning> warnings(int loan) {
    return warnings.of(loan);
  }
}
