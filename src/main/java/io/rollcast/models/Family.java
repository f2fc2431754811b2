package io.rollcast.models;

import io.rollcast.engine.covariate.Covariate;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.model.Trainer;
import io.rollcast.engine.model.TransitionModel;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Registers a model family: a bean of this type is all that training and storage need. */
interface Family {
  /** The fields of every family that learns from loans. */
  Set<String> DATA_FIELDS = Set.of("dataset", "datasetRevision");

  /** The name in requests and in stored versions. */
  String name();

  /** The record that a version's parameters are stored as. */
  Class<? extends TransitionModel> modelType();

  /** The specification's fields that apply, besides the scheme's, the seed and the note. */
  Set<String> fields();

  /** Values for the fields that a specification leaves out. */
  Map<String, Object> defaults(Specification given);

  /**
   * Checks a specification whose defaults are filled in.
   *
   * @param attributes the dataset's own columns
   */
  Trainer trainer(
      Specification specification, Map<String, Covariate.Type> attributes, Economy economy);

  default boolean learnsFromLoans() {
    return fields().contains("dataset");
  }

  static Set<String> dataFieldsAnd(String... others) {
    return Stream.concat(DATA_FIELDS.stream(), Stream.of(others))
        .collect(Collectors.toUnmodifiableSet());
  }
}
