package io.rollcast.modelling.training.families;

import io.rollcast.engine.Refusal;
import io.rollcast.engine.Require;
import io.rollcast.engine.economy.Indicator;
import io.rollcast.engine.economy.Reversion;
import io.rollcast.engine.series.Arima;
import io.rollcast.engine.series.Dynamics;
import io.rollcast.engine.state.StateScheme;
import io.rollcast.engine.training.ArimaSpec;
import io.rollcast.engine.training.EmpiricalSpec;
import io.rollcast.engine.training.GreySpec;
import io.rollcast.engine.training.MarkovSwitchingSpec;
import io.rollcast.engine.training.RegimeSpec;
import io.rollcast.engine.training.ScoreDrivenSpec;
import io.rollcast.modelling.models.TrainingRequest;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The families that learn from transition counts, whether of loans or from a table. */
final class CountFamilies {
  private static final Set<String> COUNTS =
      Fields.and(Family.LOANS, "countTable", "countTableRevision");
  private static final Set<String> FORECAST =
      Fields.and(COUNTS, "forecastMonths", "reversionMonths");

  // Each spec's defaults, which do not depend on the scheme.
  private static final GreySpec GREY = GreySpec.of(StateScheme.delinquency());
  private static final ArimaSpec ARIMA = ArimaSpec.of(GREY.scheme());
  private static final RegimeSpec REGIME = RegimeSpec.of(GREY.scheme());
  private static final MarkovSwitchingSpec SWITCHING = MarkovSwitchingSpec.of(GREY.scheme());
  private static final ScoreDrivenSpec SCORE = ScoreDrivenSpec.of(GREY.scheme());

  static final List<Family> ALL =
      List.of(
          new Family(
              "empirical",
              Fields.and(COUNTS, "moves"),
              given -> given.orElse(Map.of("moves", "all")),
              request -> new EmpiricalSpec(request.stateScheme(), Fields.adjacent(request))),
          new Family(
              "grey",
              Fields.and(FORECAST, "window"),
              given -> given.orElse(Map.of("window", GREY.window())).orElse(GREY.reversion()),
              CountFamilies::grey),
          new Family(
              "arima",
              Fields.and(FORECAST, "order"),
              given -> given.orElse(ARIMA.reversion()),
              CountFamilies::arima),
          new Family(
              "regime",
              Fields.and(
                  COUNTS, "series", "region", "measure", "overMonths", "thresholds", "regimes"),
              CountFamilies::completeRegime,
              CountFamilies::regime),
          new Family(
              "markov-switching",
              Fields.and(
                  FORECAST,
                  "regimes",
                  "dynamics",
                  "starts",
                  "bootstrapDraws",
                  "rateOf",
                  "series",
                  "region",
                  "measure",
                  "overMonths"),
              CountFamilies::completeSwitching,
              CountFamilies::switching),
          new Family(
              "score-driven",
              Fields.and(FORECAST, "dynamics", "minEvents", "bootstrapDraws"),
              CountFamilies::completeScoreDriven,
              CountFamilies::scoreDriven));

  private CountFamilies() {}

  private static GreySpec grey(TrainingRequest request) {
    return new GreySpec(
        request.stateScheme(),
        Require.required("window", request.window()),
        reversion(request),
        Fields.seed(request));
  }

  private static ArimaSpec arima(TrainingRequest request) {
    List<Integer> order = request.order();
    if (order != null && order.size() != 3) {
      throw new Refusal(
          "invalid-value", "order must be three numbers, [p, d, q], such as [1, 0, 1].");
    }
    return new ArimaSpec(
        request.stateScheme(),
        order == null ? null : new Arima.ArimaOrder(order.get(0), order.get(1), order.get(2)),
        reversion(request),
        Fields.seed(request));
  }

  private static TrainingRequest completeRegime(TrainingRequest given) {
    TrainingRequest filled =
        withIndicator(given.orElse(Map.of("series", REGIME.indicator().series())));
    if (given.thresholds() == null) {
      return filled.orElse(Map.of("regimes", REGIME.regimes()));
    }
    given.refuse("with thresholds", "regimes");
    return filled;
  }

  private static RegimeSpec regime(TrainingRequest request) {
    int regimes = Objects.requireNonNullElse(request.regimes(), REGIME.regimes());
    RegimeSpec spec =
        new RegimeSpec(
            request.stateScheme(), indicator(request), List.of(), regimes, Fields.seed(request));
    return request.thresholds() == null ? spec : spec.withThresholds(request.thresholds());
  }

  /** A draw refits the model, which takes many times longer with each regime. */
  private static TrainingRequest completeSwitching(TrainingRequest given) {
    int regimes = Objects.requireNonNullElse(given.regimes(), SWITCHING.regimes());
    TrainingRequest filled =
        withDynamics(given, SWITCHING.dynamics(), regimes == 2 ? 99 : 19)
            .orElse(Map.of("regimes", regimes, "starts", SWITCHING.starts()))
            .orElse(SWITCHING.reversion());
    if (given.series() == null) {
      given.refuse("without series", "region", "measure", "overMonths");
      return filled;
    }
    return withIndicator(filled);
  }

  private static MarkovSwitchingSpec switching(TrainingRequest request) {
    TrainingRequest.RateOf move = request.rateOf();
    return new MarkovSwitchingSpec(
        request.stateScheme(),
        request.series() == null ? null : indicator(request),
        move == null ? null : new MarkovSwitchingSpec.Move(move.from(), move.to()),
        Require.required("regimes", request.regimes()),
        dynamics(request),
        Require.required("starts", request.starts()),
        Objects.requireNonNullElse(request.bootstrapDraws(), 0),
        reversion(request),
        Fields.seed(request));
  }

  private static TrainingRequest completeScoreDriven(TrainingRequest given) {
    return withDynamics(given, SCORE.dynamics(), SCORE.bootstrapDraws())
        .orElse(Map.of("minEvents", SCORE.minEvents()))
        .orElse(SCORE.reversion());
  }

  private static ScoreDrivenSpec scoreDriven(TrainingRequest request) {
    return new ScoreDrivenSpec(
        request.stateScheme(),
        dynamics(request),
        Require.required("minEvents", request.minEvents()),
        Objects.requireNonNullElse(request.bootstrapDraws(), 0),
        reversion(request),
        Fields.seed(request));
  }

  private static Reversion reversion(TrainingRequest request) {
    return new Reversion(
        Require.required("forecastMonths", request.forecastMonths()),
        Require.required("reversionMonths", request.reversionMonths()));
  }

  private static TrainingRequest withDynamics(
      TrainingRequest given, Dynamics usual, int usualDraws) {
    TrainingRequest filled = given.orElse(Map.of("dynamics", usual.key()));
    if (dynamics(filled) != Dynamics.STATIC) {
      return filled.orElse(Map.of("bootstrapDraws", usualDraws));
    }
    given.refuse("when dynamics is static", "bootstrapDraws");
    return filled;
  }

  private static Dynamics dynamics(TrainingRequest request) {
    return Fields.choice("dynamics", request.dynamics(), Dynamics.class);
  }

  /** Fills in how a named series is read. */
  private static TrainingRequest withIndicator(TrainingRequest given) {
    Indicator usual = REGIME.indicator();
    TrainingRequest filled =
        given.orElse(Map.of("region", usual.region(), "measure", Fields.key(usual.kind())));
    if (indicator(filled).kind() != Indicator.Kind.LEVEL) {
      return filled.orElse(Map.of("overMonths", 3));
    }
    given.refuse("when measure is level", "overMonths");
    return filled;
  }

  private static Indicator indicator(TrainingRequest request) {
    return new Indicator(
        Require.required("series", request.series()),
        Require.required("region", request.region()),
        Fields.choice("measure", request.measure(), Indicator.Kind.class),
        Objects.requireNonNullElse(request.overMonths(), 0));
  }
}
