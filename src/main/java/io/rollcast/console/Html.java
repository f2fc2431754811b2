package io.rollcast.console;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.web.util.HtmlUtils;

/** Markup that is safe to send. A value becomes markup only by being escaped. */
record Html(String markup) {
  /** Fills each {@code %s} of a template: markup as it is, and anything else as text. */
  static Html of(String template, Object... values) {
    return new Html(template.formatted(Stream.of(values).map(Html::escaped).toArray()));
  }

  static Html join(Stream<Html> parts) {
    return new Html(parts.map(Html::markup).collect(Collectors.joining("\n")));
  }

  private static String escaped(Object value) {
    return value instanceof Html html
        ? html.markup
        : HtmlUtils.htmlEscape(value.toString(), "UTF-8");
  }
}
