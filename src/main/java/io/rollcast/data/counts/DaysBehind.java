package io.rollcast.data.counts;

import io.rollcast.engine.state.SchemeKind;
import io.rollcast.engine.state.State;
import io.rollcast.engine.state.StateScheme;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The days past due that a state's label covers: 30, 31-60, 90+, "120 days or more".
 *
 * @param to inclusive; {@link #OPEN} for a label with no upper end
 */
record DaysBehind(int from, int to) {
  static final int OPEN = Integer.MAX_VALUE;

  private static final Pattern UNITS =
      Pattern.compile(
          "(?<![a-z])(dpd|dq|d|days?|past[ _]due|late|delinquent|delinq|overdue|in"
              + " arrears)(?![a-z])|[_()]");
  private static final Pattern CLOSED =
      Pattern.compile("([0-9]{1,3})(?:[.,]0+)?(?:(?:[-\u2013 ]|to)+([0-9]{1,3}))?");
  private static final Pattern AT_LEAST =
      Pattern.compile(
          "(?:>=|\u2265|atleast)([0-9]{1,3})"
              + "|([0-9]{1,3})(?:\\+|-?plus|(?:or|and|&)(?:more|over|above|greater|up))");
  private static final Pattern ABOVE =
      Pattern.compile("(?:>|over|above|morethan|greaterthan)([0-9]{1,3})");

  /** Null if the label is no number of days. */
  static @Nullable DaysBehind of(String label) {
    String bare = UNITS.matcher(label.toLowerCase(Locale.ROOT)).replaceAll(" ").strip();
    Matcher closed = CLOSED.matcher(bare);
    if (closed.matches()) {
      int from = Integer.parseInt(closed.group(1));
      int to = closed.group(2) == null ? from + 29 : Integer.parseInt(closed.group(2));
      // Alone, 1 or 2 may be months, or a grade.
      return to > from && (closed.group(2) != null || from % 30 == 0)
          ? new DaysBehind(from, to)
          : null;
    }
    Matcher atLeast = AT_LEAST.matcher(bare.replace(" ", ""));
    Matcher above = ABOVE.matcher(bare.replace(" ", ""));
    int from =
        atLeast.matches()
            ? Integer.parseInt(atLeast.group(atLeast.group(1) == null ? 2 : 1))
            : above.matches() ? Integer.parseInt(above.group(1)) + 1 : 0;
    // So may 3+.
    return from >= 30 ? new DaysBehind(from, OPEN) : null;
  }

  boolean isOpen() {
    return to == OPEN;
  }

  /**
   * The state with these days, or -1. Lenders write 61-90 beside 90+, so a bound may be a day out.
   */
  int stateIn(StateScheme scheme) {
    if (isOpen() && from / 30 == scheme.defaultAtMonths() && from % 30 <= 1) {
      return scheme.withRole(State.Role.DEFAULT);
    }
    if (scheme.kind() != SchemeKind.BUCKETS) {
      return -1;
    }
    int end = isOpen() ? 30 * scheme.defaultAtMonths() - 1 : to;
    return Arrays.stream(scheme.live())
        .filter(s -> Math.abs(scheme.state(s).fromDays() - from) <= (from <= 1 ? 0 : 1))
        .filter(s -> Math.abs(scheme.state(s).toDays() - end) <= 1)
        .boxed()
        .min(Comparator.comparingInt(s -> Math.abs(scheme.state(s).fromDays() - from)))
        .orElse(-1);
  }
}
