package io.rollcast.engine.validation;

import io.rollcast.engine.Progress;
import io.rollcast.engine.book.LiveLoan;
import io.rollcast.engine.economy.Outlook;
import io.rollcast.engine.economy.PublishedSeries;
import io.rollcast.engine.economy.Scenario;
import io.rollcast.engine.math.linear.Kernels;
import io.rollcast.engine.model.TransitionModel;
import io.rollcast.engine.projection.block.Assumptions;
import io.rollcast.engine.projection.block.BlockProjection;
import io.rollcast.engine.state.State;
import io.rollcast.engine.state.StateScheme;
import io.rollcast.engine.validation.tally.TypicalLoans;
import io.rollcast.engine.validation.verdict.Conclusion;
import io.rollcast.engine.validation.verdict.Judge;
import io.rollcast.engine.validation.verdict.Section;
import io.rollcast.engine.validation.verdict.Verdict;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Whether a worse economy gives more defaults over some loans' lives. No outcome plays a part, so
 * it judges a model that was trained on calm years, or on few, as well as any other.
 */
record StressCheck(TransitionModel model) implements TypicalLoans.Measure {
  static final int LOANS = 200;
  private static final int LIFE_MONTHS = 360;
  private static final int SHOCK_MONTHS = 24;
  private static final Scenario.Shock JOBS = new Scenario.Shock(5, SHOCK_MONTHS, false);
  private static final Scenario.Shock PRICES = new Scenario.Shock(-25, SHOCK_MONTHS, true);
  private static final String SHOCKS = "unemployment 5 points higher and house prices 25% lower";

  /** A smaller relative change in defaults is no reaction to so large a shock. */
  private static final double SLIGHT = 0.01;

  /** The economies that each loan is measured in. */
  private enum Stress {
    FLAT(Map.of()),
    BOTH(Map.of(PublishedSeries.UNEMPLOYMENT, JOBS, PublishedSeries.HOUSE_PRICES, PRICES)),
    JOBS_ALONE(Map.of(PublishedSeries.UNEMPLOYMENT, JOBS)),
    PRICES_ALONE(Map.of(PublishedSeries.HOUSE_PRICES, PRICES));

    @SuppressWarnings("ImmutableEnumChecker") // Map.of
    final Map<String, Scenario.Shock> shocks;

    Stress(Map<String, Scenario.Shock> shocks) {
      this.shocks = shocks;
    }
  }

  /** Each loan's defaults, by {@link Stress}; zeros for a model that reads neither series. */
  @Override
  public List<double[]> of(List<LiveLoan> loans, Progress progress) {
    double[][] figures = new double[loans.size()][Stress.values().length];
    if (!Collections.disjoint(model.series(), Stress.BOTH.shocks.keySet())) {
      for (Stress stress : Stress.values()) {
        double[] defaults = defaults(loans, stress, progress);
        for (int i = 0; i < defaults.length; i++) {
          figures[i][stress.ordinal()] = defaults[i];
        }
      }
    }
    return List.of(figures);
  }

  Section judge(TypicalLoans loans) {
    boolean readsJobs = model.series().contains(PublishedSeries.UNEMPLOYMENT);
    boolean readsPrices = model.series().contains(PublishedSeries.HOUSE_PRICES);
    if (!readsJobs && !readsPrices) {
      return unjudged(
          "The model reads neither unemployment nor house prices, so it does not react to stress:"
              + " its defaults in a bust are those of a calm year.");
    }
    double flat = loans.mean(Stress.FLAT.ordinal());
    if (!(flat > 0)) {
      return unjudged(
          "The model gives these loans no chance of default, which stress could raise.");
    }
    double stressed = loans.mean(Stress.BOTH.ordinal());
    double ratio = stressed / flat;
    Verdict both =
        ratio < 1 - SLIGHT ? Verdict.FAIL : ratio > 1 + SLIGHT ? Verdict.PASS : Verdict.WATCH;
    List<Section.Check> checks = new ArrayList<>(List.of(check("Both shocks", ratio, both)));
    StringBuilder summary =
        new StringBuilder(
            String.format(
                Locale.ROOT,
                "%s: with %s, %s %.3g%%, against %.3g%% in a flat economy.",
                both == Verdict.FAIL
                    ? "A worse economy lowers losses, so no forecast should be run on this model"
                    : both == Verdict.PASS
                        ? "A worse economy raises losses"
                        : "The model hardly reacts to stress",
                SHOCKS,
                hasDefault()
                    ? "lifetime defaults are"
                    : "the mean share in " + model.scheme().state(worstState()).name() + " is",
                100 * stressed,
                100 * flat));
    if (readsJobs && readsPrices) {
      for (Section.Check alone :
          List.of(
              alone("Higher unemployment alone", loans.mean(Stress.JOBS_ALONE.ordinal()) / flat),
              alone(
                  "A fall in house prices alone",
                  loans.mean(Stress.PRICES_ALONE.ordinal()) / flat))) {
        checks.add(alone);
        summary.append(alone.verdict().flags() ? " " + alone.subject() + " lowers losses." : "");
      }
    } else {
      summary
          .append(" The model does not read ")
          .append(readsJobs ? "house prices." : "unemployment.");
    }
    checks.sort(Comparator.comparing(Section.Check::verdict).reversed());
    return new Section(Conclusion.STRESS, checks.get(0).verdict(), summary.toString(), checks);
  }

  private static Section unjudged(String why) {
    return new Section(Conclusion.STRESS, Verdict.NOT_ENOUGH_DATA, why, List.of());
  }

  private static Section.Check alone(String subject, double ratio) {
    return check(subject, ratio, ratio < 1 - SLIGHT ? Verdict.WATCH : Verdict.PASS);
  }

  private static Section.Check check(String subject, double ratio, Verdict verdict) {
    return new Section.Check(subject, "stressedToFlat", Judge.finite(ratio), null, verdict);
  }

  /**
   * Each loan's chance of default in its life. Where no default absorbs, it is the mean chance of
   * being in the latest stage of delinquency.
   */
  private double[] defaults(List<LiveLoan> loans, Stress stress, Progress progress) {
    Outlook outlook = new Scenario(Map.of(), stress.shocks).outlook(0, SHOCK_MONTHS, false);
    BlockProjection projection =
        new BlockProjection(model, loans, new Assumptions(outlook, false, List.of()));
    int steps = LIFE_MONTHS / model.stepMonths();
    int worst = worstState();
    boolean averaged = !hasDefault() && model.scheme().state(worst).fromDays() > 0;
    double[] mean = new double[loans.size()];
    for (int step = 0; step < steps; step++) {
      progress.report(1, "Stressing the economy");
      projection.step();
      if (averaged) {
        Kernels.addScaled(mean, 1.0 / steps, projection.probability(worst), mean.length);
      }
    }
    return hasDefault() ? projection.probability(worst) : mean;
  }

  private boolean hasDefault() {
    return model.scheme().withRole(State.Role.DEFAULT) >= 0;
  }

  private int worstState() {
    StateScheme scheme = model.scheme();
    return hasDefault()
        ? scheme.withRole(State.Role.DEFAULT)
        : Arrays.stream(scheme.live())
            .boxed()
            .max(Comparator.comparingInt(state -> scheme.state(state).fromDays()))
            .orElseThrow();
  }
}
