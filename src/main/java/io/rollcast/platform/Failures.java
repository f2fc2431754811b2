package io.rollcast.platform;

import io.rollcast.engine.Refusal;
import io.rollcast.platform.executor.Faults;
import java.io.IOException;
import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;

/** Reads a failure's chain of causes. */
public final class Failures {
  private Failures() {}

  /** The failure itself, or its first cause, that is of a type. */
  public static <T extends Throwable> @Nullable T cause(Throwable failure, Class<T> type) {
    for (Throwable each = failure; each != null; each = each.getCause()) {
      if (type.isInstance(each)) {
        return type.cast(each);
      }
    }
    return null;
  }

  /** The refusal for a full disk, local or the database's; null for any other failure. */
  private static @Nullable Refusal ofFullDisk(Throwable failure) {
    IOException io = cause(failure, IOException.class);
    boolean database = isFullDatabase(failure);
    // Java gives the operating system's words and no error number.
    boolean local =
        io != null
            && Objects.toString(io.getMessage(), "")
                .matches(
                    "(?s).*(No space left on device|not enough space on the disk|Disk quota"
                        + " exceeded).*");
    return database || local
        ? new HttpRefusal(
            HttpStatus.INSUFFICIENT_STORAGE,
            "disk-full",
            "The disk of "
                + (database ? "the database" : "rollcast.data-dir")
                + " is full, and nothing was stored. Free some space and ask again.")
        : null;
  }

  public static boolean isFullDatabase(Throwable failure) {
    SQLException sql = sqlFault(failure);
    return sql != null && "53100".equals(sql.getSQLState());
  }

  /** What the caller should be told of a failure that is not Rollcast's own fault; else null. */
  public static @Nullable Refusal refusal(Throwable failure) {
    Refusal refusal = cause(failure, Refusal.class);
    if (refusal == null) {
      refusal = ofFullDisk(failure);
    }
    return refusal != null ? refusal : ofServerSetting(failure);
  }

  /** The refusal for a failure that the server's or its pooler's settings caused; else null. */
  private static @Nullable Refusal ofServerSetting(Throwable failure) {
    SQLException sql = sqlFault(failure);
    return switch (sql == null ? "" : Objects.toString(sql.getSQLState(), "")) {
      case "57014" -> cutShort("statement_timeout, or an administrator");
      case "55P03" -> cutShort("lock_timeout");
      case "25P03" -> cutShort("idle_in_transaction_session_timeout");
      case "25P04" -> cutShort("transaction_timeout");
      // A prepared statement is missing, or is another connection's.
      case "26000", "42P05" ->
          new HttpRefusal(
              HttpStatus.SERVICE_UNAVAILABLE,
              "database-pooler",
              "The database is behind a pooler that does not keep prepared statements. Add"
                  + " prepareThreshold=0 to spring.datasource.url.");
      default -> null;
    };
  }

  private static Refusal cutShort(String cause) {
    return new HttpRefusal(
        HttpStatus.SERVICE_UNAVAILABLE,
        "database-timeout",
        "The database cut the work short ("
            + cause
            + "). Ask again, or raise the limit for Rollcast's role.");
  }

  /** Runs a regular chore, which an outage only puts off. */
  public static void unlessDatabaseIsAway(Runnable chore) {
    try {
      chore.run();
    } catch (RuntimeException e) {
      if (!isDatabaseOutage(e) && !isBusyPool(e)) {
        throw e;
      }
    }
  }

  /** The pool gives a timeout the state and the cause of its last failure to connect, if any. */
  public static boolean isBusyPool(Throwable failure) {
    return cause(failure, SQLException.class) instanceof SQLTransientConnectionException timeout
        && timeout.getSQLState() == null
        && timeout.getCause() == null;
  }

  public static boolean isDatabaseOutage(Throwable failure) {
    SQLException sql = sqlFault(failure);
    if (sql == null) {
      return false;
    }
    return (sql instanceof SQLTransientConnectionException && !isBusyPool(sql))
        || Faults.isOutage(sql)
        || "Connection is closed"
            .equals(sql.getMessage()); // the pool's word for one that it has evicted
  }

  /**
   * A library may swallow a fault and try another statement, which fails only because the
   * transaction has (25P02). The driver gives the first fault as that one's cause.
   */
  private static @Nullable SQLException sqlFault(Throwable failure) {
    SQLException sql = cause(failure, SQLException.class);
    return sql != null
            && "25P02".equals(sql.getSQLState())
            && sql.getCause() instanceof SQLException first
        ? first
        : sql;
  }
}
