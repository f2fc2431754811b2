package io.rollcast;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Rollcast in a process of its own, which a test can stop, kill or starve of memory. */
public final class ServiceProcess implements AutoCloseable {
  public static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();

  private final Process process;
  private final Path log;
  private final Api api;

  /** Options that start with "--" go to Rollcast, and the rest to the JVM. */
  public ServiceProcess(Path data, String... options) throws IOException {
    this(launch(), data, options);
  }

  /** Java's arguments, up to Rollcast's own, for a quick start from the classes under test. */
  public static List<String> launch() {
    return List.of(
        "-XX:TieredStopAtLevel=1",
        "-XX:+UseSerialGC",
        "-XX:+UnlockDiagnosticVMOptions",
        "-XX:-BytecodeVerificationRemote",
        "-cp",
        withoutSpark(System.getProperty("java.class.path")),
        Rollcast.class.getName());
  }

  /** As in the plain build. The indexes of these jars alone would crowd a small heap. */
  private static String withoutSpark(String classPath) {
    return Stream.of(classPath.split(File.pathSeparator))
        .filter(
            entry ->
                !entry.matches(
                    ".*[/\\\\](spark|hadoop|scala-lang|jackson-module-scala_2.13|fabric8|vertx|rocksdb|icu|zookeeper|jersey)[/\\\\].*\\.jar"))
        .collect(Collectors.joining(File.pathSeparator));
  }

  /** The packaged jar, started as users start it. */
  public static ServiceProcess ofJar(Path jar, Path data, String... options) throws IOException {
    return new ServiceProcess(List.of("-jar", jar.toString()), data, options);
  }

  private ServiceProcess(List<String> launch, Path data, String[] options) throws IOException {
    int port = freePort();
    List<String> command = new ArrayList<>(List.of(JAVA));
    Stream.of(options).filter(option -> !option.startsWith("--")).forEach(command::add);
    command.addAll(launch);
    command.addAll(List.of("--server.port=" + port, "--rollcast.data-dir=" + data));
    Stream.of(options).filter(option -> option.startsWith("--")).forEach(command::add);
    log = Files.createTempFile(data.getParent(), "service", ".log");
    process =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile()).start();
    api = new Api(port);
  }

  public static int freePort() throws IOException {
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return free.getLocalPort();
    }
  }

  /** Waits until the service reports itself healthy. */
  public Api ready() throws IOException, InterruptedException {
    for (int tries = 0; tries < 900 && process.isAlive(); tries++) {
      try {
        if (api.get("/actuator/health").status() == 200) {
          return api;
        }
      } catch (UncheckedIOException notListeningYet) {
        Thread.sleep(100);
      }
      Thread.sleep(100);
    }
    throw new AssertionError("The service did not start:\n" + Files.readString(log));
  }

  public String log() throws IOException {
    return Files.readString(log);
  }

  /** kill -9. */
  public void kill() {
    process.destroyForcibly().onExit().join();
  }

  @Override
  public void close() {
    process.destroy();
    process.onExit().join();
  }
}
