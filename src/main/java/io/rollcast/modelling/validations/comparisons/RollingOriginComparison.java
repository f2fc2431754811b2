package io.rollcast.modelling.validations.comparisons;

import io.rollcast.engine.validation.RollingOrigin;
import io.rollcast.engine.warning.Warning;
import io.rollcast.modelling.models.TrainingRequest;
import io.rollcast.platform.web.Tabular;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** How well each family would have forecast the months, had it been refitted before each. */
record RollingOriginComparison(
    UUID id,
    @Nullable String dataset,
    @Nullable Integer datasetRevision,
    @Nullable String countTable,
    @Nullable Integer countTableRevision,
    List<String> states,
    String firstMonth,
    String lastMonth,
    int horizonMonths,
    List<Warning> warnings,
    List<RollingOrigin.MethodErrors> methods,
    Map<String, TrainingRequest> specifications,
    List<RollingOrigin.ScoredMonth> months)
    implements Tabular {

  /** Lin and Yang's table 1: a row for each state, and a column for each method. */
  @Override
  public List<?> table() {
    List<Map<String, Object>> rows = new ArrayList<>();
    for (String state : states) {
      Map<String, Object> deviations = new LinkedHashMap<>();
      methods.forEach(
          each -> deviations.put(each.method(), each.meanAbsoluteDeviation().get(state)));
      rows.add(
          new TreeMap<>(Map.of("state", state, "meanAbsoluteDeviation", deviations))
              .descendingMap());
    }
    return rows;
  }
}
