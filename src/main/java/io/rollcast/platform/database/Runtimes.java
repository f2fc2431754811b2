package io.rollcast.platform.database;

import io.rollcast.engine.compute.DaemonThreads;
import io.rollcast.engine.compute.Workers;
import io.rollcast.engine.math.linear.Kernels;
import io.rollcast.platform.Settings;
import io.rollcast.platform.StartupFailure;
import io.rollcast.platform.web.ScoringFirst;
import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Optional;
import java.util.concurrent.Executors;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.boot.autoconfigure.condition.ConditionalOnExpression;
import org.springframework.boot.flyway.autoconfigure.FlywayMigrationStrategy;
import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** The database and the threads that the service runs on. */
@Configuration(proxyBeanMethods = false)
class Runtimes {
  private static final int OLDEST_POSTGRESQL = 15;

  @Bean
  @ConditionalOnExpression("environment.getProperty('spring.datasource.url', '').isEmpty()")
  EmbeddedDatabase embeddedDatabase(Settings settings, Optional<EarlyStart.Starting> early)
      throws IOException {
    return early.isPresent() ? early.get().take() : new EmbeddedDatabase(settings);
  }

  @Bean
  static BeanPostProcessor guardThePool() {
    return new BeanPostProcessor() {
      @Override
      public Object postProcessAfterInitialization(Object bean, String name) {
        return bean instanceof DataSource pool ? new GuardedPool(pool) : bean;
      }
    };
  }

  /** In place of Spring Boot's own, which would wait for a connection and then for its answer. */
  @Bean
  HealthIndicator dbHealthIndicator(DatabaseWatch watch) {
    return () -> (watch.isAway() ? Health.down() : Health.up()).build();
  }

  @Bean
  FlywayMigrationStrategy migrateSupportedServer() {
    return (Flyway flyway) -> {
      try (Connection connection = flyway.getConfiguration().getDataSource().getConnection()) {
        int version = connection.getMetaData().getDatabaseMajorVersion();
        if (version < OLDEST_POSTGRESQL) {
          throw new StartupFailure(
              "The database is PostgreSQL " + version + ".",
              "Point spring.datasource.url at PostgreSQL " + OLDEST_POSTGRESQL + " or newer.");
        }
      } catch (SQLException e) {
        throw new StartupFailure(
            "The database does not accept a connection: " + e.getMessage(),
            "Check spring.datasource.url, username and password.");
      }
      flyway.migrate();
    };
  }

  @Bean
  Workers workers(Settings settings, ScoringFirst scoring) {
    int threads = settings.engineThreads();
    if (threads < 1) {
      throw new StartupFailure("rollcast.threads is " + threads + ".", "Give 1 or more.");
    }
    if (!Kernels.isVectorised()) {
      LoggerFactory.getLogger(Runtimes.class)
          .info(
              "Calculating without vector instructions. For faster training, start java with"
                  + " --add-modules=jdk.incubator.vector");
    }
    return new Workers(
        scoring.executor(
            Executors.newFixedThreadPool(threads, DaemonThreads.named("engine-")),
            Executors.newFixedThreadPool(threads, DaemonThreads.named("engine-call-"))),
        threads);
  }
}
