package io.rollcast.modelling.training.families;

import io.rollcast.engine.Refusal;
import io.rollcast.engine.Require;
import io.rollcast.engine.model.logit.Anchor;
import io.rollcast.engine.model.logit.Estimation;
import io.rollcast.engine.state.StateScheme;
import io.rollcast.engine.training.CredibilitySpec;
import io.rollcast.engine.training.HazardLogitSpec;
import io.rollcast.engine.training.LogitSpec;
import io.rollcast.engine.training.ModelSpec;
import io.rollcast.modelling.models.LoadedModel;
import io.rollcast.modelling.models.ModelFormats;
import io.rollcast.modelling.models.ModelRegistry;
import io.rollcast.modelling.models.TrainingRequest;
import io.rollcast.platform.StoredJson;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import tools.jackson.databind.JsonNode;

/** The multinomial logit: a {@link LogitSpec}, or with a baseline or mass points a hazard. */
record LogitFamily(ModelRegistry registry) {
  static final String POLYA_GAMMA = "polya-gamma";

  private static final int USUAL_DRAWS = 2000;

  /** A plain logit's defaults, which are all that a logit of hazards can do. */
  private static final Map<String, Object> PLAIN =
      Map.of(
          "moves",
          "all",
          "pooled",
          false,
          "weights",
          "none",
          "standardErrors",
          "model",
          "estimator",
          "newton");

  Family family() {
    return new Family(
        ModelFormats.LOGIT,
        Fields.and(
            HazardFamilies.FIELDS,
            "preset",
            "moves",
            "pooled",
            "covariatesByState",
            "shape",
            "prior",
            CredibilityChoice.FIELD,
            "weights",
            "standardErrors",
            "estimator",
            "draws"),
        (given, stepMonths) ->
            CredibilityChoice.applies(given, stepMonths)
                ? CredibilityChoice.complete(given)
                : HazardFamilies.hasShape(given) ? ofHazards(given) : complete(given),
        request ->
            CredibilityChoice.chosen(request)
                .<ModelSpec>map(
                    version -> new CredibilitySpec(request.stateScheme(), version.number()))
                .orElseGet(
                    () ->
                        HazardFamilies.hasShape(request)
                            ? HazardFamilies.logit(request)
                            : read(request)));
  }

  /**
   * A plain logit's stored specification, with a baseline or mass points added, is taken: its
   * defaults change nothing.
   */
  private static TrainingRequest ofHazards(TrainingRequest given) {
    String when = "to a logit with a baseline or mass points";
    given.refuse(when, "preset", "prior", "covariatesByState", "draws");
    JsonNode fields = StoredJson.JSON.valueToTree(given);
    Map<String, Object> plain = new TreeMap<>(PLAIN);
    plain.put("shape", "given");
    plain.forEach(
        (field, usual) -> {
          if (fields.has(field) && !fields.path(field).asString().equals(usual.toString())) {
            given.refuse(when, field);
          }
        });
    return HazardFamilies.withShape(
        given, HazardLogitSpec.of(StateScheme.termination()).baseline());
  }

  private TrainingRequest complete(TrainingRequest given) {
    TrainingRequest filled =
        given.prior() == null ? withOwnTerms(given) : withPrior(given, given.prior());
    if (given.weights() != null && !given.weights().equals("none")) {
      filled = filled.orElse(Map.of("standardErrors", "clustered"));
    }
    if (POLYA_GAMMA.equals(given.estimator())) {
      filled = filled.orElse(Map.of("draws", USUAL_DRAWS));
    }
    return filled.orElse(PLAIN);
  }

  private static TrainingRequest withOwnTerms(TrainingRequest given) {
    TrainingRequest filled = Fields.withRegression(given).orElse(Map.of("shape", "given"));
    if ("auto".equals(given.shape())) {
      given.refuse("when shape is auto, which chooses the penalty", "penalty", "penaltyStrength");
      return filled;
    }
    return Fields.withPenalty(filled, "ridge");
  }

  private TrainingRequest withPrior(TrainingRequest given, TrainingRequest.PriorVersion prior) {
    given.refuse(
        "with a prior, which brings its own terms and takes the penalty's place",
        "preset",
        "covariates",
        "covariatesByState",
        "shape",
        "penalty",
        "penaltyStrength",
        "minEvents",
        "housePriceVolatility");
    LoadedModel version = registry.resolve(prior.model());
    TrainingRequest theirs = version.description().specification();
    if (!version.description().family().equals(ModelFormats.LOGIT)) {
      throw new Refusal(
          "invalid-prior",
          "The prior must be a multinomial-logit, and "
              + prior.model()
              + " is "
              + theirs.family()
              + ".");
    }
    Anchor anchor = Anchor.of(Require.required("model", prior.model()), version.model());
    String pinned = version.key().pinned();
    double spread = Objects.requireNonNullElse(prior.spread(), anchor.spread());
    return given
        .with(Map.of("prior", new TrainingRequest.PriorVersion(pinned, spread)))
        .orElse(theirs.schemeChoice())
        .orElse(
            Map.of(
                "moves",
                anchor.model().adjacent() ? "adjacent" : "all",
                "pooled",
                anchor.model().pooled(),
                "missing",
                "impute"));
  }

  private LogitSpec read(TrainingRequest request) {
    boolean pooled = Boolean.TRUE.equals(request.pooled());
    if (pooled) {
      request.refuse("when pooled", "covariatesByState");
    }
    TrainingRequest.PriorVersion prior = request.prior();
    return new LogitSpec(
        request.stateScheme(),
        Fields.adjacent(request),
        pooled,
        Fields.regression(request),
        Objects.requireNonNullElse(request.covariatesByState(), Map.of()),
        Require.oneOf("shape", request.shape(), "given", "auto").equals("auto"),
        estimation(request),
        prior == null
            ? null
            : Anchor.of(
                    Require.required("model", prior.model()),
                    registry.resolve(prior.model()).model())
                .withSpread(Require.required("prior.spread", prior.spread())));
  }

  private static Estimation estimation(TrainingRequest request) {
    Estimation mode =
        new Estimation(
            "none".equals(request.weights()) ? null : request.weights(),
            Require.oneOf("standardErrors", request.standardErrors(), "model", "clustered")
                .equals("clustered"),
            0,
            Fields.seed(request));
    if (Require.oneOf("estimator", request.estimator(), "newton", POLYA_GAMMA)
        .equals(POLYA_GAMMA)) {
      return mode.withDraws(Require.required("draws", request.draws()));
    }
    request.refuse("unless estimator is " + POLYA_GAMMA, "draws");
    return mode;
  }
}
