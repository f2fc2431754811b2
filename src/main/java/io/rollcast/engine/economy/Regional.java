package io.rollcast.engine.economy;

import io.rollcast.engine.Months;
import org.jspecify.annotations.Nullable;

/** One indicator's series for a loan's metro area, state and nation, where each exists. */
public final class Regional {
  /** Finest first. */
  public enum Level {
    METRO,
    STATE,
    NATION,
    NONE
  }

  private final @Nullable Series[] byLevel;

  private final @Nullable Series[] published;

  /**
   * Joins the levels.
   *
   * @param index whether the levels have bases of their own, so that one which ends early must be
   *     carried on by the nation's growth, and not replaced by another
   */
  Regional(@Nullable Series metro, @Nullable Series state, @Nullable Series nation, boolean index) {
    published = new Series[] {metro, state, nation, null};
    byLevel = published.clone();
    for (int level = 0; index && nation != null && level < Level.NATION.ordinal(); level++) {
      Series series = published[level];
      byLevel[level] = series == null ? null : series.carriedBy(nation);
    }
  }

  /** Whether a month's value is a region's index, carried past its end by the nation's growth. */
  public boolean isCarried(int month) {
    int level = choose(month, month);
    Series own = published[level];
    Series used = byLevel[level];
    return own != null && used != null && own.lastMonth() < Math.min(month, used.lastMonth());
  }

  /**
   * The finest level that covers both months, so that both ends of a ratio come from one series.
   * Where all end too soon, the one that runs longest.
   */
  public Level level(int from, int to) {
    return Level.values()[choose(from, to)];
  }

  /** The series at {@link #level}. */
  public @Nullable Series covering(int from, int to) {
    return byLevel[choose(from, to)];
  }

  /** NaN where no series reaches back to the month. */
  public double at(int month) {
    Series series = covering(month, month);
    return series == null ? Double.NaN : series.at(month);
  }

  /** The value in {@code to} over that in {@code from}; the months may be in either order. */
  public double ratio(int from, int to) {
    Series series = covering(Math.min(from, to), Math.max(from, to));
    return series == null ? Double.NaN : series.at(to) / series.at(from);
  }

  public double change(int from, int to) {
    Series series = covering(from, to);
    return series == null ? Double.NaN : series.at(to) - series.at(from);
  }

  private int choose(int from, int to) {
    int longest = Level.NONE.ordinal();
    int longestEnd = Months.NONE;
    for (int level = 0; level < byLevel.length; level++) {
      Series series = byLevel[level];
      if (series != null && series.firstMonth() <= from) {
        if (series.lastMonth() >= to) {
          return level;
        }
        if (series.lastMonth() > longestEnd) {
          longest = level;
          longestEnd = series.lastMonth();
        }
      }
    }
    return longest;
  }
}
