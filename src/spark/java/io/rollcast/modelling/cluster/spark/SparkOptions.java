package io.rollcast.modelling.cluster.spark;

import io.rollcast.platform.StartupFailure;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.EnumerablePropertySource;

/** Spark's own settings: a few defaults, under every {@code spark.*} that the service was given. */
final class SparkOptions {
  private static final Pattern ON_THIS_HOST =
      Pattern.compile("local.*|spark://(127\\.0\\.0\\.1|localhost):\\d+");

  private SparkOptions() {}

  /** Refuses settings under which every job would fail. */
  static void check(ConfigurableEnvironment environment) {
    if (environment.getProperty("rollcast.spark.master", "").startsWith("spark://")
        && Boolean.parseBoolean(environment.getProperty("spark.authenticate"))
        && !environment.containsProperty("spark.authenticate.secret")) {
      throw new StartupFailure(
          "spark.authenticate is set, and a standalone master makes no secret for it.",
          "Set spark.authenticate.secret to the one that the master and its workers have.");
    }
    // Spark's Kryo cannot write Java records.
    if (!environment.getProperty("spark.serializer", "JavaSerializer").endsWith("JavaSerializer")) {
      throw new StartupFailure(
          "spark.serializer is set, and Rollcast's tasks need Spark's default one.",
          "Leave the setting out.");
    }
  }

  static SparkConf of(String master, ConfigurableEnvironment environment) {
    SparkConf conf =
        new SparkConf(false)
            .setAppName("Rollcast")
            // It has no access control, and the service's does not cover it.
            .set("spark.ui.enabled", "false");
    if (ON_THIS_HOST.matcher(master).matches()) {
      conf.set("spark.driver.host", "127.0.0.1");
    }
    if (master.startsWith("local")) {
      // The executor is the service, and must outlive an error in Spark's own part of a task.
      conf.set("spark.executor.killOnFatalError.depth", "0");
    }
    environment.getPropertySources().stream()
        .flatMap(
            source ->
                source instanceof EnumerablePropertySource<?> listed
                    ? Stream.of(listed.getPropertyNames())
                    : Stream.empty())
        .filter(name -> name.startsWith("spark."))
        .forEach(name -> conf.set(name, environment.getProperty(name, "")));
    return conf.setMaster(master);
  }
}
