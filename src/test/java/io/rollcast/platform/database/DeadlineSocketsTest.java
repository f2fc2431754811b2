package io.rollcast.platform.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Path;
import java.security.KeyStore;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLSocket;
import javax.net.ssl.TrustManagerFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Under TLS, to a server that shakes hands and then reads nothing. StrainTest uses the driver. */
class DeadlineSocketsTest {
  private static final Duration PATIENCE = Duration.ofMinutes(1);
  private static final int AN_HOUR = 3_600_000;
  private static SSLContext tls;

  private Socket plain;
  private SSLSocket client;
  private SSLSocket server;

  @BeforeAll
  static void makeCertificate(@TempDir Path directory) throws Exception {
    Path file = directory.resolve("store");
    String password = "for-a-test";
    Process keytool =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString(),
                "-genkeypair",
                "-keyalg",
                "EC",
                "-dname",
                "CN=Database",
                "-keystore",
                file.toString(),
                "-storepass",
                password)
            .start();
    assertThat(keytool.waitFor()).isZero();
    KeyStore store = KeyStore.getInstance(file.toFile(), password.toCharArray());
    KeyManagerFactory keys = KeyManagerFactory.getInstance("PKIX");
    keys.init(store, password.toCharArray());
    TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
    trust.init(store);
    tls = SSLContext.getInstance("TLS");
    tls.init(keys.getKeyManagers(), trust.getTrustManagers(), null);
  }

  @BeforeEach
  void connect() throws IOException {
    try (ServerSocket listener =
        tls.getServerSocketFactory().createServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      plain = new DeadlineSockets().createSocket();
      plain.connect(listener.getLocalSocketAddress());
      client =
          (SSLSocket)
              tls.getSocketFactory()
                  .createSocket(plain, "localhost", listener.getLocalPort(), true);
      server = (SSLSocket) listener.accept();
    }
    CompletableFuture<?> accepted =
        CompletableFuture.supplyAsync(server::getSession, task -> new Thread(task).start());
    client.startHandshake();
    accepted.join();
    // Takes the session ticket, so that nothing waits to be read.
    server.getOutputStream().write(1);
    assertThat(client.getInputStream().read()).isEqualTo(1);
  }

  @AfterEach
  void close() throws IOException {
    plain.close();
    server.close();
  }

  @Test
  void aWriteEndsAtTheTimeout() throws IOException {
    client.setSoTimeout(100);
    assertThat(largeWrite()).succeedsWithin(PATIENCE).isInstanceOf(IOException.class);
  }

  @Test
  void closingDoesNotWaitForAWrite() throws IOException {
    client.setSoTimeout(AN_HOUR);
    CompletableFuture<Throwable> write = largeWrite();
    await().atMost(PATIENCE).during(Duration.ofMillis(300)).until(() -> plain.getSoLinger() == 0);

    assertTimeoutPreemptively(PATIENCE, client::close);
    assertThat(write).succeedsWithin(PATIENCE).isInstanceOf(IOException.class);
  }

  @Test
  void closingDoesNotWaitForTheServersReply() throws IOException {
    client.setSoTimeout(AN_HOUR);
    assertTimeoutPreemptively(PATIENCE, client::close);
    assertThat(plain.isClosed()).isTrue();
  }

  private CompletableFuture<Throwable> largeWrite() {
    return CompletableFuture.supplyAsync(
        () -> catchThrowable(() -> client.getOutputStream().write(new byte[32 << 20])),
        task -> new Thread(task).start());
  }
}
