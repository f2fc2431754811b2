package io.rollcast.modelling.cluster;

import io.rollcast.platform.StartupFailure;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.boot.convert.DurationUnit;

/**
 * Settings under {@code rollcast.spark}.
 *
 * @param master the cluster: {@code spark://HOST:7077}, {@code k8s://https://HOST:443}, or {@code
 *     local[N]} for a trial; by default none
 * @param loansPerPartition from 1 to 1,000,000. One core works on a partition. Lower it if there
 *     are fewer partitions than cores
 * @param executorWait a job with no executor for this long fails. A bare number is seconds
 * @param idleTimeout Spark starts with the first job that needs it, and gives its executors back
 *     after this long with none
 */
@ConfigurationProperties("rollcast.spark")
public record SparkSettings(
    @DefaultValue("") String master,
    @DefaultValue("10000") int loansPerPartition,
    @DefaultValue("2m") @DurationUnit(ChronoUnit.SECONDS) Duration executorWait,
    @DefaultValue("10m") @DurationUnit(ChronoUnit.SECONDS) Duration idleTimeout,
    @DefaultValue Datasource datasource) {
  private static final int MAX_LOANS = 1_000_000;

  /**
   * How executors reach the database, where that differs from the service's way.
   *
   * @param url how executors reach the database; by default as the service does. It must be the
   *     same one, not a replica. Put TLS options in the URL: the pool's own settings do not reach
   *     executors
   * @param username the executors' role; by default the service's
   * @param password its password; by default the service's
   */
  public record Datasource(
      @Nullable String url, @Nullable String username, @Nullable String password) {
    @Override
    public String toString() {
      return "Datasource";
    }
  }

  /** Refuses to start on settings that could only fail later. */
  void check() {
    if (!master.matches("local(\\[(\\*|[1-9]\\d*)(,[1-9]\\d*)?])?|(spark|k8s)://\\S+")) {
      throw new StartupFailure(
          "rollcast.spark.master is not the URL of a master.",
          "Give spark://HOST:7077, k8s://https://HOST:443, or local[*] for a trial.");
    }
    if (loansPerPartition < 1 || loansPerPartition > MAX_LOANS) {
      throw new StartupFailure(
          "rollcast.spark.loans-per-partition is " + loansPerPartition + ".",
          "Give 1 to " + MAX_LOANS + ".");
    }
    if (executorWait.toSeconds() < 1 || idleTimeout.isNegative()) {
      throw new StartupFailure(
          "rollcast.spark.executor-wait is under a second, or idle-timeout is negative.",
          "Give durations such as 2m and 10m.");
    }
    if (datasource.url != null && !datasource.url.startsWith("jdbc:postgresql:")) {
      throw new StartupFailure(
          "rollcast.spark.datasource.url is not PostgreSQL's.",
          "Give jdbc:postgresql://HOST:5432/DATABASE.");
    }
  }
}
