package io.rollcast.engine.control;

import io.rollcast.engine.warning.Size;
import io.rollcast.engine.warning.Warning;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Gathers the outcomes of one import's, preview's or run's controls. */
public final class Controls {

  /** Why a control fails, and a few of the loans that it concerns. */
  public record Failure(Warning warning, List<String> exampleLoans) {
    public static Failure of(Warning warning) {
      return new Failure(warning, List.of());
    }
  }

  private final Map<String, Double> thresholds;
  private final Map<Check, Control> outcomes = new EnumMap<>(Check.class);
  private final Map<Check, Warning> warnings = new EnumMap<>(Check.class);

  /** {@code thresholds}, by code, stand in place of the usual ones. */
  public Controls(Map<String, Double> thresholds) {
    this.thresholds = thresholds;
  }

  /** Those that stand in place of the usual ones, by code. */
  public Map<String, Double> ownThresholds() {
    return thresholds;
  }

  /** Before any allowance for chance. */
  public double threshold(Check check) {
    return thresholds.getOrDefault(check.code(), check.threshold());
  }

  /**
   * Fails a value that is above the threshold. A value that is not a number decides nothing.
   *
   * @param byChance the most that a sound book of this size would show; it raises the threshold
   * @param passed what was compared, in a sentence
   */
  public void judge(
      Check check, double value, double byChance, String passed, Supplier<Failure> failure) {
    double threshold = Math.max(threshold(check), byChance);
    if (!Double.isFinite(value) || !Double.isFinite(threshold)) {
      skip(check, "There was nothing to compare.");
    } else if (value <= threshold) {
      add(check, Control.PASS, passed, value, threshold, null);
    } else {
      Failure why = failure.get();
      if (why.warning.kind() != check.warning()) {
        throw new IllegalArgumentException(check + " cannot fail with " + why.warning.kind());
      }
      add(check, Control.FAIL, why.warning.text(), value, threshold, why);
      warnings.put(check, why.warning);
    }
  }

  /** Says, in a sentence, why a control could not be run. */
  public void skip(Check check, String why) {
    add(check, Control.NOT_RUN, why, null, null, null);
  }

  private void add(
      Check check,
      String status,
      String detail,
      @Nullable Double value,
      @Nullable Double threshold,
      @Nullable Failure why) {
    Size size = why == null ? Size.UNKNOWN : why.warning.size();
    warnings.remove(check);
    outcomes.put(
        check,
        new Control(
            check.code(),
            check.subject().key(),
            status,
            check.title(),
            detail,
            value,
            threshold,
            size.loans(),
            size.balance(),
            why == null ? List.of() : why.exampleLoans));
  }

  /** Those judged or skipped, in the order of {@link Check}. */
  public List<Control> list() {
    return List.copyOf(outcomes.values());
  }

  /** One for each that failed. */
  public List<Warning> warnings() {
    return List.copyOf(warnings.values());
  }
}
