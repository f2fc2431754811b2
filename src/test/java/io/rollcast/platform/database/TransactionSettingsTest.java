package io.rollcast.platform.database;

import static org.assertj.core.api.Assertions.assertThat;

import io.rollcast.TestService;
import io.rollcast.engine.Progress;
import io.rollcast.platform.executor.RemoteDatabase;
import java.sql.ResultSet;
import java.sql.Statement;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.springframework.boot.jdbc.autoconfigure.JdbcConnectionDetails;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DataSourceTransactionManager;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;
import org.springframework.transaction.ConfigurableTransactionManager;
import org.springframework.transaction.TransactionExecutionListener;
import org.springframework.transaction.support.TransactionTemplate;

class TransactionSettingsTest {
  private static final String SHOW =
      "select concat_ws(' ', current_setting('statement_timeout'), current_setting('lock_timeout'),"
          + " current_setting('idle_in_transaction_session_timeout'), 0.1::float8 + 0.2)";
  private static final String LIFTED = "0 0 0 0.30000000000000004";

  private final JdbcConnectionDetails server = TestService.bean(JdbcConnectionDetails.class);
  private final String limited =
      server.getJdbcUrl()
          + (server.getJdbcUrl().contains("?") ? "&" : "?")
          + "options=-cstatement_timeout=1h%20-clock_timeout=1h%20-cidle_in_transaction_session_timeout=1h%20-cextra_float_digits=0";

  @Test
  void aTransactionIsFreeOfTheSessionsLimitsAndLeavesThemAsTheyWere() {
    try (SingleConnectionDataSource one =
        new SingleConnectionDataSource(limited, server.getUsername(), server.getPassword(), true)) {
      DataSourceTransactionManager manager = new DataSourceTransactionManager(one);
      manager.addListener(new TransactionSettings().settingsForTransactions(one));
      TransactionTemplate transaction = new TransactionTemplate(manager);
      Supplier<String> shown = () -> JdbcClient.create(one).sql(SHOW).query(String.class).single();

      assertThat(transaction.<String>execute(status -> shown.get())).isEqualTo(LIFTED);
      transaction.setReadOnly(true);
      assertThat(transaction.<String>execute(status -> shown.get())).isEqualTo(LIFTED);
      assertThat(shown.get()).isEqualTo("1h 1h 1h 0.3");
    }
    assertThat(
            TestService.bean(ConfigurableTransactionManager.class)
                .getTransactionExecutionListeners())
        .contains(TestService.bean(TransactionExecutionListener.class));
  }

  @Test
  void soIsAnExecutorsWhichAlsoHasTheServicesSchema() {
    String shown =
        new RemoteDatabase(
                limited, server.getUsername(), server.getPassword(), "information_schema")
            .call(
                connection -> {
                  try (Statement statement = connection.createStatement();
                      ResultSet row = statement.executeQuery(SHOW + ", current_schema()")) {
                    row.next();
                    return row.getString(1) + " " + row.getString(2);
                  }
                },
                Progress.NONE);

    assertThat(shown).isEqualTo(LIFTED + " information_schema");
  }
}
