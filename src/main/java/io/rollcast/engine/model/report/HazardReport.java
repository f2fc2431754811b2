package io.rollcast.engine.model.report;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a hazard model's training found, besides its coefficients.
 *
 * @param ties for a Cox model
 * @param coxSnell 1 - exp(-likelihood ratio / transitions); null for a mixture
 * @param means of the terms, at which the baselines are given
 * @param pastData how ages beyond the training data are treated
 */
public record HazardReport(
    String baseline,
    @Nullable String ties,
    @Nullable Double coxSnell,
    Map<String, Double> means,
    String pastData,
    List<CauseBaseline> causes) {

  /**
   * One cause's baseline; in a mixture, that of the largest class.
   *
   * @param tests of this cause's covariates alone; only a Cox model's likelihood splits by cause
   */
  public record CauseBaseline(
      String cause,
      long events,
      @Nullable Significance tests,
      @Nullable Double coxSnell,
      double hazardPastData,
      List<HazardAtAge> ages) {}

  /**
   * The baseline in the period that ends at an age, in months.
   *
   * @param step counted from 1; ages that were pooled share one
   * @param hazard the one that scores use, with its 95% interval; under a logit, the odds against
   *     staying
   * @param cumulativeHazard for a Cox model, Breslow's or Efron's estimate, with no pooling
   */
  public record HazardAtAge(
      int age,
      long atRisk,
      long events,
      int step,
      double hazard,
      double lower,
      double upper,
      double cumulativeHazard) {}
}
