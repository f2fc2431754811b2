package io.rollcast.engine.warning;

/** What is said of a projection's scenario, horizon and model. */
public enum ProjectionMessage implements Message {
  SCENARIO_IDLE(
      Kind.SCENARIO_NOT_READ, "The model reads no macro series, so the scenario changes nothing."),
  SERIES_NOT_READ(
      Kind.SCENARIO_PARTLY_READ,
      "The model does not read the {series} series, so that part of the scenario changes"
          + " nothing."),
  SERIES_NOT_MOVED(
      Kind.SCENARIO_PARTLY_READ,
      "The model reads the {series} series, which the scenario does not move. Give it a"
          + " path or a shock."),
  HISTORY_IDLE(
      Kind.ASSUMPTION_CHANGES_NOTHING,
      "The model reads no macro series, so followHistory changes nothing."),
  NO_HISTORY_TO_FOLLOW(
      Kind.ASSUMPTION_CHANGES_NOTHING,
      "The {series} series is not loaded, so it has no history to follow."),
  MULTIPLIER_IDLE(
      Kind.ASSUMPTION_CHANGES_NOTHING, "multipliers[{index}] changes nothing: {reason}"),
  HISTORY_ENDS(
      Kind.PROJECTION_LIMITS,
      "The history of {series} ends in {month}, and its last value holds from then on."),
  SHARES_ONLY(
      Kind.PROJECTION_LIMITS,
      "The scheme {scheme} gives state shares only: balances are the opening ones, and"
          + " there are no cash flows."),
  BUCKET_SPANS_MONTHS(
      Kind.PROJECTION_LIMITS,
      "A bucket that spans several months is taken to owe as at its fewest days past due."),
  NO_PREPAID_STATE(
      Kind.PROJECTION_LIMITS,
      "The model has no PREPAID state, so matured loans stay CURRENT, at no balance."),
  NOT_MATURED(
      Kind.PROJECTION_LIMITS,
      "Some loans have not matured after {months}, the limit (rollcast.limits.horizon-months)."),
  MATRIX_HELD_STILL(
      Kind.PROJECTION_LIMITS,
      "This is the matrix forecast for {month}, and a power of it holds it still. The"
          + " version's timeVariation.forecasts follow it through time."),
  MATRIX_OF_REGIME(
      Kind.PROJECTION_LIMITS,
      "This is the matrix of the regime '{regime}', which held when training ended. The"
          + " version's timeVariation.regimes gives the others."),
  MATRIX_REVERTS_ITSELF(
      Kind.PROJECTION_LIMITS,
      "A reserve's forecastMonths and reversionMonths move the economy, and not this"
          + " model's matrix. That reverts as it was trained to: see the version's"
          + " timeVariation.rule."),
  FORECAST_ENDED(
      Kind.MODEL_FORECAST_ENDED,
      "The model's forecast ends in {month}, after which it reverts to the pooled matrix."
          + " Train it again on newer months."),
  TRAINED_ON_LATER_MONTHS(
      Kind.HINDSIGHT,
      "The model was trained on later months. Until {month} it gives their pooled matrix,"
          + " and then follows what happened in them."),
  FORECAST_KNOWS_LATER_MONTHS(
      Kind.HINDSIGHT,
      "The model was trained on later months. Up to {month} each month's matrix is forecast"
          + " from the months before it, so a projection from here knows what followed its start."
          + " For a backtest, train with an earlier to.");

  private final Kind kind;
  private final String template;

  ProjectionMessage(Kind kind, String template) {
    this.kind = kind;
    this.template = template;
  }

  @Override
  public Kind kind() {
    return kind;
  }

  @Override
  public String template() {
    return template;
  }
}
