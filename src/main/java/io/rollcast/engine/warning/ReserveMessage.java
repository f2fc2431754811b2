package io.rollcast.engine.warning;

/** What is said of a reserve run, or of one of its pools. */
public final class ReserveMessage {
  public static final Message.Five STRESS_LOWERS_LOSS =
      new Message.Five(
          Kind.STRESS_LOWERS_LOSS,
          "A worse economy gives a lower loss: the modelled allowance is {lost} {worse}, and"
              + " {than} {better}. {cause}");
  public static final Message.Plain SIMULATED =
      new Message.Plain(
          Kind.SIMULATED,
          "This rests on simulated data or a model trained on it. Its figures say nothing about"
              + " real loans.");
  public static final Message.Three BALANCES_DERIVED =
      new Message.Three(
          Kind.BALANCES_DERIVED,
          "No balance was reported for {loans}, so {balance} of the {total} reserved for is a"
              + " guess from payment schedules. Give the balances, or name their column in the"
              + " mapping as columns.balance.");
  public static final Message.Four NOT_ON_A_HOME =
      new Message.Four(
          Kind.NO_LOSS_RATE,
          "{class} are not on a home, so the mortgage model does not measure them, and they have no"
              + " allowance. To give them one, put this first in pools, and end with a pool that"
              + " has no filter: {pool}. Peers charged off {rate}% a year {source}; use your own"
              + " rate if you have it.");

  public static final Message.One OUT_OF_SCOPE =
      new Message.One(Kind.OUT_OF_SCOPE, "Out of scope, and in no figure: {reason}.");

  public static final Message.Two EXCLUSION_IDLE =
      new Message.Two(
          Kind.FILTER_MATCHES_NOTHING,
          "The exclusion {reason} finds no loan{values}. Check the filter's spelling.");

  public static final Message.Plain CLASS_NOT_GIVEN =
      new Message.Plain(
          Kind.FIRST_LIENS_ASSUMED,
          "The tape does not say what kind of loan these are, so they are measured as first liens"
              + " on homes.");

  public static final Message.Plain CLASS_NOT_RECOGNISED =
      new Message.Plain(
          Kind.PRODUCT_UNKNOWN,
          "Their product was not recognised, so they are measured as loans on homes. Give each"
              + " product's class in the mapping's classCodes, and import the tape again.");

  public static final Message.One GUARANTEE_COUNTED =
      new Message.One(
          Kind.GOVERNMENT_BACKED,
          "These are {agency} loans, and the guaranteed share of each loss is taken off.");

  public static final Message.One GUARANTEE_NOT_COUNTED =
      new Message.One(
          Kind.GUARANTEE_NOT_COUNTED,
          "These are {agency} loans with no guaranteedShare, so they are measured as if no agency"
              + " insured them.");

  public static final Message.Plain NO_FORECAST =
      new Message.Plain(
          Kind.NO_FORECAST,
          "No scenario or forecast period was given, so the economy stays as it is at asOf for"
              + " the loans' whole lives.");
  public static final Message.Plain LOSS_RATE_FOLLOWS_NO_SCENARIO =
      new Message.Plain(
          Kind.LOSS_RATE_WITHOUT_FORECAST,
          "A loss rate follows no scenario. Allow for the forecast in the scorecard, or with an"
              + " adjustment.");
  public static final Message.Two OTHER_ECONOMY =
      new Message.Two(
          Kind.OTHER_ECONOMY,
          "The model was trained on the economy {trained}, and reads the run's, {read}.");
  public static final Message.Plain MODEL_IN_SAMPLE =
      new Message.Plain(
          Kind.HINDSIGHT,
          "In sample: the model's training may include these loans' months after asOf.");
  public static final Message.One SEVERITY_IN_SAMPLE =
      new Message.One(
          Kind.HINDSIGHT,
          "In sample: the severity was fitted on history up to {month}, after asOf.");
  public static final Message.Plain NO_RECOVERY_LAG =
      new Message.Plain(
          Kind.NO_RECOVERY_LAG,
          "No recovery lag was given, so recoveries come in the month of default. Give"
              + " severity.lagMonths.");
  public static final Message.Plain EMPTY_POOL =
      new Message.Plain(
          Kind.EMPTY_POOL,
          "No loan is in the pool. Check its filter, and those of the pools before it.");
  public static final Message.Two POOL_VALUES_ABSENT =
      new Message.Two(
          Kind.FILTER_MATCHES_NOTHING,
          "No loan in the pool has {values}{more}. Check the filter's spelling.");
  public static final Message.One EMPTY_SEVERITY_SEGMENT =
      new Message.One(
          Kind.FILTER_MATCHES_NOTHING,
          "severity.segments[{index}] has no loan in it. Write its values as groupBy shows them.");
  public static final Message.Three CHARGE_OFF_DUE =
      new Message.Three(
          Kind.CHARGE_OFF_DUE,
          "Home loans that are 180 days or more past due ({loans}, owing {balance}) are carried at"
              + " {exposure} more than their collateral would bring. A bank must charge that off,"
              + " under the Uniform Retail Credit Classification policy.");
  public static final Message.One NO_FUNDING_RATE =
      new Message.One(
          Kind.UNFUNDED_NOT_RESERVED,
          "Undrawn credit of {exposure} has no liability. Give fundingRate, the share that is"
              + " expected to be drawn.");
  public static final Message.One UNDRAWN_AT_BOOK_RATE =
      new Message.One(
          Kind.UNFUNDED_ASSUMED,
          "The pool has no drawn balance to take a loss rate from, so its undrawn credit of"
              + " {exposure} takes the whole book's.");
  public static final Message.One CANCELLABLE_NOT_STATED =
      new Message.One(
          Kind.UNFUNDED_ASSUMED,
          "Lines with {exposure} undrawn do not say whether they are cancellable, and are taken"
              + " not to be.");
  public static final Message.One NO_CHARGE_OFFS =
      new Message.One(
          Kind.LOSS_RATE_ZERO,
          "The loans have had no net charge-offs since {month}, so their allowance is 0. Give"
              + " annualLossRate, from a longer history or from peers.");
  public static final Message.One LOSS_RATE_HIGH =
      new Message.One(
          Kind.LOSS_RATE_HIGH,
          "The loss rate is {percent}% a year, which is very high. Check that annualLossRate is"
              + " a fraction.");
  public static final Message.One LOSS_RATE_BLENDS_CLASSES =
      new Message.One(
          Kind.LOSS_RATE_BLENDS_CLASSES,
          "One loss rate is taken from, and charged on, loans of these classes: {classes}. Give"
              + " each a pool, by loanClass.");
  public static final Message.One SHORT_LOSS_HISTORY =
      new Message.One(
          Kind.LOSS_RATE_THIN,
          "The loss rate rests on {months} of history, which may hold no downturn. Compare it"
              + " with peers'.");
  public static final Message.One LOSS_RATE_LACKS_DISPOSALS =
      new Message.One(
          Kind.LOSS_RATE_THIN, "The loss rate leaves out {disposals} whose loss is not known.");
  public static final Message.Plain LOSS_RATE_HAS_NO_RISK =
      new Message.Plain(
          Kind.STAGE_BY_STATUS_ONLY,
          "A loss rate gives no risk of default, so only lateness or a flag can put a loan in"
              + " stage 2.");
  public static final Message.Plain NO_COST_TO_SELL =
      new Message.Plain(
          Kind.NO_COST_TO_SELL,
          "Nothing is taken off the collateral's value for selling it. Give costToSell if"
              + " repayment depends on a sale.");
  public static final Message.Two BOUNDS_FROM_MULTIPLES =
      new Message.Two(
          Kind.Q_FACTOR_RANGE,
          "The severe scenario gives no more than the mild one, so the scorecard's range is from"
              + " {mild} to {severe} times the modelled one. Set mildMultiple and severeMultiple"
              + " from your best and worst years, or your peers'.");
  public static final Message.One SCORECARD_IDLE =
      new Message.One(
          Kind.Q_FACTOR_RANGE,
          "The scorecard changes nothing, because the modelled allowance is already at or past"
              + " its {bound} bound.");
  public static final Message.Two FACTOR_COUNTS_TWICE =
      new Message.Two(
          Kind.Q_FACTOR_COUNTS_TWICE,
          "The scorecard rates {factor}, which may count twice: the model already reads {read}."
              + " Rate only what that misses.");
  public static final Message.Three RERUN_DIFFERS =
      new Message.Three(
          Kind.RERUN_DIFFERS,
          "The run {run} keeps its allowance of {stored}. This rerun differs, because it allows"
              + " for: {corrections}.");

  private ReserveMessage() {}
}
