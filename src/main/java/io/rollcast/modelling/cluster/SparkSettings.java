package io.rollcast.modelling.cluster;

import io.rollcast.platform.StartupFailure;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.boot.convert.DurationUnit;

/**
 * Settings under {@code rollcast.spark}. A bare number is seconds.
 *
 * @param master Spark's URL for the cluster; empty for none
 * @param executorWait how long a job may have no executor before it fails
 * @param idleTimeout after this long with no job, the executors are given back
 */
@ConfigurationProperties("rollcast.spark")
public record SparkSettings(
    @DefaultValue("") String master,
    @DefaultValue("10000") int loansPerPartition,
    @DefaultValue("2m") @DurationUnit(ChronoUnit.SECONDS) Duration executorWait,
    @DefaultValue("10m") @DurationUnit(ChronoUnit.SECONDS) Duration idleTimeout,
    @DefaultValue Datasource datasource) {
  private static final int MAX_LOANS = 1_000_000;

  /** How executors reach the database, where that differs from the service's way. */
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
