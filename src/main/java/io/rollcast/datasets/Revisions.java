package io.rollcast.datasets;

import io.rollcast.datasets.formats.FileReading;
import io.rollcast.datasets.formats.Mapping;
import io.rollcast.engine.Progress;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.Words;
import io.rollcast.macro.Economies;
import io.rollcast.platform.HttpRefusal;
import io.rollcast.platform.Locks;
import io.rollcast.platform.Stored;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Adds revisions to datasets. Drafting and publishing happen in the caller's one transaction. */
@Component
class Revisions {
  /** The next revision of a dataset, which is locked until the transaction ends. */
  record Draft(DatasetRow dataset, int number, List<Integer> imports, Survey survey) {
    Revision revision(Summary summary) {
      return new Revision(
          dataset.id,
          dataset.name,
          number,
          imports,
          dataset.stepMonths,
          dataset.economy,
          dataset.simulated,
          summary);
    }
  }

  private final Datasets catalogue;
  private final DatasetRows datasets;
  private final RevisionRows revisions;
  private final Economies economies;
  private final Locks locks;

  Revisions(
      Datasets catalogue,
      DatasetRows datasets,
      RevisionRows revisions,
      Economies economies,
      Locks locks) {
    this.catalogue = catalogue;
    this.datasets = datasets;
    this.revisions = revisions;
    this.economies = economies;
    this.locks = locks;
  }

  static String url(String dataset, int revision) {
    return "/datasets/" + dataset + "/imports/" + revision;
  }

  /** The import in force by which every one of the files had been loaded, if there is one. */
  OptionalInt alreadyImported(ImportOrder order) {
    DatasetRow dataset = datasets.findByName(order.dataset()).orElse(null);
    if (dataset != null && (order.economy() == null || order.economy().equals(dataset.economy))) {
      Set<String> waiting = new HashSet<>(order.fingerprints());
      for (RevisionRow earlier :
          revisions.findByDatasetIdAndRevisionInOrderByRevision(
              dataset.id, importsInForce(dataset))) {
        // Rows skipped before must fail an import that allows none.
        if (order.skipBadRows() || earlier.report().rows().rejected() == 0) {
          Arrays.stream(earlier.files).forEach(waiting::remove);
        }
        if (waiting.isEmpty()) {
          return OptionalInt.of(earlier.revision);
        }
      }
    }
    return OptionalInt.empty();
  }

  /** Refuses an import that does not belong with the dataset's loans. */
  static void checkFits(DatasetRow dataset, ImportOrder order) {
    if (dataset.stepMonths != order.mapping().stepMonths()) {
      throw new Refusal(
          "step-mismatch",
          "The dataset "
              + dataset.name
              + " has a step of "
              + Words.count(dataset.stepMonths, "month")
              + ", and this import's mapping "
              + order.mapping().stepMonths()
              + ". Import it into a dataset of its own.");
    }
    if (order.economy() != null && !order.economy().equals(dataset.economy)) {
      throw new Refusal(
          "economy-mismatch",
          "The dataset "
              + dataset.name
              + " belongs to the economy "
              + dataset.economy
              + ". Leave economy out here; a training request can name another.");
    }
    if (dataset.simulated && !order.simulated()) {
      throw HttpRefusal.conflict(
          "simulated-dataset",
          "The dataset "
              + dataset.name
              + " holds the demo's simulated loans. Import yours under another name.");
    }
  }

  Draft draftImport(ImportOrder order) {
    locks.hold(Datasets.lane(order.dataset()));
    DatasetRow dataset =
        datasets
            .findByName(order.dataset())
            .orElseGet(
                () ->
                    datasets.save(
                        new DatasetRow(
                            order.dataset(),
                            order.mapping().stepMonths(),
                            Objects.requireNonNullElse(order.economy(), Economies.DEFAULT),
                            order.simulated())));
    checkFits(dataset, order);
    Mapping saved = order.mapping().forNextImport();
    dataset.mapping = saved.equals(Mapping.NONE) ? null : Stored.write(saved);
    List<Integer> imports = new ArrayList<>(importsInForce(dataset));
    imports.add(dataset.revision + 1);
    return draft(dataset, imports);
  }

  Draft draftWithdrawal(String name, int withdrawn) {
    locks.hold(Datasets.lane(name));
    DatasetRow dataset = catalogue.row(name);
    return draft(dataset, without(catalogue.revision(name, null), withdrawn));
  }

  /** A revision's imports less one; refuses one that is not in force. */
  static List<Integer> without(Revision latest, int withdrawn) {
    if (!latest.imports().contains(withdrawn)) {
      throw HttpRefusal.notFound(
          "import",
          "Revision "
              + withdrawn
              + " of "
              + latest.name()
              + " is not an import in force. Those in force: "
              + latest.imports()
              + ".");
    }
    return latest.imports().stream().filter(each -> each != withdrawn).toList();
  }

  /** Reads the draft's loans back, to size them up. */
  void survey(Draft draft, Progress progress) {
    Summary before = catalogue.revision(draft.dataset().name, null).summary();
    catalogue.loans(draft.revision(before)).forEach(progress, draft.survey()::add);
  }

  void publish(
      Draft draft,
      List<String> fingerprints,
      @Nullable Integer withdrew,
      List<FileReading> files,
      ImportReport.Rows rows) {
    Summary summary = draft.survey().summary();
    Quality quality = draft.survey().quality();
    ImportReport report =
        new ImportReport(
            draft.dataset().name,
            draft.number(),
            Instant.now(),
            withdrew,
            files,
            rows,
            summary.loans(),
            summary.loanMonths(),
            summary.firstMonth(),
            summary.lastMonth(),
            warnings(files, rows, summary, quality),
            quality);
    revisions.save(new RevisionRow(draft.revision(summary), fingerprints, report));
    draft.dataset().revision = draft.number();
  }

  private static List<String> warnings(
      List<FileReading> files, ImportReport.Rows rows, Summary summary, Quality quality) {
    List<String> warnings = new ArrayList<>();
    files.forEach(
        file -> file.warnings().forEach(warning -> warnings.add(file.file() + ": " + warning)));
    if (rows.rejected() > 0) {
      warnings.add(
          "Left out as bad: "
              + Words.count(rows.rejected(), "row")
              + ". See "
              + rows.rejectedUrl()
              + ".");
    }
    rows.outOfRange()
        .forEach(
            (field, count) ->
                warnings.add(
                    field
                        + " is out of range in "
                        + Words.count(count, "row")
                        + ", and was stored as unknown."));
    if (summary.loans() == 0) {
      warnings.add("The dataset has no monthly records yet.");
    } else if (2 * quality.unknownStatus().count() > summary.loanMonths()) {
      warnings.add("Most records have no known status, so they give no transitions.");
    }
    return warnings;
  }

  private List<Integer> importsInForce(DatasetRow dataset) {
    return dataset.revision == 0 ? List.of() : catalogue.revision(dataset.name, null).imports();
  }

  private Draft draft(DatasetRow dataset, List<Integer> imports) {
    return new Draft(
        dataset,
        dataset.revision + 1,
        imports,
        new Survey(economies.load(economies.pin(dataset.economy, null))));
  }
}
