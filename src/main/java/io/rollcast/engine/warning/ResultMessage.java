package io.rollcast.engine.warning;

/** Why an allowance fails a control on the result. */
public final class ResultMessage {

  public static final Message.Four ALLOWANCE_MOVED =
      new Message.Four(
          Kind.ALLOWANCE_MOVED,
          "The allowance has gone from {booked}, as booked for {month}, to {now}: a change of"
              + " {change}%.");

  public static final Message.Four BELOW_CHARGE_OFFS =
      new Message.Four(
          Kind.ALLOWANCE_BELOW_CHARGE_OFFS,
          "Net charge-offs were {lost} in the last {months}. At that pace, two years of them on"
              + " homes and one on other loans come to {owed}, and the allowance is {than}.");

  public static final Message.Three BELOW_LEDGERS_CHARGE_OFFS =
      new Message.Three(
          Kind.ALLOWANCE_BELOW_CHARGE_OFFS,
          "The ledger's net charge-offs were {lost} in the last {months}, and the allowance is"
              + " {than}.");

  public static final Message.Three THIN_ON_PAST_DUE =
      new Message.Three(
          Kind.ALLOWANCE_THIN_ON_PAST_DUE,
          "The allowance is {share}% of the {balance} owed on {loans} that are 90 days or more past"
              + " due.");

  public static final Message.Two ABOVE_THE_EVIDENCE =
      new Message.Two(
          Kind.ALLOWANCE_ABOVE_EVIDENCE,
          "The allowance is {booked}. All that is past due, ten years of charge-offs at the recent"
              + " pace, and 5% of all that is owed come to only {than}.");

  public static final Message.Four SHOCK_SPENT =
      new Message.Four(
          Kind.SCENARIO_SHOCK_SPENT,
          "The scenario {scenario} began in {month}, and {share}% of its shock to {series} has"
              + " already passed without happening. Set shiftScenario to true to start it now, or"
              + " load a newer one.");

  public static final Message.Five UNLIKE_PEERS =
      new Message.Five(
          Kind.ALLOWANCE_UNLIKE_PEERS,
          "The allowance on {loanClass} ({loans}, owing {balance}) is {coverage}% of what they owe."
              + " Peers hold {range}.");

  public static final Message.Two INTERVAL_PARTIAL =
      new Message.Two(
          Kind.INTERVAL_PARTIAL,
          "On loans that owe {balance}, the interval has no error in {what}.");

  private ResultMessage() {}
}
