package io.rollcast.platform.web.problem;

import io.rollcast.engine.Refusal;
import io.rollcast.platform.Failures;
import io.rollcast.platform.HttpRefusal;
import java.util.Collection;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import tools.jackson.core.JacksonException;
import tools.jackson.core.exc.InputCoercionException;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.databind.exc.InvalidNullException;
import tools.jackson.databind.exc.MismatchedInputException;
import tools.jackson.databind.exc.UnrecognizedPropertyException;

/** Says what is wrong with a user's JSON, in its own terms and without Java's. */
public final class JsonErrors {
  /** Jackson tells its constraints apart only in words. */
  private static final Pattern TOO_DEEP = Pattern.compile("nesting depth .*? allowed \\((\\d+)");

  private JsonErrors() {}

  /**
   * Explains a failure to read.
   *
   * @param whole names the document, as the start of a sentence
   */
  public static Refusal refusal(JacksonException failure, String whole) {
    Refusal own = Failures.cause(failure, Refusal.class);
    if (own != null) {
      return own;
    }
    String path = path(failure);
    String subject = path.isEmpty() ? whole : Refusal.quote(path);
    if (failure instanceof UnrecognizedPropertyException unknown) {
      return bad(
          "unknown-field",
          subject
              + " is not a field. The fields here are: "
              + unknown.getKnownPropertyIds().stream()
                  .map(Object::toString)
                  .sorted()
                  .collect(Collectors.joining(", "))
              + ".");
    }
    if (failure instanceof InvalidNullException) {
      return bad("invalid-json-value", subject + " must not be null.").at(path, "Fill this in.");
    }
    if (failure instanceof InputCoercionException) {
      return bad("invalid-json-value", subject + " is too large a number.")
          .at(path, "Give a smaller number.");
    }
    if (failure instanceof MismatchedInputException mismatch) {
      String wanted = inWords(mismatch.getTargetType()) + ".";
      return bad("invalid-json-value", subject + " must be " + wanted).at(path, "Give " + wanted);
    }
    if (failure instanceof StreamConstraintsException) {
      Matcher depth = TOO_DEEP.matcher(Objects.toString(failure.getOriginalMessage(), ""));
      return bad(
          "limit-exceeded",
          depth.find()
              ? whole
                  + " nests deeper than "
                  + depth.group(1)
                  + " levels (rollcast.limits.json-depth)."
              : whole
                  + " holds a text of over 100,000 characters, or a name or number of over 1,000.");
    }
    String where =
        failure.getLocation() == null
            ? ""
            : " at line "
                + failure.getLocation().getLineNr()
                + ", column "
                + failure.getLocation().getColumnNr();
    return bad(
        "malformed-json",
        whole
            + " is not valid JSON"
            + where
            + ": "
            + Refusal.quote(Objects.toString(failure.getOriginalMessage(), ""))
            + ".");
  }

  static String inWords(@Nullable Class<?> type) {
    if (type == null) {
      return "a value of another type";
    }
    return switch (type.getSimpleName()) {
      case "Integer", "int", "Long", "long" -> "a whole number";
      case "Double", "double" -> "a number";
      case "Boolean", "boolean" -> "true or false";
      case "String" -> "text";
      case "UUID" -> "an id as Rollcast gave it";
      default ->
          type.isArray() || Collection.class.isAssignableFrom(type) ? "a list" : "one JSON object";
    };
  }

  private static String path(JacksonException failure) {
    StringBuilder path = new StringBuilder();
    for (JacksonException.Reference step : failure.getPath()) {
      if (step.getPropertyName() != null) {
        path.append(path.isEmpty() ? "" : ".").append(step.getPropertyName());
      } else {
        path.append('[').append(step.getIndex()).append(']');
      }
    }
    return path.toString();
  }

  private static Refusal bad(String code, String detail) {
    return new HttpRefusal(HttpStatus.BAD_REQUEST, code, detail);
  }
}
