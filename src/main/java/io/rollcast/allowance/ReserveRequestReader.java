package io.rollcast.allowance;

import io.rollcast.data.macro.Scenarios;
import io.rollcast.data.macro.StoredScenario;
import io.rollcast.engine.Months;
import io.rollcast.engine.Require;
import io.rollcast.engine.book.SegmentFilter;
import io.rollcast.engine.covariate.StandIns;
import io.rollcast.engine.economy.PublishedSeries;
import io.rollcast.engine.economy.Simulation;
import io.rollcast.engine.reserve.EconomicForecast;
import io.rollcast.engine.reserve.QualitativeAdjustment;
import io.rollcast.engine.reserve.ReserveSpec;
import io.rollcast.engine.reserve.change.Attribution;
import io.rollcast.engine.reserve.pool.ExcludedLoans;
import io.rollcast.engine.reserve.pool.IndividualAllowance;
import io.rollcast.engine.reserve.pool.Pool;
import io.rollcast.engine.reserve.stage.Staging;
import io.rollcast.engine.severity.SeverityFit;
import io.rollcast.modelling.inputs.InputResolver;
import io.rollcast.modelling.inputs.LoadedInputs;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Reads a request into the engine's terms, looking up the scenarios and severity that it names. */
@Component
public class ReserveRequestReader {
  private static final int MAX_SCENARIOS = 20;

  private final InputResolver inputs;
  private final Scenarios scenarios;
  private final MethodReader methods;

  ReserveRequestReader(InputResolver inputs, Scenarios scenarios, MethodReader methods) {
    this.inputs = inputs;
    this.scenarios = scenarios;
    this.methods = methods;
  }

  /**
   * A stored run as the engine had it, with the severities and loss rates that were fitted then.
   */
  public Attribution.Side reopen(ReserveReport run) {
    ReserveRequest pinned = run.asMeasured();
    LoadedInputs loaded = load(pinned);
    return new Attribution.Side(
        spec(pinned, loaded, run),
        loaded.book(pinned.month(), pinned.loans()),
        run.modelled(),
        run.adjustment());
  }

  LoadedInputs load(ReserveRequest request) {
    return inputs.load(inputs.pin(request, methods.model(request), InputResolver.EconomyOf.MODEL));
  }

  /**
   * Refuses a faulty request.
   *
   * @param stored the run that the request made, whose fits are used again; null for a new run
   */
  ReserveSpec spec(ReserveRequest request, LoadedInputs loaded, @Nullable ReserveReport stored) {
    SeverityFit fit = stored == null || request.pools() != null ? null : stored.severityFit();
    ReserveSpec spec =
        ReserveSpec.of(
            methods.modelled(request, PoolRequest.WHOLE_BOOK, loaded, fit),
            forecast(request, loaded));
    if (request.pools() != null) {
      Require.between("The number of pools", request.pools().size(), 1, ReserveSpec.MAX_POOLS);
      List<Pool> pools = new ArrayList<>();
      for (PoolRequest pool : request.pools()) {
        pools.add(
            methods.pool(
                request,
                pool,
                loaded,
                stored == null ? null : listed(stored.pools()).get(pools.size())));
      }
      spec = spec.withPools(pools);
    }
    if (request.fundingRate() != null) {
      spec = spec.withFundingRate(request.fundingRate());
    }
    if (request.scorecard() != null) {
      spec = spec.withScorecard(request.scorecard().read(scenarios));
    }
    Staging staging = request.stagedBy();
    if (staging != null) {
      spec = spec.underIfrs9(staging);
    }
    if (request.intervals() != null && stored == null) {
      spec = spec.withIntervals(request.intervals().spec());
    }
    return spec.withPeers(
            listed(request.peers()).stream().map(ReserveRequest.OwnPeer::read).toList())
        .withSensitivity(stored == null && Boolean.TRUE.equals(request.sensitivity()))
        .excluding(
            listed(request.exclude()).stream()
                .map(
                    each ->
                        new ExcludedLoans(
                            PoolRequest.conditions(each.filter()),
                            Objects.requireNonNullElse(each.reason(), "")))
                .toList())
        .withIndividualAllowances(
            listed(request.individualAllowances()).stream()
                .map(
                    each ->
                        new IndividualAllowance(
                            Objects.requireNonNullElse(each.loanId(), ""),
                            Require.required(
                                "An individual allowance's allowance", each.allowance()),
                            Objects.requireNonNullElse(each.reason(), "")))
                .toList())
        .withAccruedInterest(Boolean.TRUE.equals(request.includeAccruedInterest()))
        .groupedBy(listed(request.groupBy()).toArray(String[]::new))
        .withAdjustments(
            listed(request.adjustments()).stream()
                .map(
                    each ->
                        new QualitativeAdjustment(
                            filter(each.segment()),
                            each.amount(),
                            each.rate(),
                            Objects.requireNonNullElse(each.reason(), "")))
                .toList());
  }

  /** In the request's order. */
  List<StoredScenario> scenarios(ReserveRequest request) {
    List<ReserveRequest.WeightedScenario> given = listed(request.scenarios());
    Require.between("The number of scenarios", given.size(), 0, MAX_SCENARIOS);
    given.forEach(each -> Require.required("A scenario's weight", each.weight()));
    return given.stream()
        .map(
            each ->
                scenarios.get(Require.required("A scenario's name", each.name()), each.revision()))
        .toList();
  }

  /** The request, with every name and revision fixed so that it always gives the same figures. */
  ReserveRequest pinned(ReserveRequest request, LoadedInputs loaded, int month) {
    List<ReserveRequest.WeightedScenario> weighted = new ArrayList<>();
    for (StoredScenario scenario : scenarios(request)) {
      Double weight = listed(request.scenarios()).get(weighted.size()).weight();
      weighted.add(
          new ReserveRequest.WeightedScenario(scenario.name(), weight, scenario.revision()));
    }
    Map<String, Object> pins = new HashMap<>();
    pins.put("model", MethodReader.pinned(loaded.model()));
    pins.put("asOf", Months.format(month));
    pins.put("method", request.measuredBy().key());
    pins.put("severity", methods.pinned(request.severityChoice()));
    if (request.pools() != null) {
      pins.put(
          "pools", request.pools().stream().map(pool -> methods.pinned(pool, loaded)).toList());
    }
    if (request.simulation() != null) {
      pins.put("simulation", request.simulation().complete(Simulation.DEFAULT.paths()));
    }
    if (request.intervals() != null) {
      pins.put("intervals", request.intervals().complete());
    }
    if (request.scorecard() != null) {
      pins.put("scorecard", request.scorecard().pinned(scenarios));
    }
    Staging staging = request.stagedBy();
    if (staging != null) {
      pins.put("staging", ReserveRequest.StagingRules.of(staging));
    }
    if (request.purchases() != null) {
      pins.put(
          "purchases", Purchase.pinned(request.purchases(), request.poolsOrWholeBook(), month));
    }
    pins.put("scenarios", weighted);
    pins.put("economy", loaded.economy().name());
    pins.put("macroRevision", loaded.economy().revision());
    if (loaded.dataset() != null) {
      pins.put("datasetRevision", loaded.dataset().number());
    }
    return request.with(pins);
  }

  private EconomicForecast forecast(ReserveRequest request, LoadedInputs loaded) {
    EconomicForecast forecast = EconomicForecast.unchanged();
    if (request.forecastMonths() != null) {
      forecast = forecast.withForecastMonths(request.forecastMonths());
    }
    if (request.reversionMonths() != null) {
      forecast = forecast.withReversionMonths(request.reversionMonths());
    }
    List<StoredScenario> stored = scenarios(request);
    for (int s = 0; s < stored.size(); s++) {
      double weight = Objects.requireNonNull(listed(request.scenarios()).get(s).weight());
      forecast = forecast.and(stored.get(s).name(), stored.get(s).scenario(), weight);
    }
    ReserveRequest.LongRunValues given = request.longRun();
    if (given != null
        || !stored.isEmpty()
        || request.forecastMonths() != null
        || request.reversionMonths() != null) {
      ReserveRequest.LongRunValues values =
          Objects.requireNonNullElse(
              given, new ReserveRequest.LongRunValues(null, null, null, null));
      Double growth = values.hpiGrowth() != null ? values.hpiGrowth() : statedGrowth(loaded);
      if (given != null || growth != null) {
        forecast = forecast.withLongRun(growth, values.unemployment(), values.mortgageRate());
      }
      if (values.since() != null) {
        forecast =
            forecast.withLongRunSince(
                Months.yearMonth(Months.parse("longRun.since", values.since())));
      }
    }
    if (request.simulation() != null) {
      forecast = forecast.simulated(request.simulation().spec());
    }
    return Boolean.TRUE.equals(request.shiftScenario()) ? forecast.shifted() : forecast;
  }

  /**
   * With no house prices to take long-run growth from, the figure that the model states, if any.
   */
  private static @Nullable Double statedGrowth(LoadedInputs loaded) {
    double growth = StandIns.housePriceGrowth(loaded.model().model().inputs());
    return Double.isNaN(growth) || loaded.economy().series().has(PublishedSeries.HOUSE_PRICES)
        ? null
        : growth;
  }

  static SegmentFilter filter(@Nullable Map<String, String> segment) {
    return segment == null ? SegmentFilter.ALL : SegmentFilter.of(segment);
  }

  static <T> List<T> listed(@Nullable List<T> given) {
    return given == null ? List.of() : given;
  }
}
