package io.rollcast.engine.severity;

import io.rollcast.engine.Words;
import io.rollcast.engine.covariate.Input;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.model.report.CredibilityReport;
import io.rollcast.engine.model.report.CredibilityReport.CredibilityPart;
import io.rollcast.engine.reference.ReferenceVersion;
import io.rollcast.engine.severity.SeverityModel.ReferencePart;
import io.rollcast.engine.state.SchemeKind;
import io.rollcast.engine.warning.FitMessage;
import io.rollcast.engine.warning.Warning;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * Moves the reference severity towards a lender's own losses: first its level, and then, as
 * defaults accumulate, to the lender's own line. A weight is n / (n + k), as in Buhlmann (1967).
 */
final class SeverityCredibility {

  /**
   * The defaults at which the level is half the lender's. One default's severity strays by about
   * 1.4 times the mean, and one lender's is taken to stray by 0.35 times: (1.4 / 0.35)^2.
   */
  private static final double HALF_LEVEL = 16;

  /** The same for the line, whose slope a calm book shows badly. A judgement. */
  private static final double HALF_LINE = 200;

  /** Of the published losses. */
  private static final String LAST_MONTH = "2021-03";

  static final Input LTV = ReferenceVersion.V1.input(Field.CURRENT_LTV.key());
  private static final double LAG_MONTHS = ReferenceVersion.V1.constant("lagMonths");

  private SeverityCredibility() {}

  static SeverityFit reference() {
    Warning summary = FitMessage.REFERENCE_SEVERITY.say();
    ReferencePart whole =
        new ReferencePart(ForcedSale.REFERENCE, 1, new double[] {1, 1}, new double[2]);
    return new SeverityFit(
        withoutLine(whole, (int) LAG_MONTHS),
        0,
        0,
        0,
        LAST_MONTH,
        List.of(),
        List.of(summary),
        new CredibilityReport(summary.text(), null, List.of()));
  }

  /** {@code own} is the line through the defaults that the census describes. */
  static SeverityFit blend(SeverityFit own, DefaultRows.Census census) {
    // Cures resolve sooner than losses, so a default that is still open counts at the reference.
    double level = own.resolved() / ((double) (own.resolved() + own.unresolved()) + HALF_LEVEL);
    boolean sloped = Input.indexOf(own.model().inputs(), LTV.name()) >= 0;
    double line = sloped ? own.resolved() / ((double) own.resolved() + HALF_LINE) : 0;
    double expected = census.referenceLoss / census.exposure;
    double[] gaps =
        own.equations().stream()
            .mapToDouble(equation -> level * (Math.max(0, equation.meanSeverity()) - expected))
            .toArray();
    // A higher level is added and a lower one scales, so that neither overshoots under stress.
    ReferencePart part =
        new ReferencePart(
            ForcedSale.REFERENCE,
            1 - line,
            Arrays.stream(gaps).map(gap -> gap < 0 ? 1 + gap / expected : 1).toArray(),
            Arrays.stream(gaps).map(gap -> Math.max(0, gap)).toArray());
    double lags = census.lags.count() / ((double) census.lags.count() + HALF_LEVEL);
    int lag = (int) Math.round(LAG_MONTHS + lags * (census.lags.mean() - LAG_MONTHS));
    SeverityModel fitted = own.model();
    double lendersLevel = line + (1 - line) * level;
    Warning summary =
        FitMessage.BLENDED_SEVERITY.say(
            Words.count(own.resolved(), "resolved default"),
            Words.percent(own.equations().get(0).meanSeverity(), 1),
            Words.percent(expected, 1),
            Words.percent(lendersLevel, 0),
            Words.percent(line, 0));
    double mean = expected + lendersLevel * (own.equations().get(0).meanSeverity() - expected);
    return new SeverityFit(
        sloped
            ? new SeverityModel(
                fitted.defaultAtMonths(),
                fitted.inputs(),
                fitted.coefficients(),
                lag,
                fitted.uninsured(),
                fitted.juniorLiens(),
                part)
            : withoutLine(part, lag),
        own.resolved(),
        own.withoutLoss(),
        own.unresolved(),
        own.lastMonth(),
        own.equations(),
        Stream.concat(Stream.of(summary), own.warnings().stream()).toList(),
        new CredibilityReport(
            summary.text(),
            null,
            List.of(
                new CredibilityPart(
                    "the level of severity",
                    own.resolved(),
                    lendersLevel,
                    expected > 0 ? mean / expected : null),
                new CredibilityPart("how severity follows the LTV", own.resolved(), line, null))));
  }

  private static SeverityModel withoutLine(ReferencePart part, int lagMonths) {
    return new SeverityModel(
        SchemeKind.DEFAULT_AT_MONTHS, List.of(LTV), new double[2][2], lagMonths, null, null, part);
  }
}
