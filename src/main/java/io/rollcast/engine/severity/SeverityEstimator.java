package io.rollcast.engine.severity;

import io.rollcast.engine.Months;
import io.rollcast.engine.Progress;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.Require;
import io.rollcast.engine.Words;
import io.rollcast.engine.compute.Partitions;
import io.rollcast.engine.covariate.Catalogue;
import io.rollcast.engine.covariate.Covariate;
import io.rollcast.engine.covariate.Input;
import io.rollcast.engine.covariate.LoanData;
import io.rollcast.engine.covariate.LoanPartition;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.OtherHistory;
import io.rollcast.engine.loan.SimilarLoans;
import io.rollcast.engine.math.regression.Moments;
import io.rollcast.engine.reference.ReferenceVersion;
import io.rollcast.engine.severity.SeverityFit.SeverityEquation;
import io.rollcast.engine.severity.SeverityFit.SeverityTerm;
import io.rollcast.engine.state.SchemeKind;
import io.rollcast.engine.state.StateScheme;
import io.rollcast.engine.warning.FitMessage;
import io.rollcast.engine.warning.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Fits a severity model to some loans' resolved defaults; see {@link SeverityFit}. */
public final class SeverityEstimator {
  public static final List<String> DEFAULT_COVARIATES =
      List.of(Field.CURRENT_LTV.key(), Field.MORTGAGE_INSURANCE.key());

  private static final int MAX_COVARIATES = 20;
  private static final int DEFAULTS_PER_COEFFICIENT = 5;
  private static final int FEW_DEFAULTS = 50;

  private final Partitions<LoanPartition> loans;
  private final StateScheme scheme;
  private final List<Covariate> covariates;

  /** Null for a line that is fitted unaided. */
  private final @Nullable ReferenceSeverity reference;

  /**
   * Refuses a covariate that is unknown, or is a category.
   *
   * @param defaultAtMonths the months behind that count as default, as in the transition model
   */
  public SeverityEstimator(LoanData data, int defaultAtMonths, List<String> names) {
    this(data, defaultAtMonths, names, null);
  }

  /**
   * Starts from the reference severity, and moves towards these loans' losses as far as they can be
   * believed. With none it gives the reference. Default is 7 months behind.
   */
  public static SeverityEstimator fromReference(LoanData data, ReferenceVersion version) {
    return new SeverityEstimator(
        data, SchemeKind.DEFAULT_AT_MONTHS, DEFAULT_COVARIATES, ReferenceSeverity.of(version));
  }

  private SeverityEstimator(
      LoanData data,
      int defaultAtMonths,
      List<String> names,
      @Nullable ReferenceSeverity reference) {
    this.reference = reference;
    loans = data.partitions();
    scheme = SchemeKind.termination(defaultAtMonths, false, false);
    Require.between("The number of covariates", names.size(), 0, MAX_COVARIATES);
    covariates =
        names.stream()
            .distinct()
            .map(name -> Catalogue.require(name, reference != null ? Map.of() : data.attributes()))
            .toList();
    if (covariates.stream().anyMatch(covariate -> covariate.type() == Covariate.Type.CATEGORY)) {
      throw new Refusal(
          "invalid-value",
          "A severity model takes numbers and flags. For a category, give the reserve a severity by"
              + " segment.");
    }
  }

  /** Fits the first liens' defaults; or, with no first lien, those of the other loans on homes. */
  public SeverityFit fit(Progress progress) {
    return fit(
        List.of(SimilarLoans.FIRST_LIENS, SimilarLoans.JUNIORS_AND_LINES),
        SeveritySample.Apart.NONE,
        progress);
  }

  /**
   * Fits the first choice that can serve. A junior's loss can be worked out from a first lien's,
   * and not the other way about, so first liens serve even with no loss, and others only with one.
   * A covariate that the defaults cannot support is left out, with a warning.
   */
  public SeverityFit fit(
      List<SimilarLoans> choices, SeveritySample.Apart apart, Progress progress) {
    SimilarLoans similar = choices.get(0);
    SeveritySample sample = new SeveritySample(similar, apart);
    Partitions<LoanPartition> own = LoanPartition.where(loans, similar::test);
    List<Input> candidates =
        covariates.stream()
            .map(
                each ->
                    reference != null && each.name().equals(reference.ltv().name())
                        ? reference.ltv()
                        : Input.untrained(
                            each,
                            Catalogue.calibrate(
                                each, Catalogue.DEFAULT_VOLATILITY, own, progress.part(0, 0))))
            .toList();
    DefaultRows rows = new DefaultRows(loans, sample, scheme, candidates, reference, progress);
    DefaultRows.Census census = rows.census;
    SeverityFit fit = census.withoutLoss == census.resolved ? null : fit(candidates, rows);
    rows.release();
    boolean serves = similar.equals(SimilarLoans.FIRST_LIENS) ? census.loans > 0 : fit != null;
    if (!serves && choices.size() > 1) {
      return fit(choices.subList(1, choices.size()), apart, progress.part(1, 1));
    }
    if (fit == null && reference != null) {
      fit = SeverityFit.reference(reference.version());
      if (census.resolved > 0 && reference.version() != ReferenceVersion.V1) {
        fit =
            fit.warning(
                FitMessage.NO_DEFAULT_LOST.say(Words.count(census.resolved, "resolved default")));
      }
    }
    if (fit == null) {
      throw census.withoutBalance > 0 ? noBalances(census.withoutBalance) : noLosses(census.others);
    }
    for (Warning leftOut : census.others.warnings("Severity", similar)) {
      fit = fit.warning(leftOut);
    }
    return census.withoutBalance == 0
        ? fit
        : fit.warning(
            FitMessage.LOSSES_WITHOUT_BALANCES.say(Words.count(census.withoutBalance, "default")));
  }

  private SeverityFit fit(List<Input> candidates, DefaultRows rows) {
    SeverityRegression regression = new SeverityRegression(rows);
    SeverityFit line = line(candidates, rows.census, regression);
    return reference == null
        ? line
        : new SeverityCredibility(reference)
            .blend(
                line,
                rows.census,
                Stream.of(LossBasis.values()).map(regression::evidence).toList());
  }

  private SeverityFit line(
      List<Input> candidates, DefaultRows.Census census, SeverityRegression regression) {
    List<Warning> warnings = new ArrayList<>();
    if (census.resolved < FEW_DEFAULTS && reference == null) {
      warnings.add(
          FitMessage.FEW_RESOLVED_DEFAULTS.say(Words.count(census.resolved, "resolved default")));
    }
    long open = census.unresolved - census.withoutBalance;
    if (open > 0) {
      warnings.add(FitMessage.UNRESOLVED_DEFAULTS.say(Words.count(open, "default")));
    }
    // What the line leaves out, the reference still reads.
    List<Integer> columns =
        choose(candidates, census, regression, reference != null ? new ArrayList<>() : warnings);
    List<Input> inputs =
        columns.stream()
            .skip(1)
            .map(j -> filled(candidates.get(j - 1), census.covariates[j - 1].mean()))
            .toList();
    List<SeverityEquation> equations =
        Stream.of(LossBasis.values())
            .map(method -> equation(regression, columns, inputs, method))
            .toList();
    return new SeverityFit(
        new SeverityModel(
            scheme.defaultAtMonths(),
            inputs,
            Stream.of(LossBasis.values())
                .map(method -> regression.coefficients(columns, method))
                .toArray(double[][]::new),
            // A mean of whole months that ends in a half must round up, however it was summed.
            (int) Math.round(census.lags.mean() + 1e-9),
            census.insured == 0 ? true : null,
            2 * census.junior > census.resolved ? true : null),
        census.resolved,
        census.withoutLoss,
        census.unresolved,
        Months.format(census.lastMonth),
        equations,
        warnings,
        null);
  }

  public static Refusal noLosses() {
    return new Refusal(
        "no-severity",
        "There is no resolved default with a loss to estimate severity from. Import the amounts"
            + " charged off, or give a severity: a fixed one as severity.fixed, or the reference as"
            + " severity.model.");
  }

  private static Refusal noLosses(OtherHistory others) {
    Refusal plain = noLosses();
    return others.isEmpty()
        ? plain
        : new Refusal(
            plain.code(),
            plain.detail() + " Other kinds of loan do not count: " + others.words() + ".");
  }

  private static Refusal noBalances(long defaults) {
    return new Refusal(
        "no-severity",
        "Severity is a loss over a balance, and the balance is missing: it is unknown for "
            + Words.count(defaults, "default")
            + " with a loss. Import the tapes again with the balance's column mapped as balance.");
  }

  /** The columns to fit: 0 for the constant, and a candidate's index plus 1. */
  private static List<Integer> choose(
      List<Input> candidates,
      DefaultRows.Census census,
      SeverityRegression regression,
      List<Warning> warnings) {
    List<Integer> columns = new ArrayList<>(List.of(0));
    for (int j = 0; j < candidates.size(); j++) {
      columns.add(j + 1);
      Moments known = census.covariates[j];
      String obstacle = null;
      if (2 * known.count() < census.resolved) {
        obstacle = "most defaults lack it";
      } else if (census.resolved < (long) DEFAULTS_PER_COEFFICIENT * columns.size()) {
        obstacle = "there are too few defaults for another coefficient";
      } else if (!known.varies() || !regression.lastIsIndependent(columns)) {
        obstacle = "it does not vary apart from the terms before it";
      }
      if (obstacle != null) {
        columns.remove(columns.size() - 1);
        warnings.add(FitMessage.SEVERITY_TERM_LEFT_OUT.say(candidates.get(j).name(), obstacle));
      }
    }
    int ltv = columns.indexOf(Input.indexOf(candidates, Field.CURRENT_LTV.key()) + 1);
    if (ltv > 0
        && Stream.of(LossBasis.values())
            .anyMatch(method -> regression.coefficients(columns, method)[ltv] < 0)) {
      warnings.add(FitMessage.SEVERITY_LTV_LEFT_OUT.say());
      columns.remove(ltv);
    }
    return columns;
  }

  private static Input filled(Input input, double mean) {
    return input.typical() != null
        ? input
        : new Input(
            input.name(), input.type(), input.attribute(), input.calibration(), mean, List.of());
  }

  private static SeverityEquation equation(
      SeverityRegression regression, List<Integer> columns, List<Input> inputs, LossBasis method) {
    double[] estimates = regression.coefficients(columns, method);
    double[] errors = regression.standardErrors(columns, method);
    return new SeverityEquation(
        method.key(),
        regression.meanSeverity(method),
        IntStream.range(0, columns.size())
            .mapToObj(
                j ->
                    new SeverityTerm(
                        j == 0 ? "intercept" : inputs.get(j - 1).name(), estimates[j], errors[j]))
            .toList());
  }
}
