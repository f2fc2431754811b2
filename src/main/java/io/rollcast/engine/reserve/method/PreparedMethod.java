package io.rollcast.engine.reserve.method;

import io.rollcast.engine.Months;
import io.rollcast.engine.Progress;
import io.rollcast.engine.covariate.Covariate;
import io.rollcast.engine.covariate.Input;
import io.rollcast.engine.covariate.LoanData;
import io.rollcast.engine.covariate.LoanMonth;
import io.rollcast.engine.loan.SimilarLoans;
import io.rollcast.engine.model.TransitionModel;
import io.rollcast.engine.reference.ReferenceVersion;
import io.rollcast.engine.severity.Exposure;
import io.rollcast.engine.severity.LossBasis;
import io.rollcast.engine.severity.Severity;
import io.rollcast.engine.severity.SeverityEstimator;
import io.rollcast.engine.severity.SeverityFit;
import io.rollcast.engine.severity.SeverityModel;
import io.rollcast.engine.severity.SeveritySample;
import io.rollcast.engine.state.State;
import io.rollcast.engine.warning.FitMessage;
import io.rollcast.engine.warning.ReserveMessage;
import io.rollcast.engine.warning.Warning;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * A method as it is applied to one book, and as it travels with a task. Not public API.
 *
 * @param attributes the loans' own columns
 */
public record PreparedMethod(
    TransitionModel model,
    LossBasis basis,
    SeveritySpec severity,
    Map<String, Covariate.Type> attributes,
    boolean withAccruedInterest)
    implements Serializable {

  /** Null for a method that has no model. */
  public static @Nullable PreparedMethod of(
      ReserveMethod method, Map<String, Covariate.Type> attributes) {
    if (method instanceof ExpectedLoss loss) {
      return new PreparedMethod(
          loss.model(), LossBasis.EXPECTED_LOSS, loss.severity(), attributes, false);
    }
    return method instanceof DiscountedCashFlow cash
        ? new PreparedMethod(
            cash.model(), LossBasis.DISCOUNTED_CASH_FLOW, cash.severity(), attributes, false)
        : null;
  }

  /**
   * What pools must have in common to share a fit.
   *
   * @param start null for a fit that is unaided
   */
  public record FitKey(
      int defaultAtMonths, @Nullable ReferenceVersion start, List<SimilarLoans> choices) {}

  /** Whether its severity is still to be fitted. */
  public boolean awaitsFit() {
    return severity.awaitsFit();
  }

  /**
   * With its severity fitted to the first choice of these loans that can serve.
   *
   * @param fits those already made to the same loans
   */
  public PreparedMethod fittedTo(
      LoanData loans,
      List<SimilarLoans> choices,
      SeveritySample.Apart apart,
      Map<FitKey, SeverityFit> fits,
      Progress progress) {
    int months = model.scheme().defaultAtMonths();
    // The model's version decides, so a run that pins its model pins this too.
    ReferenceVersion start =
        SeveritySpec.startsFromReference(model) ? ReferenceVersion.behind(model.inputs()) : null;
    SeverityEstimator estimator =
        start != null
            ? SeverityEstimator.fromReference(loans, start)
            : new SeverityEstimator(loans, months, SeverityEstimator.DEFAULT_COVARIATES);
    SeverityFit fit =
        fits.computeIfAbsent(
            new FitKey(months, start, choices), absent -> estimator.fit(choices, apart, progress));
    return new PreparedMethod(model, basis, severity.withFit(fit), attributes, withAccruedInterest);
  }

  public PreparedMethod with(TransitionModel other) {
    return new PreparedMethod(other, basis, severity, attributes, withAccruedInterest);
  }

  public PreparedMethod withAccruedInterest(boolean included) {
    return new PreparedMethod(model, basis, severity, attributes, included);
  }

  /** The model that a loan's severity comes from; null where it was given. */
  public @Nullable SeverityModel severityModel(Exposure loan) {
    return severity.fit == null || (loan.inDefault() && severity.inDefault != null)
        ? null
        : severity.fit.model();
  }

  public boolean hasGivenSeverity() {
    return severity.fit == null && !severity.awaitsFit();
  }

  /** Null where the severity was given. */
  public @Nullable SeverityFit fit() {
    return severity.fit;
  }

  /** The covariates that the severity reads. */
  public List<Input> severityInputs() {
    return severity.fit == null ? List.of() : severity.fit.model().inputs();
  }

  /** Refuses a segment whose field the loans do not have. */
  public List<BiPredicate<LoanMonth, State>> severitySegments() {
    return severity.segments().stream().map(each -> each.segment().matcher(attributes)).toList();
  }

  public int lagMonths() {
    return Objects.requireNonNullElse(
        severity.lagMonths, severity.fit == null ? 0 : severity.fit.model().lagMonths());
  }

  public ExpectedCashFlows cashFlows() {
    List<BiPredicate<LoanMonth, State>> segments = severitySegments();
    Severity live =
        severity.fit != null
            ? severity.fit.model().under(basis)
            : Severity.fixed(loan -> severity.of(loan, segments));
    Double inDefault = severity.inDefault;
    return new ExpectedCashFlows(
        model,
        basis,
        live,
        inDefault == null ? live : Severity.fixed(loan -> inDefault),
        lagMonths(),
        withAccruedInterest,
        List.of());
  }

  /** The fields of each of {@link #severitySegments}. */
  public List<Map<String, String>> severityFields() {
    return severity.segments().stream().map(each -> each.segment().fields()).toList();
  }

  /** The macro series that the model or the severity reads. */
  public Set<String> series() {
    Set<String> read = new HashSet<>(model.series());
    read.addAll(Input.seriesOf(severityInputs()));
    return read;
  }

  /** What a result as of a month should say of this method. */
  public List<Warning> warnings(int asOf) {
    List<Warning> warnings = new ArrayList<>();
    SeverityFit fit = severity.fit;
    if (fit != null && fit.resolved() > 0 && Months.parse("lastMonth", fit.lastMonth()) > asOf) {
      warnings.add(ReserveMessage.SEVERITY_IN_SAMPLE.say(fit.lastMonth()));
    }
    if (fit == null && severity.lagMonths == null && basis == LossBasis.DISCOUNTED_CASH_FLOW) {
      warnings.add(ReserveMessage.NO_RECOVERY_LAG.say());
    }
    if (model.scheme().withRole(State.Role.DEFAULT) < 0) {
      warnings.add(FitMessage.NO_DEFAULT_STATE.say());
    }
    return warnings;
  }
}
