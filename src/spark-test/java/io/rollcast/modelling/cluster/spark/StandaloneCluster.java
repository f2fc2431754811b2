package io.rollcast.modelling.cluster.spark;

import static org.assertj.core.api.Assertions.assertThat;

import io.rollcast.ServiceProcess;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Spark's own master and workers, as processes on loopback, with none of Rollcast's code. */
final class StandaloneCluster implements AutoCloseable {
  private final Path home;
  private final Path directory;
  private final int port = ServiceProcess.freePort();
  private final List<Process> workers = new ArrayList<>();
  private Process master;
  private int started;

  /** {@code home} is a SPARK_HOME. Logs and working files go in {@code directory}. */
  StandaloneCluster(Path home, Path directory) throws IOException, InterruptedException {
    this.home = home;
    this.directory = Files.createDirectories(directory);
    master = startMaster();
  }

  private Process startMaster() throws IOException, InterruptedException {
    return start("master.Master", "I have been elected leader", "--port", "" + port);
  }

  /** The new one knows nothing of the old one's applications. */
  void restartMaster() throws IOException, InterruptedException {
    kill(master);
    master = startMaster();
  }

  String url() {
    return "spark://127.0.0.1:" + port;
  }

  /** Starts workers of one core until there are so many. */
  void haveWorkers(int count) throws IOException, InterruptedException {
    while (workers.size() < count) {
      String work = directory.resolve("work-" + started).toString();
      workers.add(
          start(
              "worker.Worker",
              "Successfully registered with master",
              "--cores",
              "1",
              "--memory",
              "2g",
              "--work-dir",
              work,
              url()));
    }
  }

  /** kill -9 of a worker and its executor, as when a host is lost. Returns the executors killed. */
  int killWorker() {
    return kill(workers.remove(0));
  }

  private static int kill(Process process) {
    List<ProcessHandle> executors = process.descendants().toList();
    process.destroyForcibly();
    executors.forEach(ProcessHandle::destroyForcibly);
    process.onExit().join();
    return executors.size();
  }

  private Process start(String role, String ready, String... arguments)
      throws IOException, InterruptedException {
    Path log = directory.resolve(role + "-" + started++ + ".log");
    List<String> command =
        new ArrayList<>(
            List.of(
                ServiceProcess.JAVA,
                "-Xmx256m",
                "-XX:TieredStopAtLevel=1",
                "-Dspark.master.rest.enabled=false",
                "-Dspark.local.dir=" + directory,
                "-cp",
                home.resolve("jars") + File.separator + "*",
                "org.apache.spark.deploy." + role,
                "--host",
                "127.0.0.1",
                "--webui-port",
                "0"));
    command.addAll(List.of(arguments));
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
    builder
        .environment()
        .putAll(
            Map.of(
                "SPARK_HOME",
                home.toString(),
                "SPARK_SCALA_VERSION",
                "2.13",
                "SPARK_LOCAL_IP",
                "127.0.0.1",
                "JAVA_HOME",
                System.getProperty("java.home")));
    Process process = builder.start();
    Waits.until(() -> !process.isAlive() || text(log).contains(ready));
    assertThat(process.isAlive()).as(text(log)).isTrue();
    return process;
  }

  static String text(Path file) {
    try {
      return Files.readString(file, StandardCharsets.ISO_8859_1);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    workers.forEach(StandaloneCluster::kill);
    kill(master);
  }
}
