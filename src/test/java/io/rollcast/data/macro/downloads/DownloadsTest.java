package io.rollcast.data.macro.downloads;

import static io.rollcast.MockPublishers.address;
import static io.rollcast.MockPublishers.answer;
import static io.rollcast.MockPublishers.redirect;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpExchange;
import io.rollcast.MockPublishers;
import io.rollcast.data.macro.formats.MacroContent;
import io.rollcast.engine.Progress;
import io.rollcast.platform.files.TestFiles;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.util.unit.DataSize;

/** Limits, redirects and proxies, on mocks on loopback. */
class DownloadsTest {
  private static final String RATE = "mortgage-rate";

  @TempDir Path directory;
  @AutoClose private final MockPublishers publishers = MockPublishers.open();
  private final CompletableFuture<Void> released = new CompletableFuture<>();

  private String proxy = "none";
  private String contact = "";
  private Duration timeout = Duration.ofMinutes(1);

  @AfterEach
  void releaseTheMock() {
    released.complete(null);
  }

  private MacroContent fetch(String from, Progress progress) throws IOException {
    return new Downloads(
            new DownloadSettings(
                Map.of(Publication.MORTGAGE_RATE, from),
                proxy,
                contact,
                timeout,
                DataSize.ofKilobytes(10)))
        .fetch(directory, progress);
  }

  private MacroContent fetch(String from) throws IOException {
    return fetch(from, Progress.NONE);
  }

  private void assertFails(String from, String code, String... words) {
    TestFiles.assertRefused(
        () -> {
          try {
            fetch(from);
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        },
        code,
        words);
  }

  private void stall(HttpExchange exchange) throws IOException {
    exchange.sendResponseHeaders(200, 0);
    exchange.getResponseBody().write(MockPublishers.FILES.get(RATE));
    exchange.getResponseBody().flush();
    released.join();
  }

  @Test
  void aSourceWithNoAddressIsLeftOutAndSaidToBe() throws IOException {
    MacroContent content = fetch(address(RATE));

    assertThat(content.series()).hasSize(1);
    assertThat(content.files().get(0).warnings().get(0).text())
        .contains("rollcast.macro.sources.metro-house-prices is empty");
    assertFails("", "refresh-not-configured");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "file:rates.csv",
        "rates.csv",
        "http://",
        "http://a b",
        "http://me:pw@127.0.0.1/",
        "http://127.0.0.1:99999/"
      })
  void onlyAWebAddressIsTaken(String text) {
    assertFails(text, "invalid-setting", "rollcast.macro.sources.mortgage-rate");
    assertThatThrownBy(
            () ->
                Downloader.redirected(
                    URI.create(address("a")), text.equals("rates.csv") ? "::" : text))
        .hasMessageContaining("not a web address");
  }

  @Test
  void fiveRedirectsAreFollowedAndNoMore() throws IOException {
    publishers.serve("1", redirect(address(RATE)));
    for (int hop = 2; hop <= 6; hop++) {
      publishers.serve("" + hop, redirect("/" + (hop - 1)));
    }

    assertThat(fetch(address("5")).series()).hasSize(1);
    assertFails(address("6"), "download-failed", "more than 5 times");
    assertThatThrownBy(
            () ->
                Downloader.redirected(
                    URI.create(address("a").replace("http:", "https:")), address(RATE)))
        .hasMessageContaining("from HTTPS to HTTP");
  }

  @Test
  void anEndlessFileStopsAtTheLimit() throws IOException {
    publishers.serve(
        RATE,
        exchange -> {
          exchange.sendResponseHeaders(200, 0);
          while (!released.isDone()) {
            exchange.getResponseBody().write(new byte[4096]);
          }
        });

    assertFails(address(RATE), "download-failed", "10,240 bytes (rollcast.macro.size)");
    assertThat(Files.size(directory.resolve(Publication.MORTGAGE_RATE.file)))
        .isLessThanOrEqualTo(10_240);
  }

  @Test
  void aFileThatIsCutShortIsRefusedThoughItCouldBeRead() {
    publishers.serve(
        RATE,
        exchange -> {
          exchange.sendResponseHeaders(200, 5000);
          exchange.getResponseBody().write(MockPublishers.FILES.get(RATE));
          exchange.getResponseBody().flush();
          throw new IOException("The mock hangs up");
        });

    assertFails(address(RATE), "download-failed", "broke before the whole file");
  }

  @Test
  void silenceBeforeOrAfterTheHeadersTimesOut() {
    timeout = Duration.ofMillis(200);
    publishers.serve("before", exchange -> released.join());
    publishers.serve("after", this::stall);

    assertFails(address("before"), "download-failed", "0.2 s (rollcast.macro.timeout)");
    assertFails(address("after"), "download-failed", "0.2 s (rollcast.macro.timeout)");
  }

  @Test
  void aStalledDownloadCanBeCancelled() {
    AtomicBoolean begun = new AtomicBoolean();
    publishers.serve(
        RATE,
        exchange -> {
          begun.set(true);
          stall(exchange);
        });

    assertThatThrownBy(
            () ->
                fetch(
                    address(RATE),
                    (fraction, step) -> {
                      if (begun.get()) {
                        throw new CancellationException();
                      }
                    }))
        .isInstanceOf(CancellationException.class);
  }

  @Test
  void aPublisherThatWantsAnEmailAddressGetsTheContact() throws IOException {
    publishers.serve(
        RATE,
        exchange ->
            answer(
                    exchange.getRequestHeaders().getFirst("User-Agent").contains("@") ? 200 : 403,
                    MockPublishers.FILES.get(RATE))
                .handle(exchange));

    assertFails(address(RATE), "download-failed", "HTTP 403", "rollcast.macro.contact");
    contact = "risk@example.com";
    assertThat(fetch(address(RATE)).series()).hasSize(1);
    contact = "risk@example.com\r\nX: y";
    assertFails(address(RATE), "download-failed", "rollcast.macro.contact is not");
  }

  /** A proxy for one call, which gives what it was sent. */
  private CompletableFuture<List<String>> proxyAnswering(
      ServerSocket server, String status, String body) {
    proxy = "http://me:p%40ss@127.0.0.1:" + server.getLocalPort();
    return CompletableFuture.supplyAsync(
        () -> {
          try (Socket call = server.accept()) {
            List<String> head =
                new BufferedReader(
                        new InputStreamReader(call.getInputStream(), StandardCharsets.UTF_8))
                    .lines()
                    .takeWhile(line -> !line.isEmpty())
                    .toList();
            call.getOutputStream()
                .write(
                    TestFiles.utf8(
                        "HTTP/1.1 "
                            + status
                            + "\r\nContent-Length: "
                            + body.length()
                            + "\r\n\r\n"
                            + body));
            return head;
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        },
        task -> new Thread(task).start());
  }

  @Test
  void theProxyIsAskedAndNeverGoneRound() throws IOException {
    String secure = address(RATE).replace("http:", "https:");
    try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      CompletableFuture<List<String>> plain =
          proxyAnswering(server, "200 OK", "observation_date,MORTGAGE30US\n2020-01-02,9\n");
      assertThat(fetch(address(RATE)).series().get(0).values()).containsExactly(9);
      assertThat(plain.join())
          .contains(
              "GET " + address(RATE) + " HTTP/1.1", "Proxy-Authorization: Basic bWU6cEBzcw==");

      CompletableFuture<List<String>> tunnel = proxyAnswering(server, "403 Forbidden", "");
      assertFails(
          secure, "download-failed", "The proxy 127.0.0.1:" + server.getLocalPort() + " refused");
      assertThat(tunnel.join().get(0))
          .isEqualTo("CONNECT " + URI.create(secure).getAuthority() + " HTTP/1.1");

      CompletableFuture<List<String>> challenge =
          proxyAnswering(server, "407 Who\r\nProxy-Authenticate: Basic realm=\"r\"", "");
      assertFails(secure, "download-failed", "The proxy wants a password");
      assertThat(challenge.join()).isNotEmpty();
    }
    assertFails(address(RATE), "download-failed", "could not be reached");
    assertThat(publishers.calls()).isEmpty();
  }

  /** Only the choice is made: nothing is contacted. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''           | HTTPS_PROXY | ''                  | env:3128
          ''           | https_proxy | ample.org, other    | env:3128
          ''           | ALL_PROXY   | example.org:80      | env:3128
          ''           | HTTP_PROXY  | ''                  | null
          ''           | HTTPS_PROXY | other, .Example.org | null
          ''           | HTTPS_PROXY | example.org:443     | null
          ''           | HTTPS_PROXY | data.example.org    | null
          ''           | HTTPS_PROXY | *                   | null
          none         | HTTPS_PROXY | ''                  | null
          own:8080     | HTTPS_PROXY | *                   | own:8080
          """)
  void theSettingComesBeforeTheEnvironment(
      String setting, String variable, String exempt, String chosen) throws DownloadFailure {
    Proxies proxies =
        new Proxies(setting, Map.of(variable, "http://me:pw@env:3128/", "NO_PROXY", exempt));

    assertThat(String.valueOf(proxies.of(URI.create("https://data.example.org/a"))))
        .isEqualTo(chosen);
  }

  @Test
  void theJvmsProxyComesBeforeTheEnvironments() throws DownloadFailure {
    Proxies proxies = new Proxies("", Map.of("HTTPS_PROXY", "socks5://me:hidden@env:1080"));
    URI address = URI.create("https://data.example.org/a");

    assertThatThrownBy(() -> proxies.of(address))
        .hasMessageContaining("HTTPS_PROXY does not name an HTTP proxy")
        .hasMessageNotContaining("hidden");
    System.setProperty("https.proxyHost", "jvm");
    try {
      assertThat(proxies.of(address)).hasToString("jvm:443");
    } finally {
      System.clearProperty("https.proxyHost");
    }
  }
}
