package io.rollcast.engine.model.report;

import io.rollcast.engine.math.stats.Binomial;
import io.rollcast.engine.state.StateScheme;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.special.Erf;
import org.jspecify.annotations.Nullable;

/**
 * The fit of the moves out of one state.
 *
 * @param outcomes transitions by next state
 * @param reference the outcome that coefficients are log-odds against
 * @param parameters those that the AIC and BIC count
 * @param borrowedFrom the state whose pattern stands in, where this one had no data
 * @param shape what an automatic search chose
 * @param tests of the covariates together
 */
public record EquationReport(
    String from,
    long observations,
    Map<String, Long> outcomes,
    @Nullable String reference,
    double logLikelihood,
    double parameters,
    double aic,
    double bic,
    boolean converged,
    int iterations,
    @Nullable String borrowedFrom,
    @Nullable ShapeChoice shape,
    @Nullable Significance tests,
    List<Coefficient> coefficients) {

  /**
   * Per natural unit of the term, with a 95% interval.
   *
   * @param pValue of the two-sided Wald test against 0
   * @param oddsRatio null where it overflows
   */
  public record Coefficient(
      String to,
      String term,
      double estimate,
      double standardError,
      @Nullable Double pValue,
      @Nullable Double oddsRatio,
      double lower,
      double upper) {

    public static Coefficient of(String to, String term, double estimate, double variance) {
      double error = Math.sqrt(Math.max(0, variance));
      double oddsRatio = Math.exp(estimate);
      return new Coefficient(
          to,
          term,
          estimate,
          error,
          error > 0 ? Erf.erfc(Math.abs(estimate / error) / Math.sqrt(2)) : null,
          Double.isFinite(oddsRatio) ? oddsRatio : null,
          estimate - Binomial.Z_975 * error,
          estimate + Binomial.Z_975 * error);
    }

    public Coefficient between(double from, double upTo) {
      return new Coefficient(to, term, estimate, standardError, pValue, oddsRatio, from, upTo);
    }
  }

  /**
   * The outcome of a search for an equation's shape.
   *
   * @param chosen linear, curves or interactions; each includes those before it
   * @param priorVariance the chosen penalty on each kind of term, as the variance that it allows
   * @param crossValidatedLogLoss of the best model of each kind that was tried
   */
  public record ShapeChoice(
      String chosen,
      List<String> curves,
      List<String> interactions,
      Map<String, Double> priorVariance,
      Map<String, Double> crossValidatedLogLoss,
      int folds,
      long observations) {}

  /** How well an equation fitted. */
  public record Quality(
      double logLikelihood,
      double parameters,
      boolean converged,
      int iterations,
      @Nullable ShapeChoice shape) {}

  public static EquationReport of(
      StateScheme scheme,
      String from,
      long[] counts,
      @Nullable String reference,
      Quality quality,
      List<Coefficient> coefficients) {
    Map<String, Long> outcomes = new LinkedHashMap<>();
    for (int to = 0; to < counts.length; to++) {
      if (counts[to] > 0) {
        outcomes.put(scheme.state(to).name(), counts[to]);
      }
    }
    long observations = Arrays.stream(counts).sum();
    double deviance = 0 - 2 * quality.logLikelihood();
    return new EquationReport(
        from,
        observations,
        outcomes,
        reference,
        quality.logLikelihood(),
        quality.parameters(),
        deviance + 2 * quality.parameters(),
        deviance + quality.parameters() * Math.log((double) Math.max(1, observations)),
        quality.converged(),
        quality.iterations(),
        null,
        quality.shape(),
        null,
        coefficients);
  }

  public EquationReport with(@Nullable Significance significance) {
    return new EquationReport(
        from,
        observations,
        outcomes,
        reference,
        logLikelihood,
        parameters,
        aic,
        bic,
        converged,
        iterations,
        borrowedFrom,
        shape,
        significance,
        coefficients);
  }

  public static EquationReport empty(String from, @Nullable String borrowedFrom) {
    return new EquationReport(
        from, 0, Map.of(), null, 0, 0, 0, 0, true, 0, borrowedFrom, null, null, List.of());
  }
}
