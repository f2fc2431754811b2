package io.rollcast.database;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import java.util.Collections;
import java.util.Set;
import java.util.WeakHashMap;
import javax.sql.DataSource;
import org.postgresql.jdbc.PgConnection;
import org.springframework.jdbc.datasource.DelegatingDataSource;

/**
 * The connection pool, refusing at once while the database is known to be away. Calls that waited
 * for a connection would take every request thread, and so stop scoring too.
 */
final class GuardedPool extends DelegatingDataSource {
  private final Set<Connection> physical = Collections.newSetFromMap(new WeakHashMap<>());
  private volatile boolean away;

  GuardedPool(DataSource pool) {
    super(pool);
  }

  @Override
  public Connection getConnection() throws SQLException {
    if (away) {
      throw new SQLTransientConnectionException("The database is not answering", "08001");
    }
    Connection connection = super.getConnection();
    synchronized (physical) {
      physical.add(connection.unwrap(PgConnection.class));
    }
    return connection;
  }

  boolean isAway() {
    return away;
  }

  /**
   * Also ends the statements under way, which would wait for ever on a server that has gone silent.
   */
  void setAway(boolean away) throws SQLException {
    this.away = away;
    if (away) {
      synchronized (physical) {
        for (Connection connection : physical) {
          connection.abort(Runnable::run);
        }
        physical.clear();
      }
    }
  }
}
