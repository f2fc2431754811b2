package io.rollcast.data.datasets;

import io.rollcast.data.datasets.formats.Mapping;
import io.rollcast.data.datasets.imports.ImportOrder;
import io.rollcast.data.datasets.imports.LoanFiles;
import io.rollcast.data.datasets.imports.Preview;
import io.rollcast.data.datasets.revision.Ledger;
import io.rollcast.engine.Require;
import io.rollcast.platform.Reach;
import io.rollcast.platform.files.FileLimits;
import io.rollcast.platform.jobs.Lanes;
import io.rollcast.platform.jobs.uploads.Received;
import io.rollcast.platform.web.problem.JsonErrors;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.json.JsonMapper;

/** Works out how a request's files would be read, for an import or a preview. */
@Component
class ImportPlanner {
  private final Lanes lanes;
  private final DatasetRows datasets;
  private final EarlierImports earlierImports;
  private final PreviewControls controls;
  private final JsonMapper json;

  ImportPlanner(
      Lanes lanes,
      DatasetRows datasets,
      EarlierImports earlierImports,
      PreviewControls controls,
      JsonMapper json) {
    this.controls = controls;
    this.lanes = lanes;
    this.datasets = datasets;
    this.earlierImports = earlierImports;
    this.json = json;
  }

  /** Refuses what the files' headers show to be wrong. */
  ImportOrder order(ImportRequest request) {
    String name = Reach.useDataset(request.dataset());
    Received received = request.received();
    ImportRequest.Options options = request.options();
    String economy = options.economy() == null ? null : Require.name("economy", options.economy());
    ImportOrder order =
        new ImportOrder(
            name,
            received.uploads(),
            mapping(name, received, options.month()),
            received.mapping() != null,
            options.skipBadRows(),
            economy,
            options.simulated(),
            Ledger.checked(options.ledgerBalance()),
            options.replace());
    Revisions.requireMayCreate(datasets, order);
    // Behind another import, the mapping that will apply is not known yet.
    if (order.mappingSent() || lanes.firstOpen(Datasets.lane(name)).isEmpty()) {
      datasets.findByName(name).ifPresent(dataset -> Revisions.checkFits(dataset, order));
      LoanFiles.check(
          received.files(),
          order.mapping().replacing(datasets.savedMapping(name)),
          earlierImports.precedent(name),
          FileLimits.DEFAULT);
    }
    return order;
  }

  ImportPreview preview(
      String name,
      Received received,
      @Nullable String month,
      int rows,
      boolean listQuestions,
      boolean replace,
      @Nullable Double ledgerBalance)
      throws IOException {
    Mapping mapping = mapping(name, received, month).replacing(datasets.savedMapping(name));
    Preview preview =
        LoanFiles.preview(
            received.files(),
            mapping,
            earlierImports.precedent(name),
            FileLimits.DEFAULT,
            rows,
            listQuestions);
    return ImportPreview.of(
        preview,
        controls.judge(
            name,
            received,
            mapping,
            !preview.records().isEmpty() || preview.questions().isEmpty(),
            replace,
            ledgerBalance));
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
