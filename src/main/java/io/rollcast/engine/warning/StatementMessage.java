package io.rollcast.engine.warning;

/** What is said of a roll-forward, the disclosures, a backtest and the evidence pack. */
public final class StatementMessage {
  public static final Message.Three OPENING_NOT_BOOKED =
      new Message.Three(
          Kind.OPENING_NOT_BOOKED,
          "The opening run is not the one booked for {month}, which is {run} with an allowance"
              + " of {booked}.");
  public static final Message.One OPENING_IS_DRAFT =
      new Message.One(Kind.OPENING_NOT_BOOKED, "The roll-forward opens with a draft, {run}.");
  public static final Message.One OPENING_RESTATED =
      new Message.One(
          Kind.OPENING_RESTATED,
          "The allowance at {month} was restated after this run was approved. The roll-forward"
              + " opens with the restated figure, so its provision may differ from one filed"
              + " before.");
  public static final Message.Plain NO_OPENING_RUN =
      new Message.Plain(
          Kind.NO_OPENING_RUN,
          "No run is booked for an earlier month, so the roll-forward has no opening allowance"
              + " or provision. Its write-offs are the last three months'. Book an earlier run, or"
              + " name one as from.");
  public static final Message.Plain NO_DECEMBER_RUN =
      new Message.Plain(
          Kind.NO_OPENING_RUN,
          "No run is booked for last December, so the regulatory forms have no opening"
              + " allowance or provision for the year to date.");
  public static final Message.One NO_RUN_TO_BACKTEST =
      new Message.One(Kind.NO_OPENING_RUN, "No run is booked for a month before {month}.");
  public static final Message.Plain RUN_OF_FIRST_RELEASE =
      new Message.Plain(
          Kind.RUNS_NOT_ALIKE,
          "Release 0.1.0 measured one of the runs. Anything that a rerun of it would correct"
              + " falls in run-off or in assumptions; rerun it to see how much.");
  public static final Message.Plain STANDARDS_DIFFER =
      new Message.Plain(
          Kind.RUNS_NOT_ALIKE,
          "One run is under CECL and the other under IFRS 9, so there are no moves between"
              + " stages, and the change of standard falls in assumptions.");
  public static final Message.One NO_DISCLOSURES =
      new Message.One(Kind.NO_DISCLOSURES, "There are no disclosures here. {reason}");
  public static final Message.Three CHANGE_HAS_OTHER_WRITE_OFFS =
      new Message.Three(
          Kind.CHARGE_OFFS_INCOMPLETE,
          "The change {change} was given net write-offs of {given}, and the loans show {found}."
              + " These tables use the loans', so their provision differs from its own. Import the"
              + " missing charge-offs.");
  public static final Message.Plain CHANGE_WITHOUT_DATASET =
      new Message.Plain(
          Kind.CHARGE_OFFS_INCOMPLETE,
          "The closing run has no dataset to take write-offs from, so they are 0. Give"
              + " writeOffs and recoveries.");
  public static final Message.One CHANGE_LACKS_DISPOSALS =
      new Message.One(
          Kind.CHARGE_OFFS_INCOMPLETE,
          "The write-offs leave out {disposals} whose loss is not known. Give writeOffs from"
              + " your ledger.");
  public static final Message.Plain RUN_WITHOUT_DATASET =
      new Message.Plain(
          Kind.CHARGE_OFFS_INCOMPLETE,
          "The run has no dataset to take write-offs from, so they are 0.");
  public static final Message.One PROVISION_LACKS_DISPOSALS =
      new Message.One(
          Kind.CHARGE_OFFS_INCOMPLETE,
          "The write-offs leave out {disposals} whose loss is not known, so the provision is"
              + " too low by as much. Import the amounts charged off.");
  public static final Message.Two DATASET_STARTS_LATE =
      new Message.Two(
          Kind.CHARGE_OFF_HISTORY_SHORT,
          "Write-offs are counted after {month}, but the dataset starts in {first}. Any up to"
              + " then may be missing.");
  public static final Message.Two BACKTEST_LACKS_DISPOSALS =
      new Message.Two(
          Kind.CHARGE_OFF_HISTORY_SHORT,
          "The charge-offs since {month} leave out {disposals} whose loss is not known.");
  public static final Message.Two BACKTEST_APPROXIMATE =
      new Message.Two(
          Kind.BACKTEST_APPROXIMATE,
          "The losses expected since {month} are approximate: that run was stored without each"
              + " pool's losses by year, so all wait for a recovery lag of {months}, which is not"
              + " every pool's.");
  public static final Message.Three ALLOWANCE_FELL_SHORT =
      new Message.Three(
          Kind.ALLOWANCE_FELL_SHORT,
          "The allowance at {month} was not enough: its loans have lost {lost}, against {booked}.");
  public static final Message.One TABLES_DO_NOT_TIE =
      new Message.One(
          Kind.TABLES_DO_NOT_TIE,
          "These tables and forms do not tie to the tape: they include {balance} that it does"
              + " not report, for loans with no balance or no row that month. If those loans have"
              + " been paid off or sold, import the tapes again with vanishedLoans set, and measure"
              + " again before you file.");
  public static final Message.Plain IFRS_RUN =
      new Message.Plain(
          Kind.IFRS_RUN_IN_GAAP_TABLES,
          "The run is under IFRS 9. These tables and forms are those of US GAAP, which needs a"
              + " CECL allowance.");
  public static final Message.Two NON_ACCRUAL_ASSUMED =
      new Message.Two(
          Kind.NONACCRUAL_ASSUMED,
          "The loans have no nonAccrual flag, so those 90 days or more past due are taken to be"
              + " on non-accrual: {loans}, with an amortised cost of {balance}.");
  public static final Message.Two UNMEASURED_LOANS =
      new Message.Two(
          Kind.UNMEASURED_IN_TABLES,
          "The tables include {loans}, with an amortised cost of {balance}, which the run could"
              + " not measure and has no allowance for.");
  public static final Message.Two LARGE_PROPERTIES =
      new Message.Two(
          Kind.MULTIFAMILY_IN_FORMS,
          "The regulatory forms count every loan as on a home for one to four families. Move"
              + " out those on more units: {loans}, with an amortised cost of {balance}.");

  public static final Message.Two OTHER_CLASSES =
      new Message.Two(
          Kind.OTHER_CLASSES_IN_FORMS,
          "The regulatory forms have no lines for {loans} that are not on homes for one to four"
              + " families, with an amortised cost of {balance}. They are in the totals, and by"
              + " class under otherClasses.");
  public static final Message.Four LEFT_SCOPE =
      new Message.Four(
          Kind.LOANS_TRANSFERRED,
          "Since the opening run, {loans} with an amortised cost of {balance} left the allowance"
              + " ({reason}). Their allowance was {allowance}. What was not charged off is released"
              + " through the provision.");
  public static final Message.Four CAME_INTO_SCOPE =
      new Message.Four(
          Kind.LOANS_TRANSFERRED,
          "The allowance now covers {loans} with an amortised cost of {balance}, which the opening"
              + " run left out ({reason}). The provision includes their allowance of {allowance}.");
  public static final Message.Two FORECLOSED_WITHOUT_CHARGE_OFF =
      new Message.Two(
          Kind.FORECLOSED_WITHOUT_CHARGE_OFF,
          "Since the opening run, {loans} with an amortised cost of {balance} became foreclosed"
              + " property with no charge-off, so all their allowance is released.");
  public static final Message.Three LOSSES_OUTSIDE =
      new Message.Three(
          Kind.CHARGE_OFFS_OUT_OF_SCOPE,
          "This year's write-offs of {writeOffs} and recoveries of {recoveries} on loans outside"
              + " the allowance ({reason}) are in no roll-forward or form.");
  public static final Message.Three PURCHASES_DIFFER =
      new Message.Three(
          Kind.PURCHASES_DIFFER,
          "For this year's purchases up to {month}, the opening run has an allowance of {then} and"
              + " this run has {now}. The forms use this run's.");

  private StatementMessage() {}
}
