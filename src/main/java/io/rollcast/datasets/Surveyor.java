package io.rollcast.datasets;

import io.rollcast.datasets.formats.FileReading;
import io.rollcast.datasets.quality.ExitInference;
import io.rollcast.datasets.quality.Survey;
import io.rollcast.datasets.revision.ImportedTapes;
import io.rollcast.datasets.revision.Summary;
import io.rollcast.datasets.store.LoanAssembler;
import io.rollcast.datasets.store.SegmentStore;
import io.rollcast.engine.Progress;
import io.rollcast.engine.loan.TapeRules;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Reads a draft revision's loans back, and settles which of their exits are inferred. */
@Component
class Surveyor {
  /** The loans as surveyed under the rules that hold for them. */
  record Surveyed(Survey survey, ExitInference.Decision decision) {}

  private final Datasets catalogue;
  private final RevisionRows revisions;
  private final SegmentStore segments;

  Surveyor(Datasets catalogue, RevisionRows revisions, SegmentStore segments) {
    this.catalogue = catalogue;
    this.revisions = revisions;
    this.segments = segments;
  }

  /** The inference over the draft's earlier imports and, if it is an import, its own tapes. */
  ExitInference inference(
      Revisions.Draft draft, List<FileReading> files, @Nullable ImportedTapes tape) {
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
  Survey survey(
      Revisions.Draft draft, TapeRules rules, Progress progress, LoanAssembler.LoanReader reader) {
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

  /**
   * Surveys the loans again if a first survey, under the rules expected, has shown a partial tape.
   */
  Surveyed settle(
      Revisions.Draft draft,
      ExitInference inference,
      TapeRules expected,
      Survey first,
      Progress progress) {
    ExitInference.Decision decision = inference.decide(first.absences());
    return new Surveyed(
        decision.rules().equals(expected)
            ? first
            : survey(draft, decision.rules(), progress, (loan, earlier, added) -> {}),
        decision);
  }
}
