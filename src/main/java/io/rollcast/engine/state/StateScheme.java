package io.rollcast.engine.state;

import io.rollcast.engine.Refusal;
import io.rollcast.engine.loan.Exit;
import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The states of a model, and the rules that put a record in one. {@link SchemeKind} builds them.
 *
 * @param defaultAtMonths a loan this many months behind has defaulted; {@link #NEVER} where default
 *     does not absorb
 * @param repurchasesPrepaid whether a repurchase is a payoff, as in Yang (2017), or censors
 * @param curtailment present if any state is one of partial prepayment
 */
public record StateScheme(
    SchemeKind kind,
    List<State> states,
    int defaultAtMonths,
    boolean repurchasesPrepaid,
    @Nullable Curtailment curtailment)
    implements Serializable {
  public static final int NEVER = 100_000;

  /** The record's status is not known. */
  public static final int UNKNOWN = -1;

  /** The history ends here without an outcome. */
  public static final int CENSORED = -2;

  /** The status is known, but the scheme has no state for it. */
  public static final int UNLISTED = -3;

  public StateScheme {
    states = List.copyOf(states);
    if (states.stream().map(State::name).distinct().count() < states.size()) {
      throw new Refusal("invalid-states", "A state is named twice; list each once.");
    }
  }

  public static StateScheme delinquency() {
    return SchemeKind.delinquency(SchemeKind.DEFAULT_AT_MONTHS, false);
  }

  /** One live state, left by a payoff or a default. Hazards and curves need it. */
  public static StateScheme termination() {
    return SchemeKind.termination(SchemeKind.DEFAULT_AT_MONTHS, false, false);
  }

  /** This scheme with only the named states, in the order given. */
  public StateScheme only(List<String> names) {
    return new StateScheme(
        kind,
        names.stream().map(each -> states.get(require(each))).toList(),
        defaultAtMonths,
        repurchasesPrepaid,
        curtailment);
  }

  public int size() {
    return states.size();
  }

  public State state(int index) {
    return states.get(index);
  }

  public List<String> names() {
    return states.stream().map(State::name).toList();
  }

  /** A value for each state, under its name and in order. */
  public Map<String, Double> byName(IntToDoubleFunction value) {
    Map<String, Double> values = new LinkedHashMap<>();
    for (int s = 0; s < size(); s++) {
      values.put(state(s).name(), value.applyAsDouble(s));
    }
    return values;
  }

  /** The indexes of the states that a loan can leave. */
  public int[] live() {
    return IntStream.range(0, size()).filter(s -> !state(s).absorbs()).toArray();
  }

  /** The index of a state that a user named. */
  public int require(String stateName) {
    int index = names().indexOf(stateName);
    if (index < 0) {
      throw new Refusal(
          "unknown-state",
          Refusal.quote(stateName) + " is not a state here; use one of " + names() + ".");
    }
    return index;
  }

  /** As {@link #require}, for a state that a loan moves from. */
  public int requireLive(String stateName) {
    int index = require(stateName);
    if (state(index).absorbs()) {
      throw new Refusal("unknown-state", stateName + " absorbs, so no loan moves from it.");
    }
    return index;
  }

  /** The first state with a role, or {@link #UNLISTED}. */
  public int withRole(State.Role role) {
    for (int s = 0; s < size(); s++) {
      if (state(s).role() == role) {
        return s;
      }
    }
    return UNLISTED;
  }

  /** The state of a loan that is on the book and some days past due, or {@link #UNLISTED}. */
  public int ofDaysPastDue(int days) {
    if (days / 30 >= defaultAtMonths) {
      return withRole(State.Role.DEFAULT);
    }
    for (int s = 0; s < size(); s++) {
      if (state(s).role() == State.Role.LIVE && state(s).covers(days)) {
        return s;
      }
    }
    return UNLISTED;
  }

  /** The state of a loan that is not behind, and has prepaid a share of its scheduled balance. */
  int ofShareAhead(double share) {
    int bands =
        (int) states.stream().filter(state -> state.role() == State.Role.PARTIAL_PREPAID).count();
    return withRole(State.Role.PARTIAL_PREPAID) + Math.min(bands - 1, (int) (share * bands));
  }

  /** The state that an exit leads to, or a negative marker. */
  public int ofExit(Exit exit) {
    int cause =
        exit == Exit.REFINANCED
            ? withRole(State.Role.REFINANCED)
            : exit == Exit.MOVED ? withRole(State.Role.MOVED) : UNLISTED;
    if (exit.isPayoff() || (exit == Exit.REPURCHASED && repurchasesPrepaid)) {
      return cause >= 0 ? cause : withRole(State.Role.PREPAID);
    }
    if (exit != Exit.DEFAULT) {
      return CENSORED;
    }
    return defaultAtMonths == NEVER ? ofDaysPastDue(NEVER) : withRole(State.Role.DEFAULT);
  }

  /** Yang's rule: any improvement counts as one step down the list, and any worsening as one up. */
  public static int adjacent(int from, int to) {
    return from + Integer.signum(to - from);
  }

  /** Counts by next state, regrouped by Yang's rule. */
  public static long[] adjacent(int from, long[] counts) {
    long[] grouped = new long[counts.length];
    for (int to = 0; to < counts.length; to++) {
      grouped[adjacent(from, to)] += counts[to];
    }
    return grouped;
  }
}
