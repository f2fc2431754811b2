package io.rollcast;

import io.rollcast.apps.cli.Commands;
import io.rollcast.platform.database.EarlyStart;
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
    if (Commands.startService(args)) {
      serve(args);
    } else {
      int status = Commands.run(Commands.Surroundings.ofProcess(Rollcast::application), args);
      stopHttpClients();
      System.exit(status);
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
