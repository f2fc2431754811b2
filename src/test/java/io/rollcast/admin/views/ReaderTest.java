package io.rollcast.admin.views;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.rollcast.Api;
import io.rollcast.TestService;
import io.rollcast.platform.StartupFailure;
import io.rollcast.platform.database.EmbeddedDatabase;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.Test;
import org.springframework.boot.jdbc.autoconfigure.JdbcConnectionDetails;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DataSourceTransactionManager;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.transaction.support.TransactionTemplate;

/** The login for analysts, and databases whose owner allows the service little. */
class ReaderTest {
  private static final String PASSWORD = "it's 100% a long one";
  private static final JdbcConnectionDetails SERVER = TestService.bean(JdbcConnectionDetails.class);

  private final JdbcClient admin = TestService.bean(JdbcClient.class);
  private final String reader = Api.fresh("reader").replace('-', '_');

  @Test
  void theReaderReadsEveryViewAndNothingElse() {
    DataSource service = TestService.bean(DataSource.class);
    start(service, PASSWORD);
    JdbcClient sql = JdbcClient.create(login(SERVER.getJdbcUrl(), reader, PASSWORD));

    assertThat(
            sql.sql("select count(*) from loan_allowances where dataset = 'demo'")
                .query(Long.class)
                .single())
        .isPositive();
    assertThat(
            sql.sql(
                    """
                    select relname::text from pg_class
                    where relnamespace::regnamespace::text not in ('pg_catalog', 'information_schema') and relkind in ('r', 'v')
                      and has_table_privilege(oid, 'select')
                    """)
                .query()
                .singleColumn())
        .containsExactlyInAnyOrder(
            "reserve_runs",
            "reserve_pools",
            "loan_allowances",
            "projections",
            "projection_months",
            "projection_states",
            "roll_rates",
            "pending");
    for (String statement :
        List.of(
            "table public.api_key",
            "table public.audit_entry",
            "table public.loan_month",
            "delete from projection_months",
            "create table notes (x int)",
            "create table public.notes (x int)")) {
      assertThatThrownBy(() -> sql.sql("set transaction read write; " + statement).update())
          .as(statement)
          .rootCause()
          .hasMessageContaining("permission denied");
    }

    start(service, "another long one");
    assertThatThrownBy(() -> sql.sql("select 1").query().singleValue())
        .rootCause()
        .hasMessageContaining("password");
    if (SERVER instanceof EmbeddedDatabase) {
      start(service, "");
      assertThatThrownBy(
              () -> login(SERVER.getJdbcUrl(), reader, "another long one").getConnection())
          .hasMessageContaining("not permitted to log in");
    }
  }

  @Test
  void aRoleThatSomeoneElseMadeKeepsItsPassword() {
    admin.sql("create role " + reader + " login password 'theirs'").update();

    start(TestService.bean(DataSource.class), PASSWORD);

    assertThat(
            JdbcClient.create(login(SERVER.getJdbcUrl(), reader, "theirs"))
                .sql("select has_schema_privilege('rollcast_results', 'usage')")
                .query(Boolean.class)
                .single())
        .isFalse();
    assertThatThrownBy(() -> start(TestService.bean(DataSource.class), "short"))
        .isInstanceOf(StartupFailure.class);
  }

  @Test
  void aServiceThatMayOnlyCreateTablesStartsAndTheDocumentedGrantsDoTheRest() throws IOException {
    String url = TestService.newDatabase().get(0).split("=", 2)[1];
    String weak = reader + "_service";
    JdbcClient owner = JdbcClient.create(login(url, SERVER.getUsername(), SERVER.getPassword()));
    owner
        .sql(
            "create role %1$s login password 'weak'; grant create on schema public to %1$s"
                .formatted(weak))
        .update();
    DataSource service = login(url, weak, "weak");
    Flyway.configure().dataSource(service).load().migrate();

    start(service, PASSWORD);
    assertThat(
            owner
                .sql("select to_regnamespace('rollcast_results') is null")
                .query(Boolean.class)
                .single())
        .isTrue();

    String page = Files.readString(Path.of("docs/api.md"));
    String grants =
        page.substring(
            page.indexOf("create schema"), page.indexOf("```", page.indexOf("create schema")));
    owner
        .sql(grants.replace("rollcast_reader", reader).replaceAll("\\brollcast\\b", weak))
        .update();
    start(service, PASSWORD);

    assertThat(
            JdbcClient.create(login(url, reader, "CHOOSE ONE"))
                .sql("select count(*) from reserve_runs")
                .query(Long.class)
                .single())
        .isZero();
  }

  private void start(DataSource service, String password) {
    new ResultViews(
            JdbcClient.create(service),
            new TransactionTemplate(new DataSourceTransactionManager(service)),
            new ReaderSettings(reader, password),
            SERVER)
        .afterSingletonsInstantiated();
  }

  private static DataSource login(String url, String user, String password) {
    return new DriverManagerDataSource(url, user, password);
  }
}
