package io.rollcast.models;

import io.rollcast.engine.Refusal;
import io.rollcast.engine.covariate.Covariate;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.model.Trainer;
import io.rollcast.engine.model.logit.LogitModel;
import io.rollcast.engine.model.logit.LogitSpecification;
import io.rollcast.engine.model.logit.LogitTrainer;
import io.rollcast.platform.Given;
import io.rollcast.platform.Limits;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.springframework.stereotype.Component;

@Component
class LogitFamily implements Family {
  static final String NAME = "multinomial-logit";

  private final Limits limits;

  LogitFamily(Limits limits) {
    this.limits = limits;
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
        "economy",
        "macroRevision",
        "moves",
        "covariates",
        "penalty",
        "penaltyStrength",
        "missing",
        "minEvents");
  }

  @Override
  public Map<String, Object> defaults(Specification given) {
    Map<String, Object> defaults =
        new HashMap<>(
            Map.of(
                "moves",
                "all",
                "penalty",
                "ridge",
                "missing",
                "impute",
                "minEvents",
                LogitSpecification.DEFAULT_MIN_EVENTS));
    if (!"none".equals(given.penalty())) {
      defaults.put("penaltyStrength", LogitSpecification.DEFAULT_RIDGE);
    }
    return defaults;
  }

  @Override
  public Trainer trainer(
      Specification specification, Map<String, Covariate.Type> attributes, Economy economy) {
    List<String> covariates = specification.covariates();
    if (covariates != null) {
      Limits.check("The number of covariates", covariates.size(), limits.terms(), "terms");
      if (Set.copyOf(covariates).size() < covariates.size()) {
        throw new Refusal("invalid-value", "covariates names a term twice; list each once.");
      }
    }
    LogitTrainer trainer =
        new LogitTrainer(
            new LogitSpecification(
                specification.stateScheme(),
                specification.adjacent(),
                covariates,
                ridge(specification),
                Given.oneOf("missing", specification.missing(), "impute", "drop").equals("drop"),
                (int)
                    Given.between(
                        "minEvents",
                        Given.required("minEvents", specification.minEvents()),
                        0,
                        Integer.MAX_VALUE)));
    trainer.check(attributes, economy);
    return trainer;
  }

  private static double ridge(Specification specification) {
    if (Given.oneOf("penalty", specification.penalty(), "ridge", "none").equals("ridge")) {
      return Given.between(
          "penaltyStrength",
          Given.required("penaltyStrength", specification.penaltyStrength()),
          1e-6,
          1e9);
    }
    if (specification.penaltyStrength() != null) {
      throw new Refusal(
          "inapplicable-field",
          "penaltyStrength does not apply when penalty is none. Leave one of them out.");
    }
    return 0;
  }
}
