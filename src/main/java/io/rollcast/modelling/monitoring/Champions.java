package io.rollcast.modelling.monitoring;

import io.rollcast.engine.Months;
import io.rollcast.modelling.models.AliasMove;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;

/**
 * Which version answered for a month.
 *
 * @param moves of the alias champion, oldest first; none for the built-in model
 */
record Champions(List<AliasMove> moves, int present) {
  /** In hindsight: the month's tape came before the model had a champion, so this is its first. */
  record Answering(int version, boolean inHindsight) {}

  /**
   * The champion at the month's start by the calendar, in UTC. Where the model had none yet, as
   * when past months are sent one by one, a month begins as its first tape comes.
   */
  Answering of(int firstMonthOfStep, Instant firstTape) {
    Instant start =
        Months.yearMonth(firstMonthOfStep).atDay(1).atStartOfDay(ZoneOffset.UTC).toInstant();
    return at(start.isBefore(firstTape) ? start : firstTape)
        .or(() -> at(firstTape))
        .map(version -> new Answering(version, false))
        .orElse(
            new Answering(moves.isEmpty() ? present : moves.get(0).version(), !moves.isEmpty()));
  }

  private Optional<Integer> at(Instant instant) {
    return moves.stream()
        .filter(move -> move.movedAt().isBefore(instant))
        .reduce((earlier, later) -> later)
        .map(AliasMove::version);
  }
}
