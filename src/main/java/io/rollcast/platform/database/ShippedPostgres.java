package io.rollcast.platform.database;

import io.rollcast.platform.Scratch;
import io.zonky.test.db.postgres.util.LinuxUtils;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Runs the PostgreSQL that a distribution holds unpacked, and never writes there. A new database is
 * a copy of a template, which has had every migration.
 */
final class ShippedPostgres {
  /** The directory, beside the distribution's rollcast.jar. */
  private static final String HOME = "shipped-postgres";

  /** What a new database holds. */
  enum Contents {
    NOTHING,
    TABLES,
    DEMO
  }

  private final Path home;
  private final Path cluster;
  private final Path log;

  private ShippedPostgres(Path home, Path cluster, Path log) {
    this.home = home;
    this.cluster = cluster;
    this.log = log;
  }

  /** Null in the plain jar, whose library unpacks its own. */
  static @Nullable ShippedPostgres on(Path cluster, Path log) throws IOException {
    String classPath = System.getProperty("java.class.path", "");
    if (classPath.contains(File.pathSeparator)) {
      return null;
    }
    Path home = Path.of(classPath).resolveSibling(HOME);
    return Files.isDirectory(home) ? new ShippedPostgres(home.toRealPath(), cluster, log) : null;
  }

  /** Returns its port once it answers. A port of 0 is any free one. */
  int start(int port, Map<String, String> settings, Duration wait) throws IOException {
    int chosen = port;
    if (chosen == 0) {
      try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
        chosen = free.getLocalPort();
      }
    }
    StringBuilder options = new StringBuilder("-p " + chosen);
    settings.forEach(
        (name, value) -> options.append(" -c ").append(name).append('=').append(value));
    run(
        "",
        "pg_ctl",
        "start",
        "-D",
        cluster.toString(),
        "-w",
        "-t",
        Long.toString(wait.toSeconds()),
        "-o",
        options.toString());
    return chosen;
  }

  /** Makes the cluster, with its own password before it listens, and forces it to disk. */
  void create(Path passwordFile, Contents contents) throws IOException {
    Path template = home.resolve("templates").resolve(contents.name().toLowerCase(Locale.ROOT));
    if (!Files.isDirectory(template)) {
      run(
          "",
          "initdb",
          "--username=postgres",
          "--encoding=UTF-8",
          "--locale=C",
          "--auth=scram-sha-256",
          "--pwfile=" + passwordFile);
      return;
    }
    String password = Files.readString(passwordFile).strip();
    Scratch.createPrivate(cluster);
    try (Stream<Path> files = Files.walk(template)) {
      for (Path file : files.skip(1).toList()) {
        Path copy = cluster.resolve(template.relativize(file));
        if (Files.isDirectory(file)) {
          Files.createDirectory(copy);
        } else {
          // From a stream, so that the copy of a read-only file is not read-only.
          try (InputStream in = Files.newInputStream(file)) {
            Files.copy(in, copy);
          }
        }
      }
    }
    run(
        "alter role postgres password '" + password + "'\n",
        "postgres",
        "--single",
        "-c",
        "exit_on_error=on",
        "-c",
        "log_min_error_statement=panic",
        "postgres");
    run("", "initdb", "--sync-only");
  }

  void stop() throws IOException {
    if (Postmaster.port(cluster).isPresent()) {
      run("", "pg_ctl", "stop", "-m", "fast", "-W");
    }
  }

  private void run(String input, String program, String... arguments) throws IOException {
    List<String> command = new ArrayList<>();
    if (LinuxUtils.isUnshareAvailable()) {
      command.addAll(List.of("unshare", "-U")); // PostgreSQL refuses root
    }
    command.add(home.resolve("bin").resolve(program).toString());
    command.addAll(List.of(arguments));
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()));
    builder.environment().put("PGDATA", cluster.toString());
    Process process = builder.start();
    try (OutputStream in = process.getOutputStream()) {
      in.write(input.getBytes(StandardCharsets.US_ASCII));
    }
    int status = process.onExit().join().exitValue();
    if (status != 0) {
      throw new IOException(program + " ended with the status " + status);
    }
  }
}
