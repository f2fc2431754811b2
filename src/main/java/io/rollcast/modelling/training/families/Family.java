package io.rollcast.modelling.training.families;

import io.rollcast.engine.training.ModelSpec;
import io.rollcast.modelling.models.TrainingRequest;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * How the flat request is read for one family.
 *
 * @param name in requests and in stored versions
 * @param fields those that apply, besides the ones that every family takes
 * @param defaults fills in the spec's defaults for data with a step in months, and pins whatever a
 *     name points to
 * @param reader reads a complete request
 */
public record Family(
    String name,
    Set<String> fields,
    BiFunction<TrainingRequest, Integer, TrainingRequest> defaults,
    Function<TrainingRequest, ModelSpec> reader) {

  /** A family whose defaults do not depend on the data's step. */
  Family(
      String name,
      Set<String> fields,
      UnaryOperator<TrainingRequest> defaults,
      Function<TrainingRequest, ModelSpec> reader) {
    this(name, fields, (given, stepMonths) -> defaults.apply(given), reader);
  }

  /** The fields of every family that learns from loans. */
  static final Set<String> LOANS =
      Set.of(
          "dataset",
          "datasetRevision",
          "economy",
          "macroRevision",
          "from",
          "to",
          "excludePeriods",
          "filter",
          "sample");

  /**
   * The request as it is stored: with its preset and defaults written out, but for the scheme's.
   */
  public TrainingRequest complete(TrainingRequest given, int stepMonths) {
    return defaults
        .apply(Presets.apply(given, stepMonths), stepMonths)
        .orElse(Map.of("family", name, "seed", 1));
  }

  public boolean learnsFromLoans() {
    return fields.contains("dataset");
  }

  /** Why a request cannot be trained on a cluster; null if it can. */
  public @Nullable String obstacleToCluster(TrainingRequest given) {
    if (!learnsFromLoans()) {
      return "the family " + name + " reads no loans";
    }
    if (given.countTable() != null) {
      return "a countTable has no loans to divide";
    }
    return LogitFamily.POLYA_GAMMA.equals(given.estimator())
        ? "the polya-gamma estimator draws for each row in turn"
        : null;
  }
}
