package io.rollcast.modelling.validations.comparisons;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.rollcast.data.datasets.SchemeChoice;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.Require;
import io.rollcast.engine.validation.RollingOrigin;
import io.rollcast.modelling.cluster.ComputeBackends;
import io.rollcast.modelling.models.TrainingRequest;
import io.rollcast.platform.StoredJson;
import io.rollcast.platform.files.cells.WrittenMonth;
import java.lang.reflect.RecordComponent;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ObjectNode;

/** The data, its states and the families to compare. The data's fields are as in training. */
@JsonInclude(JsonInclude.Include.NON_NULL)
record RollingOriginRequest(
    @Nullable String dataset,
    @Nullable Integer datasetRevision,
    @Nullable String countTable,
    @Nullable Integer countTableRevision,
    @Nullable List<String> families,
    @Nullable Map<String, TrainingRequest> specifications,
    @Nullable String from,
    @Nullable String to,
    @Nullable Integer horizonMonths,
    @Nullable List<TrainingRequest.Span> excludePeriods,
    @Nullable Map<String, TrainingRequest.Condition> filter,
    @Nullable String scheme,
    @Nullable Integer defaultAtMonths,
    @Nullable String repurchases,
    @Nullable List<SchemeChoice.Bucket> buckets,
    @Nullable Double partialTolerance,
    @Nullable Boolean partialBands,
    @Nullable String compounding,
    @Nullable Boolean splitPayoffs,
    @Nullable String economy,
    @Nullable Integer macroRevision,
    @Nullable Long seed) {

  private static final List<String> FAMILIES =
      List.of("grey", "arima", "regime", "markov-switching", "score-driven");
  private static final List<String> OWN_FIELDS =
      List.of("families", "specifications", "from", "to", "horizonMonths");
  private static final int MAX_CANDIDATES = 12;

  /** The fields that say what is forecast, which every candidate must share. */
  private static final Set<String> SHARED_FIELDS =
      Stream.concat(
              Stream.of(RollingOriginRequest.class.getRecordComponents())
                  .map(RecordComponent::getName),
              Stream.of("sample"))
          .collect(Collectors.toUnmodifiableSet());

  RollingOriginRequest {
    from = WrittenMonth.opening("from", from);
    to = WrittenMonth.standard("to", to);
  }

  /** Whether the request left the choice of families open. */
  boolean namesNoFamily() {
    return families == null && specifications == null;
  }

  /** The pooled matrix of the data. */
  TrainingRequest data() {
    ObjectNode fields = StoredJson.JSON.valueToTree(this);
    return StoredJson.JSON.treeToValue(
        fields.remove(OWN_FIELDS).put("family", "empirical"), TrainingRequest.class);
  }

  /** What to compare, by name and on some data. */
  Map<String, TrainingRequest> candidates(TrainingRequest data) {
    Map<String, TrainingRequest> candidates = new LinkedHashMap<>();
    for (String family :
        namesNoFamily() ? FAMILIES : Objects.requireNonNullElse(families, List.<String>of())) {
      candidates.put(family, data.with(Map.of("family", family(family))));
    }
    Objects.requireNonNullElse(specifications, Map.<String, TrainingRequest>of())
        .forEach(
            (name, own) -> {
              check(Require.name("specification", name), own, candidates.keySet());
              candidates.put(name, own.orElse(data));
            });
    Require.between(
        "The number of families and specifications", candidates.size(), 0, MAX_CANDIDATES);
    return candidates;
  }

  private static void check(String name, TrainingRequest own, Set<String> taken) {
    family(Require.required("The family of " + name, own.family()));
    if (taken.contains(name)
        || List.of(RollingOrigin.POOLED, RollingOrigin.REPEAT_LAST).contains(name)) {
      throw new Refusal(
          "invalid-name",
          "The comparison already has a method named " + name + ". Choose another name.");
    }
    if (ComputeBackends.isSpark(own.engine())) {
      throw new Refusal(
          "inapplicable-field",
          "A comparison cannot run on Spark. Leave engine out of the specification " + name + ".");
    }
    for (String field : StoredJson.JSON.valueToTree(own).propertyNames()) {
      if (SHARED_FIELDS.contains(field)) {
        throw new Refusal(
            "inapplicable-field",
            field
                + " does not apply within the specification "
                + name
                + ", because every family is compared on the same data. Leave it out there.");
      }
    }
  }

  private static String family(String name) {
    return Require.oneOf(
        "A family to compare (the pooled matrix always is)", name, FAMILIES.toArray(String[]::new));
  }
}
