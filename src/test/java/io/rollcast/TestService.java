package io.rollcast;

import io.rollcast.platform.Settings;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.annotation.Annotation;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.jdbc.autoconfigure.JdbcConnectionDetails;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.util.ClassUtils;
import org.springframework.util.FileSystemUtils;
import org.testcontainers.DockerClientFactory;
import org.testcontainers.postgresql.PostgreSQLContainer;

/**
 * One Rollcast, with its demo, for all the tests that call it over HTTP. Its PostgreSQL is the
 * oldest supported one in a container where Docker answers, and the embedded one elsewhere.
 */
public final class TestService {
  private static final boolean HAS_SPARK =
      ClassUtils.isPresent("org.apache.spark.SparkContext", null);
  private static final ConfigurableApplicationContext CONTEXT = start();

  private TestService() {}

  public static Api api() {
    return api(CONTEXT);
  }

  public static Api api(ConfigurableApplicationContext instance) {
    return new Api(
        instance.getEnvironment().getRequiredProperty("local.server.port", Integer.class));
  }

  public static <T> Collection<T> beans(Class<T> type) {
    return CONTEXT.getBeansOfType(type).values();
  }

  /** The settings that join another instance to this one's database. */
  public static List<String> database() {
    return settings(bean(JdbcConnectionDetails.class).getJdbcUrl());
  }

  /** The settings of a new, empty database on the same server. */
  public static List<String> newDatabase() {
    String name = Api.fresh("own").replace('-', '_');
    bean(JdbcClient.class).sql("create database " + name).update();
    return settings(
        bean(JdbcConnectionDetails.class).getJdbcUrl().replaceFirst("(:[0-9]+/)\\w+", "$1" + name));
  }

  private static List<String> settings(String url) {
    JdbcConnectionDetails server = bean(JdbcConnectionDetails.class);
    return List.of(
        "--spring.datasource.url=" + url,
        "--spring.datasource.username=" + server.getUsername(),
        "--spring.datasource.password=" + server.getPassword());
  }

  /** Starts another instance in this JVM, which is much quicker than a process. */
  public static ConfigurableApplicationContext another(List<String> database, String... settings) {
    List<String> arguments = new ArrayList<>(database);
    arguments.addAll(List.of(settings));
    arguments.addAll(
        List.of(
            "--server.port=0",
            // Its converters are static, and would take the place of the first instance's.
            "--springdoc.api-docs.enabled=false",
            "--rollcast.data-dir="
                + bean(Settings.class).directory().resolve(Api.fresh("instance")),
            "--logging.level.root=warn"));
    return SpringApplication.run(Rollcast.class, arguments.toArray(String[]::new));
  }

  public static Collection<Object> beansWith(Class<? extends Annotation> annotation) {
    return CONTEXT.getBeansWithAnnotation(annotation).values();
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
                  "--rollcast.macro.retry-after=0s",
                  "--logging.level.root=warn"));
      arguments.addAll(MockPublishers.settings());
      if (HAS_SPARK) {
        arguments.add("--rollcast.spark.master=local[2]");
        arguments.add("--rollcast.spark.loans-per-partition=1500");
        // So little that cached rows go to disk, as they do on a cluster that is short of memory.
        arguments.add("--spark.memory.fraction=0.001");
      }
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
      return Rollcast.serve(arguments.toArray(String[]::new));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
