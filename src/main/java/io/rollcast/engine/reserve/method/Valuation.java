package io.rollcast.engine.reserve.method;

import io.rollcast.engine.economy.Outlook;
import io.rollcast.engine.severity.Collateral;
import io.rollcast.engine.severity.CostBasis;
import io.rollcast.engine.severity.Exposure;
import io.rollcast.engine.severity.LossBasis;
import io.rollcast.engine.warning.Warning;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;

/** Turns some loans' expected months into their allowances, under one path of the economy. */
final class Valuation {
  private final List<Exposure> loans;
  private final ExpectedCashFlows.Ledger ledger;
  private final boolean discounts;
  private final double[] losses;
  private final double[] defaultRisks;

  /** By loan, then months ahead; empty for a loan that does not need it. */
  private final double[][] cash;

  private final double[][] prepaying;

  private final double[] accruedShare;
  private final double[] unguaranteed;
  private final double[] costShare;
  private final double[] leastLoss;

  Valuation(ExpectedCashFlows flows, List<Exposure> loans, ExpectedCashFlows.Ledger ledger) {
    discounts = flows.basis() == LossBasis.DISCOUNTED_CASH_FLOW;
    this.loans = loans;
    this.ledger = ledger;
    losses = new double[loans.size()];
    defaultRisks = new double[loans.size()];
    cash =
        loans.stream()
            .map(loan -> new double[discounts ? flows.months(loan) + flows.lagMonths() + 1 : 0])
            .toArray(double[][]::new);
    prepaying =
        loans.stream()
            .map(loan -> new double[EffectiveRate.isSolved(loan) ? flows.months(loan) + 1 : 0])
            .toArray(double[][]::new);
    accruedShare =
        each(
            loan ->
                loan.basis().owed() > 0 ? flows.accruedInterest(loan) / loan.basis().owed() : 0);
    unguaranteed = each(loan -> Collateral.unguaranteedShare(loan.position()));
    costShare = each(loan -> loan.basis().costShare());
    leastLoss =
        each(
            loan ->
                discounts
                    ? Double.NEGATIVE_INFINITY
                    : loan.basis().costShare() - loan.basis().price());
  }

  private double[] each(ToDoubleFunction<Exposure> figure) {
    return loans.stream().mapToDouble(figure).toArray();
  }

  /**
   * A default gives back what was owed less the severity. The ledger loses its cost less that.
   *
   * @param owedAtDefault in currency units, as are principal and interest
   */
  void post(
      int loan,
      int month,
      double principal,
      double interest,
      double owedAtDefault,
      double severityThen,
      int recoveryMonth) {
    double defaulted = owedAtDefault * costShare[loan];
    double loss =
        owedAtDefault
            * Math.max(leastLoss[loan], severityThen * unguaranteed[loan] + (costShare[loan] - 1));
    double accrued = owedAtDefault * accruedShare[loan];
    if (discounts) {
      cash[loan][month] += principal + interest;
      cash[loan][recoveryMonth] += defaulted - loss;
      losses[loan] += accrued;
    } else {
      losses[loan] += loss + accrued;
    }
    ledger.post(
        loan, month, principal, interest, defaulted + accrued, loss + accrued, recoveryMonth);
  }

  /** Notes a step's probability of default. */
  void defaults(int loan, double probability) {
    defaultRisks[loan] += probability;
  }

  /** Notes what was paid off in a month, of what could have been. */
  void prepaid(int loan, int month, double prepaid, double prepayable) {
    if (prepaying[loan].length > 0 && prepayable > 0) {
      prepaying[loan][month] = prepaid / prepayable;
    }
  }

  /** Once every month has been posted. */
  ExpectedCashFlows.Measured close(Outlook outlook, List<List<Warning>> warnings) {
    IntFunction<EffectiveRate> rates = i -> EffectiveRate.of(loans.get(i), outlook, prepaying[i]);
    double[] allowances = losses.clone();
    BitSet raised = new BitSet();
    for (int i = 0; discounts && i < allowances.length; i++) {
      CostBasis loan = loans.get(i).basis();
      // A loan that owes nothing has no cash to fall short, whatever costs it still carries.
      double shortfall = loan.owed() > 0 ? loan.cost() - rates.apply(i).presentValue(cash[i]) : 0;
      raised.set(i, shortfall < loan.leastAllowance() - 0.005);
      allowances[i] += Math.max(loan.leastAllowance(), shortfall);
    }
    return new ExpectedCashFlows.Measured(allowances, warnings, raised, rates, defaultRisks);
  }
}
