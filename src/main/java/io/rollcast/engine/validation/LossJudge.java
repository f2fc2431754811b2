package io.rollcast.engine.validation;

import io.rollcast.engine.Months;
import io.rollcast.engine.Words;
import io.rollcast.engine.severity.LossEvidence;
import io.rollcast.engine.validation.LossTally.Step;
import io.rollcast.engine.validation.LossTally.Total;
import io.rollcast.engine.validation.LossValidation.LossAtHorizon;
import io.rollcast.engine.validation.verdict.Judge;
import io.rollcast.engine.validation.verdict.Section;
import io.rollcast.engine.validation.verdict.Thresholds;
import io.rollcast.engine.validation.verdict.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Gamma;

/**
 * Judges realised losses against predicted ones. A total's variance is taken as a multiple of its
 * mean (quasi-Poisson), which suits a sum of a few large losses and many of nothing.
 */
record LossJudge(LossTally tally, LossTester.Lgd lgd, Thresholds thresholds) {
  /** So many defaults can show a large error, though it takes minEvents to show a small one. */
  private static final int FEWEST_TO_FLAG = 5;

  LossFindings judge(int asOf, List<Integer> horizons, int stepMonths, boolean inSample) {
    long loans = Math.round(tally.of(Total.LOANS));
    Judge judge = new Judge(LossFindings.LOSS, thresholds);
    List<LossAtHorizon> reached = new ArrayList<>();
    for (int months : loans == 0 ? List.<Integer>of() : horizons) {
      reached.add(addHorizon(months, months / stepMonths, judge));
    }
    String found =
        reached.isEmpty()
            ? ""
            : "Of the book of "
                + Months.format(asOf)
                + ", "
                + clause(reached.get(reached.size() - 1));
    Section loss =
        judge.finish(
            found,
            reached.isEmpty()
                ? "The backtest has no book with balances, rates and terms to project."
                : found + ". That cannot be told from chance.");
    return new LossFindings(
        List.of(judgeLgd(inSample), loss),
        new LossValidation(
            lgd.source(),
            lgd.inSample(),
            Math.round(tally.of(Total.RESOLVED)),
            Math.round(tally.of(Total.UNRESOLVED)),
            tally.of(Total.EXPOSURE),
            Judge.finite(share(Total.PREDICTED)),
            Judge.finite(share(Total.REALISED)),
            reached.isEmpty() ? null : Months.format(asOf),
            loans,
            tally.of(Total.BALANCE),
            reached));
  }

  private Section judgeLgd(boolean inSample) {
    Judge judge = new Judge(LossFindings.LGD, thresholds);
    long resolved = Math.round(tally.of(Total.RESOLVED));
    if (resolved == 0) {
      return judge.finish("", "None of the tested loans' defaults has been resolved.");
    }
    String found =
        Words.count(resolved, "resolved default")
            + " lost "
            + Words.percent(share(Total.REALISED), 1)
            + "%, against an LGD of "
            + Words.percent(share(Total.PREDICTED), 1)
            + "% ("
            + lgd.source()
            + ")";
    double realised = tally.of(Total.REALISED);
    double predicted = tally.of(Total.PREDICTED);
    double deviance =
        deviance(realised, predicted)
            / (dispersion() * tally.of(Total.EXPOSURE_SQUARED) / tally.of(Total.EXPOSURE));
    double freedom = Math.max(1, resolved - 1.0);
    // Cures resolve sooner than sales, so the first few are no fair sample.
    boolean early = tally.of(Total.UNRESOLVED) > (double) resolved;
    boolean flattered = lgd.inSample() && !inSample;
    judge.add(
        figure(
            "LGD",
            realised,
            predicted,
            early ? 0 : (double) resolved,
            !flattered,
            Beta.regularizedBeta(freedom / (freedom + deviance), freedom / 2, 0.5),
            found));
    return judge.finish(
        found,
        found
            + (early
                ? ". Most of the defaults are still to be resolved."
                : flattered
                    ? ". An LGD that has seen these losses cannot pass on them."
                    : ". That cannot be told from chance."));
  }

  private LossAtHorizon addHorizon(int months, int step, Judge judge) {
    LossAtHorizon at =
        new LossAtHorizon(
            months,
            Math.round(tally.seen(Step.DEFAULTS, step)),
            Math.round(tally.seen(Step.UNRESOLVED, step)),
            tally.expected(Step.PREDICTED, step),
            tally.seen(Step.REALISED, step));
    double variance =
        tally.expected(Step.PREDICTED_SQUARED, step)
            + dispersion() * tally.expected(Step.PREDICTED_TIMES_BALANCE, step);
    // Where no loss at all was predicted, a loss is weighed by the size of the usual loan.
    double scale =
        variance > 0 ? variance / at.predicted() : tally.of(Total.BALANCE) / tally.of(Total.LOANS);
    double deviance = deviance(at.realised(), at.predicted()) / scale;
    judge.add(
        figure(
            "loss within " + months + " months",
            at.realised(),
            at.predicted(),
            Math.max((double) at.defaults(), tally.expected(Step.EXPECTED_DEFAULTS, step)),
            2 * at.unresolved() <= at.defaults(),
            Double.isInfinite(deviance) ? 0 : Gamma.regularizedGammaQ(0.5, deviance / 2),
            clause(at)));
    return at;
  }

  private static String clause(LossAtHorizon at) {
    return Words.count(at.defaults(), "default")
        + " within "
        + Words.count(at.months(), "month")
        + (at.unresolved() == 0 ? "" : " (" + at.unresolved() + " unresolved)")
        + String.format(
            Locale.ROOT, " lost $%,.0f, against $%,.0f predicted", at.realised(), at.predicted());
  }

  private Judge.Figure figure(
      String subject,
      double realised,
      double predicted,
      double defaults,
      boolean mayPass,
      double pValue,
      String clause) {
    double ratio = realised <= 0 && predicted <= 0 ? 1 : Math.max(0, realised) / predicted;
    Verdict grade = thresholds.backtest().above(Math.max(ratio, 1 / ratio) - 1);
    boolean enough =
        grade.flags()
            ? defaults >= Math.min(FEWEST_TO_FLAG, thresholds.minEvents())
            : mayPass && defaults >= thresholds.minEvents();
    return new Judge.Figure(
        subject,
        "actualToExpected",
        ratio,
        enough ? grade : Verdict.NOT_ENOUGH_DATA,
        pValue,
        true,
        () -> clause);
  }

  /** Poisson's; infinite for a loss where none was predicted. A net gain counts as no loss. */
  private static double deviance(double realised, double predicted) {
    return realised <= 0
        ? 2 * predicted
        : Math.max(0, 2 * (realised * Math.log(realised / predicted) - realised + predicted));
  }

  /** The variance of one default's LGD, over its mean. */
  private double dispersion() {
    double count = tally.of(Total.RESOLVED);
    double mean = count == 0 ? 0 : share(Total.REALISED);
    double scatter =
        count < 2
            ? 0
            : (share(Total.REALISED_SQUARED_OVER_EXPOSURE) - mean * mean) * count / (count - 1);
    return LossEvidence.dispersion(
        mean, Math.max(0, scatter), Math.round(tally.of(Total.WITH_LOSS)));
  }

  private double share(Total ofExposure) {
    return tally.of(ofExposure) / tally.of(Total.EXPOSURE);
  }
}
