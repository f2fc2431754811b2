package io.rollcast.platform.database;

import com.zaxxer.hikari.HikariDataSource;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.rollcast.platform.Failures;
import io.rollcast.platform.Limits;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Optional;
import java.util.Properties;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.boot.context.event.ApplicationStartedEvent;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.context.event.EventListener;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/** Tells the {@link GuardedPool} when the database goes away, and when it is back. */
@Component
public class DatabaseWatch implements DisposableBean {
  /** Published when the database goes away, and when it is back. */
  public record Change(boolean away) {}

  private static final Logger LOG = LoggerFactory.getLogger(DatabaseWatch.class);
  private static final int ANSWER_SECONDS = 5;

  private final GuardedPool guard;
  private final ApplicationEventPublisher events;
  private final int poolSize;
  private final Duration callWait;
  private final String url;
  private final Properties signIn = new Properties();

  /** Outside the pool, so that a busy pool is not taken for an outage. */
  private volatile @Nullable Connection own;

  DatabaseWatch(
      DataSource source, Limits limits, MeterRegistry meters, ApplicationEventPublisher events)
      throws SQLException {
    this.events = events;
    guard = source.unwrap(GuardedPool.class);
    HikariDataSource pool = source.unwrap(HikariDataSource.class);
    poolSize = pool.getMaximumPoolSize();
    callWait = limits.databaseWait();
    url = pool.getJdbcUrl();
    signIn.putAll(pool.getDataSourceProperties());
    signIn.setProperty("socketTimeout", Integer.toString(ANSWER_SECONDS));
    signIn.setProperty("loginTimeout", Integer.toString(ANSWER_SECONDS));
    Optional.ofNullable(pool.getUsername()).ifPresent(it -> signIn.setProperty("user", it));
    Optional.ofNullable(pool.getPassword()).ifPresent(it -> signIn.setProperty("password", it));
    Gauge.builder("rollcast.database.up", () -> guard.isAway() ? 0 : 1)
        .description("1 while the database answers")
        .register(meters);
  }

  @EventListener(ApplicationStartedEvent.class)
  void limitThePool() {
    guard.limit(poolSize, callWait);
  }

  boolean isAway() {
    return guard.isAway();
  }

  @Scheduled(fixedDelay = 1000)
  void look() throws SQLException {
    boolean away = !answers();
    if (away != guard.isAway()) {
      guard.setAway(away);
      events.publishEvent(new Change(away));
      LOG.warn(
          away
              ? "The database is not answering. Loaded models go on scoring"
              : "The database is back");
    }
  }

  private boolean answers() {
    try {
      Connection held = own;
      if (held == null || !held.isValid(ANSWER_SECONDS)) {
        destroy();
        own = DriverManager.getConnection(url, signIn);
      }
      return true;
    } catch (SQLException e) {
      // A server that refuses one more connection, or the password, is still there.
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
