package io.rollcast.database;

import io.rollcast.platform.Failures;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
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
 * Sets aside, as pg_dump does, the server's settings that would cut long work short or round its
 * numbers. It does so for one transaction at a time, since behind a pooler a session is shared.
 * Every migration gets this, and every transaction of the service but the catalogue's short reads.
 */
@Configuration(proxyBeanMethods = false)
public class TransactionSettings {
  /** A setting that the server lacks reads as null: transaction_timeout came in PostgreSQL 17. */
  private static final String SET =
      """
      select set_config(name, value, true)
      from (values ('statement_timeout', '0'), ('lock_timeout', '0'), ('transaction_timeout', '0'),
                   ('idle_in_transaction_session_timeout', '0'), ('extra_float_digits', '1')) as wanted (name, value)
      where current_setting(name, true) <> value
      """;

  /** Call as a transaction begins, on a connection that is not the pool's. */
  public static void apply(Connection connection) throws SQLException {
    try (Statement statement = connection.createStatement()) {
      statement.execute(SET);
    }
  }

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
            jdbc.execute(SET);
          } catch (DataAccessException e) {
            // Thrown from here, it would leave the transaction bound to the thread. The
            // transaction's own first statement fails in its place, and rolls it back.
            LoggerFactory.getLogger(TransactionSettings.class)
                .debug("A transaction failed as it began", Failures.withoutMessages(e));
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
            apply(connection);
          }
          return result;
        });
  }
}
