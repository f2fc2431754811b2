package io.rollcast.modelling.training.families;

import io.rollcast.engine.Require;
import io.rollcast.engine.covariate.Catalogue;
import io.rollcast.engine.model.logit.Estimation;
import io.rollcast.modelling.models.TrainingRequest;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** The specifications of the papers behind Rollcast. */
final class Presets {
  private static final Map<String, Map<String, Object>> BY_NAME =
      new TreeMap<>(
          Map.of(
              // Yang (2017), "Mortgage Transition Model Based on Loan Performance Data".
              "yang",
                  Map.of(
                      "moves",
                      "adjacent",
                      "covariates",
                      Catalogue.YANG,
                      "weights",
                      Estimation.INVERSE_MONTHS_IN_STATE,
                      "repurchases",
                      "prepaid"),
              // The five covariates of a 2018 Markov-chain study for CECL.
              "cecl-five",
                  Map.of(
                      "moves",
                      "adjacent",
                      "covariates",
                      List.of("balance", "loanAge", "interestRate", "currentLtv", "creditScore")),
              // Wesseling (2018), table 6.2. Its delinquency status is the one before the move, or
              // it would be the outcome.
              "wesseling",
                  Map.of(
                      "scheme",
                      "payment",
                      "pooled",
                      true,
                      "covariates",
                      List.of(
                          "loanAge",
                          "monthsDelinquent",
                          "interestRate",
                          "prepaymentPenalty",
                          "creditScore",
                          "dti",
                          "originalLtv"))));

  private Presets() {}

  /** The papers' adjacent moves are monthly, so a quarterly dataset keeps all its moves. */
  static TrainingRequest apply(TrainingRequest given, int stepMonths) {
    return given.preset() == null
        ? given
        : given
            .orElse(stepMonths == 1 ? Map.of() : Map.of("moves", "all"))
            .orElse(
                Objects.requireNonNull(
                    BY_NAME.get(
                        Require.oneOf(
                            "preset", given.preset(), BY_NAME.keySet().toArray(String[]::new)))));
  }
}
