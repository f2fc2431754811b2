package io.rollcast.reserves;

import io.rollcast.engine.Months;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.Require;
import io.rollcast.engine.book.SegmentFilter;
import io.rollcast.engine.model.TransitionModel;
import io.rollcast.engine.reserve.EconomicForecast;
import io.rollcast.engine.reserve.QualitativeAdjustment;
import io.rollcast.engine.reserve.ReserveSpec;
import io.rollcast.engine.reserve.change.Attribution;
import io.rollcast.engine.reserve.method.DiscountedCashFlow;
import io.rollcast.engine.reserve.method.ExpectedLoss;
import io.rollcast.engine.reserve.method.ReserveMethod;
import io.rollcast.engine.reserve.method.SeveritySpec;
import io.rollcast.engine.severity.SeverityFit;
import io.rollcast.inputs.InputResolver;
import io.rollcast.inputs.LoadedInputs;
import io.rollcast.macro.Scenarios;
import io.rollcast.macro.StoredScenario;
import io.rollcast.severities.Severities;
import io.rollcast.severities.SeverityVersion;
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
  private final Severities severities;

  ReserveRequestReader(InputResolver inputs, Scenarios scenarios, Severities severities) {
    this.inputs = inputs;
    this.scenarios = scenarios;
    this.severities = severities;
  }

  /** A stored run as the engine had it, with the severity that was fitted then. */
  public Attribution.Side reopen(ReserveReport run) {
    ReserveRequest pinned = run.request();
    LoadedInputs loaded = load(pinned);
    return new Attribution.Side(
        spec(pinned, loaded, run.severityFit()),
        loaded.book(pinned.month(), pinned.loans()),
        run.modelled(),
        run.adjustment());
  }

  LoadedInputs load(ReserveRequest request) {
    return inputs.load(
        inputs.pin(request, inputs.model(request.model()), InputResolver.EconomyOf.MODEL));
  }

  /**
   * Refuses a faulty request.
   *
   * @param fit in place of the request's severity; null for that
   */
  ReserveSpec spec(ReserveRequest request, LoadedInputs loaded, @Nullable SeverityFit fit) {
    TransitionModel model = loaded.model().model();
    SeveritySpec severity = severity(request.severityChoice(), fit);
    ReserveMethod method =
        switch (request.measuredBy()) {
          case EXPECTED_LOSS -> new ExpectedLoss(model, severity);
          case DISCOUNTED_CASH_FLOW -> new DiscountedCashFlow(model, severity);
        };
    return ReserveSpec.of(method, forecast(request))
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
    ReserveRequest.SeverityChoice severity = request.severityChoice();
    if (severity.model() != null) {
      SeverityVersion named = severities.resolve(severity.model());
      String reference = named.name() + "/" + named.version();
      severity =
          new ReserveRequest.SeverityChoice(
              null, null, reference, severity.lagMonths(), severity.inDefault());
    }
    Map<String, Object> pins = new HashMap<>();
    pins.put("model", loaded.model().key().model() + "/" + loaded.model().key().version());
    pins.put("asOf", Months.format(month));
    pins.put("method", request.measuredBy().key());
    pins.put("severity", severity);
    pins.put("scenarios", weighted);
    pins.put("economy", loaded.economy().name());
    pins.put("macroRevision", loaded.economy().revision());
    if (loaded.dataset() != null) {
      pins.put("datasetRevision", loaded.dataset().number());
    }
    return request.with(pins);
  }

  private EconomicForecast forecast(ReserveRequest request) {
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
    if (given != null) {
      forecast =
          forecast.withLongRun(given.hpiGrowth(), given.unemployment(), given.mortgageRate());
    }
    return Boolean.TRUE.equals(request.shiftScenario()) ? forecast.shifted() : forecast;
  }

  private SeveritySpec severity(ReserveRequest.SeverityChoice choice, @Nullable SeverityFit fit) {
    if (choice.model() != null && choice.given()) {
      throw new Refusal(
          "inapplicable-field",
          "severity has a model, so fixed and segments do not apply. Leave one or the others out.");
    }
    SeveritySpec severity = SeveritySpec.estimated();
    if (fit != null) {
      severity = SeveritySpec.fitted(fit);
    } else if (choice.model() != null) {
      severity = SeveritySpec.fitted(severities.resolve(choice.model()).fit());
    } else if (choice.given()) {
      severity =
          SeveritySpec.bySegment(
              listed(choice.segments()).stream()
                  .map(
                      each ->
                          new SeveritySpec.InSegment(
                              filter(each.segment()),
                              Require.required("A segment's severity", each.severity())))
                  .toList(),
              choice.fixed());
    }
    if (choice.inDefault() != null) {
      severity = severity.withInDefault(choice.inDefault());
    }
    return choice.lagMonths() == null ? severity : severity.withLagMonths(choice.lagMonths());
  }

  private static SegmentFilter filter(@Nullable Map<String, String> segment) {
    return segment == null ? SegmentFilter.ALL : SegmentFilter.of(segment);
  }

  private static <T> List<T> listed(@Nullable List<T> given) {
    return given == null ? List.of() : given;
  }
}
