package io.rollcast.modelling.training.families;

import io.rollcast.engine.Refusal;
import io.rollcast.engine.Require;
import io.rollcast.engine.training.ModelSpec;
import io.rollcast.modelling.models.ModelFormats;
import io.rollcast.modelling.models.ModelRegistry;
import io.rollcast.modelling.models.TrainingRequest;
import io.rollcast.platform.Limits;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** Every family, by name. */
@Component
public class Families {
  private static final Set<String> COMMON_FIELDS =
      Set.of(
          "family",
          "scheme",
          "defaultAtMonths",
          "repurchases",
          "buckets",
          "partialTolerance",
          "partialBands",
          "compounding",
          "splitPayoffs",
          "seed",
          "note",
          "engine");

  private final Map<String, Family> byName = new TreeMap<>();
  private final Limits limits;

  Families(ModelRegistry registry, Limits limits) {
    this.limits = limits;
    Stream.of(
            List.of(new LogitFamily(registry).family()),
            HazardFamilies.ALL,
            CountFamilies.ALL,
            GivenFamilies.ALL)
        .flatMap(List::stream)
        .forEach(family -> byName.put(family.name(), family));
  }

  /**
   * The family that a request names, by default a logit, or on counts empirical. Refuses fields
   * that it does not take.
   */
  public Family of(TrainingRequest given) {
    String usual = given.countTable() == null ? ModelFormats.LOGIT : "empirical";
    Family family = named(Objects.requireNonNullElse(given.family(), usual));
    for (String field : given.given()) {
      if (!COMMON_FIELDS.contains(field) && !family.fields().contains(field)) {
        throw new Refusal(
            "inapplicable-field",
            field
                + " does not apply to the family "
                + family.name()
                + ". Leave it out, or choose another family.");
      }
    }
    return family;
  }

  /** Reads a complete request. */
  public ModelSpec spec(TrainingRequest request) {
    Stream.concat(
            Stream.ofNullable(request.covariates()),
            Stream.ofNullable(request.covariatesByState())
                .flatMap(byState -> byState.values().stream()))
        .forEach(
            terms -> Limits.check("The number of terms", terms.size(), limits.terms(), "terms"));
    return named(Require.required("family", request.family())).reader().apply(request);
  }

  private Family named(String name) {
    return Objects.requireNonNull(
        byName.get(Require.oneOf("family", name, byName.keySet().toArray(String[]::new))));
  }

  /** Whether a complete request's fit keeps a row for each transition, and not only counts. */
  public boolean holdsRows(TrainingRequest request) {
    return named(Require.required("family", request.family())).fields().contains("covariates");
  }
}
