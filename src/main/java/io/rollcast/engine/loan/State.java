package io.rollcast.engine.loan;

/**
 * One state of a scheme.
 *
 * @param fromDays the fewest days past due of a loan in a live state
 * @param toDays the most, inclusive
 */
public record State(String name, Role role, int fromDays, int toDays) {
  /** What a state means for the loan's cash. */
  public enum Role {
    LIVE,
    PREPAID,
    DEFAULT
  }

  public static final State PREPAID = new State("PREPAID", Role.PREPAID, 0, 0);
  public static final State DEFAULT = new State("DEFAULT", Role.DEFAULT, 0, 0);

  /** CURRENT, D30, D60 and so on. */
  public static State behind(int months) {
    return new State(
        months == 0 ? "CURRENT" : "D" + 30 * months, Role.LIVE, 30 * months, 30 * months + 29);
  }

  public boolean absorbs() {
    return role != Role.LIVE;
  }

  /** The instalments that a loan in this state has missed. */
  public int monthsBehind() {
    return fromDays / 30;
  }
}
