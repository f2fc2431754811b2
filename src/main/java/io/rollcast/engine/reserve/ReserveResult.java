package io.rollcast.engine.reserve;

import io.rollcast.engine.Months;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.Words;
import io.rollcast.engine.book.Exclusion;
import io.rollcast.engine.book.LoanFilter;
import io.rollcast.engine.economy.SimulatedEconomies;
import io.rollcast.engine.reserve.method.LoanMeasure;
import io.rollcast.engine.reserve.method.PortfolioReserve;
import io.rollcast.engine.reserve.method.PreparedMethod;
import io.rollcast.engine.reserve.method.RemainingLife;
import io.rollcast.engine.reserve.method.YearlyLosses;
import io.rollcast.engine.reserve.pool.IndividualAllowance;
import io.rollcast.engine.reserve.pool.OutOfScope;
import io.rollcast.engine.reserve.pool.Pool;
import io.rollcast.engine.reserve.pool.PoolWarnings;
import io.rollcast.engine.reserve.pool.PreparedPool;
import io.rollcast.engine.reserve.scorecard.PoolScore;
import io.rollcast.engine.reserve.stage.StageReserve;
import io.rollcast.engine.reserve.trial.AssumptionEffect;
import io.rollcast.engine.reserve.trial.Reversals;
import io.rollcast.engine.reserve.trial.Sensitivities;
import io.rollcast.engine.severity.SeverityFit;
import io.rollcast.engine.warning.Kind;
import io.rollcast.engine.warning.ReserveMessage;
import io.rollcast.engine.warning.Touched;
import io.rollcast.engine.warning.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An allowance for credit losses, and where it sits. Amounts are in currency units and not rounded,
 * so every table adds up.
 */
public final class ReserveResult {
  /** What a warning is about. */
  public enum Topic {
    /** A worse economy gives a lower loss. */
    REVERSALS,
    BALANCES,
    ECONOMY,
    SEVERITY_FIT,
    METHOD,
    POOLS,
    SCORECARD,
    LOANS,
    /** What is left out, and what kind of loan the rest were taken to be. */
    SCOPE
  }

  /** The modelled allowance if the scenario were certain. */
  public record ScenarioAllowance(
      String name, double weight, int forecastMonths, double allowance) {}

  /** An adjustment, and the segment that it was spread over. */
  public record AppliedAdjustment(
      Map<String, String> segment, String reason, long loans, double balance, double amount) {}

  /**
   * Weighted and not discounted, by the year of default; year 0 is the loans already in default,
   * and those valued as they stand.
   */
  public record FutureLoss(int year, double defaultedBalance, double loss) {
    /** Up to the last year with a default. */
    static List<FutureLoss> listed(YearlyLosses.Years years) {
      double[] defaulted = years.defaulted;
      int last =
          IntStream.range(0, defaulted.length).filter(year -> defaulted[year] > 0).max().orElse(0);
      return IntStream.rangeClosed(0, last)
          .mapToObj(year -> new FutureLoss(year, defaulted[year], years.lost[year]))
          .toList();
    }
  }

  /** The loans with a term of the contract that had to be assumed; the warnings say which. */
  public record AssumedTerms(long loans, double balance) {}

  final ReservePass.Plan plan;
  final ReserveSums sums;

  private final Map<Integer, List<Warning>> againstStill;
  private final Sensitivities.Measured sensitivities;
  private final @Nullable AllowanceInterval interval;

  /** {@code againstStill} is by pool; see {@link StillCheck}. */
  ReserveResult(
      ReservePass.Plan plan,
      ReserveSums sums,
      Map<Integer, List<Warning>> againstStill,
      Sensitivities.Measured sensitivities,
      @Nullable AllowanceInterval interval) {
    this.interval = interval;
    this.plan = plan;
    this.sums = sums;
    this.againstStill = againstStill;
    this.sensitivities = sensitivities;
  }

  /**
   * Refuses a book with no loan measured (unless all are out of scope), a named loan missing, or an
   * allowance that is too low.
   */
  static void requireSound(ReservePass.Plan plan, ReserveSums sums) {
    ReserveLine total = sums.breakdowns.total();
    List<Exclusion> excluded = sums.exclusions.list();
    if (total.loans() == 0
        && (!excluded.isEmpty()
            || sums.scope.lines().stream()
                .allMatch(line -> line.why().equals(OutOfScope.SHARE_SOLD)))) {
      throw new Refusal(
          "empty-portfolio",
          "No loan can be reserved for in "
              + Months.format(plan.asOf())
              + "."
              + (excluded.isEmpty()
                  ? " Choose another asOf."
                  : " The first reason: " + excluded.get(0).reason()));
    }
    for (IndividualAllowance each : plan.spec().individual) {
      if (!sums.namedLoans.contains(each.loanId())) {
        throw new Refusal(
            "invalid-individual-allowance",
            "The loan "
                + Refusal.quote(each.loanId())
                + " has an individual allowance, and is not on the book in "
                + Months.format(plan.asOf())
                + ". Correct its id, or take it out.");
      }
    }
    if (total.allowance() < sums.leastAllowance - 0.005) {
      throw new Refusal(
          "negative-allowance",
          "The adjustments of "
              + Words.money(total.adjustment())
              + " on a modelled "
              + Words.money(total.modelled())
              + " would make the allowance negative. It can be below 0 only by expected recoveries"
              + " of what was charged off (ASC 326-20-30-1). Give a smaller adjustment.");
    }
  }

  /** The modelled allowance, weighted over the scenarios, plus the adjustments. */
  public double allowance() {
    return total().allowance();
  }

  public ReserveLine total() {
    return sums.breakdowns.total();
  }

  /**
   * The allowance over the balance that is 90 or more days past due or in default, if any is. A
   * loan on non-accrual that is less late is not counted.
   */
  public @Nullable Double nonPerformingCoverage() {
    return sums.breakdowns.pastDueCoverage();
  }

  /** In the spec's order. A spec with no pools has one here, named "All loans". */
  public List<PoolReserve> pools() {
    List<LoanMeasure> measures = plan.pools().measures();
    double bookRate = Objects.requireNonNullElse(total().coverage(), 0.0);
    return IntStream.range(0, sums.pools.size())
        .mapToObj(
            p ->
                sums.pools
                    .get(p)
                    .result(
                        plan.pools().pools().get(p),
                        measures.get(p),
                        bookRate,
                        FutureLoss.listed(sums.byYear.of(p))))
        .toList();
  }

  /** Of all the pools. */
  public PoolReserve.Unfunded unfunded() {
    List<PoolReserve.Unfunded> each = pools().stream().map(PoolReserve::unfunded).toList();
    return new PoolReserve.Unfunded(
        each.stream().mapToDouble(PoolReserve.Unfunded::commitment).sum(),
        each.stream().mapToDouble(PoolReserve.Unfunded::expectedFunding).sum(),
        each.stream().mapToDouble(PoolReserve.Unfunded::liability).sum());
  }

  /** Stages 1 to 3; empty under CECL. */
  public List<StageReserve> stages() {
    return plan.spec().staging == null
        ? List.of()
        : IntStream.rangeClosed(1, 3).mapToObj(sums::stage).toList();
  }

  /** For each pool that the scorecard rates. */
  public List<PoolScore> scorecard() {
    return List.copyOf(plan.scored().scores().values());
  }

  /** Empty unless the spec asks for it. */
  public List<AssumptionEffect> sensitivity() {
    return sensitivities.table();
  }

  /** Null unless the forecast is simulated. */
  public @Nullable LossDistribution distribution() {
    ForecastPaths forecast = plan.forecast();
    SimulatedEconomies drawn = forecast.drawn();
    return drawn == null
        ? null
        : LossDistribution.of(
            drawn,
            forecast.paths(),
            sums.byDraw,
            sums.concentration(),
            sums.pools.stream()
                .mapToDouble(pool -> forecast.weighted(pool.central) + pool.individual.modelled)
                .sum());
  }

  /** Null unless the spec asks for it. */
  public @Nullable AllowanceInterval interval() {
    return interval;
  }

  /** For each class of loan that has a balance. */
  public List<ClassCoverage> classes() {
    return sums.byClass.entrySet().stream()
        .filter(each -> each.getValue().balance() > 0)
        .map(
            each ->
                ClassCoverage.of(
                    each.getKey(), each.getValue(), sums.recentLosses, plan.spec().peers))
        .toList();
  }

  /** Empty unless the spec is grouped. */
  public List<ReserveLine> segments() {
    return plan.spec().groupBy.isEmpty() ? List.of() : sums.breakdowns.segments();
  }

  public List<ReserveLine> vintages() {
    return sums.breakdowns.vintages();
  }

  /** What the ledger carries the loans at; with accrued interest only if that was asked for. */
  public double amortisedCost() {
    return sums.amortisedCost;
  }

  /** By kind of contract. */
  public List<ReserveLine> contracts() {
    return sums.breakdowns.contracts();
  }

  public AssumedTerms assumedTerms() {
    return new AssumedTerms(sums.assumedLoans, sums.assumedBalance);
  }

  /** In words, what this result allows for that release 0.1.0 did not, with the loans of each. */
  public List<String> corrections() {
    return sums.corrections.entrySet().stream()
        .map(each -> each.getKey().words + " (" + Words.count(each.getValue(), "loan") + ")")
        .toList();
  }

  public List<ReserveLine> ageing() {
    return sums.breakdowns.ageing();
  }

  /** Balances by vintage, then by ageing. */
  public Map<String, Map<String, Double>> vintageByAgeing() {
    return sums.breakdowns.vintageByAgeing();
  }

  public List<FutureLoss> lossesByYear() {
    return FutureLoss.listed(sums.byYear.ofAll());
  }

  /** In the forecast's order. A forecast with no scenario has one here, named "unchanged". */
  public List<ScenarioAllowance> scenarios() {
    List<ScenarioAllowance> all = new ArrayList<>();
    for (PortfolioReserve.EconomicPath path : plan.forecast().paths()) {
      double allowance = sums.byScenario[all.size()];
      all.add(new ScenarioAllowance(path.name(), path.weight(), path.forecastMonths(), allowance));
    }
    return all;
  }

  /** The spec's, and then each rating of the scorecard in each pool. They sum to the total's. */
  public List<AppliedAdjustment> adjustments() {
    List<AppliedAdjustment> all = new ArrayList<>();
    for (QualitativeAdjustment each : plan.spec().adjustments) {
      long loans = plan.sizes().loans()[all.size()];
      double balance = plan.sizes().balances()[all.size()];
      all.add(
          new AppliedAdjustment(
              each.segment().fields(), each.reason(), loans, balance, each.on(balance)));
    }
    plan.scored()
        .scores()
        .forEach(
            (pool, score) -> {
              PoolSums.Part rated = sums.pools.get(pool).collective;
              for (PoolScore.RatedFactor each : score.factors()) {
                String reason =
                    "Scorecard, "
                        + each.factor()
                        + " rated "
                        + each.rating()
                        + ": "
                        + each.reason();
                all.add(
                    new AppliedAdjustment(
                        Map.of("pool", score.pool()),
                        reason,
                        rated.loans,
                        rated.balance,
                        each.amount()));
              }
            });
    return all;
  }

  public int reversionMonths() {
    return plan.forecast().reversionMonths();
  }

  /** What the economy reverts to; null if it does not. */
  public @Nullable LongRun longRun() {
    return plan.forecast().longRun();
  }

  /** By series, the months behind each long-run value that is a mean of its history. */
  public Map<String, LongRun.Window> longRunWindows() {
    return plan.forecast().windows();
  }

  /**
   * From a default to its recovery, in the first pool that has a model; else 0. Pools may differ,
   * so compute with {@link PoolReserve#lagMonths}.
   */
  public int lagMonths() {
    return modelled().findFirst().map(PreparedMethod::lagMonths).orElse(0);
  }

  /**
   * That of the first pool whose severity is fitted; null if none is. Pools may differ, so compute
   * with {@link PoolReserve#severityFit}.
   */
  public @Nullable SeverityFit severityFit() {
    return modelled().flatMap(method -> Stream.ofNullable(method.fit())).findFirst().orElse(null);
  }

  private Stream<PreparedMethod> modelled() {
    return plan.pools().pools().stream().flatMap(pool -> Stream.ofNullable(pool.modelled()));
  }

  /** Loans on the book with no allowance, by reason. */
  public List<Exclusion> excluded() {
    return sums.exclusions.list();
  }

  /** What the allowance is not meant to cover, or has no loss rate for, by reason. */
  public List<ScopeLine> outOfScope() {
    return sums.scope.lines();
  }

  /** The sum of all the balances reported for the book's month, measured or not. */
  public double reportedBalance() {
    return sums.reportedBalance;
  }

  /** What was added for balances that are masked or blank, or come from an earlier month. */
  public double derivedBalance() {
    return sums.bookBalance - sums.reportedBalance;
  }

  /** All that a reader of the figures should know. */
  public List<String> warnings() {
    return Stream.of(Topic.values()).flatMap(topic -> warnings(topic).stream()).toList();
  }

  /** For each kind of warning that is about single loans, those that it touches. */
  public Map<Kind, Touched> touched() {
    Map<Kind, Touched> all = sums.scope.touched();
    sums.warnings.byKind().forEach((kind, loans) -> all.merge(kind, loans, Touched::plus));
    return all;
  }

  public List<String> warnings(Topic topic) {
    return Warning.texts(raised(topic));
  }

  public List<Warning> raised(Topic topic) {
    List<LoanFilter.Matcher> filters = plan.pools().filters();
    List<PreparedPool> pools = plan.pools().pools();
    return switch (topic) {
      case REVERSALS -> byPool(this::reversals);
      case SCORECARD -> byPool(plan.scored()::warnings);
      case BALANCES -> sums.balanceWarnings();
      case ECONOMY -> byPool(p -> economyWarnings(pools.get(p)));
      case SEVERITY_FIT ->
          byPool(
              p ->
                  Optional.ofNullable(pools.get(p).modelled())
                      .map(PreparedMethod::fit)
                      .map(SeverityFit::warnings)
                      .orElse(List.of()));
      case METHOD -> byPool(this::methodWarnings);
      case POOLS -> byPool(p -> sums.pools.get(p).warnings(pools.get(p).pool(), filters.get(p)));
      case LOANS -> sums.loanWarnings(pools);
      case SCOPE -> sums.scope.warnings(plan.pools());
    };
  }

  private List<Warning> methodWarnings(int index) {
    PreparedPool pool = plan.pools().pools().get(index);
    List<Warning> warnings =
        new ArrayList<>(pool.warnings(plan.asOf(), plan.spec().staging != null));
    if (interval != null) {
      warnings.addAll(
          AllowanceInterval.warnings(pool.modelled(), sums.pools.get(index).collective.balance));
    }
    return warnings;
  }

  private List<Warning> reversals(int pool) {
    return Stream.of(
            Reversals.among(plan.forecast().paths(), sums.pools.get(pool).byScenario),
            againstStill.getOrDefault(pool, List.of()),
            plan.scored().reversals(pool),
            sensitivities.reversals().getOrDefault(pool, List.of()))
        .flatMap(List::stream)
        .toList();
  }

  private List<Warning> economyWarnings(PreparedPool pool) {
    EconomicForecast forecast = plan.spec().forecast();
    if (pool.modelled() != null) {
      return plan.forecast().warnings(forecast, pool.modelled(), sums.indexSeries);
    }
    return pool.method() instanceof RemainingLife && !forecast.scenarios.isEmpty()
        ? List.of(ReserveMessage.LOSS_RATE_FOLLOWS_NO_SCENARIO.say())
        : List.of();
  }

  private List<Warning> byPool(IntFunction<List<Warning>> warnings) {
    List<String> names = plan.spec().pools.stream().map(Pool::name).toList();
    return names.isEmpty() ? warnings.apply(0) : PoolWarnings.named(names, warnings);
  }
}
