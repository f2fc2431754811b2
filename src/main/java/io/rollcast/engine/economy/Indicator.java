package io.rollcast.engine.economy;

import io.rollcast.engine.Refusal;
import io.rollcast.engine.Words;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One figure of one macro series, such as the S&P 500's growth over 3 months.
 *
 * @param overMonths how far a change or growth looks back; 0 for a level
 */
public record Indicator(String series, String region, Kind kind, int overMonths)
    implements Serializable {
  private static final int MAX_NAMED = 20;

  /** What is taken from the series. */
  public enum Kind {
    LEVEL,

    /** In the series' own units. */
    CHANGE,

    /** In percent. */
    GROWTH
  }

  public @Nullable Series in(Economy economy) {
    return economy.series().getOrDefault(series, Map.of()).get(region);
  }

  /** Refuses an economy that lacks the series, and the growth of one that is not positive. */
  public Series require(Economy economy) {
    Series found = in(economy);
    if (found == null) {
      throw new Refusal(
          "unknown-series",
          "The economy has no series "
              + Refusal.quote(series)
              + " for "
              + Refusal.quote(region)
              + ". Import it at POST /macro/imports, or choose one from GET /macro/series"
              + (economy.series().isEmpty()
                  ? "."
                  : economy.series().keySet().stream()
                      .limit(MAX_NAMED)
                      .map(Refusal::quote)
                      .collect(Collectors.joining(", ", ", such as ", "."))));
    }
    if (kind == Kind.GROWTH && Arrays.stream(found.values()).anyMatch(value -> value <= 0)) {
      throw new Refusal(
          "invalid-value",
          Refusal.quote(series)
              + " is 0 or negative in some months, so it has no growth. Set measure to change or"
              + " level.");
    }
    return found;
  }

  /** The published value in a month; NaN outside the series. */
  public double at(Series history, int month) {
    return month > history.lastMonth() ? Double.NaN : ahead(history, month, 0, Outlook.FLAT);
  }

  /**
   * The value some months after a start, as an outlook moves the series. Past its end the series
   * holds its last value. NaN where it starts too late.
   */
  public double ahead(Series history, int asOf, int monthsAhead, Outlook outlook) {
    if (asOf + Math.min(0, monthsAhead - overMonths) < history.firstMonth()) {
      return Double.NaN;
    }
    IntToDoubleFunction level = ahead -> outlook.level(series, history, asOf, ahead, kind);
    double now = level.applyAsDouble(monthsAhead);
    return switch (kind) {
      case LEVEL -> now;
      case CHANGE -> now - level.applyAsDouble(monthsAhead - overMonths);
      case GROWTH -> 100 * (now / level.applyAsDouble(monthsAhead - overMonths) - 1);
    };
  }

  /** As a phrase: "the growth over 3 months, in percent, of 'SP500' for 'US'". */
  public String inWords() {
    String over = " over " + Words.count(overMonths, "month");
    return switch (kind) {
          case LEVEL -> "the level";
          case CHANGE -> "the change" + over;
          case GROWTH -> "the growth" + over + ", in percent,";
        }
        + " of "
        + Refusal.quote(series)
        + " for "
        + Refusal.quote(region);
  }
}
