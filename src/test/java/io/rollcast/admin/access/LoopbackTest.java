package io.rollcast.admin.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.rollcast.Api;
import io.rollcast.AsService;
import io.rollcast.TestService;
import io.rollcast.platform.Instance;
import io.rollcast.platform.StartupFailure;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.mock.env.MockEnvironment;
import org.springframework.mock.web.MockFilterChain;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpServletResponse;

/** The service with no credentials configured. */
@ExtendWith(AsService.class)
class LoopbackTest {
  private static final String SCORE = "{'model': 'demo', 'loans': []}";

  private final Api api = TestService.api();

  @Test
  void everyCallerIsTheLocalAdminAndNoKeyIsIssued() {
    assertThat(api.get("/me").text())
        .isEqualTo("{\"name\":\"local\",\"role\":\"admin\",\"accessControl\":false}");
    api.post("/keys", "{'name': 'later', 'role': 'admin'}").problem(409, "access-control-off");
  }

  /** Only the header differs; the connection is always to loopback. */
  @ParameterizedTest
  @CsvSource({
    "localhost:8080, 200",
    "127.0.0.1, 200",
    "[::1]:8080, 200",
    "other.example.com, 403",
    "localhost.example.com, 403",
    "127.0.0.1.example.com:8080, 403"
  })
  void aForeignHostHeaderIsRefused(String host, int status) throws IOException {
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), api.port())) {
      socket
          .getOutputStream()
          .write(
              ("GET /me HTTP/1.0\r\nHost: " + host + "\r\n\r\n").getBytes(StandardCharsets.UTF_8));

      assertThat(new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
          .startsWith("HTTP/1.1 " + status)
          .contains(status == 200 ? "local" : "foreign-host");
    }
  }

  @Test
  void aCrossSiteWriteIsRefused() {
    for (String origin : List.of("https://other.example.com", "null", "http://127.0.0.1:1")) {
      api.post("/datasets/forged/imports", "loan_id,month,dpd\na,2020-01,0\n", "Origin", origin)
          .problem(403, "cross-site-request");
    }
    api.post("/score", SCORE, "Sec-Fetch-Site", "cross-site").problem(403, "cross-site-request");
    api.get("/datasets/forged").problem(404, "dataset-not-found");
    api.post(
            "/score",
            SCORE,
            "Origin",
            "http://127.0.0.1:" + api.port(),
            "Sec-Fetch-Site",
            "same-origin")
        .ok();
    assertThat(
            api.get("/me", "Origin", "https://other.example.com")
                .headers()
                .firstValue("Access-Control-Allow-Origin"))
        .isEmpty();
  }

  /** No socket is opened here. */
  @ParameterizedTest
  @ValueSource(strings = {"0.0.0.0", "::", ""})
  void anyOtherAddressNeedsCredentials(String address) {
    MockEnvironment open = new MockEnvironment().withProperty("server.address", address);
    MockEnvironment openMetrics =
        new MockEnvironment()
            .withProperty("server.address", "127.0.0.1")
            .withProperty("management.server.port", "9090")
            .withProperty("management.server.address", address);

    assertThatThrownBy(() -> access("", open))
        .isInstanceOf(StartupFailure.class)
        .hasMessageStartingWith("server.address");
    assertThatThrownBy(() -> access("", openMetrics))
        .hasMessageStartingWith("management.server.address");
    assertThat(access("k".repeat(32), open).isOn()).isTrue();
  }

  @Test
  void aCommandsOwnServiceTakesItsKeyAloneAndStaysOnLoopback() {
    String key = LocalKey.generate();
    MockEnvironment own = new MockEnvironment().withProperty(LocalKey.SETTING, key);
    AccessControl access = access("", own.withProperty("server.address", "127.0.0.1"));
    MockHttpServletRequest call = new MockHttpServletRequest();

    assertThat(access.isOn()).isTrue();
    assertThat(access.namesCallers()).isFalse();
    call.addHeader(AccessControl.KEY_HEADER, LocalKey.generate());
    assertThatThrownBy(() -> access.identify(call)).hasMessageContaining("unknown");
    call.addHeader("Authorization", "Bearer " + key);
    assertThat(access.identify(call)).isEqualTo(Identity.LOCAL);
    assertThatThrownBy(() -> access("", own.withProperty("server.address", "0.0.0.0")))
        .isInstanceOf(StartupFailure.class);
  }

  @Test
  void aStoredKeyKeepsAccessControlOn() {
    MockEnvironment loopback = new MockEnvironment().withProperty("server.address", "127.0.0.1");
    Keys keys = TestService.bean(Keys.class);
    keys.issue(new ApiKey.Request("stored", "admin", null, null, null, null));
    try {
      assertThat(access("", loopback).isOn()).isTrue();
    } finally {
      keys.revoke("stored");
    }
    assertThat(access("", loopback).isOn()).isFalse();
  }

  @ParameterizedTest
  @CsvSource({"/actuator/health/liveness, 200", "/actuator/prometheus, 200", "/models, 404"})
  void aWorkerAnswersOnlyForItsHealthAndMetrics(String path, int status) throws Exception {
    MockHttpServletResponse response = new MockHttpServletResponse();

    new Gate(
            TestService.bean(AccessControl.class),
            TestService.bean(AccessSettings.class),
            new Instance(Instance.Mode.WORKER),
            TestService.bean(RateLimit.class),
            TestService.bean(Audit.class))
        .doFilter(new MockHttpServletRequest("GET", path), response, new MockFilterChain());

    assertThat(response.getStatus()).isEqualTo(status);
  }

  private static AccessControl access(String adminKey, MockEnvironment environment) {
    AccessSettings settings =
        new AccessSettings(
            adminKey, List.of(), false, TestService.bean(AccessSettings.class).oidc());
    return new AccessControl(
        settings, new Keys(TestService.bean(JdbcClient.class), settings), environment);
  }
}
