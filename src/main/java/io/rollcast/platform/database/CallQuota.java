package io.rollcast.platform.database;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import javax.sql.DataSource;

/**
 * The connections that calls may hold at once. The rest of the pool is for jobs and their
 * heartbeats. Large calls, which hold theirs through an upload or a pass over a dataset, get half.
 */
final class CallQuota {

  private static final long LOOK_MILLIS = 200;

  /** Throws to end a wait. */
  @FunctionalInterface
  interface Check {
    void run() throws SQLException;
  }

  /** A thread that holds one already does not queue for another, as all might then. */
  private static final ThreadLocal<AtomicInteger> HELD =
      ThreadLocal.withInitial(AtomicInteger::new);

  private final Semaphore any;
  private final Semaphore large;
  private final Duration patience;

  CallQuota(int poolSize, Duration patience) {
    int calls = Math.max(1, poolSize * 5 / 8);
    any = new Semaphore(calls, true);
    large = new Semaphore(Math.max(1, calls / 2), true);
    this.patience = patience;
  }

  /** A connection that gives its turn back when it is closed. */
  Connection take(DataSource pool, boolean isLarge, Check whileWaiting) throws SQLException {
    AtomicInteger held = HELD.get();
    if (held.get() > 0) {
      return pool.getConnection();
    }
    long deadline = System.nanoTime() + patience.toNanos();
    List<Semaphore> taken = new ArrayList<>();
    boolean given = false;
    try {
      for (Semaphore turns : isLarge ? List.of(large, any) : List.of(any)) {
        await(turns, deadline, whileWaiting);
        taken.add(turns);
      }
      Connection connection =
          closing(
              pool.getConnection(),
              () -> {
                held.decrementAndGet();
                taken.forEach(Semaphore::release);
              });
      held.incrementAndGet();
      given = true;
      return connection;
    } finally {
      if (!given) {
        taken.forEach(Semaphore::release);
      }
    }
  }

  private static void await(Semaphore turns, long deadline, Check whileWaiting)
      throws SQLException {
    try {
      while (!turns.tryAcquire(LOOK_MILLIS, TimeUnit.MILLISECONDS)) {
        whileWaiting.run();
        if (System.nanoTime() - deadline >= 0) {
          throw busy();
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw busy();
    }
  }

  /** With no state, as the pool's own timeout has none. */
  private static SQLException busy() {
    return new SQLTransientConnectionException("Other calls hold every connection");
  }

  private static Connection closing(Connection connection, Runnable afterClose) {
    AtomicBoolean open = new AtomicBoolean(true);
    return Intercepted.connection(
        connection,
        (method, call) -> {
          try {
            return call.proceed();
          } finally {
            if (method.equals("close") && open.getAndSet(false)) {
              afterClose.run();
            }
          }
        });
  }
}
