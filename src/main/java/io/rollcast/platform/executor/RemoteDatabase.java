package io.rollcast.platform.executor;

import io.rollcast.engine.Progress;
import io.rollcast.engine.Refusal;
import java.io.Serializable;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.postgresql.Driver;

/**
 * The database as a cluster's executors reach it. It travels inside tasks, and never in Spark's
 * settings, which its UI and event log show.
 */
public record RemoteDatabase(
    String url, @Nullable String username, @Nullable String password, String schema)
    implements Serializable {
  private static final String TOO_MANY_CONNECTIONS = "53300";

  /** A cluster may have more cores than the server has connections, so tasks take turns. */
  private static final Duration FULL_FOR = Duration.ofMinutes(10);

  private static final Duration AWAY_FOR = Duration.ofSeconds(8);
  private static final int SILENT_SECONDS = 300;

  /** Work that is safe to do again. */
  @FunctionalInterface
  public interface Work<T> {
    T on(Connection connection) throws SQLException;
  }

  /** It may be one host's alone, so a cluster should try the task elsewhere. */
  public static final class Failure extends Refusal {
    private static final long serialVersionUID = 1L;

    /** The driver's own message may quote the URL, with any password in it. */
    Failure(SQLException cause) {
      super(
          "executor-database",
          "Spark's executors cannot use the database: "
              + meaning(Objects.toString(cause.getSQLState(), ""))
              + " (SQLSTATE "
              + cause.getSQLState()
              + "). Check rollcast.spark.datasource.url, username and password, which are the"
              + " service's own by default. The embedded database listens on 127.0.0.1 alone.");
    }

    private static String meaning(String state) {
      return switch (state) {
        case "28000", "28P01" -> "it refuses their credentials";
        case "42501" -> "their role lacks a privilege";
        case "3D000", "42P01" -> "it is not Rollcast's";
        case "26000", "42P05" -> "its pooler needs prepareThreshold=0 in the URL";
        case "25006" -> "it is read-only";
        case "53100" -> "its disk is full";
        case TOO_MANY_CONNECTIONS -> "it has no connection to spare";
        default -> state.startsWith("08") ? "they cannot connect" : "it gave an error";
      };
    }
  }

  /**
   * Runs the work in a transaction of its own, waiting out a server that is full or briefly away.
   *
   * @param waiting may throw to cancel
   */
  public <T> T call(Work<T> work, Progress waiting) {
    long start = System.nanoTime();
    while (true) {
      try (Connection connection = connect()) {
        begin(connection);
        T result = work.on(connection);
        connection.commit();
        return result;
      } catch (SQLException e) {
        Duration patience =
            TOO_MANY_CONNECTIONS.equals(e.getSQLState())
                ? FULL_FOR
                : Faults.isOutage(e) ? AWAY_FOR : Duration.ZERO;
        if (System.nanoTime() - start >= patience.toNanos()) {
          throw new Failure(e);
        }
      }
      waiting.report(0, "Waiting for the database");
      LockSupport.parkNanos(ThreadLocalRandom.current().nextLong(100, 1000) * 1_000_000);
    }
  }

  /** PgBouncer refuses a schema that is named on connecting, and shares one set for the session. */
  private void begin(Connection connection) throws SQLException {
    connection.setAutoCommit(false);
    LongWork.allow(connection);
    try (PreparedStatement path =
        connection.prepareStatement("select set_config('search_path', ?, true)")) {
      path.setString(1, schema);
      path.execute();
    }
  }

  /** Not through DriverManager, which does not see a driver that arrived with the job. */
  private Connection connect() throws SQLException {
    Properties properties = new Properties();
    Optional.ofNullable(username).ifPresent(given -> properties.setProperty("user", given));
    Optional.ofNullable(password).ifPresent(given -> properties.setProperty("password", given));

    properties.setProperty("ApplicationName", "Rollcast executor");
    properties.setProperty("logServerErrorDetail", "false");
    properties.setProperty("tcpKeepAlive", "true");
    properties.setProperty("socketTimeout", Integer.toString(SILENT_SECONDS));
    Connection connection = new Driver().connect(url, properties);
    if (connection == null) {
      throw new SQLException("The URL is not PostgreSQL's", "3D000");
    }
    return connection;
  }

  @Override
  public String toString() {
    return "RemoteDatabase";
  }
}
