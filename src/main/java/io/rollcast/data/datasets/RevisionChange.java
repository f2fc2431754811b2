package io.rollcast.data.datasets;

import io.rollcast.data.datasets.formats.FileReading;
import io.rollcast.data.datasets.imports.ImportWarnings;
import io.rollcast.data.datasets.quality.ExitWarnings;
import io.rollcast.data.datasets.quality.Survey;
import io.rollcast.data.datasets.revision.ImportReport;
import io.rollcast.data.datasets.revision.ImportedTapes;
import io.rollcast.data.datasets.revision.Ledger;
import io.rollcast.data.datasets.revision.Quality;
import io.rollcast.data.datasets.revision.Reconciliation;
import io.rollcast.data.datasets.revision.Summary;
import io.rollcast.engine.Months;
import io.rollcast.engine.control.Controls;
import io.rollcast.engine.warning.ImportMessage;
import io.rollcast.engine.warning.Warning;
import java.time.Instant;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What an import or a withdrawal did.
 *
 * @param months those of the import's records
 * @param differences warnings of how it departs from earlier imports
 */
record RevisionChange(
    List<String> fingerprints,
    @Nullable Integer withdrew,
    List<FileReading> files,
    ImportReport.Rows rows,
    BitSet months,
    @Nullable ImportedTapes tape,
    @Nullable Double ledgerBalance,
    List<Warning> differences) {

  static RevisionChange withdrawal(int withdrew) {
    return new RevisionChange(
        List.of(),
        withdrew,
        List.of(),
        ImportReport.Rows.NONE,
        new BitSet(),
        null,
        null,
        List.of());
  }

  ImportReport report(Revisions.Draft draft, Surveyor.Surveyed surveyed, Summary summary) {
    Survey survey = surveyed.survey();
    Quality quality = survey.quality();
    Reconciliation reconciliation =
        survey.movements().reconcile(months.nextSetBit(0), months.length() - 1, ledgerBalance);
    List<Warning> warnings = new ArrayList<>(differences);
    Controls controls = draft.dataset().policy().controls();
    Ledger.control(controls, reconciliation);
    survey.judge(controls);
    if (reconciliation == null && ledgerBalance != null) {
      warnings.add(ImportMessage.LEDGER_NOT_USED.say());
    }
    warnings.addAll(controls.warnings());
    Reconciliation affected = affected(survey);
    if (affected != null) {
      warnings.addAll(ExitWarnings.of(affected, surveyed.decision()));
      warnings.addAll(survey.ledgerWarnings(affected));
    }
    warnings.addAll(ImportWarnings.of(files, rows, summary, quality, survey));
    return new ImportReport(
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
        warnings,
        reconciliation,
        summary.readiness(),
        quality,
        controls.list(),
        summary.tapeRules().replacedBy(draft.number()).stream().map(Months::format).toList());
  }

  /** A tape that comes late also shows which loans the one after it lacks. */
  private @Nullable Reconciliation affected(Survey survey) {
    if (months.isEmpty()) {
      return withdrew == null
          ? null
          : survey.movements().reconcile(Months.EARLIEST, Months.LATEST, null);
    }
    int last = months.length() - 1;
    int next = survey.absences().nextReported(last);
    return survey
        .movements()
        .reconcile(months.nextSetBit(0), next == Months.NONE ? last : next, null);
  }
}
