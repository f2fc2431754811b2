package io.rollcast.platform;

import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;

/**
 * Settings under {@code rollcast}.
 *
 * @param dataDir holds the embedded database and scratch files
 * @param embeddedPort the embedded database's, on loopback; 0 for any free one
 * @param threads for calculations; by default one for each processor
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
