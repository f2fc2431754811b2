package io.rollcast.datasets;

import io.rollcast.datasets.formats.FileReading;
import io.rollcast.jobs.Upload;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.springframework.stereotype.Component;

/** What a dataset's imports in force say about a new one. */
@Component
class EarlierImports {
  private final Datasets catalogue;
  private final DatasetRows datasets;
  private final RevisionRows revisions;

  EarlierImports(Datasets catalogue, DatasetRows datasets, RevisionRows revisions) {
    this.catalogue = catalogue;
    this.datasets = datasets;
    this.revisions = revisions;
  }

  /** The order as it stands now that its turn has come; refuses one that does not fit. */
  ImportOrder settle(ImportOrder asked) {
    ImportOrder order = asked.under(datasets.savedMapping(asked.dataset()));
    datasets.findByName(order.dataset()).ifPresent(dataset -> Revisions.checkFits(dataset, order));
    return order;
  }

  /** The import in force by which every one of the files had been loaded, if there is one. */
  OptionalInt alreadyImported(ImportOrder order) {
    List<Upload> waiting = new ArrayList<>(order.uploads());
    for (RevisionRow earlier : inForce(order.dataset())) {
      List<String> known = List.of(earlier.files);
      // Rows skipped before must fail an import that allows none, and may load under a new mapping.
      boolean whole = earlier.report().rows().rejected() == 0;
      waiting.removeIf(
          upload ->
              ((whole || order.skipBadRows()) && known.contains(order.asMapped(upload)))
                  || (whole && !order.mappingSent() && known.contains(order.asSent(upload))));
      if (waiting.isEmpty()) {
        return OptionalInt.of(earlier.revision);
      }
    }
    return OptionalInt.empty();
  }

  /** Warnings of how this import is read otherwise than the last. Ask before it is drafted. */
  List<String> differences(ImportOrder order, List<FileReading> readings) {
    List<FileReading> lastTapes = List.of();
    for (RevisionRow earlier : inForce(order.dataset())) {
      List<FileReading> tapes = Drift.tapes(earlier.report().files());
      lastTapes = tapes.isEmpty() ? lastTapes : tapes;
    }
    List<String> warnings =
        new ArrayList<>(Drift.ofMapping(datasets.savedMapping(order.dataset()), order.mapping()));
    warnings.addAll(Drift.ofColumns(lastTapes, Drift.tapes(readings)));
    return warnings;
  }

  private List<RevisionRow> inForce(String name) {
    return datasets
        .findByName(name)
        .map(
            dataset ->
                revisions.findByDatasetIdAndRevisionInOrderByRevision(
                    dataset.id, catalogue.revision(name, null).imports()))
        .orElse(List.of());
  }
}
