package io.rollcast.engine.model.hazard;

import io.rollcast.engine.covariate.InputCautions;
import io.rollcast.engine.covariate.design.DesignColumn;
import io.rollcast.engine.covariate.design.TermPart;
import io.rollcast.engine.loan.AgeScale;
import io.rollcast.engine.warning.FitMessage;
import io.rollcast.engine.warning.Warning;
import java.io.Serializable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The hazards' shape in loan age.
 *
 * @param wellObserved the periods with more than a few loans at risk, in order
 * @param steps for each cause; one step unless the shape is {@link Shape#STEP}
 */
public record Baseline(
    Shape shape,
    AgeScale scale,
    int firstPeriod,
    int lastPeriod,
    int[] wellObserved,
    List<Steps> steps)
    implements Serializable {
  private static final int DEGREE = 5;

  /** By month of age: the hazard of 100 PSA, a CPR of 0.2% times the age, up to 6%. */
  private static final double[] PSA_HAZARD =
      IntStream.rangeClosed(0, 30)
          .mapToDouble(age -> -Math.log1p(-0.002 * Math.max(1, age)) / 12)
          .toArray();

  /** The kinds of baseline. */
  public enum Shape {
    STEP,
    POLYNOMIAL,
    PSA,
    CONSTANT;

    /** The shape's name in requests. */
    public String key() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** A cause that is not {@code modelled} gets one step. */
  public static Baseline of(HazardSettings specification, AgeCounts counts, IntPredicate modelled) {
    int step = counts.scale().stepMonths();
    int width = (specification.baselineMonths() + step - 1) / step;
    return new Baseline(
        specification.baseline(),
        counts.scale(),
        counts.firstPeriod(),
        counts.firstPeriod() + counts.periods() - 1,
        counts.wellObserved(),
        IntStream.range(0, counts.events().length)
            .mapToObj(
                k ->
                    specification.baseline() == Shape.STEP && modelled.test(k)
                        ? Steps.pooled(counts, k, width)
                        : Steps.one(counts.periods()))
            .toList());
  }

  /**
   * The design columns that belong to the baseline: a polynomial's, as far as the different ages
   * can tell them apart. It is level outside the well-observed ages, where it would swing freely.
   */
  public List<DesignColumn> columns() {
    return IntStream.rangeClosed(
            1, shape == Shape.POLYNOMIAL ? Math.min(DEGREE, wellObserved.length - 1) : 0)
        .mapToObj(
            degree ->
                DesignColumn.of(
                    "baseline[degree " + degree + "]",
                    TermPart.of(
                        Predictor.AGE,
                        TermPart.Shape.AGE_POLYNOMIAL,
                        degree,
                        scale.stepMonths(),
                        wellObserved[0],
                        lastWellObserved())))
        .toList();
  }

  private int lastWellObserved() {
    return wellObserved[wellObserved.length - 1];
  }

  public int periods() {
    return lastPeriod - firstPeriod + 1;
  }

  /**
   * The part of the log hazard that has no parameter. With the PSA curve here, exp(intercept) is
   * the multiple of 100 PSA.
   */
  public double offset(int period) {
    if (shape != Shape.PSA) {
      return 0;
    }
    double hazard = 0;
    for (int age = scale.age(period - 1) + 1; age <= scale.age(period); age++) {
      hazard += PSA_HAZARD[Math.max(0, Math.min(age, PSA_HAZARD.length - 1))];
    }
    return Math.log(hazard);
  }

  /**
   * Fills a cause's log baseline for loans of these ages. Its levels stand in {@code parameters}
   * from {@code at}.
   */
  void fill(int cause, double[] parameters, int at, double[] ages, double[] into) {
    Steps own = steps.get(cause);
    double past = own.levelPastData(parameters, at);
    for (int i = 0; i < ages.length; i++) {
      int period = scale.period(ages[i]);
      into[i] =
          offset(period)
              + (period > lastPeriod
                  ? past
                  : parameters[at + own.ofPeriod()[Math.max(0, period - firstPeriod)]]);
    }
  }

  public String pastData() {
    String past = "Past the age of " + scale.age(lastPeriod) + " months, ";
    return switch (shape) {
      case STEP ->
          past
              + "each cause keeps the mean hazard of its last steps, taken over at least "
              + Steps.LAST_MONTHS
              + " months and "
              + Steps.LAST_EVENTS
              + " exits where it has them.";
      case POLYNOMIAL ->
          "Past the age of "
              + scale.age(lastWellObserved())
              + " months, the baseline keeps its value there.";
      case PSA -> past + "the PSA curve goes on.";
      case CONSTANT -> "The baseline is the same at every age.";
    };
  }

  /** Warns of loans at ages where a fitted shape has little or nothing to rest on. */
  void extrapolations(double[] ages, InputCautions.Sink sink) {
    Map<Integer, Warning> messages = new HashMap<>();
    for (int i = 0; i < ages.length && (shape == Shape.STEP || shape == Shape.POLYNOMIAL); i++) {
      int period = scale.period(ages[i]);
      int found = Arrays.binarySearch(wellObserved, period);
      if (found < 0 && period > 0) {
        sink.warn(i, messages.computeIfAbsent(-found - 1, this::thinBefore));
      }
    }
  }

  /** Describes the run of thin ages before one of the well-observed periods, or after them all. */
  private Warning thinBefore(int index) {
    if (index == wellObserved.length) {
      return FitMessage.THIN_OLD_AGES.say(scale.age(lastWellObserved()), pastData());
    }
    return FitMessage.THIN_AGES.say(
        (index == 0
                ? "younger than "
                : "between the ages of " + scale.age(wellObserved[index - 1]) + " and ")
            + scale.age(wellObserved[index] - 1));
  }
}
