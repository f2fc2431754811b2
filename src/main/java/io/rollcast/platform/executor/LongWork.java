package io.rollcast.platform.executor;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;

/**
 * Sets aside, as pg_dump does, the server's settings that would cut long work short or round its
 * numbers. It does so for one transaction at a time, since behind a pooler a session is shared.
 */
public final class LongWork {
  /** A setting that the server lacks reads as null: transaction_timeout came in PostgreSQL 17. */
  public static final String SETTINGS =
      """
      select set_config(name, value, true)
      from (values ('statement_timeout', '0'), ('lock_timeout', '0'), ('transaction_timeout', '0'),
                   ('idle_in_transaction_session_timeout', '0'), ('extra_float_digits', '1')) as wanted (name, value)
      where current_setting(name, true) <> value
      """;

  private LongWork() {}

  /** Call as a transaction begins, on a connection that is not the pool's. */
  public static void allow(Connection connection) throws SQLException {
    try (Statement statement = connection.createStatement()) {
      statement.execute(SETTINGS);
    }
  }
}
