package io.rollcast.engine.warning;

/** What is said of a reserve run, or of one of its pools. */
public enum ReserveMessage implements Message {
  STRESS_LOWERS_LOSS(
      Kind.STRESS_LOWERS_LOSS,
      "A worse economy gives a lower loss: the modelled allowance is {lost} {worse}, and"
          + " {than} {better}. {cause}"),
  SIMULATED(
      Kind.SIMULATED,
      "This rests on simulated data or a model trained on it. Its figures say nothing about"
          + " real loans."),
  BALANCES_DERIVED(
      Kind.BALANCES_DERIVED,
      "No balance was reported for {loans}, so {balance} of the {total} reserved for is a"
          + " guess from payment schedules. Give the balances, or name their column in the"
          + " mapping as columns.balance."),
  NO_FORECAST(
      Kind.NO_FORECAST,
      "No scenario or forecast period was given, so the economy stays as it is at asOf for"
          + " the loans' whole lives."),
  LOSS_RATE_FOLLOWS_NO_SCENARIO(
      Kind.LOSS_RATE_WITHOUT_FORECAST,
      "A loss rate follows no scenario. Allow for the forecast in the scorecard, or with an"
          + " adjustment."),
  OTHER_ECONOMY(
      Kind.OTHER_ECONOMY,
      "The model was trained on the economy {trained}, and reads the run's, {read}."),
  MODEL_IN_SAMPLE(
      Kind.HINDSIGHT,
      "In sample: the model's training may include these loans' months after asOf."),
  SEVERITY_IN_SAMPLE(
      Kind.HINDSIGHT, "In sample: the severity was fitted on history up to {month}, after asOf."),
  NO_RECOVERY_LAG(
      Kind.NO_RECOVERY_LAG,
      "No recovery lag was given, so recoveries come in the month of default. Give"
          + " severity.lagMonths."),
  EMPTY_POOL(
      Kind.EMPTY_POOL,
      "No loan is in the pool. Check its filter, and those of the pools before it."),
  POOL_VALUES_ABSENT(
      Kind.FILTER_MATCHES_NOTHING,
      "No loan in the pool has {values}{more}. Check the filter's spelling."),
  EMPTY_SEVERITY_SEGMENT(
      Kind.FILTER_MATCHES_NOTHING,
      "severity.segments[{index}] has no loan in it. Write its values as groupBy shows them."),
  NO_FUNDING_RATE(
      Kind.UNFUNDED_NOT_RESERVED,
      "Undrawn credit of {exposure} has no liability. Give fundingRate, the share that is"
          + " expected to be drawn."),
  UNDRAWN_AT_BOOK_RATE(
      Kind.UNFUNDED_ASSUMED,
      "The pool has no drawn balance to take a loss rate from, so its undrawn credit of"
          + " {exposure} takes the whole book's."),
  CANCELLABLE_NOT_STATED(
      Kind.UNFUNDED_ASSUMED,
      "Lines with {exposure} undrawn do not say whether they are cancellable, and are taken"
          + " not to be."),
  NO_CHARGE_OFFS(
      Kind.LOSS_RATE_ZERO,
      "The loans have had no net charge-offs since {month}, so their allowance is 0. Give"
          + " annualLossRate, from a longer history or from peers."),
  LOSS_RATE_HIGH(
      Kind.LOSS_RATE_HIGH,
      "The loss rate is {percent}% a year, which is very high. Check that annualLossRate is"
          + " a fraction."),
  SHORT_LOSS_HISTORY(
      Kind.LOSS_RATE_THIN,
      "The loss rate rests on {months} of history, which may hold no downturn. Compare it"
          + " with peers'."),
  LOSS_RATE_LACKS_DISPOSALS(
      Kind.LOSS_RATE_THIN, "The loss rate leaves out {disposals} whose loss is not known."),
  LOSS_RATE_HAS_NO_RISK(
      Kind.STAGE_BY_STATUS_ONLY,
      "A loss rate gives no risk of default, so only lateness or a flag can put a loan in"
          + " stage 2."),
  NO_COST_TO_SELL(
      Kind.NO_COST_TO_SELL,
      "Nothing is taken off the collateral's value for selling it. Give costToSell if"
          + " repayment depends on a sale."),
  BOUNDS_FROM_MULTIPLES(
      Kind.Q_FACTOR_RANGE,
      "The severe scenario gives no more than the mild one, so the scorecard's range is"
          + " from {mild} to {severe} times the modelled one. Set mildMultiple and severeMultiple"
          + " from your best and worst years, or your peers'."),
  SCORECARD_IDLE(
      Kind.Q_FACTOR_RANGE,
      "The scorecard changes nothing, because the modelled allowance is already at or past"
          + " its {bound} bound."),
  FACTOR_COUNTS_TWICE(
      Kind.Q_FACTOR_COUNTS_TWICE,
      "The scorecard rates {factor}, which may count twice: the model already reads {read}."
          + " Rate only what that misses."),
  RERUN_DIFFERS(
      Kind.RERUN_DIFFERS,
      "The run {run} keeps its allowance of {stored}. This rerun differs, because it allows"
          + " for: {corrections}.");

  private final Kind kind;
  private final String template;

  ReserveMessage(Kind kind, String template) {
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
