package io.rollcast.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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
}
