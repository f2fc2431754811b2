package io.rollcast.engine.reserve;

import io.rollcast.engine.Refusal;
import io.rollcast.engine.Require;
import io.rollcast.engine.covariate.Covariate;
import io.rollcast.engine.loan.DerivedHistory;
import io.rollcast.engine.projection.IntervalSpec;
import io.rollcast.engine.reserve.method.Fractions;
import io.rollcast.engine.reserve.method.ReserveMethod;
import io.rollcast.engine.reserve.pool.ExcludedLoans;
import io.rollcast.engine.reserve.pool.IndividualAllowance;
import io.rollcast.engine.reserve.pool.Pool;
import io.rollcast.engine.reserve.pool.PreparedPools;
import io.rollcast.engine.reserve.scorecard.Scorecard;
import io.rollcast.engine.reserve.stage.Stager;
import io.rollcast.engine.reserve.stage.Staging;
import java.io.Serializable;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * How to reserve for a book. Immutable; by default it has one pool, and no adjustments or segments.
 */
public final class ReserveSpec implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int MAX_ADJUSTMENTS = 100;
  public static final int MAX_POOLS = 50;
  private static final int MAX_INDIVIDUAL = 5000;
  private static final int MAX_EXCLUSIONS = 50;
  private static final int MAX_PEERS = 50;

  private final ReserveMethod method;
  private final EconomicForecast forecast;

  // These are set only on a copy that no caller has yet.
  List<QualitativeAdjustment> adjustments = List.of();
  List<String> groupBy = List.of();
  List<Pool> pools = List.of();
  List<IndividualAllowance> individual = List.of();
  private List<ExcludedLoans> excluded = List.of();
  @Nullable Scorecard scorecard;
  @Nullable Staging staging;
  boolean sensitivity;
  @Nullable IntervalSpec intervals;
  List<PeerFigure> peers = List.of();
  private @Nullable Double fundingRate;
  private boolean accruedInterest;

  private ReserveSpec(ReserveMethod method, EconomicForecast forecast) {
    this.method = method;
    this.forecast = forecast;
  }

  private ReserveSpec with(Consumer<ReserveSpec> change) {
    ReserveSpec copy = new ReserveSpec(method, forecast);
    copy.adjustments = adjustments;
    copy.groupBy = groupBy;
    copy.pools = pools;
    copy.individual = individual;
    copy.excluded = excluded;
    copy.scorecard = scorecard;
    copy.staging = staging;
    copy.sensitivity = sensitivity;
    copy.intervals = intervals;
    copy.peers = peers;
    copy.fundingRate = fundingRate;
    copy.accruedInterest = accruedInterest;
    change.accept(copy);
    return copy;
  }

  /** Refuses a forecast whose weights do not sum to 1. */
  public static ReserveSpec of(ReserveMethod method, EconomicForecast forecast) {
    forecast.requireWhole();
    return new ReserveSpec(method, forecast);
  }

  /** A loan is in the first whose filter it passes, and a loan in none is refused. */
  public ReserveSpec withPools(List<Pool> all) {
    Require.between("The number of pools", all.size(), 1, MAX_POOLS);
    Set<String> names = new HashSet<>();
    for (Pool pool : all) {
      if (!names.add(pool.name().strip().toLowerCase(Locale.ROOT))) {
        throw new Refusal(
            "invalid-pool",
            "Two pools are named " + Refusal.quote(pool.name()) + ". Give each its own name.");
      }
      if (pool.filter().passesAll() && names.size() < all.size()) {
        throw new Refusal(
            "invalid-pool",
            "The pool "
                + Refusal.quote(pool.name())
                + " has no filter, so it leaves no loan for the pools after it. Put it last.");
      }
    }
    return with(copy -> copy.pools = List.copyOf(all));
  }

  /** A loan that several take is listed under the first. */
  public ReserveSpec excluding(List<ExcludedLoans> all) {
    Require.between("The number of exclusions", all.size(), 0, MAX_EXCLUSIONS);
    return with(copy -> copy.excluded = List.copyOf(all));
  }

  /** Each loan must be on the book. */
  public ReserveSpec withIndividualAllowances(List<IndividualAllowance> all) {
    Require.between("The number of individual allowances", all.size(), 0, MAX_INDIVIDUAL);
    Set<String> ids = new HashSet<>();
    for (IndividualAllowance each : all) {
      if (!ids.add(each.loanId())) {
        throw new Refusal(
            "invalid-individual-allowance",
            "The loan "
                + Refusal.quote(each.loanId())
                + " has two individual allowances. Give it one.");
      }
    }
    return with(copy -> copy.individual = List.copyOf(all));
  }

  /** The share of undrawn credit that is expected to be drawn, in pools that give none. */
  public ReserveSpec withFundingRate(double rate) {
    Fractions.upTo("fundingRate", rate, 1);
    return with(copy -> copy.fundingRate = rate);
  }

  public ReserveSpec withAdjustments(List<QualitativeAdjustment> all) {
    Require.between("The number of adjustments", all.size(), 0, MAX_ADJUSTMENTS);
    return with(copy -> copy.adjustments = List.copyOf(all));
  }

  public ReserveSpec withScorecard(Scorecard card) {
    return with(copy -> copy.scorecard = card);
  }

  /** In place of CECL: loans in stage 1 hold 12 months' losses, and all losses are discounted. */
  public ReserveSpec underIfrs9(Staging rules) {
    return with(copy -> copy.staging = rules);
  }

  /** Also moves each main assumption up and down, which measures the book up to 16 times more. */
  public ReserveSpec withSensitivity(boolean measured) {
    return with(copy -> copy.sensitivity = measured);
  }

  /** Also gives an interval for the error in the estimates of default and severity. */
  public ReserveSpec withIntervals(IntervalSpec asked) {
    return with(copy -> copy.intervals = asked);
  }

  /** Each stands in place of the built-in figures of its class and measure. */
  public ReserveSpec withPeers(List<PeerFigure> own) {
    Require.between("The number of peers", own.size(), 0, MAX_PEERS);
    return with(copy -> copy.peers = List.copyOf(own));
  }

  /** By {@code state}, covariates, attributes, or bands such as {@code band(currentLtv, 80)}. */
  public ReserveSpec groupedBy(String... fields) {
    return with(copy -> copy.groupBy = List.of(fields));
  }

  /** Accrued interest is left out by default, as ASC 326-20-30-5A allows. */
  public ReserveSpec withAccruedInterest(boolean included) {
    return with(copy -> copy.accruedInterest = included);
  }

  public boolean includesAccruedInterest() {
    return accruedInterest;
  }

  /** That of every pool which has none of its own. */
  public ReserveMethod method() {
    return method;
  }

  /** Null under CECL. */
  public @Nullable Staging staging() {
    return staging;
  }

  public EconomicForecast forecast() {
    return forecast;
  }

  /** The pools, for loans with these columns of their own. Not public API. */
  public PreparedPools prepare(Map<String, Covariate.Type> attributes, ForecastPaths paths) {
    LongRun longRun = paths.longRun();
    return prepare(
        attributes, longRun == null ? 0 : DerivedHistory.orElse(longRun.housePriceGrowth(), 0));
  }

  /** The same, only to sort loans and not to measure them. Not public API. */
  public PreparedPools prepare(Map<String, Covariate.Type> attributes) {
    return prepare(attributes, 0);
  }

  private PreparedPools prepare(Map<String, Covariate.Type> attributes, double growth) {
    Double usual = fundingRate;
    List<Pool> all =
        (pools.isEmpty() ? List.of(Pool.WHOLE_BOOK) : pools)
            .stream()
                .map(
                    pool ->
                        usual == null || pool.fundingRate() != null ? pool : pool.funding(usual))
                .toList();

    return PreparedPools.of(
        method,
        all,
        individual,
        excluded,
        attributes,
        accruedInterest,
        staging == null ? null : new Stager(staging, attributes, growth));
  }
}
