package io.rollcast.platform.web;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import io.rollcast.engine.Progress;
import io.rollcast.platform.web.problem.CallerLeft;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.springframework.boot.tomcat.servlet.TomcatServletWebServerFactory;
import org.springframework.boot.web.server.WebServer;

/** On Tomcat itself, since this rests on how it shows a closed connection. */
class HangUpsTest {
  private static final BlockingQueue<String> EVENTS = new LinkedBlockingQueue<>();
  private static WebServer server;

  /** Works for as many steps of 20 ms as the query says. */
  private static final class Work extends HttpServlet {
    private static final long serialVersionUID = 1L;

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) {
      Progress progress = HangUps.watch();
      EVENTS.add("started");
      try {
        for (int left = Integer.parseInt(request.getQueryString()); left > 0; left--) {
          LockSupport.parkNanos(20_000_000);
          progress.report(0, "Working");
        }
        EVENTS.add("finished");
      } catch (CallerLeft e) {
        EVENTS.add("stopped");
      }
    }
  }

  @BeforeAll
  static void start() {
    TomcatServletWebServerFactory factory = new TomcatServletWebServerFactory(0);
    factory.setAddress(InetAddress.getLoopbackAddress());
    factory.addEngineValves(new HangUps());
    server =
        factory.getWebServer(context -> context.addServlet("work", new Work()).addMapping("/"));
    server.start();
  }

  @AfterAll
  static void stop() {
    server.stop();
    server.destroy();
  }

  @Test
  void workStopsOnceItsCallerHasLeft() throws Exception {
    try (Socket caller = connect()) {
      ask(caller, 2_000, "\r\n");
      assertThat(next()).isEqualTo("started");
    }
    assertThat(next()).isEqualTo("stopped");
  }

  @Test
  void neitherANextRequestNorAnUnreadBodyIsAHangUp() throws Exception {
    try (Socket caller = connect()) {
      ask(caller, 20, "\r\n");
      assertThat(next()).isEqualTo("started");
      ask(caller, 20, "Content-Length: 2\r\n\r\n{}");
      assertThat(new String[] {next(), next(), next()})
          .containsExactly("finished", "started", "finished");
    }
  }

  private static Socket connect() throws IOException {
    return new Socket(InetAddress.getLoopbackAddress(), server.getPort());
  }

  private static void ask(Socket caller, int steps, String rest) throws IOException {
    caller
        .getOutputStream()
        .write(("GET /?" + steps + " HTTP/1.1\r\nHost: localhost\r\n" + rest).getBytes(US_ASCII));
  }

  private static String next() throws InterruptedException {
    return EVENTS.poll(2, TimeUnit.MINUTES);
  }
}
