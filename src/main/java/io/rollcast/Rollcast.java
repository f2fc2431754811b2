package io.rollcast;

import io.rollcast.backup.BackupCommand;
import io.rollcast.database.EarlyStart;
import io.rollcast.demo.SimulateCommand;
import java.util.List;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.context.properties.ConfigurationPropertiesScan;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.scheduling.annotation.EnableScheduling;

/** Starts the service. */
@SpringBootApplication(proxyBeanMethods = false)
@ConfigurationPropertiesScan
@EnableScheduling
public final class Rollcast {
  private Rollcast() {}

  public static void main(String[] args) {
    if (args.length > 0 && args[0].equals("simulate")) {
      System.exit(SimulateCommand.run(List.of(args).subList(1, args.length)));
    }
    if (args.length > 0 && List.of("backup", "restore").contains(args[0])) {
      System.exit(BackupCommand.run(List.of(args), System.out));
    }
    serve(args);
  }

  /** Returns once the service is ready, with its demo if it has one. */
  static ConfigurableApplicationContext serve(String... args) {
    SpringApplication application = new SpringApplication(Rollcast.class);
    application.addInitializers(new EarlyStart());
    return application.run(args);
  }
}
