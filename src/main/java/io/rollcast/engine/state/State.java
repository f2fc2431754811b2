package io.rollcast.engine.state;

import java.io.Serializable;

/**
 * One state of a scheme.
 *
 * @param fromDays the fewest days past due of a loan in a live state
 * @param toDays the most, inclusive
 */
public record State(String name, Role role, int fromDays, int toDays) implements Serializable {
  /** What a state means for the loan's cash. */
  public enum Role {
    LIVE,
    /** Live, not behind, and owing less than its schedule says. */
    PARTIAL_PREPAID,
    PREPAID,
    REFINANCED,
    MOVED,
    DEFAULT
  }

  public static final State PREPAID = of(Role.PREPAID);
  public static final State DEFAULT = of(Role.DEFAULT);

  static State of(Role role) {
    return new State(role.name(), role, 0, 0);
  }

  /** CURRENT, D30, D60 and so on. */
  public static State behind(int months) {
    return new State(
        months == 0 ? "CURRENT" : "D" + 30 * months, Role.LIVE, 30 * months, 30 * months + 29);
  }

  public boolean absorbs() {
    return role != Role.LIVE && role != Role.PARTIAL_PREPAID;
  }

  public boolean covers(int daysPastDue) {
    return !absorbs() && daysPastDue >= fromDays && daysPastDue <= toDays;
  }

  /** The fewest instalments that a loan in this state has missed. */
  public int monthsBehind() {
    return fromDays / 30;
  }

  /** Whether loans here can be different numbers of months behind, by more than a last odd day. */
  public boolean spansMonths() {
    return (toDays - 1) / 30 > monthsBehind();
  }

  /** Whether a loan can come to be 2 months behind without leaving this state. */
  public boolean hidesSeriousDelinquency() {
    return monthsBehind() < 2 && (toDays - 1) / 30 >= 2;
  }

  /** Whether moving here from a live state is a turn for the worse. */
  public boolean worseThan(State other) {
    return role == Role.DEFAULT || (role == Role.LIVE && fromDays > other.fromDays);
  }
}
