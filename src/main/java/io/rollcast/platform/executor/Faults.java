package io.rollcast.platform.executor;

import java.sql.SQLException;
import java.util.Objects;

/** What an executor and the service both make of a failure. */
public final class Faults {
  private Faults() {}

  /** A failure as it may be logged: its types and stack traces. A message may quote a loan. */
  public static RuntimeException withoutMessages(Throwable failure) {
    Throwable cause = failure.getCause();
    RuntimeException bare =
        new RuntimeException(
            failure.getClass().getName()
                + (failure instanceof SQLException sql ? ", SQLSTATE " + sql.getSQLState() : ""),
            cause == null ? null : withoutMessages(cause));
    bare.setStackTrace(failure.getStackTrace());
    return bare;
  }

  /** SQLSTATE class 08 is a failed connection, and 57P a server that is stopping or starting. */
  public static boolean isOutage(SQLException failure) {
    String state = Objects.toString(failure.getSQLState(), "");
    return state.startsWith("08") || state.startsWith("57P");
  }
}
