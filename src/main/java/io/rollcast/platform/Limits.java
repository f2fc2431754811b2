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
 * @param uploadSize the files of one import
 * @param bodySize a JSON body
 * @param jsonDepth levels of nesting in a JSON body
 * @param loansPerCall the {@code loans} or {@code loanIds} of one request
 * @param scoredMonthsPerCall loans times horizon, in one call to {@code /score}
 * @param horizonMonths a request's {@code horizonMonths} or {@code months}
 * @param terms a list of a model's terms
 * @param states a new model's states. No scheme has more than 26
 * @param queuedJobs jobs waiting for a worker
 * @param requestsPerMinute the calls of each key or token holder, on each instance
 * @param waitSeconds a call's {@code wait} for its job
 * @param memoryWait how long a large call waits for its share of the memory budget
 * @param databaseWait how long a call waits for a connection, and for each answer on it
 * @param scratchSize the working files of all uploads and jobs on an instance; by default as much
 *     as the disk holds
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
