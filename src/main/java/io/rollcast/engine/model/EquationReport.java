package io.rollcast.engine.model;

import io.rollcast.engine.loan.StateScheme;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The fit of the moves out of one state.
 *
 * @param outcomes transitions by next state
 * @param reference the outcome that coefficients are log-odds against
 * @param borrowedFrom the state whose pattern stands in, where this one had no data
 */
public record EquationReport(
    String from,
    long observations,
    Map<String, Long> outcomes,
    @Nullable String reference,
    double logLikelihood,
    int parameters,
    double aic,
    double bic,
    boolean converged,
    int iterations,
    @Nullable String borrowedFrom,
    List<Coefficient> coefficients) {

  /** Per natural unit of the term. */
  public record Coefficient(String to, String term, double estimate, double standardError) {}

  /** How well an equation fitted. */
  public record Quality(double logLikelihood, int parameters, boolean converged, int iterations) {}

  public static EquationReport of(
      StateScheme scheme,
      int from,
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
        scheme.state(from).name(),
        observations,
        outcomes,
        reference,
        quality.logLikelihood(),
        quality.parameters(),
        deviance + 2 * quality.parameters(),
        deviance + quality.parameters() * Math.log((double) observations),
        quality.converged(),
        quality.iterations(),
        null,
        coefficients);
  }

  static EquationReport empty(String from, @Nullable String borrowedFrom) {
    return new EquationReport(
        from, 0, Map.of(), null, 0, 0, 0, 0, true, 0, borrowedFrom, List.of());
  }
}
