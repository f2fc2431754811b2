package io.rollcast.engine.reserve;

import io.rollcast.engine.Refusal;
import io.rollcast.engine.Words;
import io.rollcast.engine.book.LoanBook;
import io.rollcast.engine.book.LoanFilter;
import io.rollcast.engine.book.LoanSink;
import io.rollcast.engine.book.Placement;
import io.rollcast.engine.compute.Partitions;
import io.rollcast.engine.covariate.Grouping;
import io.rollcast.engine.covariate.LoanMonth;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.loan.DerivedHistory;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.math.linear.Kernels;
import io.rollcast.engine.reserve.method.Assigned;
import io.rollcast.engine.reserve.method.LoanMeasure;
import io.rollcast.engine.reserve.method.PortfolioReserve;
import io.rollcast.engine.reserve.method.PreparedMethod;
import io.rollcast.engine.reserve.method.RunOffLosses;
import io.rollcast.engine.reserve.pool.OutOfScope;
import io.rollcast.engine.reserve.pool.PoolSorter;
import io.rollcast.engine.reserve.pool.PreparedPool;
import io.rollcast.engine.reserve.pool.PreparedPools;
import io.rollcast.engine.reserve.pool.Scope;
import io.rollcast.engine.reserve.scorecard.ScoredPools;
import io.rollcast.engine.reserve.trial.StillCheck;
import io.rollcast.engine.severity.Exposure;
import io.rollcast.engine.state.State;
import io.rollcast.engine.warning.Warning;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Measures one partition's loans: each allowance into the sink, and all into sums. */
final class ReservePass implements PoolSorter.Unmeasured {
  /** All that is settled before any loan is measured. It goes with each task. */
  record Plan(
      ReserveSpec spec,
      PreparedPools pools,
      ForecastPaths forecast,
      Adjustments.Sizes sizes,
      ScoredPools scored,
      @Nullable StillCheck check,
      int asOf)
      implements Serializable {}

  private final Plan plan;
  private final List<PreparedPool> pools;
  private final List<LoanFilter.Matcher> filters;
  private final List<LoanMeasure> measures;
  private final Grouping grouping;
  private final Adjustments adjustments;

  /** By pool, the segments of its severity. */
  private final List<List<BiPredicate<LoanMonth, State>>> severities = new ArrayList<>();

  private final LoanWarnings said;
  private final Scope scope;
  private final LoanSink.Rows<LoanReserve> rows;
  private final List<Warning> aboutWhatWasGiven = new ArrayList<>();
  private final ReserveSums sums;

  ReservePass(Plan plan, LoanSink.Rows<LoanReserve> rows) {
    this.plan = plan;
    this.rows = rows;
    scope = plan.pools.scope();
    pools = plan.pools.pools();
    said = new LoanWarnings(plan.pools);
    filters = plan.pools.filters();
    measures = plan.pools.measures();
    grouping = new Grouping(plan.spec.groupBy, plan.pools.attributes());
    adjustments = new Adjustments(plan.spec.adjustments, plan.pools);
    pools.forEach(
        pool ->
            severities.add(
                pool.modelled() == null ? List.of() : pool.modelled().severitySegments()));
    sums =
        new ReserveSums(
            plan.forecast.paths().size(),
            PortfolioReserve.draws(plan.forecast.paths()),
            pools.size());
  }

  ReserveSums measure(LoanBook.Part part, Partitions.Site site) {
    PortfolioReserve reserve =
        new PortfolioReserve(
            measures,
            plan.pools.stager(),
            plan.forecast.paths(),
            site.workers(),
            valued -> {
              site.progress().report(0, "Measuring loans");
              rows.add(add(valued));
            });
    StillCheck.Sample sample = plan.check == null ? null : plan.check.sample(plan.pools, site);
    Consumer<Assigned> measured = reserve::add;
    new PoolSorter(
            plan.pools,
            loanId -> null,
            sample == null ? measured : measured.andThen(sample::offer),
            this)
        .sort(part, site.progress());
    reserve.finish();
    rows.finish();
    sums.sample = sample == null ? null : sample.finish();
    sums.byYear.merge(reserve.byYear());
    Kernels.add(sums.byDraw, reserve.byDraw());
    aboutWhatWasGiven.forEach(sums.warnings::count);
    return sums;
  }

  private LoanReserve add(PortfolioReserve.Valued valued) {
    Exposure loan = valued.loan();
    Assigned assigned = valued.assigned();
    LoanMeasure measure = measures.get(assigned.measure());
    PreparedMethod method =
        assigned.hasOwnAllowance() ? null : pools.get(assigned.pool()).modelled();
    double adjustment = adjustments.shareOf(assigned, plan.sizes) + plan.scored.shareOf(valued);
    addToPool(valued, measure, adjustment);
    if (method != null) {
      noteSeverity(assigned);
    }
    LoanNotes notes = new LoanNotes(valued, measure, method);
    Set<Warning> warnings = said.of(valued, method, notes);
    sums.warnings.add(warnings, loan.balance(), said.fromReference ? warnings : notes.warnings);
    sums.add(loan, notes, measure.accruedInterest(loan));
    if (plan.spec.staging == null) {
      sums.chargeOffsDue.add(loan, measure);
    }
    sums.scope.measure(loan.position(), method != null);
    for (PortfolioReserve.EconomicPath path : plan.forecast.paths()) {
      loan.position().indexSeries(path.outlook()).ifPresent(sums.indexSeries::add);
    }
    if (LoanWarnings.noteDerivedBalance(loan, warnings)) {
      sums.guessedLoans++;
      sums.guessedBalance += loan.balance();
    }
    Kernels.add(sums.byScenario, valued.byScenario());
    sums.addToClassAndState(loan, valued.modelled() + adjustment);
    sums.squaredAllowances += valued.modelled() * valued.modelled();
    Grouping.Key segment = grouping.of(loan.position(), loan.state());
    sums.breakdowns.add(loan, segment, notes.contract, valued.modelled(), adjustment);
    return new LoanReserve.Measured(
        loan.loanId(),
        pools.get(assigned.pool()).name(),
        measure.key(),
        count(loan.position()),
        measure.amortisedCost(loan),
        loan.state().name(),
        valued.stage(),
        valued.modelled(),
        adjustment,
        segment.values(),
        Arrays.stream(valued.byScenario()).boxed().toList(),
        List.copyOf(warnings));
  }

  private void noteSeverity(Assigned assigned) {
    Exposure loan = assigned.loan();
    List<BiPredicate<LoanMonth, State>> segments = severities.get(assigned.pool());
    BitSet used = sums.usedSeverities.get(assigned.pool());
    for (int s = 0; s < segments.size(); s++) {
      if (!used.get(s) && segments.get(s).test(loan.position(), loan.state())) {
        used.set(s);
      }
    }
  }

  /** Refuses an individual allowance that is more than could be lost. */
  private void addToPool(PortfolioReserve.Valued valued, LoanMeasure measure, double adjustment) {
    Exposure loan = valued.loan();
    double cost = measure.amortisedCost(loan);
    PoolSums pool = enter(loan.position(), valued.assigned().pool());
    Double own = plan.pools.individual().get(loan.loanId());
    if (own != null) {
      sums.namedLoans.add(loan.loanId());
      if (own > cost + 0.005) {
        throw new Refusal(
            "invalid-individual-allowance",
            "The loan "
                + Refusal.quote(loan.loanId())
                + " is given an allowance of "
                + Words.money(own)
                + ", and its amortised cost is "
                + Words.money(cost)
                + ". Give no more than that.");
      }
    }
    (own != null ? pool.individual : pool.collective)
        .add(1, loan.balance(), cost, valued.modelled(), adjustment);
    if (own == null) {
      pool.addCollective(valued);
    }
    if (valued.stage() != null) {
      sums.stages
          .computeIfAbsent(valued.stage(), absent -> new PoolSums.Part())
          .add(1, loan.balance(), cost, valued.modelled(), adjustment);
    }
    Kernels.add(pool.byScenario, valued.byScenario());
    pool.costYears += measure instanceof RunOffLosses warm ? cost * warm.remainingYears(loan) : 0;
  }

  /** Counts what every loan in a pool gives it, measured or not. */
  private PoolSums enter(LoanMonth at, int index) {
    PoolSums pool = sums.pools.get(index);
    pool.met.addAll(filters.get(index).metBy(at));
    if (at.month() == plan.asOf) {
      pool.addUndrawn(at, plan.spec.staging != null);
    }
    return pool;
  }

  @Override
  public void leftOut(Placement.Excluded left, int pool) {
    double balance = withNoAllowance(left.loan(), left.reason(), pools.get(pool).name());
    sums.exclusions.addUnlessLive(left);
    enter(left.loan(), pool).excluded.add(1, DerivedHistory.orElse(balance, 0), 0, 0, 0);
  }

  @Override
  public void outOfScope(LoanMonth loan, OutOfScope why) {
    withNoAllowance(loan, isOutOfScope(why), LoanReserve.Excluded.NO_POOL);
    sums.scope.leaveOut(why, loan, 1, plan.asOf);
  }

  @Override
  public void history(LoanHistory loan, Economy economy) {
    sums.recentLosses.add(loan, economy, scope, plan.asOf);
  }

  @Override
  public void aboutWhatWasGiven(Warning warning) {
    aboutWhatWasGiven.add(warning);
  }

  /** Completes "The loan ...". */
  static String isOutOfScope(OutOfScope why) {
    return "is out of scope (" + why.reason() + ")";
  }

  /** Lists a loan, and returns its balance. */
  private double withNoAllowance(LoanMonth loan, String reason, String pool) {
    String loanId = loan.loan().history().loanId();
    if (plan.pools.individual().containsKey(loanId)) {
      throw new Refusal(
          "invalid-individual-allowance",
          "The loan "
              + Refusal.quote(loanId)
              + " "
              + reason
              + ", so it cannot be given an allowance. Correct its record.");
    }
    double balance = count(loan);
    rows.add(
        new LoanReserve.Excluded(
            loanId, pool, Double.isNaN(balance) ? null : balance, "The loan " + reason + "."));
    return balance;
  }

  /** Counts the whole loan toward the reconciliation, and returns the balance that is owned. */
  private double count(LoanMonth at) {
    double balance = at.loan().balance(at.index());
    double reported = at.loan().history().whole().number(Field.BALANCE, at.index());
    sums.reportedBalance += at.month() == plan.asOf ? DerivedHistory.orElse(reported, 0) : 0;
    sums.bookBalance +=
        balance == reported * at.share()
            ? reported
            : DerivedHistory.orElse(balance / at.share(), 0);
    if (at.share() < 1) {
      sums.scope.leaveOut(OutOfScope.SHARE_SOLD, at, 1 / at.share() - 1, plan.asOf);
    }
    sums.scope.match(scope.exclusions(), at);
    return balance;
  }
}
