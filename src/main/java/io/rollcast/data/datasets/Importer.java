package io.rollcast.data.datasets;

import io.micrometer.core.instrument.MeterRegistry;
import io.rollcast.data.datasets.formats.FileReading;
import io.rollcast.data.datasets.imports.ChunkSorter;
import io.rollcast.data.datasets.imports.Drift;
import io.rollcast.data.datasets.imports.ImportOrder;
import io.rollcast.data.datasets.imports.ImportRows;
import io.rollcast.data.datasets.imports.LeftStanding;
import io.rollcast.data.datasets.imports.LoanBatch;
import io.rollcast.data.datasets.imports.LoanFiles;
import io.rollcast.data.datasets.imports.RejectedRows;
import io.rollcast.data.datasets.imports.Replacement;
import io.rollcast.data.datasets.imports.Restatement;
import io.rollcast.data.datasets.quality.ExitInference;
import io.rollcast.data.datasets.quality.ParallelSurvey;
import io.rollcast.data.datasets.quality.Survey;
import io.rollcast.data.datasets.revision.ImportReport;
import io.rollcast.data.datasets.revision.ImportedTapes;
import io.rollcast.data.datasets.store.SegmentStore;
import io.rollcast.engine.Progress;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.compute.Workers;
import io.rollcast.engine.control.tape.TapeTally;
import io.rollcast.engine.loan.HistorySegment;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.loan.TapeRules;
import io.rollcast.engine.warning.Warning;
import io.rollcast.platform.Memory;
import io.rollcast.platform.Scratch;
import io.rollcast.platform.files.FileLimits;
import io.rollcast.platform.files.InputFile;
import io.rollcast.platform.jobs.JobKind;
import io.rollcast.platform.jobs.JobRun;
import io.rollcast.platform.jobs.uploads.Upload;
import io.rollcast.platform.jobs.uploads.Uploads;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.UUID;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The import job: reads and sorts the files, then stores them as one revision, or not at all. */
@Component
public class Importer implements JobKind<ImportRequest, ImportOrder> {
  /** What the sorters hold before they spill to disk: of rows, and of rejected rows. */
  private static final long SORT_BYTES =
      Math.min(256 * Memory.MB, Runtime.getRuntime().maxMemory() / 10);

  private static final long REJECTED_SORT_BYTES = SORT_BYTES / 4;

  private final ImportPlanner planner;
  private final Uploads uploads;
  private final Scratch scratch;
  private final EarlierImports earlierImports;
  private final Revisions revisions;
  private final Surveyor surveyor;
  private final SegmentStore segments;
  private final RejectedRows rejectedRows;
  private final MeterRegistry meters;
  private final Workers workers;

  Importer(
      ImportPlanner planner,
      Uploads uploads,
      Scratch scratch,
      EarlierImports earlierImports,
      Revisions revisions,
      Surveyor surveyor,
      SegmentStore segments,
      RejectedRows rejectedRows,
      MeterRegistry meters,
      Workers workers) {
    this.workers = workers;
    this.planner = planner;
    this.meters = meters;
    this.uploads = uploads;
    this.scratch = scratch;
    this.earlierImports = earlierImports;
    this.revisions = revisions;
    this.surveyor = surveyor;
    this.segments = segments;
    this.rejectedRows = rejectedRows;
  }

  @Override
  public String kind() {
    return "import";
  }

  @Override
  public Class<ImportOrder> workType() {
    return ImportOrder.class;
  }

  @Override
  public String lane(ImportRequest request) {
    return Datasets.lane(request.dataset());
  }

  @Override
  public Object identity(ImportRequest request) {
    return Arrays.asList(
        request.received().hashes(), request.received().mapping(), request.options());
  }

  @Override
  public ImportOrder plan(UUID id, ImportRequest request) {
    ImportOrder order = planner.order(request);
    uploads.store(id, request.received());
    return order;
  }

  @Override
  public void run(ImportOrder asked, JobRun run) throws IOException {
    ImportOrder order = earlierImports.settle(asked);
    OptionalInt earlier = earlierImports.alreadyImported(order);
    if (earlier.isPresent()) {
      run.succeed(
          () ->
              JobRun.Result.earlier(
                  Revisions.url(order.dataset(), earlier.getAsInt()),
                  "Already imported as revision "
                      + earlier.getAsInt()
                      + "; nothing changed"
                      + (order.replaces()
                          ? ""
                          : ". To put them in place of later files, add replace=true")
                      + (order.ledgerBalance() == null
                          ? ""
                          : ". GET the dataset's reconciliation to tie it to ledgerBalance")));
      return;
    }
    long sent = order.uploads().stream().mapToLong(Upload::bytes).sum();
    Memory.allow(
        Math.min(SORT_BYTES + REJECTED_SORT_BYTES, FileLimits.DEFAULT.expansionRatio() * sent));
    try (Scratch.Directory directory = scratch.open()) {
      List<InputFile> files =
          uploads.fetch(run, order.uploads(), directory.path(), run.part(0, 0.05));
      Runnable sorting = () -> run.report(0, "Sorting rows");
      RejectedRows.Collector rejected =
          new RejectedRows.Collector(
              new ChunkSorter(directory.path(), REJECTED_SORT_BYTES, sorting));
      ImportRows rows =
          new ImportRows(
              new ChunkSorter(directory.path(), SORT_BYTES, sorting),
              order.skipBadRows() ? rejected : null,
              workers);
      Progress reading = run.part(0.05, 0.65);
      List<FileReading> readings;
      try (rows) {
        readings =
            LoanFiles.read(
                files,
                order.mapping(),
                earlierImports.precedent(order.dataset()),
                FileLimits.DEFAULT,
                rows,
                fraction -> reading.report(fraction, "Reading the files"));
      }
      run.succeed(() -> store(order, rows, rejected, readings, run.part(0.65, 1)));
      meters.counter("rollcast.import.rows", "outcome", "loaded").increment((double) rows.loaded());
      meters
          .counter("rollcast.import.rows", "outcome", "rejected")
          .increment((double) rejected.count());
      meters.counter("rollcast.import.bytes").increment((double) sent);
    }
  }

  private JobRun.Result store(
      ImportOrder order,
      ImportRows rows,
      RejectedRows.Collector rejected,
      List<FileReading> readings,
      Progress progress) {
    List<Warning> differences = new ArrayList<>(earlierImports.differences(order, readings));
    boolean answers = earlierImports.answers(order);
    int step = order.mapping().stepMonths();
    Restatement restatement =
        new Restatement(step, earlierImports.remapped(order.dataset(), readings));
    Revisions.Draft draft = revisions.draftImport(order);
    TapeRules expected =
        surveyor
            .inference(draft, readings, tapes(order, draft, rows, readings, answers))
            .expected();
    // A first import is surveyed as it is stored; a later one must be read back with the others.
    ParallelSurvey asStored =
        draft.imports().size() == 1
            ? new ParallelSurvey(draft.economy(), TapeTally.ofImport(rows.months()), workers)
            : null;
    write(draft, rows, expected, asStored, progress.part(0, asStored == null ? 0.5 : 0.95));
    Survey survey = asStored == null ? null : asStored.finish();
    if (rows.loaded() == 0) {
      throw new Refusal(
          "no-rows",
          "The files hold no row that can be loaded."
              + (rejected.count() == 0 ? "" : " The first fault: " + rejected.firstFault()));
    }
    if (survey == null) {
      LeftStanding standing = new LeftStanding(rows.months().length() - 1, step);
      Replacement replacement = new Replacement(rows.months(), step);
      survey =
          surveyor.survey(
              draft,
              expected,
              TapeTally.ofImport(rows.months()),
              progress.part(0.5, 0.95),
              loan -> {
                restatement.add(loan.history(), loan.earlier(), loan.added());
                if (order.replaces()) {
                  replacement.add(loan.history(), loan.earlier(), loan.added());
                } else {
                  standing.add(loan.history(), loan.earlier(), loan.added());
                }
              });
      replacement.refuseStrayRows();
      differences.addAll(replacement.warnings());
      differences.addAll(standing.warnings());
    }
    // Rows that conflict come to light only as they are stored.
    ImportedTapes tapes = tapes(order, draft, rows, readings, answers);
    ExitInference inference = surveyor.inference(draft, readings, tapes);
    String url = Revisions.url(order.dataset(), draft.number());
    RevisionChange change =
        new RevisionChange(
            order.fingerprints(),
            null,
            readings,
            rows.counts(url + "/rejected", restatement),
            rows.months(),
            tapes,
            order.ledgerBalance(),
            differences);
    ImportReport report =
        revisions.publish(
            draft,
            surveyor.settle(draft, inference, expected, survey, progress.part(0.95, 1)),
            change);
    rejectedRows.store(draft.dataset().id, draft.number(), rejected);
    return JobRun.Result.warning(url, report.warnings());
  }

  private void write(
      Revisions.Draft draft,
      ImportRows rows,
      TapeRules rules,
      @Nullable ParallelSurvey survey,
      Progress progress) {
    int step = draft.dataset().stepMonths;
    BiFunction<String, List<HistorySegment>, LoanHistory> histories = rules.histories(step);
    segments.write(
        writer ->
            rows.forEachLoan(
                progress,
                () -> new LoanBatch(draft.dataset().id, draft.number(), step),
                batch -> {
                  writer.accept(batch.tuples());
                  if (survey != null) {
                    batch.forEach((loanId, cut) -> survey.add(histories.apply(loanId, cut)));
                  }
                }));
  }

  /** Null if the files hold no tape of a month's loans. */
  private static @Nullable ImportedTapes tapes(
      ImportOrder order,
      Revisions.Draft draft,
      ImportRows rows,
      List<FileReading> readings,
      boolean confirmed) {
    boolean none =
        Drift.tapes(readings).isEmpty() || Boolean.TRUE.equals(order.mapping().eventRows());
    if (order.replaces() && rows.loaded() > 0 && (none || rows.months().isEmpty())) {
      throw new Refusal(
          "nothing-to-replace",
          "replace needs a tape, which lists the whole book in a month. These files hold only"
              + " standing fields, event rows or an agency's history. Leave replace out, and their"
              + " rows correct the earlier ones.");
    }
    if (none) {
      return null;
    }
    ImportedTapes tapes =
        ImportedTapes.of(
            rows.months().stream().boxed().toList(),
            rows.incompleteMonths().stream().boxed().toList(),
            order.mapping().vanishing(),
            confirmed,
            readings.stream().anyMatch(FileReading::codesEveryExit));
    return order.replaces() ? tapes.replacingAs(draft.number()) : tapes;
  }
}
