package io.rollcast.platform;

import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;

/**
 * Settings under {@code rollcast}.
 *
 * @param dataDir holds the embedded database and scratch files. The path may not hold {@code $}, a
 *     backtick or {@code "}
 * @param embeddedPort the embedded database's port, on 127.0.0.1 alone; by default any free one
 * @param demo sets up the demo if it is not there
 * @param threads threads for jobs' calculations; by default one for each processor. Results do not
 *     depend on it. It is no cap on the process: calls that calculate while the caller waits get a
 *     second pool of this size, so that they never queue behind a job, and an import uses one more
 *     thread
 */
@ConfigurationProperties("rollcast")
public record Settings(String dataDir, int embeddedPort, boolean demo, @Nullable Integer threads) {
  /** Shells do not expand the ~ of {@code --rollcast.data-dir=~/data}, so this does. */
  public Path directory() {
    boolean atHome = dataDir.equals("~") || dataDir.startsWith("~/");
    Path given =
        atHome ? Path.of(System.getProperty("user.home"), dataDir.substring(1)) : Path.of(dataDir);
    return given.toAbsolutePath().normalize();
  }

  public int engineThreads() {
    return Objects.requireNonNullElse(threads, Runtime.getRuntime().availableProcessors());
  }
}
