package io.rollcast.admin.backup;

import io.rollcast.platform.StartupFailure;
import io.rollcast.platform.StoredJson;
import io.rollcast.platform.database.Intercepted;
import io.rollcast.platform.executor.LongWork;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.MigrationVersion;
import org.postgresql.PGConnection;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;
import tools.jackson.core.JacksonException;

/** Fills an empty database from a backup, wholly or not at all. */
final class Restore {
  private static final int MAX_MANIFEST_BYTES = 1 << 20;
  private static final int BUFFER_BYTES = 1 << 16;

  private Restore() {}

  /**
   * Returns the number of rows. The tables are made as the backup's release had them; the next
   * start applies any later migration.
   */
  static long read(Path file, DataSource database) throws IOException, SQLException {
    Manifest manifest = verify(file);
    try (ZipInputStream zip = open(file);
        Connection connection = database.getConnection()) {
      connection.setAutoCommit(false);
      LongWork.allow(connection);
      JdbcClient sql = JdbcClient.create(new SingleConnectionDataSource(connection, true));
      PGConnection postgres = connection.unwrap(PGConnection.class);
      if (!Manifest.tables(sql).isEmpty()) {
        throw new StartupFailure(
            "The database is not empty, and a restore overwrites nothing.",
            "Give a new rollcast.data-dir, or a new database in spring.datasource.url.");
      }
      migrate(insideTransaction(connection), manifest);
      long rows = 0;
      expect(zip, Manifest.ENTRY);
      for (Manifest.Table table : manifest.tables()) {
        String name = postgres.escapeIdentifier(table.name());
        // A migration may have put in rows of its own.
        sql.sql("delete from " + name).update();
        expect(zip, table.entry());
        rows +=
            postgres
                .getCopyAPI()
                .copyIn("copy " + table.target(postgres) + " from stdin", zip, BUFFER_BYTES);
        sql.sql("analyze " + name).update();
      }
      manifest
          .sequences()
          .forEach(
              (name, value) ->
                  sql.sql("select setval(quote_ident(?), ?)")
                      .params(name, value)
                      .query()
                      .singleRow());
      raiseIdentities(sql);
      connection.commit();
      return rows;
    }
  }

  /**
   * A backup lacks the sequences that its role could not read, so none may lag behind its column.
   */
  private static void raiseIdentities(JdbcClient sql) {
    sql.sql(
            """
            select format('select setval(%1$L, max(%2$I)) from %3$I having max(%2$I) > coalesce(pg_sequence_last_value(%1$L), 0)',
                          pg_get_serial_sequence(quote_ident(table_name), column_name), column_name, table_name)
            from information_schema.columns
            where table_schema = current_schema() and is_identity = 'YES'
            """)
        .query((row, number) -> row.getString(1))
        .list()
        .forEach(raise -> sql.sql(raise).query().singleColumn());
  }

  /**
   * Flyway commits each migration. On this source it cannot, so its tables go if the restore fails.
   */
  private static DataSource insideTransaction(Connection connection) {
    return new SingleConnectionDataSource(
        Intercepted.connection(
            connection,
            (method, call) ->
                method.equals("commit") || method.equals("setAutoCommit") ? null : call.proceed()),
        true);
  }

  /** Reads the whole file, and so checks each entry's CRC, before the database is touched. */
  private static Manifest verify(Path file) throws IOException {
    try (ZipInputStream zip = open(file)) {
      expect(zip, Manifest.ENTRY);
      Manifest manifest =
          StoredJson.JSON.readValue(zip.readNBytes(MAX_MANIFEST_BYTES), Manifest.class);
      if (manifest.format() > Manifest.FORMAT) {
        throw newer();
      }
      for (Manifest.Table table : manifest.tables()) {
        expect(zip, table.entry());
      }
      zip.closeEntry();
      return manifest;
    } catch (ZipException | EOFException | JacksonException e) {
      throw new StartupFailure(
          file + " is damaged, cut short, or not a Rollcast backup. Nothing was restored.",
          "Use another copy.");
    }
  }

  private static ZipInputStream open(Path file) throws IOException {
    return new ZipInputStream(new BufferedInputStream(Files.newInputStream(file), BUFFER_BYTES));
  }

  private static void expect(ZipInputStream zip, String name) throws IOException {
    ZipEntry entry = zip.getNextEntry();
    if (entry == null || !entry.getName().equals(name)) {
      throw new ZipException(name + " is missing");
    }
  }

  private static void migrate(DataSource database, Manifest manifest) {
    MigrationVersion version = MigrationVersion.fromVersion(manifest.schemaVersion());
    if (Stream.of(Flyway.configure().dataSource(database).load().info().all())
        .noneMatch(migration -> version.equals(migration.getVersion()))) {
      throw newer();
    }
    Flyway.configure().dataSource(database).target(version).load().migrate();
  }

  private static StartupFailure newer() {
    return new StartupFailure(
        "The backup was written by a newer Rollcast.",
        "Restore it with that release or a later one.");
  }
}
