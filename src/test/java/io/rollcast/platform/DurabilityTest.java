package io.rollcast.platform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.rollcast.Api;
import io.rollcast.ServiceProcess;
import io.rollcast.demo.SimulatedFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** Real processes on one data directory. */
class DurabilityTest {
  private static final String SCORE =
      "{'model': 'kept', 'horizonMonths': 6, 'loans': [{'month': '2019-12', 'state': 'D30',"
          + " 'creditScore': 650}]}";

  @Test
  void nothingAcknowledgedIsLostToAKillOrARestart(@TempDir Path directory) throws Exception {
    Path data = directory.resolve("data with a space");
    SimulatedFiles small =
        SimulatedFiles.write(directory.resolve("small"), SimulatedFiles.Layout.TWO_FILE, 20_000, 1);
    SimulatedFiles large =
        SimulatedFiles.write(
            directory.resolve("large"), SimulatedFiles.Layout.TWO_FILE, 400_000, 1);
    String quickRevival = "--db-scheduler.heartbeat-interval=1s";
    JsonNode score;
    String interrupted;
    try (ServiceProcess first = new ServiceProcess(data, quickRevival)) {
      Api api = first.ready();
      assertThat(api.get("/models").ok().path("total").asInt())
          .as("models at a start without the demo")
          .isZero();
      api.result(api.upload("/datasets/small/imports?wait=60", small.loanFiles()));
      api.run("/models/kept/versions", "{'dataset': 'small'}");
      score = api.post("/score", SCORE).ok();
      interrupted =
          "/jobs/"
              + api.upload("/datasets/large/imports", large.loanFiles())
                  .json()
                  .path("id")
                  .asString();
      while (api.get(interrupted).ok().path("status").asString().equals("QUEUED")) {
        Thread.sleep(5);
      }
      api.get("/datasets/large").problem(404, "dataset-not-found");
      first.kill();
    }
    try (ServiceProcess afterKill = new ServiceProcess(data, quickRevival)) {
      Api api = afterKill.ready();
      assertThat(api.post("/score", SCORE).ok()).isEqualTo(score);
      assertThat(api.result(api.get(interrupted + "?wait=120")).path("loanMonths").asLong())
          .isEqualTo(large.loanMonths());
    }
    assertThat(data.resolve("postgres/data/postmaster.pid"))
        .as("the server stops with the service")
        .doesNotExist();

    // The same directory, now as an outside database.
    try (EmbeddedDatabase outside = new EmbeddedDatabase(data);
        ServiceProcess client =
            new ServiceProcess(
                directory.resolve("client"),
                "--spring.datasource.url=" + outside.getJdbcUrl(),
                "--spring.datasource.username=" + outside.getUsername(),
                "--spring.datasource.password=" + outside.getPassword())) {
      Api api = client.ready();
      assertThat(api.post("/score", SCORE).ok()).isEqualTo(score);
      assertThat(api.get("/datasets/large").ok().path("revision").asInt()).isEqualTo(1);
      assertThat(directory.resolve("client/postgres")).doesNotExist();
    }
  }

  @Test
  void theEmbeddedDatabaseIsDurableAndPrivate(@TempDir Path data) throws Exception {
    try (EmbeddedDatabase database = new EmbeddedDatabase(data);
        Connection connection =
            DriverManager.getConnection(
                database.getJdbcUrl(), database.getUsername(), database.getPassword());
        ResultSet settings =
            connection
                .createStatement()
                .executeQuery(
                    "select concat_ws('|', current_setting('fsync'),"
                        + " current_setting('synchronous_commit'),"
                        + " current_setting('listen_addresses'),"
                        + " current_setting('unix_socket_directories'),"
                        + " current_setting('server_version_num')::int / 10000)")) {
      settings.next();
      assertThat(settings.getString(1))
          .isEqualTo("on|on|127.0.0.1||" + EmbeddedDatabase.MAJOR_VERSION);
      assertThatThrownBy(
              () ->
                  DriverManager.getConnection(
                      database.getJdbcUrl(), database.getUsername(), "guess"))
          .hasMessageContaining("password authentication failed");
      assertThatThrownBy(() -> new EmbeddedDatabase(data))
          .hasMessageContaining("Another Rollcast is using");
    }
  }

  @Test
  void dataFromAnotherMajorVersionIsNamedAndLeftAlone(@TempDir Path directory) throws Exception {
    Path version =
        Files.writeString(
            Files.createDirectories(directory.resolve("data/postgres/data")).resolve("PG_VERSION"),
            "14\n");

    try (ServiceProcess service = new ServiceProcess(directory.resolve("data"))) {
      assertThat(service.refusal()).contains("was written by PostgreSQL 14", "pg_upgrade");
    }
    assertThat(version).hasContent("14");
  }
}
