package io.rollcast.platform.database;

import io.rollcast.engine.compute.DaemonThreads;
import io.zonky.test.db.postgres.util.LinuxUtils;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Starts the embedded server again when it has died, on the same port and with the same options.
 * PostgreSQL recovers by itself from the death of any other of its processes.
 */
final class Restarter implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Restarter.class);
  private static final Duration LOOK_EVERY = Duration.ofSeconds(1);
  private static final int LONGEST_PAUSE_SECONDS = 16;

  private final Path cluster;
  private final int port;
  private final Path log;
  private final List<String> command = new ArrayList<>();
  private final CountDownLatch closed = new CountDownLatch(1);
  private final Thread thread = DaemonThreads.named("postgres-restarter-").newThread(this::watch);

  private Restarter(Path cluster, int port, Path log) throws IOException {
    this.cluster = cluster;
    this.port = port;
    this.log = log;
    // The server's own record of its program and quoted arguments. It is read now, because a start
    // on a full disk may leave it empty.
    String started = Files.readString(cluster.resolve("postmaster.opts")).strip();
    int arguments = started.indexOf(" \"");
    if (LinuxUtils.isUnshareAvailable()) {
      command.addAll(List.of("unshare", "-U")); // as at the first start: PostgreSQL refuses root
    }
    command.add(Path.of(started.substring(0, arguments)).resolveSibling("pg_ctl").toString());
    command.addAll(
        List.of("start", "-w", "-D", cluster.toString(), "-o", started.substring(arguments + 1)));
  }

  /** Call it once the server answers, and only while holding the data directory's lock. */
  static Restarter watching(Path cluster, int port, Path log) throws IOException {
    Restarter restarter = new Restarter(cluster, port, log);

    restarter.thread.start();
    return restarter;
  }

  private void watch() {
    long pause = LOOK_EVERY.toSeconds();
    try {
      while (!closed.await(pause, TimeUnit.SECONDS)) {
        pause = keepRunning() ? LOOK_EVERY.toSeconds() : Math.min(2 * pause, LONGEST_PAUSE_SECONDS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** A start fails while the disk is full, or a statement of the dead server is still running. */
  private boolean keepRunning() throws InterruptedException {
    try {
      if (Postmaster.port(cluster).isPresent() || portIsTaken()) {
        return true;
      }
      LOG.warn("The embedded PostgreSQL has stopped. Starting it again");
      Postmaster.stop(cluster);
      int status =
          new ProcessBuilder(command)
              .redirectErrorStream(true)
              .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()))
              .start()
              .waitFor();
      if (status != 0) {
        LOG.error("The embedded PostgreSQL has not started, and will be tried again. Read {}", log);
      }
      return status == 0;
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      LOG.error("The embedded PostgreSQL could not be started, and will be tried again", e);
      return false;
    }
  }

  /** A second opinion, since removing a live server's pid file would shut it down. */
  private boolean portIsTaken() {
    try (Socket socket = new Socket()) {
      socket.connect(
          new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port),
          (int) LOOK_EVERY.toMillis());
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  /** Waits for a start that is under way, so that the caller can then stop the server for good. */
  @Override
  public void close() {
    closed.countDown();
    try {
      thread.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
