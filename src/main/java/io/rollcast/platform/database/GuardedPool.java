package io.rollcast.platform.database;

import io.rollcast.platform.CallShare;
import io.rollcast.platform.DatabaseUse;
import io.rollcast.platform.Failures;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import java.time.Duration;
import java.util.Collections;
import java.util.Set;
import java.util.WeakHashMap;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.postgresql.jdbc.PgConnection;
import org.springframework.jdbc.datasource.DelegatingDataSource;

/**
 * The connection pool, refusing at once while the database is known to be away. Calls that waited
 * for a connection would take every request thread, and so stop scoring too.
 */
final class GuardedPool extends DelegatingDataSource {
  private static final Duration CHORE_WAIT = Duration.ofMinutes(1);
  private static final Duration SLOW_WAIT = Duration.ofHours(1);

  private final Set<Connection> physical = Collections.newSetFromMap(new WeakHashMap<>());
  private final DataSource pool;
  private volatile boolean away;

  /** Null until the service has started, since a migration may take any time. */
  private volatile @Nullable Rules rules;

  private record Rules(CallQuota calls, Duration callWait) {}

  GuardedPool(DataSource pool) {
    super(pool);
    this.pool = pool;
  }

  /** From now on calls get only their part of the pool, and every answer has a deadline. */
  void limit(int poolSize, Duration callWait) {
    rules = new Rules(new CallQuota(poolSize, callWait), callWait);
  }

  @Override
  public Connection getConnection() throws SQLException {
    requirePresent();
    Rules now = rules;
    DatabaseUse use = DatabaseUse.current();
    CallShare call = CallShare.current();
    Connection connection =
        now != null && call != null
            ? now.calls().take(pool, call.isLarge(), this::requirePresent)
            : use == DatabaseUse.JOB ? whenFree() : pool.getConnection();
    try {
      if (now != null) {
        // The pool puts it back as it was. A connection that passes it is closed.
        connection.setNetworkTimeout(Runnable::run, millis(use, now.callWait()));
      }
      synchronized (physical) {
        physical.add(connection.unwrap(PgConnection.class));
      }
      return connection;
    } catch (SQLException e) {
      connection.close();
      throw e;
    }
  }

  /** A job would lose its work by giving up, so it outwaits a pool that is only full. */
  private Connection whenFree() throws SQLException {
    while (true) {
      try {
        return pool.getConnection();
      } catch (SQLException e) {
        if (!Failures.isBusyPool(e)) {
          throw e;
        }
        requirePresent();
      }
    }
  }

  private static int millis(DatabaseUse use, Duration callWait) {
    long millis =
        switch (use) {
          case CALL -> callWait.toMillis();
          case CHORE -> Math.max(CHORE_WAIT.toMillis(), callWait.toMillis());
          case SLOW_CALL, JOB -> Math.max(SLOW_WAIT.toMillis(), callWait.toMillis());
        };
    return (int) Math.min(Integer.MAX_VALUE, millis);
  }

  private void requirePresent() throws SQLException {
    if (away) {
      throw new SQLTransientConnectionException("The database is not answering", "08001");
    }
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
