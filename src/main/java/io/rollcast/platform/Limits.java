package io.rollcast.platform;

import io.rollcast.engine.Refusal;
import io.rollcast.engine.Require;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.convert.DurationUnit;
import org.springframework.util.unit.DataSize;

/**
 * Settings under {@code rollcast.limits}.
 *
 * @param scoredMonthsPerCall loans times horizon, in one call to /score
 * @param requestsPerMinute for each key or token holder, on each instance
 * @param memoryWait how long a call waits for its share of the {@link MemoryBudget}
 * @param databaseWait how long a call waits for a connection, and for each answer on it
 * @param scratchSize all scratch files together; null for as much as the disk holds
 */
@ConfigurationProperties("rollcast.limits")
public record Limits(
    DataSize uploadSize,
    DataSize bodySize,
    int jsonDepth,
    int loansPerCall,
    long scoredMonthsPerCall,
    int horizonMonths,
    int terms,
    int states,
    int queuedJobs,
    int requestsPerMinute,
    int waitSeconds,
    @DurationUnit(ChronoUnit.SECONDS) Duration memoryWait,
    @DurationUnit(ChronoUnit.SECONDS) Duration databaseWait,
    @Nullable DataSize scratchSize) {

  /** Refuses a value above a limit, naming the setting that raises it. */
  public static void check(String what, long value, long limit, String setting) {
    if (value > limit) {
      throw new Refusal(
          "limit-exceeded",
          String.format(
              Locale.ROOT,
              "%s is %,d; the limit is %,d (rollcast.limits.%s).",
              what,
              value,
              limit,
              setting));
    }
  }

  /** The number of a model's steps in a horizon that a user gave in months. */
  public int steps(String field, int months, int stepMonths) {
    check(field, months, horizonMonths, "horizon-months");
    return Require.steps(field, months, stepMonths);
  }
}
