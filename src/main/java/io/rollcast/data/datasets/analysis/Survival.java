package io.rollcast.data.datasets.analysis;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.rollcast.engine.math.stats.ChiSquare;
import io.rollcast.engine.survival.SurvivalCurve;
import io.rollcast.engine.warning.Warning;
import io.rollcast.platform.web.Tabular;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A dataset's survival curves by loan age, one for each segment. */
record Survival(
    String dataset,
    int revision,
    int stepMonths,
    List<String> causes,
    @Nullable String cause,
    List<String> groupBy,
    List<Warning> warnings,
    @Nullable ChiSquare logRank,
    List<SurvivalCurve> curves)
    implements Tabular {

  private record Row(
      Map<String, String> segment, @JsonUnwrapped SurvivalCurve.SurvivalPoint point) {}

  @Override
  public List<?> table() {
    return curves.stream()
        .flatMap(curve -> curve.points().stream().map(point -> new Row(curve.segment(), point)))
        .toList();
  }
}
