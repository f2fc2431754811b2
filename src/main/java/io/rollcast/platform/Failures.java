package io.rollcast.platform;

import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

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

  /** SQLSTATE class 08 is a failed connection, and 57P a server that is stopping or starting. */
  public static boolean isDatabaseOutage(Throwable failure) {
    SQLException sql = cause(failure, SQLException.class);
    if (sql == null) {
      return false;
    }
    String state = Objects.toString(sql.getSQLState(), "");
    return sql instanceof SQLTransientConnectionException
        || state.startsWith("08")
        || state.startsWith("57P")
        || "Connection is closed"
            .equals(sql.getMessage()); // the pool's word for one that it has evicted
  }
}
