package io.rollcast.engine.model;

import io.rollcast.engine.covariate.RegionalCoverage;
import java.util.List;
import java.util.Map;

/**
 * A model, and the account of its training.
 *
 * @param covariates the terms that were used, whether asked for or chosen
 * @param regions for each macro series used, the loans joined at each level
 */
public record Trained(
    TransitionModel model,
    List<EquationReport> equations,
    List<String> covariates,
    Map<String, RegionalCoverage.Counts> regions,
    List<String> warnings) {

  public boolean converged() {
    return equations.stream().allMatch(EquationReport::converged);
  }
}
