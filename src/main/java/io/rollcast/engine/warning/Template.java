package io.rollcast.engine.warning;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A wording taken apart, to find its slots' values in text that it made.
 *
 * @param fixed the text before, between and after the slots
 */
public record Template(List<String> fixed, List<String> slots) {
  public static Template of(Wording wording) {
    List<String> fixed = new ArrayList<>();
    List<String> slots = new ArrayList<>();
    String[] parts = wording.template().split("[{}]", -1);
    for (int i = 0; i < parts.length; i++) {
      (i % 2 == 0 ? fixed : slots).add(parts[i]);
    }
    return new Template(List.copyOf(fixed), List.copyOf(slots));
  }

  int fixedLength() {
    return fixed.stream().mapToInt(String::length).sum();
  }

  /** By slot, if all the text from {@code start} on is of this wording; else null. */
  public @Nullable Map<String, String> read(String text, int start) {
    String last = fixed.get(slots.size());
    int end = text.length() - last.length();
    if (!text.startsWith(fixed.get(0), start) || !text.endsWith(last)) {
      return null;
    }
    if (slots.isEmpty()) {
      return start == end ? Map.of() : null;
    }
    Map<String, String> values = new HashMap<>();
    int from = start + fixed.get(0).length();
    for (int s = 0; s < slots.size(); s++) {
      String next = fixed.get(s + 1);
      int to = s == slots.size() - 1 ? end : text.indexOf(next, from);
      if (to < from) {
        return null;
      }
      values.put(slots.get(s), text.substring(from, to));
      from = to + next.length();
    }
    return values;
  }
}
