package io.rollcast.engine.loan;

import io.rollcast.engine.Refusal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The states of a model, and the rules that put a record in one.
 *
 * @param defaultAtMonths a loan this many months behind has defaulted
 * @param repurchasesPrepaid whether a repurchase is a payoff, as in Yang (2017), or censors
 */
public record StateScheme(
    String name, List<State> states, int defaultAtMonths, boolean repurchasesPrepaid) {
  public static final String DELINQUENCY = "delinquency";
  public static final int DEFAULT_AT_MONTHS = 7;
  public static final int MAX_DEFAULT_AT_MONTHS = 24;

  /** The record's status is not known. */
  public static final int UNKNOWN = -1;

  /** The history ends here without an outcome. */
  public static final int CENSORED = -2;

  /** The status is known, but the scheme has no state for it. */
  public static final int UNLISTED = -3;

  public StateScheme {
    states = List.copyOf(states);
  }

  public static StateScheme delinquency() {
    return delinquency(DEFAULT_AT_MONTHS, false);
  }

  public static StateScheme delinquency(int defaultAtMonths, boolean repurchasesPrepaid) {
    if (defaultAtMonths < 1 || defaultAtMonths > MAX_DEFAULT_AT_MONTHS) {
      throw new Refusal(
          "invalid-value",
          "defaultAtMonths is "
              + defaultAtMonths
              + "; give 1 to "
              + MAX_DEFAULT_AT_MONTHS
              + ". Lenders use 3, 6 or 7.");
    }
    List<State> states = new ArrayList<>(List.of(State.PREPAID));
    IntStream.range(0, defaultAtMonths).mapToObj(State::behind).forEach(states::add);
    states.add(State.DEFAULT);
    return new StateScheme(DELINQUENCY, states, defaultAtMonths, repurchasesPrepaid);
  }

  /** This scheme with only the named states, in the order given. */
  public StateScheme only(List<String> names) {
    List<State> chosen = names.stream().map(each -> states.get(require(each))).toList();
    if (Set.copyOf(chosen).size() < chosen.size()) {
      throw new Refusal("invalid-states", "states names a state twice; list each once.");
    }
    return new StateScheme(name, chosen, defaultAtMonths, repurchasesPrepaid);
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
    for (int s = 0; s < size(); s++) {
      if (state(s).name().equals(stateName)) {
        return s;
      }
    }
    throw new Refusal(
        "unknown-state",
        Refusal.quote(stateName) + " is not a state here; use one of " + names() + ".");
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
      State state = state(s);
      if (state.role() == State.Role.LIVE && days >= state.fromDays() && days <= state.toDays()) {
        return s;
      }
    }
    return UNLISTED;
  }

  /** The state that an exit leads to, or a negative marker. */
  public int ofExit(Exit exit) {
    if (exit.isPayoff() || (exit == Exit.REPURCHASED && repurchasesPrepaid)) {
      return withRole(State.Role.PREPAID);
    }
    return exit == Exit.DEFAULT ? withRole(State.Role.DEFAULT) : CENSORED;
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
