package io.rollcast.platform;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;

/**
 * Settings under {@code rollcast}.
 *
 * @param dataDir holds the embedded database and scratch files
 * @param threads for calculations; by default one for each processor
 */
@ConfigurationProperties("rollcast")
public record Settings(String dataDir, boolean demo, @Nullable Integer threads) {
  public Path directory() {
    return Path.of(dataDir).toAbsolutePath().normalize();
  }
}
