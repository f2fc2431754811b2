package io.rollcast.engine.warning;

import org.jspecify.annotations.Nullable;

/** Text with slots, such as "No loan has {value}." */
public interface Wording {
  String template();

  /** The text, with one value for each slot, in order. */
  default String say(@Nullable Object... values) {
    String template = template();
    if (values.length == 0) {
      return template;
    }
    StringBuilder text = new StringBuilder(template.length() + 16 * values.length);
    int from = 0;
    for (Object value : values) {
      int slot = template.indexOf('{', from);
      text.append(template, from, slot).append(value);
      from = template.indexOf('}', slot) + 1;
    }
    return text.append(template, from, template.length()).toString();
  }
}
