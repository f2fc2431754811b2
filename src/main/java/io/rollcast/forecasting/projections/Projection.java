package io.rollcast.forecasting.projections;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.rollcast.engine.book.Exclusion;
import io.rollcast.engine.warning.Warning;
import io.rollcast.platform.warnings.Book;
import io.rollcast.platform.warnings.RankedWarning;
import io.rollcast.platform.warnings.Ranker;
import io.rollcast.platform.web.SeveralTables;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A portfolio's expected state, month by month. */
public record Projection(
    UUID id,
    String model,
    int version,
    @Nullable String dataset,
    @Nullable Integer datasetRevision,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String countTable,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Integer countTableRevision,
    String economy,
    int macroRevision,
    @Nullable String scenario,
    @Nullable Integer scenarioRevision,
    boolean shiftScenario,
    @Nullable Boolean followHistory,
    @Nullable String asOf,
    String covariates,
    List<ProjectionRequest.MoveMultiplier> multipliers,
    ProjectionRequest.@Nullable Intervals intervals,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable SimulationRequest simulation,
    List<String> states,
    List<Warning> warnings,
    List<RankedWarning> rankedWarnings,
    List<Exclusion> excluded,
    @Nullable String loansUrl,
    List<ProjectedMonth> months,
    List<ProjectedSegment> segments)
    implements SeveralTables {

  /** A projection that was stored with no ranking is ranked from its text. */
  public Projection {
    if (rankedWarnings == null) {
      rankedWarnings = Ranker.of(warnings, book(months).withMeasured(Map.of(), excluded));
    }
  }

  /** As it opens. */
  static Book book(List<ProjectedMonth> months) {
    ProjectedMonth opening = months.get(0);
    double balance = sum(opening.balance());
    return Book.of(
        Math.round(sum(opening.loans())), balance > 0 ? (Double) balance : null, opening.month());
  }

  private static double sum(Map<String, Double> byState) {
    return byState.values().stream().mapToDouble(Double::doubleValue).sum();
  }

  /** The loans that share a value or band of each field in groupBy. */
  public record ProjectedSegment(Map<String, String> segment, List<ProjectedMonth> months) {}

  private record Row(Map<String, String> segment, @JsonUnwrapped ProjectedMonth month) {}

  @Override
  public List<?> table() {
    return segments.stream()
        .flatMap(each -> each.months().stream().map(month -> new Row(each.segment(), month)))
        .toList();
  }

  @Override
  public List<?> totals() {
    return months;
  }

  @Override
  public Map<String, @Nullable List<?>> otherTables() {
    Map<String, @Nullable List<?>> tables = new LinkedHashMap<>();
    tables.put("months", months);
    tables.put("excluded", excluded);
    return tables;
  }
}
