package io.rollcast.apps.cli;

import io.rollcast.admin.access.LocalKey;
import io.rollcast.platform.Failures;
import io.rollcast.platform.StartupFailure;
import io.rollcast.platform.database.EmbeddedDatabase;
import io.rollcast.platform.jobs.Job;
import io.rollcast.platform.jobs.LeftJobs;
import java.io.Closeable;
import java.io.IOException;
import java.net.URI;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.StandardEnvironment;
import org.springframework.util.FileSystemUtils;
import org.springframework.web.context.support.StandardServletEnvironment;

/** A service inside this process, on a free loopback port that takes a key known only here. */
final class LocalService implements Closeable {
  private static final String PREFIX = "rollcast-command-";
  private static final Pattern WORKING = Pattern.compile(PREFIX + "([0-9]{1,10})-[0-9]+");

  private final String key = LocalKey.generate();
  private final Path working;
  private final ConfigurableApplicationContext context;

  /** With no data directory, the database is in a working directory that is deleted on close. */
  LocalService(SpringApplication application, @Nullable Path data, @Nullable Path log)
      throws IOException {
    working = Files.createTempDirectory(PREFIX + ProcessHandle.current().pid() + "-");
    boolean started = false;
    try {
      // The PostgreSQL library would leave a directory of its own in the system's temporary one.
      System.setProperty("ot.epg.working-dir", working.resolve("library").toString());
      StandardEnvironment environment = new StandardServletEnvironment();
      // A server's variables must not reach it: they may name the firm's database, or an address.
      String variables = StandardEnvironment.SYSTEM_ENVIRONMENT_PROPERTY_SOURCE_NAME;
      environment.getPropertySources().remove(variables);
      environment
          .getPropertySources()
          .addFirst(new MapPropertySource("command", settings(data, log)));
      application.setEnvironment(environment);
      application.addInitializers(
          starting ->
              starting.getBeanFactory().registerSingleton("ofCommand", new LeftJobs.OfCommand()));
      application.setRegisterShutdownHook(false);
      context = application.run();
      started = true;
    } catch (RuntimeException e) {
      throw notStarted(e, data);
    } finally {
      if (!started) {
        EmbeddedDatabase.discard(working);
      }
    }
    clearLeftovers(); // not sooner, when its log would go to the terminal
  }

  private Map<String, Object> settings(@Nullable Path data, @Nullable Path log) {
    Map<String, Object> settings = new HashMap<>();
    settings.put("spring.config.location", "classpath:/application.yaml,classpath:/command.yaml");
    settings.put("spring.datasource.url", "");
    settings.put("rollcast.data-dir", (data == null ? working : data).toString());
    settings.put("rollcast.demo", false);
    settings.put(LocalKey.SETTING, key);
    settings.put("server.address", "127.0.0.1");
    settings.put("server.port", 0);
    settings.put("server.shutdown", "immediate");
    settings.put("server.tomcat.basedir", working.resolve("tomcat").toString());
    settings.put("logging.threshold.console", "off");
    settings.put("logging.register-shutdown-hook", false);
    if (log != null) {
      settings.put("logging.file.name", log.toString());
    }
    return settings;
  }

  /** After kill -9, a command's loans are still on disk, and its PostgreSQL still runs. */
  private void clearLeftovers() {
    try (DirectoryStream<Path> all =
        Files.newDirectoryStream(working.resolveSibling("."), PREFIX + "*")) {
      for (Path other : all) {
        Matcher name = WORKING.matcher(other.getFileName().toString());
        if (name.matches() && ProcessHandle.of(Long.parseLong(name.group(1))).isEmpty()) {
          clearIfOurs(other.normalize());
        }
      }
    } catch (IOException | DirectoryIteratorException cannotBeListed) {
      // Tidying after another command is no reason to fail this one.
    }
  }

  private void clearIfOurs(Path other) {
    try {
      if (Files.isDirectory(other, LinkOption.NOFOLLOW_LINKS)
          && Files.getOwner(other, LinkOption.NOFOLLOW_LINKS).equals(Files.getOwner(working))) {
        EmbeddedDatabase.discard(other);
      }
    } catch (IOException | StartupFailure inUseOrGone) {
      // Another command is clearing it, or its process is in another container.
    }
  }

  private static Failure notStarted(RuntimeException e, @Nullable Path data) {
    StartupFailure known = Failures.cause(e, StartupFailure.class);
    String detail;
    if (known == null) {
      detail =
          "Rollcast did not start: "
              + NestedExceptionUtils.getMostSpecificCause(e)
              + ". Add --log FILE to learn more.";
    } else if (data == null) {
      detail =
          known.getMessage()
              + " The temporary directory must have room, and let programs run. Name another with"
              + " java -Djava.io.tmpdir=DIR, or give --data-dir.";
    } else {
      detail =
          known.getMessage()
              + " "
              + known.remedy().replace("--rollcast.data-dir", "--data-dir")
              + " To call a service that is running, give --url.";
    }
    return new Failure("not-started", detail);
  }

  URI address() {
    return URI.create(
        "http://127.0.0.1:" + context.getEnvironment().getRequiredProperty("local.server.port"));
  }

  List<Job> leftJobs() {
    return context.getBean(LeftJobs.class).found();
  }

  String key() {
    return key;
  }

  @Override
  public void close() throws IOException {
    try {
      context.close();
    } finally {
      FileSystemUtils.deleteRecursively(working);
    }
  }
}
