package io.rollcast.engine.validation.tally;

import io.rollcast.engine.state.State;
import io.rollcast.engine.state.StateScheme;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** The kinds of move, which can be added up across from-states. */
public enum Event {
  /** To a later stage of delinquency, or to default. */
  WORSEN,
  IMPROVE,
  PREPAY,
  DEFAULT;

  static final List<Event> ALL = List.of(values());

  public boolean covers(State from, State to) {
    return switch (this) {
      case WORSEN -> to.worseThan(from);
      case IMPROVE -> !to.absorbs() && to.fromDays() < from.fromDays();
      case PREPAY -> to.absorbs() && to.role() != State.Role.DEFAULT;
      case DEFAULT -> to.role() == State.Role.DEFAULT;
    };
  }

  /** The next states that count as this event. */
  int[] targets(StateScheme scheme, int from) {
    return IntStream.range(0, scheme.size())
        .filter(to -> covers(scheme.state(from), scheme.state(to)))
        .toArray();
  }

  String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
