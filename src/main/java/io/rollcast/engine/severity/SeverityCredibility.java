package io.rollcast.engine.severity;

import io.rollcast.engine.Words;
import io.rollcast.engine.covariate.Input;
import io.rollcast.engine.model.report.CredibilityReport;
import io.rollcast.engine.model.report.CredibilityReport.CredibilityPart;
import io.rollcast.engine.reference.ReferenceVersion;
import io.rollcast.engine.severity.SeverityModel.ReferencePart;
import io.rollcast.engine.state.SchemeKind;
import io.rollcast.engine.warning.FitMessage;
import io.rollcast.engine.warning.Warning;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Moves the reference severity towards a lender's own losses: first its level, and then, as
 * defaults accumulate, to the lender's own line. The level is weighed by {@link LossEvidence}. Any
 * other weight is n / (n + k), as in Buhlmann (1967).
 */
record SeverityCredibility(ReferenceSeverity reference) {

  /** The defaults at which the lag is half the lender's, and in version 1 the level too. */
  private static final double HALF_LEVEL = 16;

  /** The same for the line, whose slope a calm book shows badly. A judgement. */
  private static final double HALF_LINE = 200;

  /** Version 1 warns if the evidence is for a level this many times its own. */
  private static final double UNDERWEIGHED = 1.25;

  SeverityFit alone() {
    Warning summary =
        (byCount() ? FitMessage.REFERENCE_SEVERITY : FitMessage.AGENCIES_SEVERITY).say();
    ReferencePart whole =
        new ReferencePart(reference.sale(), 1, new double[] {1, 1}, new double[2]);
    return new SeverityFit(
        withoutLine(whole, (int) reference.lagMonths()),
        0,
        0,
        0,
        reference.lastMonth(),
        List.of(),
        List.of(summary),
        new CredibilityReport(summary.text(), null, List.of()));
  }

  /**
   * @param own the line through the defaults that the census describes
   * @param evidence by {@link LossBasis}
   */
  SeverityFit blend(SeverityFit own, DefaultRows.Census census, List<LossEvidence> evidence) {
    double expected = census.referenceLoss / census.exposure;
    double[] levels = evidence.stream().mapToDouble(each -> level(own, each, expected)).toArray();
    boolean sloped = Input.indexOf(own.model().inputs(), reference.ltv().name()) >= 0;
    double line = sloped ? own.resolved() / ((double) own.resolved() + HALF_LINE) : 0;
    double[] gaps =
        IntStream.range(0, levels.length)
            .mapToDouble(
                basis -> levels[basis] * (Math.max(0, evidence.get(basis).mean()) - expected))
            .toArray();
    // A higher level is added and a lower one scales, so that neither overshoots under stress.
    ReferencePart part =
        new ReferencePart(
            reference.sale(),
            1 - line,
            Arrays.stream(gaps).map(gap -> gap < 0 ? 1 + gap / expected : 1).toArray(),
            Arrays.stream(gaps).map(gap -> Math.max(0, gap)).toArray());
    double lags = census.lags.count() / ((double) census.lags.count() + HALF_LEVEL);
    int lag =
        (int)
            Math.round(reference.lagMonths() + lags * (census.lags.mean() - reference.lagMonths()));
    double lendersLevel = line + (1 - line) * levels[0];
    double lost = evidence.get(0).mean();
    double mean = expected + lendersLevel * (lost - expected);
    Warning summary =
        FitMessage.BLENDED_SEVERITY.say(
            Words.count(own.resolved(), "resolved default"),
            Words.percent(lost, 1),
            Words.percent(expected, 1),
            Words.percent(lendersLevel, 0),
            Words.percent(line, 0));
    List<Warning> warnings = new ArrayList<>(List.of(summary));
    double warranted = expected + evidence.get(0).weight(expected) * (lost - expected);
    if (byCount() && lost > expected && warranted > UNDERWEIGHED * mean) {
      warnings.add(
          FitMessage.OWN_LOSSES_UNDERWEIGHED.say(
              Words.percent(mean, 1), Words.percent(warranted, 1)));
    }
    warnings.addAll(own.warnings());
    return new SeverityFit(
        sloped ? withLine(own.model(), part, lag) : withoutLine(part, lag),
        own.resolved(),
        own.withoutLoss(),
        own.unresolved(),
        own.lastMonth(),
        own.equations(),
        List.copyOf(warnings),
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

  private boolean byCount() {
    return reference.version() == ReferenceVersion.V1;
  }

  /**
   * Cures resolve sooner than losses, so a default that is still open counts at the reference's
   * figure; or from version 2, at the lender's if that is higher.
   */
  private double level(SeverityFit own, LossEvidence evidence, double expected) {
    double defaults = (double) (own.resolved() + own.unresolved());
    return byCount()
        ? own.resolved() / (defaults + HALF_LEVEL)
        : evidence.weight(expected) * (evidence.mean() > expected ? 1 : own.resolved() / defaults);
  }

  /** What only the reference reads has no slope in the line. */
  private SeverityModel withLine(SeverityModel line, ReferencePart part, int lagMonths) {
    List<Input> inputs =
        Stream.concat(line.inputs().stream(), reference.inputs().stream().skip(1)).toList();
    return new SeverityModel(
        line.defaultAtMonths(),
        inputs,
        Arrays.stream(line.coefficients())
            .map(each -> Arrays.copyOf(each, inputs.size() + 1))
            .toArray(double[][]::new),
        lagMonths,
        line.uninsured(),
        line.juniorLiens(),
        part);
  }

  private SeverityModel withoutLine(ReferencePart part, int lagMonths) {
    List<Input> inputs = reference.inputs();
    return new SeverityModel(
        SchemeKind.DEFAULT_AT_MONTHS,
        inputs,
        new double[2][inputs.size() + 1],
        lagMonths,
        null,
        null,
        part);
  }
}
