package io.rollcast.engine.validation;

import io.rollcast.engine.math.stats.ChiSquare;
import io.rollcast.engine.model.report.EquationReport;
import io.rollcast.engine.model.report.Significance;
import io.rollcast.engine.validation.verdict.Judge;
import io.rollcast.engine.validation.verdict.Section;
import io.rollcast.engine.validation.verdict.Thresholds;
import io.rollcast.engine.validation.verdict.Verdict;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How well an equation fitted its training data.
 *
 * @param from ALL for the sum of the equations
 * @param moves transitions other than the commonest
 * @param nullLogLikelihood with no covariates; null for a weighted fit, as are the R-squareds
 */
public record FitStatistics(
    String from,
    long observations,
    long moves,
    double parameters,
    boolean converged,
    double logLikelihood,
    @Nullable Double nullLogLikelihood,
    double aic,
    @Nullable Double aicc,
    double bic,
    @Nullable Double mcFaddenR2,
    @Nullable Double coxSnellR2,
    @Nullable ChiSquare likelihoodRatio,
    @Nullable ChiSquare wald,
    @Nullable ChiSquare score) {

  /** The whole model first, then each equation if there are several. Empty for a given model. */
  static List<FitStatistics> of(List<EquationReport> equations) {
    List<FitStatistics> each =
        equations.stream()
            .filter(equation -> equation.observations() > 0)
            .map(FitStatistics::of)
            .toList();
    return each.size() < 2 ? each : Stream.concat(Stream.of(total(each)), each.stream()).toList();
  }

  private static FitStatistics of(EquationReport equation) {
    double n = (double) equation.observations();
    Significance tests =
        equation.tests() != null
            ? equation.tests()
            : new Significance(
                equation.outcomes().values().stream()
                    .mapToDouble(count -> (double) count * Math.log((double) count / n))
                    .sum(),
                null,
                null,
                null);
    return of(
        equation.from(),
        equation.observations(),
        equation.observations()
            - equation.outcomes().values().stream().max(Long::compare).orElse(0L),
        new EquationReport.Quality(
            equation.logLikelihood(), equation.parameters(), equation.converged(), 0, null),
        equation.aic(),
        equation.bic(),
        tests);
  }

  private static FitStatistics of(
      String from,
      long observations,
      long moves,
      EquationReport.Quality fit,
      double aic,
      double bic,
      Significance tests) {
    double n = (double) observations;
    double k = fit.parameters();
    double plain = Objects.requireNonNullElse(tests.nullLogLikelihood(), Double.NaN);
    return new FitStatistics(
        from,
        observations,
        moves,
        k,
        fit.converged(),
        fit.logLikelihood(),
        tests.nullLogLikelihood(),
        aic,
        n > k + 1 ? aic + 2 * k * (k + 1) / (n - k - 1) : null,
        bic,
        Judge.finite(1 - fit.logLikelihood() / plain),
        Judge.finite(0 - Math.expm1(2 * (plain - fit.logLikelihood()) / n)),
        tests.likelihoodRatio(),
        tests.wald(),
        tests.score());
  }

  /** The equations share no parameter and no row, so their statistics add. */
  private static FitStatistics total(List<FitStatistics> each) {
    ToDoubleFunction<ToDoubleFunction<FitStatistics>> sum =
        part -> each.stream().mapToDouble(part).sum();
    return of(
        "ALL",
        each.stream().mapToLong(FitStatistics::observations).sum(),
        each.stream().mapToLong(FitStatistics::moves).sum(),
        new EquationReport.Quality(
            sum.applyAsDouble(FitStatistics::logLikelihood),
            sum.applyAsDouble(FitStatistics::parameters),
            each.stream().allMatch(FitStatistics::converged),
            0,
            null),
        sum.applyAsDouble(FitStatistics::aic),
        sum.applyAsDouble(FitStatistics::bic),
        new Significance(
            Judge.finite(
                sum.applyAsDouble(
                    fit -> Objects.requireNonNullElse(fit.nullLogLikelihood, Double.NaN))),
            total(each.stream().map(FitStatistics::likelihoodRatio)),
            total(each.stream().map(FitStatistics::wald)),
            total(each.stream().map(FitStatistics::score))));
  }

  private static @Nullable ChiSquare total(Stream<ChiSquare> tests) {
    List<ChiSquare> made = tests.filter(Objects::nonNull).toList();
    return ChiSquare.of(
        made.stream().mapToDouble(ChiSquare::statistic).sum(),
        made.stream().mapToDouble(ChiSquare::degreesOfFreedom).sum());
  }

  static Section judge(List<FitStatistics> fits, Thresholds thresholds) {
    Judge judge = new Judge("fit", thresholds);
    if (fits.isEmpty()) {
      return judge.finish("", "The model was given, not fitted.");
    }
    FitStatistics whole = fits.get(0);
    Verdict otherwise =
        whole.moves < thresholds.minEvents() ? Verdict.NOT_ENOUGH_DATA : Verdict.PASS;
    judge.add(
        new Judge.Figure(
            "Convergence",
            "converged",
            whole.converged ? 1 : 0,
            whole.converged ? otherwise : Verdict.FAIL,
            Double.NaN,
            true,
            () -> "the fit did not converge"));
    // Wald's test is the one that allows for weights and clusters.
    ChiSquare test = whole.wald != null ? whole.wald : whole.likelihoodRatio;
    if (test != null) {
      judge.add(
          new Judge.Figure(
              "The covariates together",
              "pValue",
              test.pValue(),
              otherwise == Verdict.PASS && test.pValue() > thresholds.significance()
                  ? Verdict.WATCH
                  : otherwise,
              Double.NaN,
              false,
              () ->
                  "the risk factors together are not significant (p = "
                      + Judge.rounded(test.pValue())
                      + ")"));
    }
    return judge.finish(
        "The fit converged"
            + (test == null ? "" : ", and its risk factors are significant together"),
        "The training data held too few moves to judge the fit.");
  }
}
