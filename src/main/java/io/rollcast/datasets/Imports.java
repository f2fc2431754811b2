package io.rollcast.datasets;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.rollcast.datasets.formats.Mapping;
import io.rollcast.datasets.imports.ImportOrder;
import io.rollcast.datasets.imports.LoanFiles;
import io.rollcast.datasets.revision.Ledger;
import io.rollcast.engine.Require;
import io.rollcast.files.FileLimits;
import io.rollcast.jobs.Job;
import io.rollcast.jobs.Jobs;
import io.rollcast.jobs.Lanes;
import io.rollcast.jobs.uploads.Received;
import io.rollcast.jobs.uploads.Upload;
import io.rollcast.jobs.uploads.Uploads;
import io.rollcast.web.problem.JsonErrors;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.json.JsonMapper;

/** Checks and queues imports and withdrawals. */
@Service
public class Imports {
  /**
   * What a request says besides its files.
   *
   * @param month the month of a snapshot that has no date column
   */
  public record Options(
      @Nullable String month,
      boolean skipBadRows,
      @Nullable String economy,
      boolean simulated,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Double ledgerBalance) {}

  private final Jobs jobs;
  private final Lanes lanes;
  private final Uploads uploads;
  private final Importer importer;
  private final Withdrawer withdrawer;
  private final Datasets catalogue;
  private final DatasetRows datasets;
  private final EarlierImports earlierImports;
  private final JsonMapper json;

  Imports(
      Jobs jobs,
      Lanes lanes,
      Uploads uploads,
      Importer importer,
      Withdrawer withdrawer,
      Datasets catalogue,
      DatasetRows datasets,
      EarlierImports earlierImports,
      JsonMapper json) {
    this.earlierImports = earlierImports;
    this.jobs = jobs;
    this.lanes = lanes;
    this.uploads = uploads;
    this.importer = importer;
    this.withdrawer = withdrawer;
    this.catalogue = catalogue;
    this.datasets = datasets;
    this.json = json;
  }

  public Job submit(
      String name, Received received, Options options, @Nullable String idempotencyKey) {
    String economy = options.economy() == null ? null : Require.name("economy", options.economy());
    Object request =
        Arrays.asList(
            received.uploads().stream().map(Upload::sha256).sorted().toList(),
            received.mapping(),
            options);
    return jobs.submit(
        new Jobs.Ask(importer, Datasets.lane(name), request, idempotencyKey),
        id -> {
          ImportOrder order =
              new ImportOrder(
                  name,
                  received.uploads(),
                  mapping(name, received, options.month()),
                  received.mapping() != null,
                  options.skipBadRows(),
                  economy,
                  options.simulated(),
                  Ledger.checked(options.ledgerBalance()));
          // Behind another import, the mapping that will apply is not known yet.
          if (order.mappingSent() || lanes.firstOpen(Datasets.lane(name)).isEmpty()) {
            datasets.findByName(name).ifPresent(dataset -> Revisions.checkFits(dataset, order));
            LoanFiles.check(
                received.files(),
                order.mapping(),
                earlierImports.precedent(name),
                FileLimits.DEFAULT);
          }
          uploads.store(id, received);
          return order;
        });
  }

  Job withdraw(String name, int revision, @Nullable String idempotencyKey) {
    return jobs.submit(
        new Jobs.Ask(
            withdrawer, Datasets.lane(Require.name("dataset", name)), revision, idempotencyKey),
        id -> {
          Revisions.without(catalogue.revision(name, null), revision);
          return new Withdrawer.Order(name, revision);
        });
  }

  ImportPreview preview(String name, Received received, @Nullable String month, int rows) {
    return ImportPreview.of(
        LoanFiles.preview(
            received.files(),
            mapping(name, received, month),
            earlierImports.precedent(name),
            FileLimits.DEFAULT,
            rows));
  }

  /** The mapping sent, or else the dataset's saved one. */
  private Mapping mapping(String name, Received received, @Nullable String month) {
    Mapping mapping =
        received.mapping() == null ? datasets.savedMapping(name) : parse(received.mapping());
    return month == null ? mapping : mapping.withMonth(month);
  }

  private Mapping parse(String text) {
    try {
      return Require.required("mapping", json.readValue(text, Mapping.class));
    } catch (JacksonException e) {
      throw JsonErrors.refusal(e, "The mapping");
    }
  }
}
