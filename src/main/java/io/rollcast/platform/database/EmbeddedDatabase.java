package io.rollcast.platform.database;

import io.rollcast.platform.Scratch;
import io.rollcast.platform.Settings;
import io.rollcast.platform.StartupFailure;
import io.rollcast.platform.database.ShippedPostgres.Contents;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.security.SecureRandom;
import java.time.Duration;
import java.util.HexFormat;
import java.util.Map;
import java.util.OptionalInt;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.jdbc.autoconfigure.JdbcConnectionDetails;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.util.FileSystemUtils;

/**
 * A durable PostgreSQL under the data directory. The library is made for tests, so this turns off
 * each of its defaults that would lose or expose data.
 */
public final class EmbeddedDatabase implements JdbcConnectionDetails, Closeable {
  static final String MAJOR_VERSION = "18";

  private static final String USER = "postgres";
  private static final Logger LOG = LoggerFactory.getLogger(EmbeddedDatabase.class);

  /** Recovery after a crash replays up to max_wal_size of log before the server answers. */
  private static final Duration STARTUP_WAIT = Duration.ofMinutes(3);

  private static final Map<String, String> SETTINGS =
      Map.of(
          "timezone", "UTC",
          "fsync", "on",
          "synchronous_commit", "on",
          "listen_addresses", "127.0.0.1",
          "unix_socket_directories", "",
          "max_connections", "50",
          "max_wal_size", "4GB",
          "log_checkpoints", "off",
          "log_error_verbosity", "terse"); // a detail may quote a row

  private record Server(int port, Closeable stop) {}

  private final Path cluster;
  private final FileChannel lock;
  private final String password;
  private final Server postgres;
  private final Restarter restarter;

  /** A new database has no table, as a restore needs. */
  public EmbeddedDatabase(Path dataDirectory) throws IOException {
    this(dataDirectory, 0, Contents.NOTHING);
  }

  /** For the service: a new database may come migrated. A port of 0 is any free one. */
  public EmbeddedDatabase(Path dataDirectory, int port) throws IOException {
    this(dataDirectory, port, Contents.TABLES);
  }

  /** A new database may come with the demo, if that is asked for. */
  EmbeddedDatabase(Settings settings) throws IOException {
    this(
        settings.directory(),
        settings.embeddedPort(),
        settings.demo() ? Contents.DEMO : Contents.TABLES);
  }

  private EmbeddedDatabase(Path dataDirectory, int port, Contents contents) throws IOException {
    // PostgreSQL's own programs hand their paths to a shell, inside double quotes.
    if (dataDirectory.toString().chars().anyMatch(c -> "$`\"".indexOf(c) >= 0)) {
      throw new StartupFailure(
          "PostgreSQL cannot run from "
              + dataDirectory
              + ", whose path has a $, a backtick or a double quote.",
          "Give --rollcast.data-dir a path without them.");
    }
    Path home = dataDirectory.resolve("postgres");
    cluster = home.resolve("data");
    Scratch.createPrivate(home);
    lock = lock(home.resolve("lock"), dataDirectory);
    try {
      Path passwordFile = home.resolve("password");
      Path unfinished = home.resolve("first-start");
      Postmaster.stop(cluster);
      if (Files.exists(unfinished) || !Files.exists(cluster.resolve("PG_VERSION"))) {
        prepareFirstStart(unfinished, passwordFile);
      } else {
        checkExisting(passwordFile);
      }
      password = Files.readString(passwordFile).strip();
      postgres = start(home, passwordFile, port, contents);
      Files.deleteIfExists(unfinished);
      restarter = Restarter.watching(cluster, postgres.port, home.resolve("server.log"));
    } catch (IOException | RuntimeException e) {
      lock.close();
      throw e;
    }
    LOG.info("Embedded PostgreSQL is on 127.0.0.1:{}, with its data in {}", postgres.port, cluster);
  }

  /** Deletes a data directory, after stopping any server left on it. Refuses one in use. */
  public static void discard(Path dataDirectory) throws IOException {
    Path home = dataDirectory.resolve("postgres");
    if (Files.isDirectory(home)) {
      FileChannel held = lock(home.resolve("lock"), dataDirectory);
      try (held) {
        Postmaster.stop(home.resolve("data"));
      }
    }
    FileSystemUtils.deleteRecursively(dataDirectory);
  }

  public static boolean exists(Path dataDirectory) {
    return Files.exists(dataDirectory.resolve("postgres/data/PG_VERSION"));
  }

  /** The server that another process has started on a data directory; null if there is none. */
  public static @Nullable DataSource running(Path dataDirectory) throws IOException {
    Path home = dataDirectory.resolve("postgres");
    OptionalInt port = Postmaster.port(home.resolve("data"));
    return port.isEmpty()
        ? null
        : new DriverManagerDataSource(
            url(port.getAsInt()), USER, Files.readString(home.resolve("password")).strip());
  }

  public DataSource dataSource() {
    return new DriverManagerDataSource(getJdbcUrl(), USER, password);
  }

  private static String url(int port) {
    return "jdbc:postgresql://127.0.0.1:" + port + "/postgres?sslmode=disable";
  }

  private static FileChannel lock(Path file, Path dataDirectory) throws IOException {
    FileChannel channel =
        FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    boolean held;
    try {
      held = channel.tryLock() != null;
    } catch (OverlappingFileLockException e) {
      held = false;
    }
    if (!held) {
      channel.close();
      throw new StartupFailure(
          "Another Rollcast is using " + dataDirectory + ".",
          "Stop it, or give this one its own --rollcast.data-dir.");
    }
    return channel;
  }

  /** While the marker exists no connection has been handed out, so the cluster holds no data. */
  private void prepareFirstStart(Path marker, Path passwordFile) throws IOException {
    if (Files.exists(marker)) {
      FileSystemUtils.deleteRecursively(cluster);
    } else if (Files.exists(cluster.resolve("base"))) {
      throw new StartupFailure(
          cluster + " holds a database but no PG_VERSION file.",
          "Restore the directory from a backup.");
    }
    byte[] secret = new byte[24];
    new SecureRandom().nextBytes(secret);
    Files.writeString(marker, "");
    Files.deleteIfExists(passwordFile);
    Files.writeString(
        passwordFile,
        HexFormat.of().formatHex(secret),
        StandardOpenOption.CREATE_NEW,
        StandardOpenOption.SYNC);
    Scratch.keepPrivate(passwordFile, "rw-------");
  }

  private void checkExisting(Path passwordFile) throws IOException {
    String version = Files.readString(cluster.resolve("PG_VERSION")).strip();
    if (!version.equals(MAJOR_VERSION)) {
      throw new StartupFailure(
          cluster
              + " was written by PostgreSQL "
              + version
              + ", and this Rollcast embeds PostgreSQL "
              + MAJOR_VERSION
              + ".",
          "Serve it with PostgreSQL "
              + version
              + " and set spring.datasource.url, or convert it with pg_upgrade.");
    }
    if (!Files.exists(passwordFile)) {
      throw new StartupFailure(
          "The database's password file, " + passwordFile + ", is missing.",
          "Restore it from a backup.");
    }
    // A copied or restored directory often loses the permissions that PostgreSQL insists on.
    Scratch.keepPrivate(cluster, "rwx------");
  }

  private Server start(Path home, Path passwordFile, int port, Contents contents)
      throws IOException {
    Path log = home.resolve("server.log");
    try {
      ShippedPostgres shipped = ShippedPostgres.on(cluster, log);
      if (shipped != null) {
        if (!Files.exists(cluster.resolve("PG_VERSION"))) {
          shipped.create(passwordFile, contents);
        }
        return new Server(shipped.start(port, SETTINGS, STARTUP_WAIT), shipped::stop);
      }
      EmbeddedPostgres.Builder builder = EmbeddedPostgres.builder();
      SETTINGS.forEach(builder::setServerConfig);
      EmbeddedPostgres unpacked =
          builder
              .setDataDirectory(cluster)
              .setPort(port)
              .setCleanDataDirectory(false)
              .setRegisterShutdownHook(
                  false) // it would stop the server under jobs that are still ending
              .setOverrideWorkingDirectory(home.resolve("binaries").toFile())
              .setPGStartupWait(STARTUP_WAIT)
              .setOutputRedirector(ProcessBuilder.Redirect.appendTo(log.toFile()))
              .setLocaleConfig("locale", "C")
              .setLocaleConfig("auth", "scram-sha-256")
              .setLocaleConfig("pwfile", passwordFile.toString())
              .setConnectConfig("password", password)
              .start();
      return new Server(unpacked.getPort(), unpacked);
    } catch (IOException | IllegalStateException e) {
      throw new StartupFailure(
          "The embedded PostgreSQL did not start: " + e.getMessage(),
          "Read " + log + ", or set spring.datasource.url to use an outside PostgreSQL.");
    }
  }

  @Override
  public String getJdbcUrl() {
    return url(postgres.port);
  }

  @Override
  public String getUsername() {
    return USER;
  }

  @Override
  public String getPassword() {
    return password;
  }

  @Override
  public void close() throws IOException {
    try (lock) {
      restarter.close();
      postgres.stop.close();
      Postmaster.stop(cluster); // the library waits only 5 seconds for the last checkpoint
    }
  }
}
