package io.rollcast.platform.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.simple.JdbcClient;

class EmbeddedDatabaseTest {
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
  void aKilledServerComesBackWithItsDataAndSettings(@TempDir Path temporary) throws Exception {
    Path data = temporary.resolve("data with a space");
    Path pidFile = data.resolve("postgres/data/postmaster.pid");
    try (EmbeddedDatabase database = new EmbeddedDatabase(data)) {
      JdbcClient sql = JdbcClient.create(database.dataSource());
      String settings =
          "select name || '=' || setting from pg_settings where source = 'command line' order by"
              + " name";
      List<String> before = sql.sql(settings).query(String.class).list();
      assertThat(before).contains("fsync=on", "listen_addresses=127.0.0.1");
      sql.sql("create table kept (kill integer)").update();
      for (int kill = 1; kill <= 2; kill++) {
        sql.sql("insert into kept values (?)").param(kill).update();
        String killed = Files.readAllLines(pidFile).get(0);
        ProcessHandle.of(Long.parseLong(killed)).orElseThrow().destroyForcibly();
        await()
            .atMost(Duration.ofMinutes(2))
            .ignoreExceptions()
            .until(
                () ->
                    !Files.readAllLines(pidFile).get(0).equals(killed)
                        && sql.sql(settings).query(String.class).list().equals(before));
        assertThat(sql.sql("select count(*) from kept").query(Integer.class).single())
            .isEqualTo(kill);
      }
    }
    assertThat(pidFile).doesNotExist();
  }
}
