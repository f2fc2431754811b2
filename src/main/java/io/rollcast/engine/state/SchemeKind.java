package io.rollcast.engine.state;

import io.rollcast.engine.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The ways of dividing loans into states. */
public enum SchemeKind {
  /** One state for each month behind (Yang, 2017). */
  DELINQUENCY,
  /** On schedule, behind or ahead of it (Wesseling, 2018). */
  PAYMENT,
  /** Lin and Yang's buckets, in which only a payoff absorbs. */
  DAYS_PAST_DUE,
  /** Active until an exit, as in competing-risk models. */
  TERMINATION,
  /** A user's own ranges of days past due. */
  BUCKETS;

  public static final int DEFAULT_AT_MONTHS = 7;
  public static final int PAYMENT_DEFAULT_AT_MONTHS = 6;

  private static final int MAX_DEFAULT_AT_MONTHS = 24;
  private static final int BANDS = 10;

  /** The scheme's name in requests. */
  public String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Whether a state says what a loan owes, so that balances and payments can be projected. */
  public boolean hasCashFlows() {
    return this != PAYMENT && this != DAYS_PAST_DUE;
  }

  /** Whether the states run in one line from payoff to default, so that moves can be adjacent. */
  public boolean isLadder() {
    return this == DELINQUENCY || this == BUCKETS;
  }

  public static StateScheme delinquency(int defaultAtMonths, boolean repurchasesPrepaid) {
    return ladder(
        DELINQUENCY,
        IntStream.range(0, checked(defaultAtMonths)).mapToObj(State::behind).toList(),
        defaultAtMonths,
        repurchasesPrepaid);
  }

  /**
   * A user's buckets, between PREPAID and DEFAULT.
   *
   * @param fromDays each bucket's name and the fewest days past due in it
   */
  public static StateScheme buckets(
      List<Map.Entry<String, Integer>> fromDays, int defaultAtMonths, boolean repurchasesPrepaid) {
    int end = 30 * checked(defaultAtMonths);
    List<State> live = new ArrayList<>();
    for (int i = 0; i < fromDays.size(); i++) {
      int next = i + 1 < fromDays.size() ? fromDays.get(i + 1).getValue() : end;
      live.add(
          new State(
              fromDays.get(i).getKey(), State.Role.LIVE, fromDays.get(i).getValue(), next - 1));
    }
    if (live.isEmpty()
        || live.size() > MAX_DEFAULT_AT_MONTHS
        || live.get(0).fromDays() != 0
        || live.stream().anyMatch(state -> state.toDays() < state.fromDays())) {
      throw new Refusal(
          "invalid-states",
          "Give 1 to "
              + MAX_DEFAULT_AT_MONTHS
              + " buckets whose fromDays start at 0, rise, and stay under "
              + end
              + ", where DEFAULT begins (defaultAtMonths). PREPAID and DEFAULT are added for you.");
    }
    return ladder(BUCKETS, live, defaultAtMonths, repurchasesPrepaid);
  }

  /**
   * Wesseling's states.
   *
   * @param banded whether partial prepayment is split by tenths of the scheduled balance
   */
  public static StateScheme payment(
      int defaultAtMonths, boolean repurchasesPrepaid, Curtailment curtailment, boolean banded) {
    List<State> states =
        new ArrayList<>(
            List.of(
                new State("ON_SCHEDULE", State.Role.LIVE, 0, 29),
                new State("DELINQUENT", State.Role.LIVE, 30, 30 * checked(defaultAtMonths) - 1)));
    states.addAll(partial(banded, 29));
    states.addAll(List.of(State.PREPAID, State.DEFAULT));
    return new StateScheme(PAYMENT, states, defaultAtMonths, repurchasesPrepaid, curtailment);
  }

  public static StateScheme daysPastDue(
      boolean repurchasesPrepaid, Curtailment curtailment, boolean banded) {
    List<State> states =
        new ArrayList<>(
            List.of(
                new State("CURRENT", State.Role.LIVE, 0, 7),
                new State("D8_30", State.Role.LIVE, 8, 30),
                new State("D31_60", State.Role.LIVE, 31, 60),
                new State("D61_90", State.Role.LIVE, 61, 90),
                new State("D90_PLUS", State.Role.LIVE, 91, Integer.MAX_VALUE)));
    states.addAll(partial(banded, 7));
    states.add(State.PREPAID);
    return new StateScheme(
        DAYS_PAST_DUE, states, StateScheme.NEVER, repurchasesPrepaid, curtailment);
  }

  /**
   * One live state.
   *
   * @param splitPayoffs whether refinancing and moving are exits of their own; PREPAID then keeps
   *     the payoffs of unknown cause, and maturities
   */
  public static StateScheme termination(
      int defaultAtMonths, boolean repurchasesPrepaid, boolean splitPayoffs) {
    List<State> states =
        new ArrayList<>(
            List.of(
                new State("ACTIVE", State.Role.LIVE, 0, 30 * checked(defaultAtMonths) - 1),
                State.PREPAID));
    if (splitPayoffs) {
      states.addAll(List.of(State.of(State.Role.REFINANCED), State.of(State.Role.MOVED)));
    }
    states.add(State.DEFAULT);
    return new StateScheme(TERMINATION, states, defaultAtMonths, repurchasesPrepaid, null);
  }

  private static StateScheme ladder(
      SchemeKind kind, List<State> live, int defaultAtMonths, boolean repurchasesPrepaid) {
    return new StateScheme(
        kind,
        Stream.of(List.of(State.PREPAID), live, List.of(State.DEFAULT))
            .flatMap(List::stream)
            .toList(),
        defaultAtMonths,
        repurchasesPrepaid,
        null);
  }

  private static List<State> partial(boolean banded, int toDays) {
    return IntStream.range(0, banded ? BANDS : 1)
        .mapToObj(
            band ->
                new State(
                    "PARTIAL_PREPAID" + (banded ? "_" + 10 * band + "_" + 10 * (band + 1) : ""),
                    State.Role.PARTIAL_PREPAID,
                    0,
                    toDays))
        .toList();
  }

  private static int checked(int defaultAtMonths) {
    if (defaultAtMonths < 1 || defaultAtMonths > MAX_DEFAULT_AT_MONTHS) {
      throw new Refusal(
          "invalid-value",
          "defaultAtMonths is "
              + defaultAtMonths
              + "; give 1 to "
              + MAX_DEFAULT_AT_MONTHS
              + ". Lenders use 3, 6 or 7.");
    }
    return defaultAtMonths;
  }
}
