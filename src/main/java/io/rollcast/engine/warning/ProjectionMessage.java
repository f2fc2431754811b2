package io.rollcast.engine.warning;

/** What is said of a projection's scenario, horizon and model. */
public final class ProjectionMessage {
  public static final Message.Plain SCENARIO_IDLE =
      new Message.Plain(
          Kind.SCENARIO_NOT_READ,
          "The model reads no macro series, so the scenario changes nothing.");
  public static final Message.Plain SIMULATION_NOT_READ =
      new Message.Plain(
          Kind.SCENARIO_NOT_READ,
          "The model reads none of the series that are simulated, so every economy gives the same"
              + " figures.");
  public static final Message.One VOLATILITY_STATED =
      new Message.One(
          Kind.VOLATILITY_STATED,
          "Under 20 years of {series} are loaded, so the simulation takes the volatility of the US"
              + " in 1990-2024.");
  public static final Message.Plain HISTORY_SMOOTH =
      new Message.Plain(
          Kind.VOLATILITY_LOW,
          "The loaded house prices vary by less than a third as much as US states' have, so the"
              + " simulation draws no bust.");
  public static final Message.One SERIES_NOT_READ =
      new Message.One(
          Kind.SCENARIO_PARTLY_READ,
          "The model does not read the {series} series, so that part of the scenario changes"
              + " nothing.");
  public static final Message.One SERIES_NOT_MOVED =
      new Message.One(
          Kind.SCENARIO_PARTLY_READ,
          "The model reads the {series} series, which the scenario does not move. Give it a"
              + " path or a shock.");
  public static final Message.Plain HISTORY_IDLE =
      new Message.Plain(
          Kind.ASSUMPTION_CHANGES_NOTHING,
          "The model reads no macro series, so followHistory changes nothing.");
  public static final Message.One NO_HISTORY_TO_FOLLOW =
      new Message.One(
          Kind.ASSUMPTION_CHANGES_NOTHING,
          "The {series} series is not loaded, so it has no history to follow.");
  public static final Message.Two MULTIPLIER_IDLE =
      new Message.Two(
          Kind.ASSUMPTION_CHANGES_NOTHING, "multipliers[{index}] changes nothing: {reason}");
  public static final Message.Two HISTORY_ENDS =
      new Message.Two(
          Kind.PROJECTION_LIMITS,
          "The history of {series} ends in {month}, and its last value holds from then on.");
  public static final Message.One SHARES_ONLY =
      new Message.One(
          Kind.PROJECTION_LIMITS,
          "The scheme {scheme} gives state shares only: balances are the opening ones, and"
              + " there are no cash flows.");
  public static final Message.Plain BUCKET_SPANS_MONTHS =
      new Message.Plain(
          Kind.PROJECTION_LIMITS,
          "A bucket that spans several months is taken to owe as at its fewest days past due.");
  public static final Message.Plain NO_PREPAID_STATE =
      new Message.Plain(
          Kind.PROJECTION_LIMITS,
          "The model has no PREPAID state, so matured loans stay CURRENT, at no balance.");
  public static final Message.One NOT_MATURED =
      new Message.One(
          Kind.PROJECTION_LIMITS,
          "Some loans have not matured after {months}, the limit"
              + " (rollcast.limits.horizon-months).");
  public static final Message.One MATRIX_HELD_STILL =
      new Message.One(
          Kind.PROJECTION_LIMITS,
          "This is the matrix forecast for {month}, held still for every later month. The"
              + " version's own forecasts, and a projection, follow it through time.");
  public static final Message.One MATRIX_OF_REGIME =
      new Message.One(
          Kind.PROJECTION_LIMITS,
          "This is the matrix of the regime '{regime}', which held when training ended. The"
              + " version's timeVariation.regimes gives the others.");
  public static final Message.Plain MATRIX_REVERTS_ITSELF =
      new Message.Plain(
          Kind.PROJECTION_LIMITS,
          "A reserve's forecastMonths and reversionMonths move the economy, and not this"
              + " model's matrix. That reverts as it was trained to: see the version's"
              + " timeVariation.rule.");
  public static final Message.One FORECAST_ENDED =
      new Message.One(
          Kind.MODEL_FORECAST_ENDED,
          "The model's forecast ends in {month}, after which it reverts to the pooled matrix."
              + " Train it again on newer months.");
  public static final Message.One TRAINED_ON_LATER_MONTHS =
      new Message.One(
          Kind.HINDSIGHT,
          "The model was trained on later months. Until {month} it gives their pooled matrix,"
              + " and then follows what happened in them.");
  public static final Message.One FORECAST_KNOWS_LATER_MONTHS =
      new Message.One(
          Kind.HINDSIGHT,
          "The model was trained on later months. Up to {month} each month's matrix is forecast"
              + " from the months before it, so a projection from here knows what followed its"
              + " start. For a backtest, train with an earlier to.");

  private ProjectionMessage() {}
}
