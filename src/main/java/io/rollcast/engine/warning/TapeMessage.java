package io.rollcast.engine.warning;

/** Why a control on a tape fails. */
public final class TapeMessage {
  public static final Message.Five LOANS_CONFLICT = finding(Kind.LOANS_INCONSISTENT);
  public static final Message.Five IMPLAUSIBLE = finding(Kind.VALUES_IMPLAUSIBLE);
  public static final Message.Three GAP =
      new Message.Three(
          Kind.GAP_BETWEEN_TAPES,
          "The tape of {month} comes {months} after that of {earlier}. Check its date, or send the"
              + " months between.");
  public static final Message.Five REPEATS = finding(Kind.TAPE_REPEATS);
  public static final Message.Five FIELDS_CHANGED = finding(Kind.FIELDS_CHANGED);
  public static final Message.Five FIELDS_SHIFTED = finding(Kind.FIELDS_SHIFTED);
  public static final Message.Five BALANCES_ASTRAY = finding(Kind.BALANCES_UNEXPLAINED);
  public static final Message.Five ROLLS = finding(Kind.UNUSUAL_ROLLS);
  public static final Message.Five TURNOVER = finding(Kind.UNUSUAL_TURNOVER);

  private TapeMessage() {}

  private static Message.Five finding(Kind kind) {
    return new Message.Five(
        kind,
        kind.guidance().title()
            + ". In {month}: {loans}, with a balance of {balance}, {finding}. {evidence}");
  }
}
