package io.rollcast.admin.backup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.rollcast.Api;
import io.rollcast.Command;
import io.rollcast.TestService;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

/** Backups and restores on a server that someone else has set up. */
class OutsideServerTest {
  private static final Path STORED = Path.of("src/test/releases/0.1.0/simulated-backup.zip");

  @TempDir Path directory;

  @Test
  void aRoleThatCannotReadSequencesStillBacksUpWhatCanBeAddedTo() {
    List<String> source = restored(STORED);
    String role = Api.fresh("reads").replace('-', '_');
    sql(source)
        .sql(
            "create role %1$s login password 'reads'; grant select on all tables in schema public to %1$s"
                .formatted(role))
        .update();

    JdbcClient copy =
        sql(
            restored(
                backUp(
                    List.of(
                        source.get(0),
                        "--spring.datasource.username=" + role,
                        "--spring.datasource.password=reads"))));

    List<Map<String, Object>> identities =
        copy.sql(
                "select table_name::text, column_name::text from information_schema.columns where"
                    + " is_identity = 'YES'")
            .query()
            .listOfRows();
    assertThat(identities).hasSizeGreaterThan(5);
    for (Map<String, Object> each : identities) {
      assertThat(
              copy.sql(
                      "select nextval(pg_get_serial_sequence('%1$s', '%2$s')) > (select coalesce(max(%2$s), 0) from %1$s)"
                          .formatted(each.get("table_name"), each.get("column_name")))
                  .query(Boolean.class)
                  .single())
          .as("%s", each)
          .isTrue();
    }

    sql(source).sql("alter table loan_segment enable row level security").update();
    Command.run(
            "backup",
            directory.resolve("partial.zip"),
            List.of(
                source.get(0),
                "--spring.datasource.username=" + role,
                "--spring.datasource.password=reads"))
        .failed("row-level security");
  }

  @Test
  void aRestoreThatFailsMidwayLeavesNothingAndCanBeRepeated() throws IOException {
    Path faulty = directory.resolve("faulty.zip");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(faulty))) {
      for (Map.Entry<String, String> entry : entries(STORED).entrySet()) {
        zip.putNextEntry(new ZipEntry(entry.getKey()));
        String added = entry.getKey().equals("loan_segment.tsv") ? "not a row\n" : "";
        zip.write((entry.getValue() + added).getBytes(StandardCharsets.UTF_8));
      }
    }
    List<String> database = TestService.newDatabase();

    Command.run("restore", faulty, database).failed("nothing was stored");

    assertThat(
            sql(database)
                .sql("select tablename from pg_tables where schemaname = 'public'")
                .query()
                .singleColumn())
        .isEmpty();
    Command.run("restore", STORED, database).succeeded();
  }

  @Test
  void aServerThatRoundsNumbersDoesNotRoundTheBackup() throws IOException {
    List<String> source = restored(STORED);
    String whole = entries(backUp(source)).get("loan_segment.tsv");
    set(source, "extra_float_digits = -12");

    assertThat(whole.equals(entries(backUp(source)).get("loan_segment.tsv"))).isTrue();
  }

  @Test
  void aBackupOutwaitsTheServersTimeouts() throws SQLException {
    List<String> source = restored(STORED);
    set(source, "lock_timeout = 1");

    try (Connection other = source(source).getConnection();
        Statement statement = other.createStatement()) {
      other.setAutoCommit(false);
      statement.execute("set local lock_timeout = 0; lock table loan_segment");
      CompletableFuture<Path> backup = CompletableFuture.supplyAsync(() -> backUp(source));
      await()
          .atMost(Duration.ofMinutes(1))
          .until(
              () ->
                  backup.isDone()
                      || sql(source)
                          .sql(
                              "select exists (select from pg_locks where relation ="
                                  + " 'loan_segment'::regclass and waitstart < now() - interval '50"
                                  + " ms')")
                          .query(Boolean.class)
                          .single());
      other.commit();

      assertThat(backup.join()).isNotEmptyFile();
    }
  }

  private static List<String> restored(Path backup) {
    List<String> database = TestService.newDatabase();
    Command.run("restore", backup, database).succeeded();
    return database;
  }

  private Path backUp(List<String> database) {
    Path file = directory.resolve(Api.fresh("backup"));
    Command.run("backup", file, database).succeeded();
    return file;
  }

  private static void set(List<String> database, String setting) {
    JdbcClient sql = sql(database);
    sql.sql(
            "alter database "
                + sql.sql("select current_database()").query(String.class).single()
                + " set "
                + setting)
        .update();
  }

  private static JdbcClient sql(List<String> database) {
    return JdbcClient.create(source(database));
  }

  private static DataSource source(List<String> database) {
    List<String> values = database.stream().map(setting -> setting.split("=", 2)[1]).toList();
    return new DriverManagerDataSource(values.get(0), values.get(1), values.get(2));
  }

  private static Map<String, String> entries(Path backup) throws IOException {
    Map<String, String> entries = new LinkedHashMap<>();
    try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(backup))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        entries.put(entry.getName(), new String(zip.readAllBytes(), StandardCharsets.UTF_8));
      }
    }
    return entries;
  }
}
