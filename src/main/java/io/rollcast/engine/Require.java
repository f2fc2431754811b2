package io.rollcast.engine;

import io.rollcast.engine.Refusal.FieldFault;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Checks on what a request gives. */
public final class Require {
  private static final Pattern NAME = Pattern.compile("[A-Za-z0-9][A-Za-z0-9_.-]{0,63}");

  private Require() {}

  public static <T> T required(String field, @Nullable T value) {
    if (value == null) {
      throw new Refusal("missing-field", field + " is required.").at(field, "Fill this in.");
    }
    return value;
  }

  /** Refuses a value that was given, for a reason that completes "... does not apply". */
  public static void absent(String field, @Nullable Object value, String when) {
    if (value != null) {
      throw new Refusal(
              "inapplicable-field", field + " does not apply " + when + ". Leave one of them out.")
          .at(field, "This does not apply with the other choices.");
    }
  }

  /** The name of a dataset, model, alias, economy or scenario, which stands in URLs as it is. */
  public static String name(String what, @Nullable String name) {
    String given = required(what, name);
    if (!NAME.matcher(given).matches()) {
      String advice =
          "Use up to 64 letters, digits, '-', '_' and '.', starting with a letter or digit.";
      throw new Refusal(
              "invalid-name",
              "The " + what + " name " + Refusal.quote(given) + " is not allowed. " + advice)
          .at(what + ".name", advice);
    }
    return given;
  }

  /** One of a fixed list of words; the first where none is given. */
  public static String oneOf(String field, @Nullable String value, String... choices) {
    if (value != null && !List.of(choices).contains(value)) {
      throw new Refusal(
          "invalid-value",
          field
              + " is "
              + Refusal.quote(value)
              + "; use one of: "
              + String.join(", ", choices)
              + ".");
    }
    return value == null ? choices[0] : value;
  }

  /** A number in a range, both ends included. */
  public static double between(String field, double value, double min, double max) {
    if (!(value >= min && value <= max)) {
      String range = Words.number(min) + " to " + Words.number(max) + ".";
      throw new Refusal("invalid-value", field + " is " + Words.number(value) + "; give " + range)
          .at(
              new FieldFault(
                  field, "Give " + range, Double.toString(value), finite(min), finite(max)));
    }
    return value;
  }

  private static @Nullable Double finite(double bound) {
    return Double.isFinite(bound) ? bound : null;
  }

  /** The number of a model's steps in a horizon, which must be whole. */
  public static int steps(String field, int months, int stepMonths) {
    if (months < 1 || months % stepMonths != 0) {
      String wanted =
          stepMonths == 1
              ? "1 or more."
              : "a multiple of " + stepMonths + ", because the model is quarterly.";
      throw new Refusal("invalid-value", field + " is " + months + "; give " + wanted)
          .at(field, "Give " + wanted);
    }
    return months / stepMonths;
  }

  /** Free text that is to be stored. */
  public static @Nullable String text(String field, @Nullable String value, int maxLength) {
    if (value != null
        && (value.length() > maxLength
            || value
                .codePoints()
                .anyMatch(c -> c == 0 || Character.getType(c) == Character.SURROGATE))) {
      throw new Refusal(
              "invalid-value",
              field
                  + " must be Unicode text of at most "
                  + Words.count(maxLength, "character")
                  + ", with no NUL.")
          .at(field, "Give plain text of at most " + Words.count(maxLength, "character") + ".");
    }
    return value;
  }
}
