package io.rollcast.engine.severity;

import io.rollcast.engine.model.report.CredibilityReport;
import io.rollcast.engine.reference.ReferenceVersion;
import io.rollcast.engine.warning.Warning;
import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A severity model, fitted to resolved defaults by least squares weighted by exposure, so that it
 * gives back their total loss.
 *
 * @param withoutLoss resolved defaults that cured or paid off
 * @param unresolved defaults left out, because their loss is not known yet
 * @param lastMonth of any record read
 * @param equations the line through the lender's own defaults; empty for the reference alone
 * @param credibility how much is the lender's and how much the reference's; null for a line alone
 */
public record SeverityFit(
    SeverityModel model,
    long resolved,
    long withoutLoss,
    long unresolved,
    String lastMonth,
    List<SeverityEquation> equations,
    List<Warning> warnings,
    @Nullable CredibilityReport credibility)
    implements Serializable {

  /** The reference severity, for a lender with no losses of its own. Default is 7 months behind. */
  public static SeverityFit reference(ReferenceVersion version) {
    return new SeverityCredibility(ReferenceSeverity.of(version)).alone();
  }

  /** Standard errors are robust to unequal variance (HC1). */
  public record SeverityTerm(String term, double estimate, double standardError)
      implements Serializable {}

  /** The fit for one method; discounted cash flow leaves the agencies' lost interest out. */
  public record SeverityEquation(
      String method, double meanSeverity, List<SeverityTerm> coefficients)
      implements Serializable {}

  /** This fit, with one more thing that its results should say. */
  public SeverityFit warning(Warning warning) {
    return new SeverityFit(
        model,
        resolved,
        withoutLoss,
        unresolved,
        lastMonth,
        equations,
        Stream.concat(warnings.stream(), Stream.of(warning)).toList(),
        credibility);
  }
}
