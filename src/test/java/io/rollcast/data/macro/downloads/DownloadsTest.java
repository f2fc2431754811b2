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
  private static final String STATES =
      "AK AL AR AZ CA CO CT DC DE FL GA HI IA ID IL IN KS KY LA MA MD ME MI MN MO MS MT NC ND NE"
          + " NH NJ NM NV NY OH OK OR PA RI SC SD TN TX UT VA VT WA WI WV WY";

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
    return fetch(Map.of(Publication.MORTGAGE_RATE, from), progress);
  }

  private MacroContent fetch(Map<Publication, String> sources, Progress progress)
      throws IOException {
    return new Downloads(
            new DownloadSettings(
                sources, proxy, contact, timeout, Duration.ZERO, DataSize.ofKilobytes(10)))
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

  @ParameterizedTest
  @CsvSource({"504, 2, 3, true", "429, 1, 2, true", "503, 3, 3, false", "404, 1, 1, false"})
  void aFaultThatMayPassIsTriedThreeTimes(int status, int faults, int calls, boolean comes)
      throws IOException {
    publishers.serve(
        RATE,
        exchange ->
            answer(
                    publishers.calls().size() <= faults ? status : 200,
                    MockPublishers.FILES.get(RATE))
                .handle(exchange));

    if (comes) {
      assertThat(fetch(address(RATE)).series().get(0).values()).containsExactly(3.5);
    } else {
      assertFails(address(RATE), "download-failed", "HTTP " + status);
    }
    assertThat(publishers.calls()).hasSize(calls);
  }

  /** California has 50,000 workers and 10% idle; each of the other 50 has 1,000 and 4%. */
  @Test
  void theNationIsAddedUpFromTheMonthsThatHaveEveryState() throws IOException {
    StringBuilder table =
        new StringBuilder(
            """
            FIPS Code,State and area,Period,,Population,Civilian labor force,,,,,
            ,,Year,Month,,Total,Percent,Total,Percent,Total,Rate
            72,Puerto Rico,2020,01,9,90000,9,9,9,45000,50
            """);
    for (String state : STATES.split(" ", -1)) {
      String counts = state.equals("CA") ? "\"50,000\",9,9,9,\"5,000\",10" : "1000,9,9,9,40,4";
      table.append("1," + state + ",2020,01,9," + counts + "\n");
      table.append(state.equals("CA") ? "" : "1," + state + ",2020,02,9," + counts + "\n");
    }
    publishers.serve("states", answer(200, TestFiles.utf8(table.toString())));

    MacroContent content =
        fetch(
            Map.of(
                Publication.STATE_UNEMPLOYMENT, address("states"),
                Publication.NATIONAL_UNEMPLOYMENT, address("states")),
            Progress.NONE);

    assertThat(content.series())
        .filteredOn(series -> series.region().equals("US"))
        .singleElement()
        .satisfies(nation -> assertThat(nation.values()).containsExactly(7));
    assertThat(content.files().toString()).contains("added up from the states");
    assertThat(publishers.calls()).hasSize(1);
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
