package io.rollcast.admin.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.KeySourceException;
import com.nimbusds.jose.jwk.Curve;
import com.nimbusds.jose.jwk.JWK;
import com.nimbusds.jose.jwk.JWKMatcher;
import com.nimbusds.jose.jwk.JWKSelector;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.gen.ECKeyGenerator;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SigningKeysTest {
  private final AtomicLong now = new AtomicLong();
  private final AtomicInteger readings = new AtomicInteger();
  private volatile CompletableFuture<JWKSet> published = new CompletableFuture<>();
  private final SigningKeys keys =
      new SigningKeys(
          "the provider",
          () -> {
            readings.incrementAndGet();
            return published.get();
          },
          now::get);

  @Test
  void aSilentProviderHoldsFewThreadsAndIsAskedOnce() throws Exception {
    AtomicInteger refused = new AtomicInteger();
    List<Thread> callers =
        Stream.generate(
                () ->
                    new Thread(
                        () -> {
                          try {
                            find("first");
                          } catch (KeySourceException e) {
                            refused.incrementAndGet();
                          }
                        }))
            .limit(120)
            .toList();

    callers.forEach(Thread::start);
    await()
        .atMost(Duration.ofMinutes(1))
        .until(
            () -> {
              // While this is held, no caller starts or stops waiting.
              synchronized (keys) {
                assertThat(
                        callers.stream()
                            .filter(caller -> caller.getState() == Thread.State.TIMED_WAITING))
                    .hasSizeLessThanOrEqualTo(SigningKeys.MOST_WAITING);
              }
              return refused.get() == callers.size();
            });

    assertThat(readings).hasValue(1);
    published.complete(set("first"));
    await().ignoreExceptions().until(() -> find("first").size() == 1);
  }

  @Test
  void keysOutlastAnOutageForAnHour() throws Exception {
    published.complete(set("first"));
    find("first");
    published = CompletableFuture.failedFuture(new IOException("Away"));

    pass(SigningKeys.FRESH_FOR);
    for (int call = 0; call < 10; call++) {
      assertThat(find("first")).hasSize(1);
      assertThatThrownBy(() -> find("second")).isInstanceOf(KeySourceException.class);
    }
    assertThat(readings).hasValue(2);

    pass(SigningKeys.KEPT_FOR);
    assertThatThrownBy(() -> find("first")).isInstanceOf(KeySourceException.class);
  }

  @Test
  void unknownKeysAreSeldomAskedForAndAWithdrawnOneIsDropped() throws Exception {
    published.complete(set("first"));
    find("first");
    for (int call = 0; call < 10; call++) {
      assertThat(find("unknown-" + call)).isEmpty();
    }
    assertThat(readings).hasValue(2);

    published = CompletableFuture.completedFuture(set("second"));
    pass(SigningKeys.PAUSE);
    assertThat(find("second")).hasSize(1);

    published = CompletableFuture.completedFuture(set("third"));
    pass(SigningKeys.FRESH_FOR);
    assertThat(find("second")).isEmpty();
  }

  private void pass(Duration time) {
    now.addAndGet(time.toNanos());
  }

  private List<JWK> find(String id) throws KeySourceException {
    return keys.get(new JWKSelector(new JWKMatcher.Builder().keyID(id).build()), null);
  }

  private static JWKSet set(String id) throws JOSEException {
    return new JWKSet(new ECKeyGenerator(Curve.P_256).keyID(id).generate());
  }
}
