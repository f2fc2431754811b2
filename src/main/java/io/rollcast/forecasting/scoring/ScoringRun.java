package io.rollcast.forecasting.scoring;

import io.rollcast.engine.warning.Warning;
import io.rollcast.platform.warnings.Book;
import io.rollcast.platform.warnings.Ranked;
import io.rollcast.platform.warnings.RankedWarning;
import io.rollcast.platform.warnings.Ranker;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What a run scored. Each loan's probabilities are at {@code loansUrl}. */
record ScoringRun(
    UUID id,
    String model,
    int version,
    String dataset,
    int datasetRevision,
    String economy,
    int macroRevision,
    String asOf,
    @Nullable Integer horizonMonths,
    long scored,
    long notScored,
    List<Warning> warnings,
    String loansUrl,
    @Nullable String reach,
    @Nullable String rankBy,
    @Nullable List<String> columns,
    @Nullable PreviousList previous)
    implements Ranked {

  /** The run that {@code reachedBefore} is from. */
  record PreviousList(UUID id, int version, int datasetRevision, String asOf) {}

  @Override
  public List<RankedWarning> rankedWarnings() {
    return Ranker.of(warnings, Book.of(scored + notScored, null, asOf));
  }
}
