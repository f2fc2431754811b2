package io.rollcast.models;

import io.rollcast.engine.Refusal;
import io.rollcast.engine.Require;
import io.rollcast.engine.covariate.Catalogue;
import io.rollcast.engine.covariate.Covariate;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.model.fit.Trainer;
import io.rollcast.engine.model.hazard.Baseline;
import io.rollcast.engine.model.hazard.Link;
import io.rollcast.engine.model.hazard.fit.HazardTrainer;
import io.rollcast.engine.model.logit.LogitModel;
import io.rollcast.engine.model.logit.LogitSettings;
import io.rollcast.engine.model.logit.LogitTrainer;
import io.rollcast.platform.Limits;
import io.rollcast.platform.StoredJson;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.stereotype.Component;
import tools.jackson.databind.JsonNode;

@Component
class LogitFamily implements Family {
  static final String NAME = "multinomial-logit";

  private static final double DEFAULT_SPREAD = 0.5;
  private static final int DEFAULT_DRAWS = 2000;
  static final String POLYA_GAMMA = "polya-gamma";

  private final Limits limits;

  /** Looked up late, because the registry needs the families to read its versions. */
  private final ObjectProvider<ModelRegistry> registry;

  LogitFamily(Limits limits, ObjectProvider<ModelRegistry> registry) {
    this.limits = limits;
    this.registry = registry;
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public Class<LogitModel> modelType() {
    return LogitModel.class;
  }

  @Override
  public Set<String> fields() {
    return Family.dataFieldsAnd(
        "preset",
        "moves",
        "pooled",
        "covariates",
        "covariatesByState",
        "shape",
        "penalty",
        "penaltyStrength",
        "prior",
        "missing",
        "minEvents",
        "weights",
        "standardErrors",
        "estimator",
        "draws",
        "housePriceVolatility",
        "baseline",
        "baselineMonths",
        "massPoints",
        "maxMassPoints",
        "starts");
  }

  private static boolean isOfHazards(TrainingRequest specification) {
    return !Collections.disjoint(specification.given(), Hazards.SHAPE_FIELDS);
  }

  /**
   * A plain logit's stored specification, with a baseline or mass points added, is taken: its
   * defaults change nothing.
   */
  private static TrainingRequest ofHazards(TrainingRequest given) {
    String when = "to a logit with a baseline or mass points";
    given.refuse(when, "preset", "prior", "covariatesByState", "draws");
    JsonNode fields = StoredJson.JSON.valueToTree(given);
    new TreeMap<>(
            Map.of(
                "moves",
                "all",
                "pooled",
                "false",
                "shape",
                "given",
                "weights",
                "none",
                "standardErrors",
                "model",
                "estimator",
                "newton"))
        .forEach(
            (field, usual) -> {
              if (!fields.path(field).asString(usual).equals(usual) && fields.has(field)) {
                given.refuse(when, field);
              }
            });
    return Hazards.withShape(Hazards.complete(given, "ridge"), Baseline.Shape.CONSTANT);
  }

  @Override
  public TrainingRequest complete(TrainingRequest given) {
    if (isOfHazards(given)) {
      return ofHazards(given);
    }
    TrainingRequest specification =
        given.prior() == null ? withOwnTerms(given) : withPrior(given, given.prior());
    boolean weighted = given.weights() != null && !given.weights().equals("none");
    specification =
        specification.orElse(
            Map.of(
                "moves",
                "all",
                "pooled",
                false,
                "missing",
                "impute",
                "weights",
                "none",
                "standardErrors",
                weighted ? "clustered" : "model",
                "estimator",
                "newton"));
    return POLYA_GAMMA.equals(given.estimator())
        ? specification.orElse(Map.of("draws", DEFAULT_DRAWS))
        : specification;
  }

  private static TrainingRequest withOwnTerms(TrainingRequest given) {
    TrainingRequest specification =
        given.orElse(
            Map.of(
                "shape",
                "given",
                "minEvents",
                LogitSettings.DEFAULT_MIN_EVENTS,
                "housePriceVolatility",
                Catalogue.DEFAULT_VOLATILITY));
    if ("auto".equals(given.shape())) {
      given.refuse("when shape is auto, which chooses the penalty", "penalty", "penaltyStrength");
      return specification;
    }
    return Regressions.withPenalty(specification, "ridge");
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
    LoadedModel version = registry.getObject().resolve(prior.model());
    TrainingRequest theirs = version.description().specification();
    if (!(version.model() instanceof LogitModel model)) {
      throw new Refusal(
          "invalid-prior",
          "The prior must be a multinomial-logit, and "
              + prior.model()
              + " is "
              + theirs.family()
              + ".");
    }
    if (model.hazard() != null) {
      throw new Refusal(
          "invalid-prior",
          "The prior, "
              + prior.model()
              + ", has a baseline or mass points. Use a logit without them.");
    }
    return given
        .with(
            Map.of(
                "prior",
                new TrainingRequest.PriorVersion(
                    version.key().model() + "/" + version.key().version(),
                    Objects.requireNonNullElse(prior.spread(), DEFAULT_SPREAD))))
        .orElse(theirs.schemeChoice())
        .orElse(Map.of("moves", model.adjacent() ? "adjacent" : "all", "pooled", model.pooled()));
  }

  @Override
  public Trainer trainer(
      TrainingRequest specification, Map<String, Covariate.Type> attributes, Economy economy) {
    if (isOfHazards(specification)) {
      return new HazardTrainer(
              Hazards.read(specification, Link.LOGIT, null, limits), LogitModel::of)
          .checked(attributes, economy);
    }
    boolean pooled = Boolean.TRUE.equals(specification.pooled());
    if (pooled) {
      specification.refuse("when pooled", "covariatesByState");
    }
    int minEvents = Regressions.minEvents(specification);
    LogitTrainer trainer =
        new LogitTrainer(
            new LogitSettings(
                specification.stateScheme(),
                specification.adjacent(),
                pooled,
                minEvents,
                formula(specification),
                estimation(specification),
                anchor(specification)));
    trainer.check(attributes, economy);
    return trainer;
  }

  private LogitSettings.Formula formula(TrainingRequest specification) {
    Map<String, List<String>> byState =
        Objects.requireNonNullElse(specification.covariatesByState(), Map.of());
    Stream.concat(Stream.ofNullable(specification.covariates()), byState.values().stream())
        .forEach(terms -> Regressions.checkCount(terms, limits));
    return new LogitSettings.Formula(
        specification.covariates(),
        new TreeMap<>(byState),
        Require.oneOf("shape", specification.shape(), "given", "auto").equals("auto"),
        Regressions.dropMissing(specification),
        Regressions.volatility(specification));
  }

  private static LogitSettings.Estimation estimation(TrainingRequest specification) {
    double ridge = Regressions.ridge(specification);
    String weights = "none".equals(specification.weights()) ? null : specification.weights();
    boolean clustered =
        Require.oneOf("standardErrors", specification.standardErrors(), "model", "clustered")
            .equals("clustered");
    boolean sampled =
        Require.oneOf("estimator", specification.estimator(), "newton", POLYA_GAMMA)
            .equals(POLYA_GAMMA);
    if (weights != null && !clustered) {
      throw new Refusal(
          "inapplicable-field",
          "A weighted fit has no valid model-based standard errors. Leave standardErrors out.");
    }
    if (sampled && (clustered || "auto".equals(specification.shape()))) {
      throw new Refusal(
          "inapplicable-field",
          "The polya-gamma estimator goes with neither weights, clustered errors nor an automatic"
              + " shape.");
    }
    if (!sampled) {
      specification.refuse("unless estimator is " + POLYA_GAMMA, "draws");
    }
    return new LogitSettings.Estimation(
        ridge,
        weights,
        clustered,
        sampled
            ? (int)
                Require.between(
                    "draws", Require.required("draws", specification.draws()), 100, 20_000)
            : 0,
        Require.required("seed", specification.seed()));
  }

  private LogitSettings.@Nullable Anchor anchor(TrainingRequest specification) {
    TrainingRequest.PriorVersion prior = specification.prior();
    if (prior == null) {
      return null;
    }
    LogitModel model = (LogitModel) registry.getObject().resolve(prior.model()).model();
    if (!model.scheme().equals(specification.stateScheme())
        || model.adjacent() != specification.adjacent()
        || model.pooled() != Boolean.TRUE.equals(specification.pooled())) {
      throw new Refusal(
          "invalid-prior",
          "The states or moves differ from those of the prior, "
              + prior.model()
              + ". Leave them out, and the prior's are used.");
    }
    return new LogitSettings.Anchor(
        model,
        Require.between(
            "prior.spread", Require.required("prior.spread", prior.spread()), 1e-4, 10));
  }
}
