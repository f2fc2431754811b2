package io.rollcast.data.datasets;

import io.rollcast.data.datasets.formats.FileReading;
import io.rollcast.data.datasets.quality.ExitInference;
import io.rollcast.data.datasets.quality.ParallelSurvey;
import io.rollcast.data.datasets.quality.Survey;
import io.rollcast.data.datasets.revision.ImportedTapes;
import io.rollcast.data.datasets.revision.Summary;
import io.rollcast.data.datasets.store.SegmentStore;
import io.rollcast.engine.Progress;
import io.rollcast.engine.compute.Workers;
import io.rollcast.engine.control.tape.TapeTally;
import io.rollcast.engine.loan.TapeRules;
import io.rollcast.platform.executor.segments.LoanAssembler;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Reads a draft revision's loans back, and settles which of their exits are inferred. */
@Component
class Surveyor {
  /** The loans as surveyed under the rules that hold for them. */
  record Surveyed(Survey survey, ExitInference.Decision decision) {}

  private final Datasets catalogue;
  private final ImportsInForce imports;
  private final SegmentStore segments;
  private final Workers workers;

  Surveyor(Datasets catalogue, ImportsInForce imports, SegmentStore segments, Workers workers) {
    this.workers = workers;
    this.catalogue = catalogue;
    this.imports = imports;
    this.segments = segments;
  }

  /** The inference over the draft's earlier imports and, if it is an import, its own tapes. */
  ExitInference inference(
      Revisions.Draft draft, List<FileReading> files, @Nullable ImportedTapes tape) {
    List<ImportsInForce.Import> earlier =
        imports.of(draft.dataset()).stream()
            .filter(each -> draft.imports().contains(each.revision()))
            .toList();
    return new ExitInference(
        draft.dataset().stepMonths,
        Stream.concat(earlier.stream().map(ImportsInForce.Import::tape), Stream.ofNullable(tape))
            .filter(Objects::nonNull)
            .toList(),
        Stream.concat(earlier.stream().flatMap(row -> row.files().stream()), files.stream())
            .anyMatch(FileReading::holdsAgencyHistory));
  }

  /** Reads the draft's loans back to size them up, and shows each to {@code reader}. */
  Survey survey(
      Revisions.Draft draft,
      TapeRules rules,
      @Nullable TapeTally tape,
      Progress progress,
      Consumer<LoanAssembler.Loan> reader) {
    long expected =
        draft.dataset().revision == 0
            ? 0
            : catalogue.revision(draft.dataset().name, null).summary().loanMonths();
    ParallelSurvey survey = new ParallelSurvey(draft.economy(), tape, workers);
    segments.readDraft(
        draft.revision(Summary.expecting(expected, rules)),
        progress,
        loan -> {
          if (!loan.segments().isEmpty()) {
            survey.add(loan.history());
          }
          reader.accept(loan);
        });
    return survey.finish();
  }

  /**
   * Surveys the loans again if a first survey, under the rules expected, has shown a partial tape
   * or a ledger that is kept another way.
   */
  Surveyed settle(
      Revisions.Draft draft,
      ExitInference inference,
      TapeRules expected,
      Survey first,
      Progress progress) {
    ExitInference.Decision decision = first.withLedger(inference.decide(first.absences()));
    return new Surveyed(
        decision.rules().equals(expected)
            ? first
            : survey(draft, decision.rules(), first.emptyTally(), progress, loan -> {}),
        decision);
  }
}
