package io.rollcast.warnings;

import io.rollcast.engine.warning.Kind;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.constructor.SafeConstructor;

/** How one kind of warning is weighed and explained. The resource says what each part is. */
record Guidance(
    Weight weight, boolean whole, String title, String each, String meaning, String remedy) {
  private static final Map<Kind, Guidance> ALL = load();

  static Guidance of(Kind kind) {
    return Objects.requireNonNull(ALL.get(kind));
  }

  private static Map<Kind, Guidance> load() {
    try (InputStream in = Guidance.class.getResourceAsStream("/warnings/kinds.yaml")) {
      Map<String, Map<String, Object>> byCode =
          new Yaml(new SafeConstructor(new LoaderOptions())).load(in);
      Map<Kind, Guidance> all = new EnumMap<>(Kind.class);
      for (Kind kind : Kind.values()) {
        Map<String, Object> given = Objects.requireNonNull(byCode.get(kind.code()), kind.code());
        all.put(
            kind,
            new Guidance(
                Weight.valueOf(text(given, "weight").toUpperCase(Locale.ROOT)),
                Boolean.parseBoolean(text(given, "whole")),
                text(given, "title"),
                text(given, "each"),
                text(given, "meaning"),
                text(given, "remedy")));
      }
      return all;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String text(Map<String, Object> given, String key) {
    return given.getOrDefault(key, "").toString();
  }
}
