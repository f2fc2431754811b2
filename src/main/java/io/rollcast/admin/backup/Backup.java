package io.rollcast.admin.backup;

import io.rollcast.platform.StoredJson;
import io.rollcast.platform.executor.LongWork;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.sql.DataSource;
import org.postgresql.PGConnection;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

/** Writes every table as it stood at one instant, while the service goes on. */
final class Backup {
  private Backup() {}

  /**
   * Returns the number of rows. The file appears only once it is whole, and only its owner can read
   * it.
   */
  static long write(DataSource database, Path file) throws IOException, SQLException {
    Path partial =
        Files.createTempFile(file.toAbsolutePath().getParent(), "rollcast-backup", ".partial");
    try (Connection connection = database.getConnection()) {
      connection.setAutoCommit(false);
      JdbcClient sql = JdbcClient.create(new SingleConnectionDataSource(connection, true));
      // The driver would set the session's isolation, which a pooler gives to others.
      sql.sql("set transaction isolation level repeatable read, read only").update();
      // A table whose rows a policy hides from this role is then an error.
      sql.sql("set local row_security = off").update();
      LongWork.allow(connection);
      Manifest manifest = Manifest.of(sql);
      PGConnection postgres = connection.unwrap(PGConnection.class);
      long rows = 0;
      try (ZipOutputStream zip =
          new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(partial), 1 << 16))) {
        zip.setLevel(Deflater.BEST_SPEED);
        zip.putNextEntry(new ZipEntry(Manifest.ENTRY));
        zip.write(StoredJson.JSON.writeValueAsBytes(manifest));
        for (Manifest.Table table : manifest.tables()) {
          zip.putNextEntry(new ZipEntry(table.entry()));
          rows +=
              postgres.getCopyAPI().copyOut("copy " + table.target(postgres) + " to stdout", zip);
        }
      }
      connection.commit();
      try (FileChannel written = FileChannel.open(partial, StandardOpenOption.WRITE)) {
        written.force(true);
      }
      Files.move(partial, file);
      return rows;
    } finally {
      Files.deleteIfExists(partial);
    }
  }
}
