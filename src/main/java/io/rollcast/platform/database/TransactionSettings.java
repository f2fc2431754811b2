package io.rollcast.platform.database;

import io.rollcast.platform.executor.Faults;
import io.rollcast.platform.executor.LongWork;
import java.sql.Connection;
import java.sql.SQLException;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.springframework.boot.flyway.autoconfigure.FlywayConfigurationCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DelegatingDataSource;
import org.springframework.transaction.TransactionExecution;
import org.springframework.transaction.TransactionExecutionListener;

/**
 * Allows {@link LongWork} in every migration, and in every transaction of the service but the
 * catalogue's short reads.
 */
@Configuration(proxyBeanMethods = false)
class TransactionSettings {
  @Bean
  TransactionExecutionListener settingsForTransactions(DataSource database) {
    JdbcTemplate jdbc = new JdbcTemplate(database);
    return new TransactionExecutionListener() {
      @Override
      public void afterBegin(TransactionExecution transaction, @Nullable Throwable failure) {
        // A repository's method gives the transaction its name; a TransactionTemplate gives none.
        boolean lookUp = transaction.isReadOnly() && !transaction.getTransactionName().isEmpty();
        if (failure == null && !lookUp) {
          try {
            jdbc.execute(LongWork.SETTINGS);
          } catch (DataAccessException e) {
            // Thrown from here, it would leave the transaction bound to the thread. The
            // transaction's own first statement fails in its place, and rolls it back.
            LoggerFactory.getLogger(TransactionSettings.class)
                .debug("A transaction failed as it began", Faults.withoutMessages(e));
          }
        }
      }
    };
  }

  /**
   * Flyway holds its lock in one transaction while it migrates in another, and both may be long.
   */
  @Bean
  FlywayConfigurationCustomizer settingsForMigrations() {
    return flyway ->
        flyway.dataSource(
            new DelegatingDataSource(flyway.getDataSource()) {
              @Override
              public Connection getConnection() throws SQLException {
                return inEachTransaction(super.getConnection());
              }
            });
  }

  private static Connection inEachTransaction(Connection connection) {
    return Intercepted.connection(
        connection,
        (method, call) -> {
          Object result = call.proceed();
          if (method.equals("setAutoCommit") && !connection.getAutoCommit()) {
            LongWork.allow(connection);
          }
          return result;
        });
  }
}
