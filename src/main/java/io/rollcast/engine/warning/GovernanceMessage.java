package io.rollcast.engine.warning;

/** What is said of a run's standing: its inputs, its opening, and the ledger's amounts in it. */
public final class GovernanceMessage {
  public static final Message.One OUT_OF_DATE =
      new Message.One(Kind.DRAFT_OUT_OF_DATE, "Since the run was measured, {changes}.");
  public static final Message.Two OPENING_TAPES_RESTATED =
      new Message.Two(
          Kind.OPENING_OUT_OF_DATE,
          "The allowance booked for {month} was measured before {imports} restated its tapes.");
  public static final Message.One VALIDATION_FAILED =
      new Message.One(
          Kind.MODEL_FAILED_VALIDATION, "The latest validation of {models}, has the verdict fail.");
  public static final Message.Two OPENING_BOOKED_LATE =
      new Message.Two(
          Kind.OPENING_RESTATED,
          "The allowance at {month} was booked after this run was approved, when it opened with"
              + " {before}. Its provision now covers another period, and may differ from one filed"
              + " before.");
  public static final Message.One DECEMBER_BOOKED_LATE =
      new Message.One(
          Kind.OPENING_RESTATED,
          "The allowance at {month}, which the year opens with, was booked after this run was"
              + " approved. The forms' provisions may differ from those filed before.");
  public static final Message.Three OPENING_OF_OTHER_BOOK =
      new Message.Three(
          Kind.OPENING_OF_OTHER_BOOK,
          "The opening run, {run}, is of {opening}, and the closing run is of {closing}.");
  public static final Message.One GIVEN_AFTER_APPROVAL =
      new Message.One(
          Kind.CHARGE_OFFS_NOT_APPROVED,
          "{person} gave these write-offs and recoveries after the closing run was approved. Its"
              + " provision is the one in its disclosures.");
  public static final Message.Two LEDGER_PERIOD_DIFFERS =
      new Message.Two(
          Kind.LEDGER_PERIOD_DIFFERS,
          "The run's writeOffs and recoveries are for the months after {given}. The roll-forward"
              + " opens at {month}, so it uses the tapes'.");
  public static final Message.Three LEDGER_CHARGE_OFFS =
      new Message.Three(
          Kind.LEDGER_CHARGE_OFFS,
          "Since {month}, the ledger has net write-offs of {ledger}, and the tapes {tapes}. The"
              + " roll-forward uses the ledger's.");

  private GovernanceMessage() {}
}
