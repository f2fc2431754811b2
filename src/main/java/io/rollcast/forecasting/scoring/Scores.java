package io.rollcast.forecasting.scoring;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.model.Explanation;
import io.rollcast.engine.scoring.LoanScore;
import io.rollcast.engine.warning.Warning;
import io.rollcast.platform.warnings.Book;
import io.rollcast.platform.warnings.Ranked;
import io.rollcast.platform.warnings.RankedWarning;
import io.rollcast.platform.warnings.Ranker;
import io.rollcast.platform.web.LaterColumn;
import io.rollcast.platform.web.Tabular;
import io.rollcast.platform.web.problem.Problem;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One result for each loan, in the request's order. */
@JsonInclude(JsonInclude.Include.NON_NULL)
record Scores(
    String model,
    int version,
    String economy,
    int macroRevision,
    @Nullable String dataset,
    @Nullable Integer datasetRevision,
    List<Warning> warnings,
    List<Score> results)
    implements Tabular, Ranked {
  @Override
  public List<RankedWarning> rankedWarnings() {
    return Ranker.of(warnings, Book.of((long) results.size(), null, null));
  }

  /** A loan's probabilities, or the reason why it has none. */
  @JsonInclude(JsonInclude.Include.NON_NULL)
  record Score(
      @Nullable String loanId,
      @Nullable String month,
      @Nullable String state,
      List<Warning> warnings,
      @Nullable Map<String, Double> nextMonth,
      @Nullable Horizon horizon,
      @Nullable Explanation explanation,
      @Nullable Problem error,
      @LaterColumn @Nullable List<String> reasons) {

    static Score of(LoanScore score, @Nullable Integer months) {
      Refusal refusal = score.refusal();
      return new Score(
          score.loanId(),
          score.month(),
          score.state(),
          score.raised(),
          refusal == null ? score.nextStep() : null,
          refusal == null && months != null
              ? new Horizon(months, score.atHorizon(), score.reached())
              : null,
          score.explanation(),
          refusal == null ? null : Problem.of(refusal),
          score.reasons().isEmpty() ? null : score.reasons());
    }
  }

  @JsonInclude(JsonInclude.Include.NON_NULL)
  record Horizon(
      int months, Map<String, Double> distribution, @LaterColumn @Nullable Double reached) {}

  @Override
  public List<?> table() {
    return results;
  }
}
