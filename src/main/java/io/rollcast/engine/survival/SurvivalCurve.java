package io.rollcast.engine.survival;

import io.rollcast.engine.Refusal;
import io.rollcast.engine.Words;
import io.rollcast.engine.loan.AgeScale;
import io.rollcast.engine.math.stats.Binomial;
import io.rollcast.engine.state.StateScheme;
import io.rollcast.engine.warning.UnrankedMessage;
import io.rollcast.engine.warning.Warning;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One segment's Kaplan-Meier curve, with the Aalen-Johansen incidence of each cause.
 *
 * @param segment each grouping field's value or band; empty for all loans together
 * @param medianAge the first age at which survival is a half or less; null if there is none
 */
public record SurvivalCurve(
    Map<String, String> segment,
    long loans,
    long events,
    @Nullable Integer medianAge,
    List<SurvivalPoint> points) {

  /** With fewer loans at risk, one exit moves the curve by more than a tenth. */
  private static final int FEW_AT_RISK = 10;

  /**
   * The curve at the end of one period of age.
   *
   * @param age in months
   * @param standardError Greenwood's
   * @param lower of the 95% pointwise band, which is symmetric in the log as R's is
   */
  public record SurvivalPoint(
      int age,
      long atRisk,
      long events,
      double survival,
      double standardError,
      double lower,
      double upper,
      Map<String, Incidence> causes) {}

  /** The probability of having left by one cause so far, and the exits by it in the period. */
  public record Incidence(long events, double incidence, double standardError) {}

  /**
   * Estimates the curves.
   *
   * @param counts the exits that end survival; the others censor it. Incidence always weighs them
   *     all.
   */
  public static SurvivalCurve of(
      Map<String, String> segment,
      LifeTable table,
      StateScheme scheme,
      AgeScale scale,
      IntPredicate counts) {
    Map<Integer, Estimator> causes = new TreeMap<>();
    IntStream.range(0, scheme.size())
        .filter(to -> scheme.state(to).absorbs())
        .forEach(to -> causes.put(to, new Estimator()));
    Estimator curve = new Estimator();
    List<SurvivalPoint> points = new ArrayList<>();
    for (int period : table.periods()) {
      long atRisk = table.atRisk(period);
      Map<String, Incidence> incidence = new LinkedHashMap<>();
      causes.forEach(
          (cause, estimator) -> {
            long exits = table.exits(period, to -> to == cause);
            estimator.advance(atRisk, table.exits(period, to -> true), exits);
            incidence.put(
                scheme.state(cause).name(),
                new Incidence(
                    exits,
                    estimator.incidence,
                    Math.sqrt(Math.max(0, estimator.incidenceVariance))));
          });
      long events = table.exits(period, counts);
      curve.advance(atRisk, events, events);
      double error = Math.sqrt(curve.variance);
      double factor = curve.survival == 0 ? 1 : Math.exp(Binomial.Z_975 * error / curve.survival);
      points.add(
          new SurvivalPoint(
              scale.age(period),
              atRisk,
              events,
              curve.survival,
              error,
              curve.survival / factor,
              Math.min(1, curve.survival * factor),
              incidence));
    }
    return new SurvivalCurve(
        segment,
        table.loans(),
        points.stream().mapToLong(SurvivalPoint::events).sum(),
        points.stream()
            .filter(point -> point.survival() <= 0.5 + 1e-12)
            .map(SurvivalPoint::age)
            .findFirst()
            .orElse(null),
        points);
  }

  /**
   * Under late entry a few early loans, or none, can set the level of the whole curve. Null if they
   * do not.
   */
  public @Nullable Warning caution(AgeScale scale) {
    long laterAtRisk = 0;
    for (int i = points.size() - 1; i > 0; i--) {
      SurvivalPoint before = points.get(i - 1);
      laterAtRisk = Math.max(laterAtRisk, points.get(i).atRisk());
      boolean gap = points.get(i).age() - before.age() > scale.stepMonths();
      boolean thin = before.events() > 0 && before.atRisk() < FEW_AT_RISK;
      if ((gap || thin) && laterAtRisk >= FEW_AT_RISK && laterAtRisk > before.atRisk()) {
        int next = points.get(i).age() - scale.stepMonths();
        Warning few =
            UnrankedMessage.FEW_AT_RISK.say(
                gap ? "No loan" : "Only " + Words.count(before.atRisk(), "loan"),
                next,
                Math.max(0, next));
        return segment.isEmpty()
            ? few
            : few.about("In " + Refusal.quote(String.join(", ", segment.values())));
      }
    }
    return null;
  }

  /**
   * Survival and one cause's incidence, with their delta-method variances under a multinomial draw
   * in each period.
   */
  private static final class Estimator {
    double survival = 1;
    double variance;
    double incidence;
    double incidenceVariance;
    double covariance;

    void advance(long atRisk, long allExits, long ownExits) {
      double stay = 1 - (double) allExits / (double) atRisk;
      double own = (double) ownExits / (double) atRisk;
      double noise = survival * survival / (double) atRisk;
      incidence += survival * own;
      incidenceVariance += own * own * variance + 2 * own * covariance + noise * own * (1 - own);
      covariance = stay * (covariance + own * variance - noise * own);
      variance = stay * stay * variance + noise * stay * (1 - stay);
      survival *= stay;
    }
  }
}
