package io.rollcast.engine.book;

import io.rollcast.engine.Refusal;
import io.rollcast.engine.covariate.Covariate;
import io.rollcast.engine.covariate.Input;
import io.rollcast.engine.loan.Attributes;
import io.rollcast.engine.model.TransitionModel;
import io.rollcast.engine.warning.LoanMessage;
import io.rollcast.engine.warning.Warning;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Reads the attributes of a given loan as a model's training data spelled them. */
final class GivenAttributes {
  private static final Set<String> YES = Set.of("true", "t", "yes", "y");
  private static final Set<String> NO = Set.of("false", "f", "no", "n");

  private GivenAttributes() {}

  /** Refuses a value that the model could not read. */
  static Attributes of(Map<String, Object> given, TransitionModel model) {
    Map<String, String> attributes = new HashMap<>();
    given.forEach(
        (name, value) -> {
          if (value instanceof Map || value instanceof List) {
            throw new Refusal(
                "invalid-value",
                "The attribute " + Refusal.quote(name) + " must be a number or text.");
          }
          attributes.put(name, value.toString().strip());
        });
    for (Input input : model.inputs()) {
      String text = attributes.get(input.name());
      if (!input.attribute() || text == null) {
        continue;
      }
      if (input.type() == Covariate.Type.CATEGORY) {
        attributes.put(input.name(), level(input.levels(), text, given.get(input.name())));
      } else if (Double.isNaN(Attributes.asNumber(text))) {
        throw new Refusal(
            "invalid-value",
            "The attribute "
                + Refusal.quote(input.name())
                + " is "
                + Refusal.quote(text)
                + ", and the model reads it as a number.");
      }
    }
    return Attributes.of(attributes);
  }

  /** A warning for each attribute that looks as if it set a built-in covariate, and does not. */
  static List<Warning> ignored(Map<String, Object> given, TransitionModel model) {
    return model.inputs().stream()
        .filter(input -> !input.attribute() && given.containsKey(input.name()))
        .map(input -> LoanMessage.ATTRIBUTE_IGNORED.say(Refusal.quote(input.name())))
        .toList();
  }

  /**
   * JSON cannot spell a tape's {@code TRUE} or {@code 007}, so the one level that a value can mean
   * is taken.
   */
  private static String level(List<String> levels, String text, @Nullable Object value) {
    if (levels.contains(text)) {
      return text;
    }
    Predicate<String> same = text::equalsIgnoreCase;
    if (value instanceof Boolean flag) {
      same = level -> (flag ? YES : NO).contains(level.toLowerCase(Locale.ROOT));
    } else if (value instanceof Number number) {
      same = level -> Attributes.asNumber(level) == number.doubleValue();
    }
    List<String> matches = levels.stream().filter(same).toList();
    return matches.size() == 1 ? matches.get(0) : text;
  }
}
