package io.rollcast.modelling.validations;

import io.rollcast.engine.validation.AssumptionTests;
import io.rollcast.engine.validation.Backtest;
import io.rollcast.engine.validation.FitStatistics;
import io.rollcast.engine.validation.LossValidation;
import io.rollcast.engine.validation.tally.Breakdown;
import io.rollcast.engine.validation.tally.Contest;
import io.rollcast.engine.validation.tally.Evaluation;
import io.rollcast.engine.validation.tally.Stability;
import io.rollcast.engine.validation.verdict.Conclusion;
import io.rollcast.engine.validation.verdict.Section;
import io.rollcast.engine.validation.verdict.Thresholds;
import io.rollcast.engine.validation.verdict.Verdict;
import io.rollcast.engine.warning.Warning;
import io.rollcast.modelling.models.ModelVersion;
import io.rollcast.modelling.models.TrainingRequest;
import io.rollcast.platform.warnings.Book;
import io.rollcast.platform.warnings.Ranked;
import io.rollcast.platform.warnings.RankedWarning;
import io.rollcast.platform.warnings.Ranker;
import io.rollcast.platform.web.Tabular;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A model's predictions against what happened. With a split, the figures are the held-out ones. */
public record Validation(
    UUID id,
    String model,
    int version,
    Verdict verdict,
    String summary,
    String dataset,
    int datasetRevision,
    String economy,
    int macroRevision,
    @Nullable String from,
    @Nullable String to,
    @Nullable Split split,
    @Schema(
            allowableValues = {
              "in-sample",
              "held-out-loans",
              "out-of-time",
              "k-fold",
              "other-dataset",
              "unverified",
              "not-trained"
            })
        String sample,
    List<Warning> warnings,
    List<Section> sections,
    long loans,
    long observations,
    double logLoss,
    double brier,
    List<Evaluation.FromState> states,
    Contest benchmark,
    @Nullable String against,
    @Nullable Contest comparison,
    List<Breakdown> segments,
    @Nullable Backtest backtest,
    @Nullable LossValidation losses,
    List<FitStatistics> fit,
    AssumptionTests assumptions,
    List<Stability> drift,
    @Nullable Evaluation inSample,
    Thresholds thresholds,
    String family,
    TrainingRequest specification,
    ModelVersion.Provenance provenance,
    Instant createdAt,
    String createdBy)
    implements Tabular, Ranked {
  @Override
  public List<RankedWarning> rankedWarnings() {
    return Ranker.of(warnings, Book.of(loans, null, null).withRows(observations));
  }

  /** The sections that have something to say. Not reacting to stress is a finding. */
  public List<Section> judged() {
    return sections.stream()
        .filter(each -> saysSomething(each.name(), each.verdict().toString()))
        .toList();
  }

  /** The same test, of a section as the API gives it. */
  public static boolean saysSomething(String section, String verdict) {
    return !verdict.equals(Verdict.NOT_ENOUGH_DATA.toString()) || section.equals(Conclusion.STRESS);
  }

  /** The others, which had too little data. */
  public List<Section> unjudged() {
    List<Section> judged = judged();
    return sections.stream().filter(each -> !judged.contains(each)).toList();
  }

  private record Row(
      String sample,
      String from,
      long observations,
      String to,
      long events,
      double predicted,
      double observed,
      double observedLower,
      double observedUpper,
      double counting,
      @Nullable Double actualToExpected,
      double logLoss,
      double brier,
      @Nullable Double auc,
      @Nullable Double ks,
      double jeffreysP,
      double binomialP) {}

  @Override
  public List<?> table() {
    return Stream.concat(
            rows(sample, states),
            rows(Overlap.IN_SAMPLE, inSample == null ? List.of() : inSample.states()))
        .toList();
  }

  private static Stream<Row> rows(String sample, List<Evaluation.FromState> states) {
    return states.stream()
        .flatMap(
            state ->
                state.moves().stream()
                    .map(
                        move ->
                            new Row(
                                sample,
                                state.from(),
                                state.observations(),
                                move.to(),
                                move.events(),
                                move.predicted(),
                                move.observed(),
                                move.observedInterval().lower(),
                                move.observedInterval().upper(),
                                move.counting().predicted(),
                                move.actualToExpected(),
                                move.logLoss(),
                                move.brier(),
                                move.auc(),
                                move.ks(),
                                move.jeffreysP(),
                                move.binomialP())));
  }
}
