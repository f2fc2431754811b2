package io.rollcast.admin.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.rollcast.engine.Refusal;
import io.rollcast.platform.StartupFailure;
import io.rollcast.platform.web.problem.Problem;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.source.MapConfigurationPropertySource;

class CredentialsTest {
  @ParameterizedTest
  @CsvSource({
    "admin-key=password, 32 or more",
    "cors-origins=*, cors-origins holds",
    "cors-origins=https://a.example.com/, cors-origins holds",
    "oidc.issuer=https://id.example.com, both issuer and audience",
    "oidc.audience=rollcast, both issuer and audience",
    "oidc.issuer=http://id.example.com oidc.audience=rollcast, issuer is"
  })
  void unsafeSettingsStopTheStart(String given, String cause) {
    assertThatThrownBy(settings(given)::check)
        .isInstanceOf(StartupFailure.class)
        .hasMessageContaining(cause)
        .hasMessageNotContaining("password");
  }

  @Test
  void aProviderThatIsAwayIsNotTheCallersFaultAndGroupsMapToRoles() throws IOException {
    try (MockIssuer issuer = new MockIssuer()) {
      AtomicLong now = new AtomicLong();
      Tokens tokens =
          new Tokens(
              settings(
                      "oidc.issuer="
                          + issuer.url()
                          + " oidc.audience=rollcast oidc.roles-claim=groups"
                          + " oidc.roles.reader=risk,audit")
                  .oidc(),
              now::get);
      Map<String, Object> claims = issuer.claims();
      claims.put("groups", List.of("admin", "audit"));
      claims.put("preferred_username", "two\nlines");
      issuer.setAway(true);

      assertThatThrownBy(() -> tokens.holder(issuer.token(claims)))
          .isInstanceOfSatisfying(
              Refusal.class, refusal -> assertThat(Problem.of(refusal).status()).isEqualTo(503));

      issuer.setAway(false);
      now.addAndGet(SigningKeys.PAUSE.toNanos());
      assertThat(tokens.holder(issuer.token(claims)))
          .isEqualTo(new Identity("two?lines", Role.READER, "oidc:subject-1", null));
    }
  }

  @Test
  void aNewAlgorithmNeedsNoRestartAndEntrasOlderTokensAreNamed() throws Exception {
    try (MockIssuer issuer = new MockIssuer()) {
      Tokens tokens =
          new Tokens(
              settings(
                      "oidc.issuer="
                          + issuer.url()
                          + " oidc.audience=rollcast oidc.roles-claim=groups")
                  .oidc());
      Map<String, Object> claims = issuer.claims();
      claims.put("groups", List.of("reader"));
      assertThat(tokens.holder(issuer.token(claims)).name()).isEqualTo("analyst");

      issuer.changeAlgorithm();
      claims.remove("preferred_username");
      claims.put("upn", "analyst@example.com");
      assertThat(tokens.holder(issuer.token(claims)).name()).isEqualTo("analyst@example.com");

      claims.remove("groups");
      claims.put("_claim_names", Map.of("groups", "src1"));
      assertThatThrownBy(() -> tokens.holder(issuer.token(claims)))
          .isInstanceOfSatisfying(
              Refusal.class, refusal -> assertThat(refusal.detail()).contains("too many groups"));
    }
  }

  @Test
  void aProviderThatCannotBeUsedSaysWhy() throws IOException {
    try (MockIssuer issuer = new MockIssuer()) {
      assertThatThrownBy(new Provider(issuer.url() + "/")::keys)
          .hasMessageContaining("calls itself \"" + issuer.url() + "\"");
      issuer.setAway(true);
      assertThatThrownBy(new Provider(issuer.url())::keys)
          .hasMessageContaining("openid-configuration answers 503");
    }
  }

  @Test
  void aMinutesCallsGoAtOnceAndThenAtTheSteadyRate() {
    RateLimit limit = new RateLimit(6);
    long second = 1_000_000_000L;
    long start = Long.MAX_VALUE - second; // the clock's count may wrap

    assertThat(IntStream.range(0, 8).mapToLong(call -> limit.secondsToWait(Identity.LOCAL, start)))
        .containsExactly(0L, 0L, 0L, 0L, 0L, 0L, 10L, 10L);
    assertThat(limit.secondsToWait(Identity.LOCAL, start + 10 * second - 1)).isEqualTo(1);
    assertThat(limit.secondsToWait(Identity.LOCAL, start + 10 * second)).isZero();
    assertThat(limit.secondsToWait(Identity.LOCAL, start + 10 * second)).isEqualTo(10);
    assertThat(
            IntStream.range(0, 9)
                .filter(call -> limit.secondsToWait(Identity.LOCAL, start + 3600 * second) == 0))
        .hasSize(6);
  }

  private static AccessSettings settings(String given) {
    Map<String, String> values =
        Stream.of(given.split(" ", -1))
            .map(setting -> setting.split("=", 2))
            .collect(Collectors.toMap(pair -> "access." + pair[0], pair -> pair[1]));
    return new Binder(new MapConfigurationPropertySource(values))
        .bindOrCreate("access", AccessSettings.class);
  }
}
