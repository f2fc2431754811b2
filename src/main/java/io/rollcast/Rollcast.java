package io.rollcast;

import io.rollcast.apps.cli.Commands;
import io.rollcast.platform.database.EarlyStart;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.context.properties.ConfigurationPropertiesScan;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.scheduling.annotation.EnableScheduling;

/** Starts the service, or runs a command. */
@SpringBootApplication(proxyBeanMethods = false)
@ConfigurationPropertiesScan
@EnableScheduling
public final class Rollcast {
  private Rollcast() {}

  public static void main(String[] args) {
    if (Commands.startService(args)) {
      serve(args);
    } else {
      System.exit(Commands.run(Commands.Surroundings.ofProcess(Rollcast::application), args));
    }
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
