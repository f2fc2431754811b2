package io.rollcast.engine.reserve;

import io.rollcast.engine.book.LoanFilter;
import io.rollcast.engine.covariate.LoanMonth;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.math.linear.Kernels;
import io.rollcast.engine.reserve.method.LoanMeasure;
import io.rollcast.engine.reserve.method.PortfolioReserve;
import io.rollcast.engine.reserve.method.PreparedMethod;
import io.rollcast.engine.reserve.method.RunOffLosses;
import io.rollcast.engine.reserve.pool.Pool;
import io.rollcast.engine.reserve.pool.PreparedPool;
import io.rollcast.engine.warning.ReserveMessage;
import io.rollcast.engine.warning.Slot;
import io.rollcast.engine.warning.Warning;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** What a reserve's result needs of one pool's loans, in currency units. Mergeable. */
final class PoolSums implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int MAX_NAMED_VALUES = 5;

  /** Some loans' totals. */
  static final class Part implements Serializable {
    private static final long serialVersionUID = 1L;

    long loans;
    double balance;
    double cost;
    double modelled;
    double adjustment;

    void add(long count, double owed, double carried, double measured, double added) {
      loans += count;
      balance += owed;
      cost += carried;
      modelled += measured;
      adjustment += added;
    }

    Part merge(Part next) {
      add(next.loans, next.balance, next.cost, next.modelled, next.adjustment);
      return this;
    }

    double allowance() {
      return modelled + adjustment;
    }
  }

  /** The loans that take the pool's method. */
  final Part collective = new Part();

  final Part individual = new Part();
  final Part excluded = new Part();
  final double[] byScenario;

  /** Of the loans that take the pool's method: under each scenario itself, with no simulation. */
  final double[] central;

  /** Of the same loans, by {@link AllowanceInterval#stratum}. */
  final double[] loansByStratum = new double[AllowanceInterval.STRATA];

  final double[] modelledByStratum = new double[AllowanceInterval.STRATA];

  /** The filter's listed values that some loan has. */
  final Set<String> met = new HashSet<>();

  /** Amortised cost times remaining life. */
  double costYears;

  private double commitment;

  /** The part of it on lines that do not say whether they can be cancelled. */
  private double unstated;

  PoolSums(int scenarios) {
    byScenario = new double[scenarios];
    central = new double[scenarios];
  }

  /**
   * Counts what can still be drawn on a line. CECL leaves out what the lender may refuse (ASC
   * 326-20-30-11). IFRS 9 does not, since lines are seldom cancelled in time (5.5.20, B5.5.39).
   */
  void addUndrawn(LoanMonth at, boolean ifrs9) {
    boolean evenIfCancellable = ifrs9 && !at.loan().history().hasEarlierRules(at.index());
    double undrawn = at.number(Field.CREDIT_LIMIT) - at.loan().balance(at.index());
    boolean closed =
        at.number(Field.DRAW_END_MONTH) <= at.month()
            || at.number(Field.MATURITY_MONTH) <= at.month();
    if (undrawn > 0 && !closed && (evenIfCancellable || at.number(Field.CANCELLABLE) != 1)) {
      commitment += undrawn;
      unstated += !evenIfCancellable && Double.isNaN(at.number(Field.CANCELLABLE)) ? undrawn : 0;
    }
  }

  void addCollective(PortfolioReserve.Valued loan) {
    Kernels.add(central, loan.central());
    int stratum = AllowanceInterval.stratum(loan.assigned());
    loansByStratum[stratum]++;
    modelledByStratum[stratum] += loan.modelled();
  }

  void merge(PoolSums next) {
    collective.merge(next.collective);
    individual.merge(next.individual);
    excluded.merge(next.excluded);
    Kernels.add(byScenario, next.byScenario);
    Kernels.add(central, next.central);
    Kernels.add(loansByStratum, next.loansByStratum);
    Kernels.add(modelledByStratum, next.modelledByStratum);
    met.addAll(next.met);
    costYears += next.costYears;
    commitment += next.commitment;
    unstated += next.unstated;
  }

  /** {@code bookRate} is the loss rate for undrawn credit where nothing in the pool is drawn. */
  PoolReserve result(
      PreparedPool pool,
      LoanMeasure measure,
      double bookRate,
      List<ReserveResult.FutureLoss> byYear) {
    Part all = new Part().merge(collective).merge(individual);
    double funding = commitment * Objects.requireNonNullElse(pool.pool().fundingRate(), 0.0);
    double lossRate =
        collective.balance > 0 ? collective.allowance() / collective.balance : bookRate;
    PreparedMethod modelled = pool.modelled();
    return new PoolReserve(
        pool.name(),
        measure.key(),
        all.loans,
        all.balance,
        all.cost,
        all.modelled,
        all.adjustment,
        all.allowance(),
        all.balance > 0 ? all.allowance() / all.balance : null,
        excluded.loans,
        excluded.balance,
        new PoolReserve.NamedLoans(individual.loans, individual.cost, individual.modelled),
        new PoolReserve.Unfunded(commitment, funding, funding * Math.max(0, lossRate)),
        Arrays.stream(byScenario).boxed().toList(),
        measure instanceof RunOffLosses warm
            ? new PoolReserve.WarmWorking(
                warm.annualLossRate(),
                warm.annualPrepayRate(),
                collective.cost > 0 ? costYears / collective.cost : 0,
                pool.history())
            : null,
        modelled == null ? null : modelled.fit(),
        modelled == null ? null : modelled.lagMonths(),
        byYear);
  }

  /** A misspelt value would leave its loans to a later pool unnoticed. */
  List<Warning> warnings(Pool pool, LoanFilter.Matcher filter) {
    List<Warning> warnings = new ArrayList<>();
    List<String> unmet = filter.listed().stream().filter(value -> !met.contains(value)).toList();
    if (collective.loans + individual.loans + excluded.loans == 0) {
      warnings.add(ReserveMessage.EMPTY_POOL.say());
    }
    if (!unmet.isEmpty()) {
      warnings.add(
          ReserveMessage.POOL_VALUES_ABSENT.say(
              unmet.stream().limit(MAX_NAMED_VALUES).collect(Collectors.joining(", ")),
              unmet.size() > MAX_NAMED_VALUES ? " and more" : ""));
    }
    if (commitment > 0 && pool.fundingRate() == null) {
      warnings.add(ReserveMessage.NO_FUNDING_RATE.say(Slot.exposure(commitment)));
    } else if (commitment > 0 && collective.balance == 0) {
      warnings.add(ReserveMessage.UNDRAWN_AT_BOOK_RATE.say(Slot.exposure(commitment)));
    }
    if (unstated > 0 && pool.fundingRate() != null) {
      warnings.add(ReserveMessage.CANCELLABLE_NOT_STATED.say(Slot.exposure(unstated)));
    }
    return warnings;
  }
}
