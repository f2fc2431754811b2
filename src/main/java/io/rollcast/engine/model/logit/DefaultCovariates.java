package io.rollcast.engine.model.logit;

import io.rollcast.engine.covariate.Catalogue;
import io.rollcast.engine.covariate.Covariate;
import io.rollcast.engine.covariate.TrainingRows;
import io.rollcast.engine.economy.Economy;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/** Chooses covariates for a request that names none: Yang's 12 and the refinance incentive. */
final class DefaultCovariates {
  private static final String CURRENT_LTV = "currentLtv";
  private static final String ORIGINAL_LTV = "originalLtv";

  /** The original LTV is read only to stand in for the current one. */
  static final List<String> CANDIDATES =
      Stream.concat(Catalogue.YANG.stream(), Stream.of("refinanceIncentive", ORIGINAL_LTV))
          .toList();

  private DefaultCovariates() {}

  /** The indexes of the candidates that most rows have. */
  static int[] choose(TrainingRows rows, Economy economy, List<String> warnings) {
    IntPredicate known = index -> 2 * rows.missing(index) <= rows.size();
    boolean hasCurrentLtv = known.test(CANDIDATES.indexOf(CURRENT_LTV));
    List<Integer> chosen = new ArrayList<>();
    List<String> unknown = new ArrayList<>();
    List<String> noSeries = new ArrayList<>();
    for (int index = 0; index < CANDIDATES.size(); index++) {
      Covariate covariate = rows.covariates().get(index);
      if (covariate.name().equals(ORIGINAL_LTV) && hasCurrentLtv) {
        continue;
      }
      if (known.test(index)) {
        chosen.add(index);
      } else {
        (covariate.series() != null && !economy.has(covariate.series()) ? noSeries : unknown)
            .add(covariate.name());
      }
    }
    if (!noSeries.isEmpty()) {
      warnings.add(
          "Left out of the default covariates, because their macro series are not loaded: "
              + String.join(", ", noSeries)
              + ". Import the series at POST /macro/imports and train again.");
    }
    if (!unknown.isEmpty()) {
      warnings.add(
          "Left out of the default covariates, because most rows lack them: "
              + String.join(", ", unknown)
              + ".");
    }
    return chosen.stream().mapToInt(Integer::intValue).toArray();
  }
}
