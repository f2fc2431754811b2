package io.rollcast.platform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.rollcast.Rollcast;
import io.rollcast.TestService;
import io.rollcast.platform.database.EmbeddedDatabase;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.jdbc.core.simple.JdbcClient;

@ExtendWith(OutputCaptureExtension.class)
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
  void aRoleThatMayNotCreateTablesIsToldSo(CapturedOutput output) {
    TestService.bean(JdbcClient.class).sql("create role reader login password 'reader'").update();
    List<String> database =
        List.of(
            TestService.newDatabase().get(0),
            "--spring.datasource.username=reader",
            "--spring.datasource.password=reader");

    assertThatThrownBy(() -> TestService.another(database)).isNotNull();

    assertThat(output).contains("permission denied", "GRANT CREATE").doesNotContain("\tat org.");
  }

  @Test
  void dataFromAnotherMajorVersionIsNamedAndLeftAlone(@TempDir Path data, CapturedOutput output)
      throws IOException {
    Path version =
        Files.writeString(
            Files.createDirectories(data.resolve("postgres/data")).resolve("PG_VERSION"), "14\n");

    assertThatThrownBy(
            () ->
                SpringApplication.run(
                    Rollcast.class,
                    "--server.port=0",
                    "--rollcast.data-dir=" + data,
                    "--springdoc.api-docs.enabled=false",
                    "--logging.level.root=warn"))
        .hasRootCauseInstanceOf(StartupFailure.class);

    assertThat(output)
        .contains("was written by PostgreSQL 14", "pg_upgrade")
        .doesNotContain("\tat org.");
    assertThat(version).hasContent("14");
  }
}
