package io.rollcast.jobs;

import io.rollcast.engine.Progress;
import io.rollcast.files.InputFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Keeps a job's files in PostgreSQL, so that any instance can run it, and again after a crash. */
@Component
public class Uploads {
  private static final int PIECE_BYTES = 2 << 20;

  private final JdbcClient sql;

  Uploads(JdbcClient sql) {
    this.sql = sql;
  }

  /** Call inside the transaction that creates the job. */
  public void store(UUID job, List<InputFile> files) {
    for (int file = 0; file < files.size(); file++) {
      try (InputStream in = Files.newInputStream(files.get(file).path())) {
        int piece = 0;
        for (byte[] bytes = in.readNBytes(PIECE_BYTES);
            bytes.length > 0;
            bytes = in.readNBytes(PIECE_BYTES)) {
          sql.sql("insert into upload_piece (job_id, file, piece, bytes) values (?, ?, ?, ?)")
              .params(job, file, piece++, bytes)
              .update();
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  /** Copies a job's files to local disk. */
  public List<InputFile> fetch(JobRun run, List<Upload> uploads, Path directory, Progress progress)
      throws IOException {
    double total = (double) uploads.stream().mapToLong(Upload::bytes).sum();
    long done = 0;
    List<InputFile> files = new ArrayList<>();
    for (Upload upload : uploads) {
      Path path = directory.resolve("upload-" + files.size());
      try (OutputStream out = Files.newOutputStream(path)) {
        for (int piece = 0; (long) piece * PIECE_BYTES < upload.bytes(); piece++) {
          progress.report((double) done / total, "Fetching the files");
          byte[] bytes = piece(run.id(), files.size(), piece);
          out.write(bytes);
          done += bytes.length;
        }
      }
      files.add(new InputFile(upload.name(), path));
    }
    return files;
  }

  /** A piece is gone only if the job has ended under this worker. */
  private byte[] piece(UUID job, int file, int piece) {
    return sql.sql("select bytes from upload_piece where job_id = ? and file = ? and piece = ?")
        .params(job, file, piece)
        .query((row, number) -> row.getBytes(1))
        .optional()
        .orElseThrow(JobRun.Stopped::new);
  }

  void delete(UUID job) {
    sql.sql("delete from upload_piece where job_id = ?").param(job).update();
  }
}
