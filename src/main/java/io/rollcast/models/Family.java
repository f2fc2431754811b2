package io.rollcast.models;

import io.rollcast.engine.covariate.Covariate;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.model.TransitionModel;
import io.rollcast.engine.model.fit.Trainer;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Registers a model family: a bean of this type is all that training and storage need. */
interface Family {
  /** The name in requests and in stored versions. */
  String name();

  /** The record that a version's parameters are stored as. */
  Class<? extends TransitionModel> modelType();

  /** The specification's fields that apply, besides the scheme's, the seed and the note. */
  Set<String> fields();

  /** Fills in the family's defaults, and pins whatever a name in the specification points to. */
  TrainingRequest complete(TrainingRequest given);

  /**
   * Checks a complete specification.
   *
   * @param attributes the dataset's own columns
   */
  Trainer trainer(
      TrainingRequest specification, Map<String, Covariate.Type> attributes, Economy economy);

  default boolean learnsFromLoans() {
    return fields().contains("dataset");
  }

  /** The fields of every family that learns from loans or from a table of counts, and some more. */
  static Set<String> countFieldsAnd(String... others) {
    return dataFieldsAnd(
        Stream.concat(Stream.of("countTable", "countTableRevision"), Stream.of(others))
            .toArray(String[]::new));
  }

  /** The fields of every family that learns from loans, and some more. */
  static Set<String> dataFieldsAnd(String... others) {
    return Stream.concat(
            Stream.of(
                "dataset",
                "datasetRevision",
                "economy",
                "macroRevision",
                "from",
                "to",
                "excludePeriods",
                "filter",
                "sample"),
            Stream.of(others))
        .collect(Collectors.toUnmodifiableSet());
  }
}
