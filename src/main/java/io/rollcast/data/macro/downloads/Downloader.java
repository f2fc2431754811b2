package io.rollcast.data.macro.downloads;

import io.rollcast.engine.Words;
import io.rollcast.platform.Failures;
import java.io.IOException;
import java.io.OutputStream;
import java.net.ConnectException;
import java.net.InetSocketAddress;
import java.net.ProxySelector;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.channels.UnresolvedAddressException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javax.net.ssl.SSLException;
import org.jspecify.annotations.Nullable;

/** Copies what is at an address to a file, within limits of time, size and redirects. */
final class Downloader {
  static final int LAST_PORT = 65_535;
  private static final int MOST_REDIRECTS = 5;
  private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);
  private static final int TRIES = 3;
  private static final Set<Integer> PASSING = Set.of(408, 429, 500, 502, 503, 504);
  private static final long POLL_MILLIS = 100;

  private final DownloadSettings settings;
  private final Proxies proxies;
  private final Map<Optional<Proxies.Choice>, HttpClient> clients = new HashMap<>();

  Downloader(DownloadSettings settings, Proxies proxies) {
    this.settings = settings;
    this.proxies = proxies;
  }

  /** Null unless the text is an HTTP or HTTPS address with no password in it. */
  static @Nullable URI address(@Nullable URI base, String text) {
    try {
      URI address = base == null ? new URI(text.strip()) : base.resolve(new URI(text.strip()));
      return Objects.toString(address.getScheme()).matches("(?i)https?")
              && address.getHost() != null
              && address.getPort() <= LAST_PORT
              && address.getUserInfo() == null
          ? address
          : null;
    } catch (URISyntaxException e) {
      return null;
    }
  }

  /**
   * Fetches one file, trying again after a fault that may pass.
   *
   * @param check is run while it waits, and may throw to cancel
   */
  void fetch(URI address, Path file, Runnable check) throws DownloadFailure, IOException {
    for (int tries = 1; ; tries++) {
      try {
        fetchOnce(address, file, check);
        return;
      } catch (DownloadFailure failure) {
        if (!failure.passing) {
          throw failure;
        } else if (tries == TRIES) {
          throw new DownloadFailure("It was tried " + TRIES + " times. " + failure.reason);
        }
      }
      long until = System.nanoTime() + settings.retryAfter().toNanos() * tries * tries;
      while (System.nanoTime() - until < 0) {
        pause();
        check.run();
      }
    }
  }

  private static void pause() throws DownloadFailure {
    try {
      Thread.sleep(POLL_MILLIS);
    } catch (InterruptedException e) {
      throw stopped();
    }
  }

  private static DownloadFailure stopped() {
    Thread.currentThread().interrupt();
    return new DownloadFailure("The service was stopped.");
  }

  private void fetchOnce(URI first, Path file, Runnable check) throws DownloadFailure, IOException {
    long deadline = System.nanoTime() + settings.timeout().toNanos();
    URI address = first;
    for (int redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
      Proxies.Choice proxy = proxies.of(address);
      HttpResponse<Void> response = get(address, proxy, file, deadline, check);
      if (response.statusCode() == 200) {
        return;
      } else if (!REDIRECTS.contains(response.statusCode())) {
        throw refused(response.statusCode(), proxy);
      }
      address = redirected(address, response.headers().firstValue("Location").orElse("::"));
    }
    throw new DownloadFailure("It redirected more than " + MOST_REDIRECTS + " times.");
  }

  static URI redirected(URI from, String location) throws DownloadFailure {
    URI to = address(from, location);
    if (to == null) {
      throw new DownloadFailure("It redirected to something that is not a web address.");
    }
    if (from.getScheme().equalsIgnoreCase("https") && !to.getScheme().equalsIgnoreCase("https")) {
      throw new DownloadFailure("It redirected from HTTPS to HTTP, which is not followed.");
    }
    return to;
  }

  /** The client's own timeout ends with the headers, so the deadline is kept here. */
  private HttpResponse<Void> get(
      URI address, Proxies.@Nullable Choice proxy, Path file, long deadline, Runnable check)
      throws DownloadFailure, IOException {
    HttpRequest request = request(address, proxy);
    try (Body body = new Body(Files.newOutputStream(file), settings.size().toBytes())) {
      CompletableFuture<HttpResponse<Void>> answer =
          clients
              .computeIfAbsent(Optional.ofNullable(proxy), Downloader::client)
              .sendAsync(request, HttpResponse.BodyHandlers.ofByteArrayConsumer(body::add));
      try {
        while (System.nanoTime() - deadline < 0) {
          HttpResponse<Void> response = poll(answer);
          check.run();
          body.check();
          if (response != null) {
            return response;
          }
        }
        throw new DownloadFailure(
            "It had not come"
                + through(proxy)
                + " after "
                + Words.number((double) settings.timeout().toMillis() / 1000)
                + " s (rollcast.macro.timeout)."
                + proxyHint(proxy),
            true);
      } catch (ExecutionException e) {
        throw broken(e, proxy);
      } finally {
        answer.cancel(true);
      }
    }
  }

  private static @Nullable HttpResponse<Void> poll(CompletableFuture<HttpResponse<Void>> answer)
      throws ExecutionException, DownloadFailure {
    try {
      return answer.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
    } catch (TimeoutException notYet) {
      return null;
    } catch (InterruptedException e) {
      throw stopped();
    }
  }

  private static HttpClient client(Optional<Proxies.Choice> proxy) {
    return HttpClient.newBuilder()
        .proxy(
            proxy
                .map(
                    at ->
                        ProxySelector.of(InetSocketAddress.createUnresolved(at.host(), at.port())))
                .orElse(HttpClient.Builder.NO_PROXY))
        .build();
  }

  private HttpRequest request(URI address, Proxies.@Nullable Choice proxy) throws DownloadFailure {
    String contact = settings.contact().strip();
    if (!contact.matches("[ -~]{0,200}")) {
      throw new DownloadFailure("rollcast.macro.contact is not an email address in plain ASCII.");
    }
    HttpRequest.Builder request =
        HttpRequest.newBuilder(address)
            .version(HttpClient.Version.HTTP_1_1)
            .header("Accept", "*/*")
            .header("User-Agent", contact.isEmpty() ? "Rollcast" : "Rollcast (" + contact + ")");
    String credentials = proxy == null ? null : proxy.credentials();
    if (credentials != null) {
      request.header(
          "Proxy-Authorization",
          "Basic "
              + Base64.getEncoder().encodeToString(credentials.getBytes(StandardCharsets.UTF_8)));
    }
    return request.build();
  }

  private DownloadFailure refused(int status, Proxies.@Nullable Choice proxy) {
    String remedy =
        switch (status) {
          case 403 ->
              settings.contact().isBlank()
                  ? " Some publishers, BLS among them, serve only programs that give an email"
                      + " address: set rollcast.macro.contact to yours."
                  : "";
          case 404, 410 -> " The file may have moved.";
          case 407 ->
              " The proxy wants a password. Set rollcast.macro.proxy to"
                  + " http://user:password@host:port, and start Java with"
                  + " -Djdk.http.auth.tunneling.disabledSchemes= to let it be sent.";
          default -> "";
        };
    return new DownloadFailure(
        "The answer" + through(proxy) + " was HTTP " + status + "." + remedy,
        PASSING.contains(status));
  }

  /** Never in the exception's own words, which may quote what the other end sent. */
  private static DownloadFailure broken(
      ExecutionException failure, Proxies.@Nullable Choice proxy) {
    if (Failures.cause(failure, SSLException.class) != null) {
      return new DownloadFailure(
          "No trusted HTTPS connection could be made"
              + through(proxy)
              + ". If your network inspects HTTPS, add its certificate to Java's trust store.");
    }
    if (Failures.cause(failure, ConnectException.class) != null) {
      boolean unknown = Failures.cause(failure, UnresolvedAddressException.class) != null;
      return new DownloadFailure(
          (proxy == null ? "The host" : "The proxy " + proxy)
              + (unknown ? " was not found by its name." : " could not be reached.")
              + proxyHint(proxy),
          !unknown);
    }
    return proxy != null && Objects.toString(failure.getMessage()).contains("Tunnel failed")
        ? new DownloadFailure(
            "The proxy " + proxy + " refused to connect to it. Have the host allowed there.")
        : new DownloadFailure(
            "The connection" + through(proxy) + " broke before the whole file had come.", true);
  }

  private static String through(Proxies.@Nullable Choice proxy) {
    return proxy == null ? "" : " through the proxy " + proxy;
  }

  private static String proxyHint(Proxies.@Nullable Choice proxy) {
    return proxy == null ? " If your network needs a proxy, set rollcast.macro.proxy." : "";
  }

  /** Written on the client's threads, and checked on the job's. */
  private static final class Body implements AutoCloseable {
    private final OutputStream out;
    private final long limit;
    private long bytes;
    private @Nullable IOException failure;

    Body(OutputStream out, long limit) {
      this.out = out;
      this.limit = limit;
    }

    synchronized void add(Optional<byte[]> part) {
      bytes += part.map(each -> each.length).orElse(0);
      try {
        if (part.isPresent() && bytes <= limit) {
          out.write(part.get());
        }
      } catch (IOException e) {
        failure = e;
      }
    }

    synchronized void check() throws DownloadFailure, IOException {
      if (failure != null) {
        throw failure;
      } else if (bytes > limit) {
        throw new DownloadFailure(
            "It is over the limit of " + Words.count(limit, "byte") + " (rollcast.macro.size).");
      }
    }

    @Override
    public synchronized void close() throws IOException {
      out.close();
    }
  }
}
