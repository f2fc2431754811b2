package io.rollcast.admin.access;

import com.nimbusds.jose.KeySourceException;
import com.nimbusds.jose.jwk.JWK;
import com.nimbusds.jose.jwk.JWKSelector;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.source.JWKSource;
import com.nimbusds.jose.proc.SecurityContext;
import io.rollcast.engine.compute.DaemonThreads;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A provider's keys, read on a thread of their own. However the provider fails, few request threads
 * wait for it, and none for long. It is first asked at the first token, so a start does not depend
 * on it.
 */
final class SigningKeys implements JWKSource<SecurityContext> {
  static final Duration FRESH_FOR = Duration.ofMinutes(5);

  /** While the provider is away. A key that it withdraws meanwhile is trusted this long. */
  static final Duration KEPT_FOR = Duration.ofHours(1);

  /** After a failed reading, and after one for a key that was not known. */
  static final Duration PAUSE = Duration.ofSeconds(5);

  /** A quarter of Tomcat's threads. */
  static final int MOST_WAITING = 50;

  private static final Duration LONGEST_WAIT = Duration.ofSeconds(3);
  private static final Logger LOG = LoggerFactory.getLogger(SigningKeys.class);

  private final String issuer;
  private final Callable<JWKSet> provider;
  private final LongSupplier nanos;

  private JWKSet keys = new JWKSet();
  private long readAt;
  private long pausedUntil;
  private boolean reading;
  private boolean failing;
  private int waiting;

  /** By the system's clock: when callers stop waiting for the reading under way. */
  private long deadline;

  SigningKeys(String issuer, Callable<JWKSet> provider, LongSupplier nanos) {
    this.issuer = issuer;
    this.provider = provider;
    this.nanos = nanos;
    pausedUntil = nanos.getAsLong();
    readAt = pausedUntil - KEPT_FOR.toNanos();
  }

  /** Empty if the provider has no such key; throws if that cannot be told. */
  @Override
  public synchronized List<JWK> get(JWKSelector wanted, @Nullable SecurityContext context)
      throws KeySourceException {
    boolean known = !kept(wanted).isEmpty();
    boolean fresh = isNewerThan(FRESH_FOR);
    if (!known || !fresh) {
      boolean starts = !reading && nanos.getAsLong() - pausedUntil >= 0;
      if (starts) {
        startReading(fresh);
      }
      // For a provider that has just failed, only a caller who has no other hope waits.
      if (failing ? starts && !known : waiting < MOST_WAITING) {
        awaitReading();
      }
    }
    List<JWK> found = kept(wanted);
    if (found.isEmpty() && (reading || failing)) {
      throw new KeySourceException("The provider is not answering");
    }
    return found;
  }

  private List<JWK> kept(JWKSelector wanted) {
    return isNewerThan(KEPT_FOR) ? wanted.select(keys) : List.of();
  }

  private boolean isNewerThan(Duration age) {
    return nanos.getAsLong() - readAt < age.toNanos();
  }

  private void startReading(boolean early) {
    DaemonThreads.named("signing-keys-").newThread(() -> read(early)).start();
    reading = true;
    deadline = System.nanoTime() + LONGEST_WAIT.toNanos();
  }

  private void awaitReading() {
    waiting++;
    try {
      while (reading && deadline - System.nanoTime() > 0) {
        TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      waiting--;
    }
  }

  private void read(boolean early) {
    JWKSet found = null;
    try {
      found = provider.call();
    } catch (Exception e) {
      LOG.warn("The signing keys of {} cannot be read. {}", issuer, e.getMessage());
    } finally {
      endReading(found, early);
    }
  }

  private synchronized void endReading(@Nullable JWKSet found, boolean early) {
    reading = false;
    failing = found == null;
    if (found != null) {
      keys = found;
      readAt = nanos.getAsLong();
    }
    pausedUntil = nanos.getAsLong() + (failing || early ? PAUSE.toNanos() : 0);
    notifyAll();
  }
}
