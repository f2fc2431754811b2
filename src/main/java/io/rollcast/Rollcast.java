package io.rollcast;

import io.rollcast.apps.cli.Commands;
import io.rollcast.platform.database.EarlyStart;
import java.lang.reflect.Field;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.context.properties.ConfigurationPropertiesScan;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.scheduling.annotation.EnableScheduling;

/** Starts the service, or runs a command. */
// The engine has no beans, and a scan would read each of its classes.
@SpringBootApplication(
    proxyBeanMethods = false,
    scanBasePackages = {
      "io.rollcast.admin",
      "io.rollcast.allowance",
      "io.rollcast.apps",
      "io.rollcast.data",
      "io.rollcast.forecasting",
      "io.rollcast.modelling",
      "io.rollcast.platform"
    })
@ConfigurationPropertiesScan
@EnableScheduling
public final class Rollcast {
  private Rollcast() {}

  public static void main(String[] args) {
    allowUnsafeQuietly();
    if (Commands.startService(args)) {
      serve(args);
    } else {
      int status = Commands.run(Commands.Surroundings.ofProcess(Rollcast::application), args);
      stopHttpClients();
      System.exit(status);
    }
  }

  /**
   * From Java 24, the first use of sun.misc.Unsafe prints four lines that no user can act on (JEP
   * 498). The compression library needs it, and a jar's manifest cannot give the option to allow
   * it.
   */
  private static void allowUnsafeQuietly() {
    try {
      Field warned = Class.forName("sun.misc.Unsafe").getDeclaredField("memoryAccessWarned");
      warned.setAccessible(true);
      warned.setBoolean(null, true);
    } catch (ReflectiveOperationException | RuntimeException otherJava) {
      // At worst the warning is printed.
    }
  }

  /** Java 17's cannot be closed, and an exit waits 300 ms for a thread that is in a system call. */
  private static void stopHttpClients() {
    Thread.getAllStackTraces().keySet().stream()
        .filter(thread -> thread.getName().matches("HttpClient-[0-9]+-SelectorManager"))
        .forEach(Thread::interrupt);
  }

  /** Returns once the service is ready, with its demo if it has one. */
  static ConfigurableApplicationContext serve(String... args) {
    return application().run(args);
  }

  private static SpringApplication application() {
    SpringApplication application = new SpringApplication(Rollcast.class);
    application.addInitializers(new EarlyStart());
    return application;
  }
}
