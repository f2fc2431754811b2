package io.rollcast.engine.reserve;

import io.rollcast.engine.Months;
import io.rollcast.engine.Progress;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.Words;
import io.rollcast.engine.covariate.Catalogue;
import io.rollcast.engine.covariate.Covariate;
import io.rollcast.engine.covariate.Input;
import io.rollcast.engine.covariate.LoanBlock;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.economy.Outlook;
import io.rollcast.engine.loan.DerivedHistory;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.Loans;
import io.rollcast.engine.loan.StateScheme;
import io.rollcast.engine.math.Kernels;
import io.rollcast.engine.math.Moments;
import io.rollcast.engine.math.Symmetric;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.LUDecomposition;
import org.jspecify.annotations.Nullable;

/**
 * A severity model, fitted to resolved defaults by least squares weighted by exposure, so that it
 * gives back their total loss.
 *
 * @param withoutLoss resolved defaults that cured or paid off
 * @param unresolved defaults left out, because their loss is not known yet
 * @param lastMonth of any record read
 */
public record SeverityFit(
    SeverityModel model,
    long resolved,
    long withoutLoss,
    long unresolved,
    String lastMonth,
    List<SeverityEquation> equations,
    List<String> warnings) {
  /** Standard errors are robust to unequal variance (HC1). */
  public record SeverityTerm(String term, double estimate, double standardError) {}

  /** The fit for one method; discounted cash flow leaves the agencies' lost interest out. */
  public record SeverityEquation(
      String method, double meanSeverity, List<SeverityTerm> coefficients) {}

  public static final List<String> DEFAULT_COVARIATES =
      List.of(Field.CURRENT_LTV.key(), Field.MORTGAGE_INSURANCE.key());

  private static final int DEFAULTS_PER_COEFFICIENT = 5;
  private static final int FEW_DEFAULTS = 50;

  private record Row(double[] x, double exposure, double[] losses, double lagMonths) {}

  /** A covariate that the defaults cannot support is left out, with a warning. */
  public static SeverityFit of(
      Loans loans,
      StateScheme scheme,
      List<Covariate> covariates,
      Economy economy,
      Progress progress) {
    List<Input> candidates =
        covariates.stream()
            .map(
                each ->
                    Input.untrained(
                        each,
                        Catalogue.calibrate(
                            each,
                            Catalogue.DEFAULT_VOLATILITY,
                            loans,
                            economy,
                            progress.part(0, 0))))
            .toList();
    List<Row> rows = new ArrayList<>();
    AtomicLong unresolved = new AtomicLong();
    AtomicInteger last = new AtomicInteger(Months.EARLIEST);
    loans.forEach(
        progress,
        history -> {
          last.accumulateAndGet(
              history.size() == 0 ? 0 : history.month(history.size() - 1), Math::max);
          PastDefault past = PastDefault.of(history, scheme, economy);
          if (past != null && past.isResolved() && past.exposure() > 0) {
            LoanBlock block = new LoanBlock(List.of(past.before()), Outlook.FLAT);
            rows.add(
                new Row(
                    candidates.stream().mapToDouble(input -> input.raw(block)[0]).toArray(),
                    past.exposure(),
                    past.losses(),
                    past.lagMonths()));
          } else if (past != null) {
            unresolved.incrementAndGet();
          }
        });
    if (rows.stream().allMatch(row -> row.losses[0] == 0)) {
      throw noLosses();
    }

    List<String> warnings = new ArrayList<>();
    if (rows.size() < FEW_DEFAULTS) {
      warnings.add("Severity rests on only " + Words.count(rows.size(), "resolved default") + ".");
    }
    if (unresolved.get() > 0) {
      warnings.add(
          "Severity leaves out "
              + Words.count(unresolved.get(), "default")
              + " whose loss is not known yet. Cures resolve sooner than losses, so it may be too"
              + " low.");
    }
    List<Input> inputs = new ArrayList<>();
    List<double[]> columns =
        new ArrayList<>(List.of(rows.stream().mapToDouble(row -> 1).toArray()));
    for (int j = 0; j < candidates.size(); j++) {
      String obstacle = tryAdding(candidates.get(j), j, rows, inputs, columns);
      if (obstacle != null) {
        warnings.add(
            "Severity leaves out " + candidates.get(j).name() + ", because " + obstacle + ".");
      }
    }
    int ltv = Input.indexOf(inputs, Field.CURRENT_LTV.key());
    if (ltv >= 0
        && Stream.of(Method.values())
            .anyMatch(method -> fit(rows, columns, method)[0][ltv + 1] < 0)) {
      warnings.add(
          "Severity leaves out currentLtv, because in these defaults it would fall as house prices"
              + " fall.");
      inputs.remove(ltv);
      columns.remove(ltv + 1);
    }

    double exposure = rows.stream().mapToDouble(Row::exposure).sum();
    List<double[][]> fits =
        Stream.of(Method.values()).map(method -> fit(rows, columns, method)).toList();
    List<SeverityEquation> equations =
        Stream.of(Method.values())
            .map(
                method ->
                    new SeverityEquation(
                        method.key(),
                        rows.stream().mapToDouble(row -> row.losses[method.ordinal()]).sum()
                            / exposure,
                        IntStream.range(0, columns.size())
                            .mapToObj(
                                j ->
                                    new SeverityTerm(
                                        j == 0 ? "intercept" : inputs.get(j - 1).name(),
                                        fits.get(method.ordinal())[0][j],
                                        fits.get(method.ordinal())[1][j]))
                            .toList()))
            .toList();
    int lag =
        (int)
            Math.round(
                rows.stream()
                    .mapToDouble(Row::lagMonths)
                    .filter(months -> months >= 0)
                    .average()
                    .orElse(0));
    return new SeverityFit(
        new SeverityModel(
            scheme.defaultAtMonths(),
            inputs,
            fits.stream().map(fit -> fit[0]).toArray(double[][]::new),
            lag),
        rows.size(),
        rows.stream().filter(row -> row.losses[0] == 0).count(),
        unresolved.get(),
        Months.format(last.get()),
        equations,
        warnings);
  }

  /** This fit, with one more thing that its results should say. */
  public SeverityFit warning(String warning) {
    return new SeverityFit(
        model,
        resolved,
        withoutLoss,
        unresolved,
        lastMonth,
        equations,
        Stream.concat(warnings.stream(), Stream.of(warning)).toList());
  }

  public static Refusal noLosses() {
    return new Refusal(
        "no-severity",
        "There is no resolved default with a loss to estimate severity from, and Rollcast never"
            + " assumes one. Give a severity, such as {\"fixed\": 0.35, \"lagMonths\": 12}, or"
            + " import the loans' realised losses.");
  }

  /** Returns why the covariate was not added, or null if it was. */
  private static @Nullable String tryAdding(
      Input input, int index, List<Row> rows, List<Input> inputs, List<double[]> columns) {
    double[] raw = rows.stream().mapToDouble(row -> row.x[index]).toArray();
    Moments moments = new Moments();
    moments.add(raw, raw.length);
    if (2 * moments.count() < raw.length) {
      return "most defaults lack it";
    }
    if (rows.size() < DEFAULTS_PER_COEFFICIENT * (columns.size() + 1)) {
      return "there are too few defaults for another coefficient";
    }
    columns.add(
        Arrays.stream(raw).map(value -> DerivedHistory.orElse(value, moments.mean())).toArray());
    double[] lastRow =
        Symmetric.root(gram(columns, rows.stream().mapToDouble(Row::exposure).toArray()))[
            columns.size() - 1];
    if (!moments.varies() || lastRow[columns.size() - 1] == 0) {
      columns.remove(columns.size() - 1);
      return "it does not vary apart from the terms before it";
    }
    inputs.add(
        new Input(
            input.name(),
            input.type(),
            input.attribute(),
            input.calibration(),
            moments.mean(),
            List.of()));
    return null;
  }

  /** The coefficients, then their standard errors. */
  private static double[][] fit(List<Row> rows, List<double[]> columns, Method method) {
    int n = rows.size();
    double[] losses = rows.stream().mapToDouble(row -> row.losses[method.ordinal()]).toArray();
    double[][] inverse =
        new LUDecomposition(
                new Array2DRowRealMatrix(
                    gram(columns, rows.stream().mapToDouble(Row::exposure).toArray()), false),
                0)
            .getSolver()
            .getInverse()
            .getData();
    double[] moment =
        columns.stream().mapToDouble(column -> Kernels.dot(column, losses, n)).toArray();
    double[] beta =
        Arrays.stream(inverse)
            .mapToDouble(row -> Kernels.dot(row, moment, moment.length))
            .toArray();
    double[] squaredResiduals =
        IntStream.range(0, n)
            .mapToDouble(
                i ->
                    Math.pow(
                        losses[i]
                            - rows.get(i).exposure
                                * IntStream.range(0, beta.length)
                                    .mapToDouble(j -> beta[j] * columns.get(j)[i])
                                    .sum(),
                        2))
            .toArray();
    double[][] covariance = Symmetric.sandwich(inverse, gram(columns, squaredResiduals));
    return new double[][] {
      beta,
      IntStream.range(0, beta.length)
          .mapToDouble(
              j -> Math.sqrt(Math.max(0, covariance[j][j]) * n / Math.max(1, n - beta.length)))
          .toArray()
    };
  }

  private static double[][] gram(List<double[]> columns, double[] weights) {
    return columns.stream()
        .map(
            a -> {
              double[] weighted = new double[weights.length];
              Kernels.multiply(weighted, a, weights, weights.length);
              return columns.stream()
                  .mapToDouble(b -> Kernels.dot(weighted, b, weights.length))
                  .toArray();
            })
        .toArray(double[][]::new);
  }
}
