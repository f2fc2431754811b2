package io.rollcast.platform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.rollcast.ServiceProcess;
import io.rollcast.TestService;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.jdbc.autoconfigure.JdbcConnectionDetails;
import org.springframework.jdbc.core.simple.JdbcClient;

class StartTest {
  @Test
  void aTildeIsTheHomeDirectory() {
    assertThat(new Settings("~/loans", 0, false, null).directory())
        .isEqualTo(Path.of(System.getProperty("user.home"), "loans"));
  }

  @Test
  void aPathThatAShellWouldRewriteIsRefusedUntouched(@TempDir Path directory) {
    assertThatThrownBy(() -> new EmbeddedDatabase(directory.resolve("a$b")))
        .isInstanceOf(StartupFailure.class)
        .hasMessageContaining("has a $");
    assertThat(directory).isEmptyDirectory();
  }

  @Test
  void aRoleThatMayNotCreateTablesIsToldSo(@TempDir Path directory) throws Exception {
    JdbcClient sql = TestService.bean(JdbcClient.class);
    sql.sql("create role reader login password 'reader'").update();
    sql.sql("create database not_readers").update();
    String url =
        TestService.bean(JdbcConnectionDetails.class)
            .getJdbcUrl()
            .replaceFirst("(:[0-9]+/)\\w+", "$1not_readers");

    try (ServiceProcess service =
        new ServiceProcess(
            directory.resolve("data"),
            "--spring.datasource.url=" + url,
            "--spring.datasource.username=reader",
            "--spring.datasource.password=reader")) {
      assertThat(service.refusal())
          .contains("permission denied", "GRANT CREATE")
          .doesNotContain("\tat org.");
    }
  }
}
