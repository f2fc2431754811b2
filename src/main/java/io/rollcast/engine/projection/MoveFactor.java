package io.rollcast.engine.projection;

import io.rollcast.engine.Months;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.Require;
import io.rollcast.engine.loan.Period;
import io.rollcast.engine.projection.block.Multiplier;
import io.rollcast.engine.state.StateScheme;
import java.time.YearMonth;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Scales the probability of a move; staying makes up the difference.
 *
 * @param from null for every live state
 * @param firstMonth the first in which the scaled moves end; null, like {@code lastMonth}, for no
 *     limit
 */
public record MoveFactor(
    @Nullable String from,
    String to,
    double factor,
    @Nullable YearMonth firstMonth,
    @Nullable YearMonth lastMonth) {

  public MoveFactor {
    Require.between("factor", factor, 0, 1000);
    Period.parse(Objects.toString(firstMonth, null), Objects.toString(lastMonth, null));
  }

  /** Scales every move to a state, throughout. */
  public static MoveFactor of(String to, double factor) {
    return new MoveFactor(null, to, factor, null, null);
  }

  Multiplier resolve(StateScheme scheme, int asOf) {
    int source = from == null ? Multiplier.ANY : scheme.requireLive(from);
    int target = scheme.require(to);
    if (source == target) {
      throw new Refusal(
          "invalid-value",
          "A multiplier scales a move out of a state, and staying in "
              + to
              + " makes up the difference. Scale the moves instead.");
    }
    if (asOf == Months.NONE && (firstMonth != null || lastMonth != null)) {
      throw new Refusal("missing-field", "asOf is required for a multiplier with months.");
    }
    if (lastMonth != null && Months.of(lastMonth) <= asOf) {
      throw new Refusal(
          "invalid-period",
          "A multiplier ends in "
              + lastMonth
              + ", and the first projected month is after "
              + Months.format(asOf)
              + ".");
    }
    return new Multiplier(
        source,
        target,
        factor,
        firstMonth == null ? 0 : Months.of(firstMonth) - asOf,
        lastMonth == null ? Integer.MAX_VALUE : Months.of(lastMonth) - asOf);
  }
}
