package io.rollcast.engine.warning;

/** What is said of a roll-forward, the disclosures, a backtest and the evidence pack. */
public enum StatementMessage implements Message {
  OPENING_NOT_BOOKED(
      Kind.OPENING_NOT_BOOKED,
      "The opening run is not the one booked for {month}, which is {run} with an allowance"
          + " of {booked}."),
  OPENING_IS_DRAFT(Kind.OPENING_NOT_BOOKED, "The roll-forward opens with a draft, {run}."),
  OPENING_RESTATED(
      Kind.OPENING_RESTATED,
      "The allowance at {month} was restated after this run was approved. The roll-forward"
          + " opens with the restated figure, so its provision may differ from one filed before."),
  NO_OPENING_RUN(
      Kind.NO_OPENING_RUN,
      "No run is booked for an earlier month, so the roll-forward has no opening allowance"
          + " or provision. Its write-offs are the last three months'. Book an earlier run, or"
          + " name one as from."),
  NO_DECEMBER_RUN(
      Kind.NO_OPENING_RUN,
      "No run is booked for last December, so the regulatory forms have no opening"
          + " allowance or provision for the year to date."),
  NO_RUN_TO_BACKTEST(Kind.NO_OPENING_RUN, "No run is booked for a month before {month}."),
  RUN_OF_FIRST_RELEASE(
      Kind.RUNS_NOT_ALIKE,
      "Release 0.1.0 measured one of the runs. Anything that a rerun of it would correct"
          + " falls in run-off or in assumptions; rerun it to see how much."),
  STANDARDS_DIFFER(
      Kind.RUNS_NOT_ALIKE,
      "One run is under CECL and the other under IFRS 9, so there are no moves between"
          + " stages, and the change of standard falls in assumptions."),
  NO_DISCLOSURES(Kind.NO_DISCLOSURES, "There are no disclosures here. {reason}"),
  CHANGE_HAS_OTHER_WRITE_OFFS(
      Kind.CHARGE_OFFS_INCOMPLETE,
      "The change {change} was given net write-offs of {given}, and the loans show {found}."
          + " These tables use the loans', so their provision differs from its own. Import the"
          + " missing charge-offs."),
  CHANGE_WITHOUT_DATASET(
      Kind.CHARGE_OFFS_INCOMPLETE,
      "The closing run has no dataset to take write-offs from, so they are 0. Give"
          + " writeOffs and recoveries."),
  CHANGE_LACKS_DISPOSALS(
      Kind.CHARGE_OFFS_INCOMPLETE,
      "The write-offs leave out {disposals} whose loss is not known. Give writeOffs from"
          + " your ledger."),
  RUN_WITHOUT_DATASET(
      Kind.CHARGE_OFFS_INCOMPLETE,
      "The run has no dataset to take write-offs from, so they are 0."),
  PROVISION_LACKS_DISPOSALS(
      Kind.CHARGE_OFFS_INCOMPLETE,
      "The write-offs leave out {disposals} whose loss is not known, so the provision is"
          + " too low by as much. Import the amounts charged off."),
  DATASET_STARTS_LATE(
      Kind.CHARGE_OFF_HISTORY_SHORT,
      "Write-offs are counted after {month}, but the dataset starts in {first}. Any up to"
          + " then may be missing."),
  BACKTEST_LACKS_DISPOSALS(
      Kind.CHARGE_OFF_HISTORY_SHORT,
      "The charge-offs since {month} leave out {disposals} whose loss is not known."),
  BACKTEST_APPROXIMATE(
      Kind.BACKTEST_APPROXIMATE,
      "The losses expected since {month} are approximate: that run was stored without each pool's"
          + " losses by year, so all wait for a recovery lag of {months}, which is not every"
          + " pool's."),
  ALLOWANCE_FELL_SHORT(
      Kind.ALLOWANCE_FELL_SHORT,
      "The allowance at {month} was not enough: its loans have lost {lost}, against {booked}."),
  TABLES_DO_NOT_TIE(
      Kind.TABLES_DO_NOT_TIE,
      "These tables and forms do not tie to the tape: they include {balance} that it does"
          + " not report, for loans with no balance or no row that month. If those loans have"
          + " been paid off or sold, import the tapes again with vanishedLoans set, and measure"
          + " again before you file."),
  IFRS_RUN(
      Kind.IFRS_RUN_IN_GAAP_TABLES,
      "The run is under IFRS 9. These tables and forms are those of US GAAP, which needs a"
          + " CECL allowance."),
  NON_ACCRUAL_ASSUMED(
      Kind.NONACCRUAL_ASSUMED,
      "The loans have no nonAccrual flag, so those 90 days or more past due are taken to be"
          + " on non-accrual: {loans}, with an amortised cost of {balance}."),
  UNMEASURED_LOANS(
      Kind.UNMEASURED_IN_TABLES,
      "The tables include {loans}, with an amortised cost of {balance}, which the run could"
          + " not measure and has no allowance for."),
  LARGE_PROPERTIES(
      Kind.MULTIFAMILY_IN_FORMS,
      "The regulatory forms count every loan as on a home for one to four families. Move"
          + " out those on more units: {loans}, with an amortised cost of {balance}.");

  private final Kind kind;
  private final String template;

  StatementMessage(Kind kind, String template) {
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
