package io.rollcast.engine.warning;

/** What is said of count tables, analyses and comparisons, which list warnings and rank none. */
public final class UnrankedMessage {
  public static final Message.One CHANGE_NOT_DIVIDED =
      new Message.One(Kind.OTHER, "The change could not be divided by cause. {reason}");
  public static final Message.Two STATE_NEVER_LEFT =
      new Message.Two(
          Kind.OTHER,
          "No loan in the table leaves {label}, which was read as a live state. If it is your"
              + " default, give ?defaultAtMonths={months}.");
  public static final Message.One LABELS_READ = new Message.One(Kind.OTHER, "Read {labels}.");
  public static final Message.One SHEET_WITHOUT_COUNTS =
      new Message.One(Kind.OTHER, "Sheet {sheet} holds no table of counts, and was not read.");
  public static final Message.One DEFAULT_INFERRED =
      new Message.One(
          Kind.OTHER,
          "Default was taken to begin at {months} behind, after the table's deepest state. Give"
              + " ?defaultAtMonths= if it does not.");
  public static final Message.Plain COUNTS_TAKEN_AS_QUARTERLY =
      new Message.Plain(
          Kind.OTHER,
          "The months are a quarter apart, so each count was taken to be of a quarter's moves. Give"
              + " ?stepMonths=1 if it is of a month's.");
  public static final Message.Plain EMPTY_PERIODS =
      new Message.Plain(
          Kind.OTHER,
          "Some of the periods that the breaks make have no transitions, and are left out.");
  public static final Message.Plain SPARSE_CELLS =
      new Message.Plain(
          Kind.OTHER,
          "Some cells expect fewer than 5 transitions, where the chi-square p-value misleads. Read"
              + " simulatedPValue.");
  public static final Message.Three FEW_AT_RISK =
      new Message.Three(
          Kind.OTHER,
          "{who} at risk at the age of {age} months, so the curve's level after it is unreliable."
              + " Set fromAge to {start} to start there.");
  public static final Message.Three NO_FORECAST_GIVEN =
      new Message.Three(
          Kind.OTHER,
          "{name} gave no forecast for {months}, where the pooled matrix stands in for it. The"
              + " first reason: {reason}");
  public static final Message.One FEW_FORECASTS =
      new Message.One(Kind.OTHER, "The ranking rests on only {forecasts}, and may be chance.");
  public static final Message.One NOTHING_TO_EXPLAIN =
      new Message.One(
          Kind.OTHER,
          "The model has no coefficients of its own for {status}, so there is nothing to explain.");
  public static final Message.Plain CLASSES_HELD_STILL =
      new Message.Plain(
          Kind.OTHER,
          "The matrix's power and absorption hold the loan's class weights still, so they show no"
              + " burnout. Scores, projections and lifetime do.");
  public static final Message.Plain ABSORPTION_TOO_SLOW =
      new Message.Plain(
          Kind.OTHER, "Loans end too slowly for absorption to be worked out, so it is empty.");
  public static final Message.Two TRAPPED =
      new Message.Two(
          Kind.OTHER,
          "Loans that reach {statuses} {fate}, and never pay off or default. Absorption has no row"
              + " for a state that can lead there.");
  public static final Message.Three MAY_NEVER_END =
      new Message.Three(
          Kind.OTHER,
          "From {status}, the chance of ending in {ends}, and of never ending {never}.");
  public static final Message.Plain SIMULATED_COMPARISON =
      new Message.Plain(Kind.OTHER, "The loans are simulated.");
  public static final Message.Plain SIMULATED_RANKING =
      new Message.Plain(
          Kind.OTHER, "These loans are simulated. The ranking says nothing about real ones.");
  public static final Message.Two FAMILY_REFUSED =
      new Message.Two(Kind.OTHER, "{name} is left out. {reason}");
  public static final Message.Three FAMILY_LACKS_HISTORY =
      new Message.Three(
          Kind.OTHER,
          "{name} is left out. It needs {periods} of history, and would have {history}.");
  public static final Message.One BALANCES_LEFT_OUT =
      new Message.One(
          Kind.OTHER,
          "The balances leave out {records} whose balance is unknown and cannot be derived.");
  public static final Message.One MONTHS_SENT_INFERRED =
      new Message.One(
          Kind.OTHER,
          "Revision {revision} was stored before release 0.3.0, and is taken to hold only the"
              + " months that it changed. If it repeated months of the withdrawn import, send it"
              + " again.");
  public static final Message.One GAPS_IN_COUNTS =
      new Message.One(Kind.OTHER, "The table has no transitions in {periods} inside its span.");
  public static final Message.Plain NO_DEFAULT_COUNTED =
      new Message.Plain(
          Kind.OTHER,
          "No loan in the table defaults. If some did, list their moves to DEFAULT, or losses will"
              + " be too low.");
  public static final Message.Three NO_STAYS_COUNTED =
      new Message.Three(
          Kind.OTHER,
          "No loan stays {status} in {periods}, the first being {month}. List the loans that stay"
              + " too, or the rates of the moves are far too high.");

  private UnrankedMessage() {}
}
