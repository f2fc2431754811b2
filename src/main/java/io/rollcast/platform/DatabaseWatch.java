package io.rollcast.platform;

import com.zaxxer.hikari.HikariDataSource;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Optional;
import java.util.Properties;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/**
 * Notices an outage, and for its length cuts short the wait for a connection. Calls that waited in
 * full would take every request thread, and so stop scoring too.
 */
@Component
class DatabaseWatch implements DisposableBean {
  private static final Logger LOG = LoggerFactory.getLogger(DatabaseWatch.class);

  /** The least that the pool accepts. */
  private static final long OUTAGE_WAIT_MILLIS = 250;

  private static final int ANSWER_SECONDS = 5;

  private final HikariDataSource pool;
  private final long usualWaitMillis;

  /** Outside the pool, so that a busy pool is not taken for an outage. */
  private volatile @Nullable Connection own;

  private volatile boolean up = true;

  DatabaseWatch(DataSource source, MeterRegistry meters) throws SQLException {
    pool = source.unwrap(HikariDataSource.class);
    usualWaitMillis = pool.getConnectionTimeout();
    Gauge.builder("rollcast.database.up", () -> up ? 1 : 0)
        .description("1 while the database answers")
        .register(meters);
  }

  @Scheduled(fixedDelay = 1000)
  void look() {
    boolean answers = answers();
    if (answers != up) {
      up = answers;
      pool.setConnectionTimeout(answers ? usualWaitMillis : OUTAGE_WAIT_MILLIS);
      LOG.warn(
          answers
              ? "The database is back"
              : "The database is not answering. Loaded models go on scoring");
    }
  }

  private boolean answers() {
    try {
      Connection held = own;
      if (held == null || !held.isValid(ANSWER_SECONDS)) {
        destroy();
        Properties properties = new Properties();
        properties.putAll(pool.getDataSourceProperties());
        properties.setProperty("loginTimeout", Integer.toString(ANSWER_SECONDS));
        Optional.ofNullable(pool.getUsername()).ifPresent(it -> properties.setProperty("user", it));
        Optional.ofNullable(pool.getPassword())
            .ifPresent(it -> properties.setProperty("password", it));
        own = DriverManager.getConnection(pool.getJdbcUrl(), properties);
      }
      return true;
    } catch (SQLException e) {
      return !Failures.isDatabaseOutage(e);
    }
  }

  @Override
  public void destroy() throws SQLException {
    Connection held = own;
    own = null;
    if (held != null) {
      held.close();
    }
  }
}
