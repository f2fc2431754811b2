package io.rollcast.platform.database;

import io.rollcast.platform.StartupFailure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.TimeoutException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Stops a PostgreSQL server that outlived the Rollcast that started it. */
final class Postmaster {
  private static final Logger LOG = LoggerFactory.getLogger(Postmaster.class);
  private static final Duration WAIT = Duration.ofMinutes(2);

  /** Process start times are known only roughly, and the pid file's is in whole seconds. */
  private static final long SAME_START_SECONDS = 10;

  private Postmaster() {}

  /** Call it only while holding the data directory's lock. */
  static void stop(Path cluster) throws IOException {
    Path pidFile = cluster.resolve("postmaster.pid");
    if (!Files.exists(pidFile)) {
      return;
    }
    Optional<ProcessHandle> running = running(cluster, Files.readAllLines(pidFile));
    if (running.isPresent()) {
      LOG.info("Stopping the PostgreSQL server on {}", cluster);
      end(running.get(), pidFile);
    }
    // What remains names a dead process, or one that has since taken over the id.
    Files.deleteIfExists(pidFile);
  }

  /** The port of the server that is running on a cluster. */
  static OptionalInt port(Path cluster) throws IOException {
    Path pidFile = cluster.resolve("postmaster.pid");
    List<String> lines = Files.exists(pidFile) ? Files.readAllLines(pidFile) : List.of();
    return lines.size() > 3 && running(cluster, lines).isPresent()
        ? OptionalInt.of(Integer.parseInt(lines.get(3)))
        : OptionalInt.empty();
  }

  /** The file's first lines are the process id, the data directory, the start time and the port. */
  private static Optional<ProcessHandle> running(Path cluster, List<String> pidFile) {
    return pidFile.size() < 3 || !pidFile.get(0).matches("[0-9]{1,10}")
        ? Optional.empty()
        : ProcessHandle.of(Long.parseLong(pidFile.get(0)))
            .filter(process -> serves(process, cluster, pidFile));
  }

  /** A copy of a live directory names the original's server, which is not ours to stop. */
  private static boolean serves(ProcessHandle process, Path cluster, List<String> pidFile) {
    ProcessHandle.Info info = process.info();
    boolean postgres = info.command().map(command -> command.contains("postgres")).orElse(false);
    boolean named = info.commandLine().map(line -> line.contains(pidFile.get(1))).orElse(false);
    boolean sameStart =
        pidFile.get(2).matches("[0-9]{1,18}")
            && info.startInstant()
                .map(
                    start ->
                        Math.abs(start.getEpochSecond() - Long.parseLong(pidFile.get(2)))
                            <= SAME_START_SECONDS)
                .orElse(false);
    try {
      return postgres && (named || sameStart) && Files.isSameFile(Path.of(pidFile.get(1)), cluster);
    } catch (IOException e) {
      return false;
    }
  }

  /** The server removes its pid file last, which shows the end even where nothing reaps it. */
  private static void end(ProcessHandle process, Path pidFile) {
    // SIGTERM waits for open sessions. Rollcast's closed when it died; an analyst's psql would not.
    process.destroy();
    Instant start = Instant.now();
    try {
      while (process.isAlive() && Files.exists(pidFile)) {
        if (Duration.between(start, Instant.now()).compareTo(WAIT) > 0) {
          throw new TimeoutException();
        }
        Thread.sleep(50);
      }
    } catch (TimeoutException e) {
      throw new StartupFailure(
          "The PostgreSQL server left from an earlier run (process "
              + process.pid()
              + ") does not stop.",
          "Close any connection to it, and start again.");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("Interrupted while PostgreSQL was stopping", e);
    }
  }
}
