package io.rollcast;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.util.FileSystemUtils;
import org.testcontainers.DockerClientFactory;
import org.testcontainers.postgresql.PostgreSQLContainer;

/**
 * One Rollcast, with its demo, for all the tests that call it over HTTP. Its PostgreSQL is the
 * oldest supported one in a container where Docker answers, and the embedded one elsewhere.
 */
public final class TestService {
  private static final ConfigurableApplicationContext CONTEXT = start();

  private TestService() {}

  public static Api api() {
    return new Api(
        CONTEXT.getEnvironment().getRequiredProperty("local.server.port", Integer.class));
  }

  public static <T> T bean(Class<T> type) {
    return CONTEXT.getBean(type);
  }

  private static ConfigurableApplicationContext start() {
    try {
      Path data = Files.createTempDirectory("rollcast-test");
      List<String> arguments =
          new ArrayList<>(
              List.of(
                  "--server.port=0",
                  "--rollcast.demo=true",
                  "--rollcast.data-dir=" + data,
                  "--rollcast.limits.upload-size=64MB",
                  "--rollcast.limits.body-size=4MB",
                  "--logging.level.root=warn"));
      if (!Boolean.getBoolean("rollcast.test.embedded")
          && DockerClientFactory.instance().isDockerAvailable()) {
        PostgreSQLContainer container = new PostgreSQLContainer("postgres:15-alpine");
        container.start();
        arguments.addAll(
            List.of(
                "--spring.datasource.url=" + container.getJdbcUrl(),
                "--spring.datasource.username=" + container.getUsername(),
                "--spring.datasource.password=" + container.getPassword()));
      }
      SpringApplication.getShutdownHandlers()
          .add(() -> FileSystemUtils.deleteRecursively(data.toFile()));
      return SpringApplication.run(Rollcast.class, arguments.toArray(String[]::new));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
