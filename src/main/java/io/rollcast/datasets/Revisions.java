package io.rollcast.datasets;

import io.rollcast.datasets.formats.FileReading;
import io.rollcast.engine.Progress;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.Words;
import io.rollcast.engine.loan.TapeRules;
import io.rollcast.macro.Economies;
import io.rollcast.platform.HttpRefusal;
import io.rollcast.platform.Locks;
import java.time.Instant;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Adds revisions to datasets. Drafting and publishing happen in the caller's one transaction. */
@Component
class Revisions {
  /** The next revision of a dataset, which is locked until the transaction ends. */
  record Draft(DatasetRow dataset, int number, List<Integer> imports, Economies.Edition economy) {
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
  private final SegmentStore segments;
  private final Economies economies;
  private final Locks locks;

  Revisions(
      Datasets catalogue,
      DatasetRows datasets,
      RevisionRows revisions,
      SegmentStore segments,
      Economies economies,
      Locks locks) {
    this.catalogue = catalogue;
    this.datasets = datasets;
    this.revisions = revisions;
    this.segments = segments;
    this.economies = economies;
    this.locks = locks;
  }

  static String url(String dataset, int revision) {
    return "/datasets/" + dataset + "/imports/" + revision;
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
              + ". A mapping that is sent replaces the saved one, so give it the dataset's step, or"
              + " import into another dataset.");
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
    dataset.save(order.mapping());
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

  /** The inference over the draft's earlier imports and, if it is an import, its own tapes. */
  ExitInference inference(Draft draft, List<FileReading> files, @Nullable ImportedTapes tape) {
    List<RevisionRow> earlier =
        revisions.findByDatasetIdAndRevisionInOrderByRevision(draft.dataset().id, draft.imports());
    return new ExitInference(
        draft.dataset().stepMonths,
        Stream.concat(earlier.stream().map(row -> row.summary().tape()), Stream.ofNullable(tape))
            .filter(Objects::nonNull)
            .toList(),
        Stream.concat(
                earlier.stream().flatMap(row -> row.report().files().stream()), files.stream())
            .anyMatch(FileReading::holdsAgencyHistory));
  }

  /** Reads the draft's loans back to size them up, and shows each to {@code reader}. */
  Survey survey(Draft draft, TapeRules rules, Progress progress, LoanAssembler.LoanReader reader) {
    long expected =
        draft.dataset().revision == 0
            ? 0
            : catalogue.revision(draft.dataset().name, null).summary().loanMonths();
    Survey survey = new Survey(draft.economy());
    segments.read(
        draft.revision(Summary.expecting(expected, rules)),
        null,
        progress,
        (loan, earlier, added) -> {
          survey.add(loan);
          reader.accept(loan, earlier, added);
        });
    return survey;
  }

  /** The loans as surveyed under the rules that hold for them. */
  record Surveyed(Survey survey, ExitInference.Decision decision) {}

  /**
   * Surveys the loans again if a first survey, under the rules expected, has shown a partial tape.
   */
  Surveyed settle(
      Draft draft, ExitInference inference, TapeRules expected, Survey first, Progress progress) {
    ExitInference.Decision decision = inference.decide(first.absences());
    return new Surveyed(
        decision.rules().equals(expected)
            ? first
            : survey(draft, decision.rules(), progress, (loan, earlier, added) -> {}),
        decision);
  }

  /**
   * What an import or a withdrawal did.
   *
   * @param months those of the import's records
   * @param differences warnings of how it is read otherwise than the last import
   */
  record Change(
      List<String> fingerprints,
      @Nullable Integer withdrew,
      List<FileReading> files,
      ImportReport.Rows rows,
      BitSet months,
      @Nullable ImportedTapes tape,
      @Nullable Double ledgerBalance,
      List<String> differences) {

    static Change withdrawal(int withdrew) {
      return new Change(
          List.of(),
          withdrew,
          List.of(),
          ImportReport.Rows.NONE,
          new BitSet(),
          null,
          null,
          List.of());
    }
  }

  ImportReport publish(Draft draft, Surveyed surveyed, Change change) {
    Survey survey = surveyed.survey();
    Summary summary = survey.summary(surveyed.decision().rules(), change.tape());
    Quality quality = survey.quality();
    Reconciliation reconciliation =
        survey
            .movements()
            .reconcile(
                change.months().nextSetBit(0),
                change.months().length() - 1,
                change.ledgerBalance());
    List<String> warnings = new ArrayList<>(change.differences());
    if (reconciliation != null) {
      warnings.addAll(
          Ledger.warnings(
              reconciliation.to(), reconciliation.closing().balance(), change.ledgerBalance()));
      warnings.addAll(ExitWarnings.of(reconciliation, surveyed.decision().doubts()));
    } else if (change.ledgerBalance() != null) {
      warnings.add("These files have no monthly records, so ledgerBalance was not used.");
    }
    warnings.addAll(
        ImportWarnings.of(change.files(), change.rows(), summary, quality, survey.runningTotals()));
    ImportReport report =
        new ImportReport(
            draft.dataset().name,
            draft.number(),
            Instant.now(),
            change.withdrew(),
            change.files(),
            change.rows(),
            summary.loans(),
            summary.loanMonths(),
            summary.firstMonth(),
            summary.lastMonth(),
            warnings,
            reconciliation,
            summary.readiness(),
            quality);
    revisions.save(new RevisionRow(draft.revision(summary), change.fingerprints(), report));
    draft.dataset().revision = draft.number();
    return report;
  }

  private List<Integer> importsInForce(DatasetRow dataset) {
    return dataset.revision == 0 ? List.of() : catalogue.revision(dataset.name, null).imports();
  }

  private Draft draft(DatasetRow dataset, List<Integer> imports) {
    return new Draft(
        dataset,
        dataset.revision + 1,
        imports,
        economies.load(economies.pin(dataset.economy, null)));
  }
}
