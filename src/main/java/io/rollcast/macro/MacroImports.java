package io.rollcast.macro;

import io.rollcast.engine.Refusal;
import io.rollcast.files.FileLimits;
import io.rollcast.jobs.Job;
import io.rollcast.jobs.Jobs;
import io.rollcast.jobs.uploads.Received;
import io.rollcast.jobs.uploads.Upload;
import io.rollcast.jobs.uploads.Uploads;
import io.rollcast.macro.formats.MacroFiles;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Checks and queues imports of macro files. */
@Service
public class MacroImports {
  private final Jobs jobs;
  private final Uploads uploads;
  private final MacroImporter importer;

  MacroImports(Jobs jobs, Uploads uploads, MacroImporter importer) {
    this.jobs = jobs;
    this.uploads = uploads;
    this.importer = importer;
  }

  public Job submit(String economy, Received received, @Nullable String idempotencyKey) {
    if (received.mapping() != null) {
      throw new Refusal(
          "unknown-part",
          "Macro files take no mapping. For a file of your own, use the columns series, region,"
              + " month and value.");
    }
    Object request = received.uploads().stream().map(Upload::sha256).sorted().toList();
    return jobs.submit(
        new Jobs.Ask(importer, MacroImporter.lane(economy), request, idempotencyKey),
        id -> {
          MacroFiles.check(received.files(), FileLimits.DEFAULT);
          uploads.store(id, received);
          return new MacroImporter.Order(economy, received.uploads());
        });
  }
}
