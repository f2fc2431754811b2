package io.rollcast.engine.control;

import io.rollcast.engine.warning.Kind;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Every control, in the order listed. One that fails raises its kind of warning, of its code. */
public enum Check {
  LEDGER(
      Subject.DATA,
      Kind.LEDGER_DIFFERENCE,
      "The tape ties to the general ledger",
      "The difference, in dollars",
      1),
  INPUTS_CURRENT(
      Subject.GOVERNANCE,
      Kind.DRAFT_OUT_OF_DATE,
      "The run's inputs are still the latest",
      "The inputs that have changed",
      0);

  /** What a control tests. */
  public enum Subject {
    DATA,
    RESULT,
    GOVERNANCE;

    public String key() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private final Subject subject;
  private final Kind warning;
  private final String title;
  private final String measure;
  private final double threshold;

  Check(Subject subject, Kind warning, String title, String measure, double threshold) {
    this.subject = subject;
    this.warning = warning;
    this.title = title;
    this.measure = measure;
    this.threshold = threshold;
  }

  /** Null for a code that no control has. */
  public static @Nullable Check ofCode(String code) {
    return Stream.of(values()).filter(each -> each.code().equals(code)).findFirst().orElse(null);
  }

  /** Stable: waivers and policies name it. */
  public String code() {
    return warning.code();
  }

  public Subject subject() {
    return subject;
  }

  public Kind warning() {
    return warning;
  }

  /** What is so if it passes. */
  public String title() {
    return title;
  }

  /** What its value is, with the unit. More is worse. */
  public String measure() {
    return measure;
  }

  /** The most that passes, unless a policy says otherwise, and before any allowance for chance. */
  public double threshold() {
    return threshold;
  }
}
