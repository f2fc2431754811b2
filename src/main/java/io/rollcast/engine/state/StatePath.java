package io.rollcast.engine.state;

import io.rollcast.engine.loan.Ending;
import io.rollcast.engine.loan.Exit;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.LoanHistory;
import java.util.Arrays;

/** A loan's states under a scheme, and the transitions that count. */
public final class StatePath {
  /** No transition starts at the record. */
  public static final int NONE = StateScheme.UNKNOWN;

  private final int[] states;
  private final int[] next;
  private final int end;

  public StatePath(LoanHistory loan, StateScheme scheme) {
    this(loan, scheme, false);
  }

  /** The same, with a transition from each quarter-end tape to the next, whatever the step. */
  public static StatePath fromTapeToTape(LoanHistory loan, StateScheme scheme) {
    return new StatePath(loan, scheme, true);
  }

  private StatePath(LoanHistory loan, StateScheme scheme, boolean byTape) {
    int size = loan.size();
    states = new int[size];
    next = new int[size];
    Arrays.fill(next, NONE);
    double[] ahead = scheme.curtailment() == null ? null : scheme.curtailment().sharesAhead(loan);
    for (int i = 0; i < size; i++) {
      Ending ending = loan.ending(i);
      states[i] =
          ending == null || loan.isEventRow(i)
              ? ofStatus(loan, i, scheme, ahead == null ? 0 : ahead[i])
              : scheme.ofExit(ending.exit());
    }
    int ended = size;
    boolean defaulted = false;
    // Each stay on the book counts up to its exit or default.
    for (int start = 0, stop; start < size; start = stop) {
      stop = start + 1;
      while (stop < size && !loan.returnsAt(stop)) {
        stop++;
      }
      int last = start;
      while (last < stop && loan.ending(last) == null && !hasDefaulted(loan, last, scheme)) {
        last++;
      }
      follow(loan, scheme, start, Math.min(last, stop - 1), byTape);
      if (!defaulted) {
        ended = last;
        defaulted = last < stop && states[last] == scheme.ofExit(Exit.DEFAULT);
      }
    }
    end = ended;
  }

  private void follow(LoanHistory loan, StateScheme scheme, int first, int last, boolean byTape) {
    for (int i = first; i <= last; i++) {
      boolean live =
          states[i] == StateScheme.UNLISTED
              || (states[i] >= 0 && !scheme.state(states[i]).absorbs());
      int span = byTape ? loan.monthsToNext(i) : loan.step();
      boolean followed = i < last && loan.month(i + 1) == loan.month(i) + span;
      Ending ending = loan.ending(i);
      int to = followed ? states[i + 1] : NONE;
      if (loan.isEventRow(i) && !hasDefaulted(loan, i, scheme)) {
        to = ending != null ? scheme.ofExit(ending.exit()) : to == NONE ? states[i] : to;
      }
      next[i] = live && to != StateScheme.CENSORED ? to : NONE;
    }
  }

  /** A record's state, or one of {@link StateScheme}'s negative markers. */
  public int state(int index) {
    return states[index];
  }

  /**
   * Where the transition from a record leads: a state, {@link #NONE}, or {@link
   * StateScheme#UNLISTED}.
   */
  public int next(int index) {
    return next[index];
  }

  /**
   * The index of the first default, or else of the last exit, if the loan has not come back since;
   * else the history's size.
   */
  public int end() {
    return end;
  }

  private static boolean hasDefaulted(LoanHistory loan, int index, StateScheme scheme) {
    return scheme.defaultAtMonths() != StateScheme.NEVER
        && (loan.number(Field.REO, index) == 1
            || loan.monthsBehind(index) >= scheme.defaultAtMonths());
  }

  private static int ofStatus(LoanHistory loan, int index, StateScheme scheme, double shareAhead) {
    if (loan.number(Field.REO, index) == 1) {
      return scheme.ofExit(Exit.DEFAULT);
    }
    int days = loan.daysPastDue(index);
    if (shareAhead > 0 && scheme.state(scheme.ofShareAhead(shareAhead)).covers(days)) {
      return scheme.ofShareAhead(shareAhead);
    }
    return days < 0 ? StateScheme.UNKNOWN : scheme.ofDaysPastDue(days);
  }
}
