package io.rollcast.engine.warning;

import java.util.ArrayList;
import java.util.List;

/**
 * A wording with slots, such as "No loan has {value}.", taken apart.
 *
 * @param fixed the text before, between and after the slots
 */
public record Template(List<String> fixed, List<String> slots) {
  public static Template of(Message message) {
    return of(message.template());
  }

  static Template of(String template) {
    List<String> fixed = new ArrayList<>();
    List<String> slots = new ArrayList<>();
    String[] parts = template.split("[{}]", -1);
    for (int i = 0; i < parts.length; i++) {
      (i % 2 == 0 ? fixed : slots).add(parts[i]);
    }
    return new Template(List.copyOf(fixed), List.copyOf(slots));
  }

  String fill(List<List<String>> values) {
    StringBuilder text = new StringBuilder(160).append(fixed.get(0));
    for (int s = 0; s < values.size(); s++) {
      List<String> words = values.get(s);
      text.append(words.size() == 1 ? words.get(0) : String.join(", ", words));
      text.append(fixed.get(s + 1));
    }
    return text.toString();
  }
}
