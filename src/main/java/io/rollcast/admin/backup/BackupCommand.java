package io.rollcast.admin.backup;

import io.rollcast.engine.Words;
import io.rollcast.platform.Settings;
import io.rollcast.platform.StartupFailure;
import io.rollcast.platform.database.EmbeddedDatabase;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Properties;
import javax.sql.DataSource;
import org.flywaydb.core.api.FlywayException;
import org.jspecify.annotations.Nullable;
import org.springframework.aot.AotDetector;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.SpringProperties;
import org.springframework.core.env.Environment;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

/** The commands {@code backup} and {@code restore}. They find the database as the service does. */
public final class BackupCommand {
  private static final String USAGE =
      "Usage: java -jar rollcast.jar backup|restore FILE [--rollcast.data-dir=DIR |"
          + " --spring.datasource.url=URL ...]";

  private BackupCommand() {}

  /** Takes the command's name, the file and any settings, and returns the exit status. */
  public static int run(List<String> arguments, PrintStream out) {
    if (arguments.size() < 2
        || arguments.get(1).startsWith("--")
        || !arguments.stream().skip(2).allMatch(setting -> setting.matches("(?s)--[a-z-]+\\..*"))) {
      out.println(USAGE);
      return 2;
    }
    Path file = Path.of(arguments.get(1)).toAbsolutePath();
    // A context with no beans, for the settings of every source. The distribution's prepared beans
    // are the other commands'.
    SpringProperties.setProperty(AotDetector.AOT_ENABLED, "false");
    try (ConfigurableApplicationContext context =
        new SpringApplicationBuilder(BackupCommand.class)
            .web(WebApplicationType.NONE)
            .logStartupInfo(false)
            .run(arguments.stream().skip(2).toArray(String[]::new))) {
      out.println(
          arguments.get(0).equals("backup")
              ? "Wrote "
                  + Words.count(backUp(context.getEnvironment(), file), "row")
                  + " to "
                  + file
              : "Restored "
                  + Words.count(restore(context.getEnvironment(), file), "row")
                  + " from "
                  + file);
      return 0;
    } catch (StartupFailure e) {
      out.println(e.getMessage() + " " + e.remedy());
    } catch (IOException | SQLException | DataAccessException | FlywayException e) {
      out.println("The " + arguments.get(0) + " failed, and nothing was stored. " + e);
    }
    return 1;
  }

  private static long backUp(Environment settings, Path file) throws IOException, SQLException {
    if (Files.exists(file) || !Files.isDirectory(file.resolveSibling("."))) {
      throw new StartupFailure(file + " exists, or its directory does not.", "Name a new file.");
    }
    DataSource outside = outside(settings);
    if (outside != null) {
      return Backup.write(outside, file);
    }
    Path data = dataDirectory(settings);
    if (!EmbeddedDatabase.exists(data)) {
      throw new StartupFailure(
          "There is no database in " + data + ".", "Give the service's --rollcast.data-dir.");
    }
    DataSource running = EmbeddedDatabase.running(data);
    if (running != null) {
      return Backup.write(running, file);
    }
    try (EmbeddedDatabase stopped = new EmbeddedDatabase(data)) {
      return Backup.write(stopped.dataSource(), file);
    }
  }

  private static long restore(Environment settings, Path file) throws IOException, SQLException {
    if (!Files.isRegularFile(file)) {
      throw new StartupFailure(
          "There is no file " + file + ".", "Name one that the backup command wrote.");
    }
    DataSource outside = outside(settings);
    if (outside != null) {
      return Restore.read(file, outside);
    }
    try (EmbeddedDatabase embedded = new EmbeddedDatabase(dataDirectory(settings))) {
      return Restore.read(file, embedded.dataSource());
    }
  }

  private static @Nullable DataSource outside(Environment settings) {
    String url = settings.getProperty("spring.datasource.url", "");
    if (url.isEmpty()) {
      return null;
    }
    DriverManagerDataSource source = new DriverManagerDataSource(url);
    source.setUsername(settings.getProperty("spring.datasource.username"));
    source.setPassword(settings.getProperty("spring.datasource.password"));
    // The driver's own settings, such as sslmode, may be here and not in the URL.
    Properties driver = new Properties();
    Binder.get(settings)
        .bind(
            "spring.datasource.hikari.data-source-properties",
            Bindable.mapOf(String.class, String.class))
        .ifBound(driver::putAll);
    source.setConnectionProperties(driver);
    return source;
  }

  private static Path dataDirectory(Environment settings) {
    return Binder.get(settings).bindOrCreate("rollcast", Settings.class).directory();
  }
}
