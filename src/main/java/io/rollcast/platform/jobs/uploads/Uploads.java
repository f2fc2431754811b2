package io.rollcast.platform.jobs.uploads;

import io.rollcast.engine.Progress;
import io.rollcast.engine.compute.Workers;
import io.rollcast.platform.Memory;
import io.rollcast.platform.Scratch;
import io.rollcast.platform.files.InputFile;
import io.rollcast.platform.jobs.JobRun;
import io.rollcast.platform.jobs.Jobs;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.springframework.context.event.EventListener;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Keeps a job's files in PostgreSQL, so that any instance can run it, and again after a crash. */
@Component
public class Uploads {
  /** Pieces that are compressed ahead of their storing, and so held in memory together. */
  private static final int AT_ONCE = 4;

  private final JdbcClient sql;
  private final LocalCopies copies;
  private final Workers workers;
  private final Scratch scratch;

  Uploads(JdbcClient sql, LocalCopies copies, Workers workers, Scratch scratch) {
    this.workers = workers.atMost(AT_ONCE);
    this.scratch = scratch;
    this.sql = sql;
    this.copies = copies;
  }

  /** Call inside the transaction that creates the job. */
  public void store(UUID job, Received received) {
    for (int file = 0; file < received.files().size(); file++) {
      Path path = received.files().get(file).path();
      int count = Pieces.count(received.uploads().get(file).bytes());
      int number = file;
      int[] stored = {0};
      workers.forEach(
          count,
          piece -> Pieces.pack(path, piece),
          bytes ->
              sql.sql("insert into upload_piece (job_id, file, piece, bytes) values (?, ?, ?, ?)")
                  .params(job, number, stored[0]++, bytes)
                  .update());
    }
    for (int file = 0; file < received.files().size(); file++) {
      copies.keep(job, received.uploads().get(file), received.files().get(file).path());
    }
  }

  /** Puts a job's files in a scratch directory, and claims the memory to read them. */
  public List<InputFile> fetch(JobRun run, List<Upload> uploads, Path directory, Progress progress)
      throws IOException {
    double total = uploads.stream().mapToInt(upload -> Pieces.count(upload.bytes())).sum();
    long fetched = 0;
    int done = 0;
    List<InputFile> files = new ArrayList<>();
    for (Upload upload : uploads) {
      Path path = directory.resolve("upload-" + files.size());
      fetched += upload.bytes();
      if (!copies.take(upload, path)) {
        scratch.reserve(directory, fetched);
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(path), 1 << 18)) {
          for (int piece = 0; piece < Pieces.count(upload.bytes()); piece++) {
            progress.report(done++ / total, "Fetching the files");
            Pieces.unpack(piece(run.id(), files.size(), piece), out);
          }
        }
      }
      files.add(new InputFile(upload.name(), path));
    }
    Memory.allow(ReadingCost.of(files));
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

  @EventListener
  void delete(Jobs.Ended ended) {
    sql.sql("delete from upload_piece where job_id = ?").param(ended.job().id()).update();
  }
}
