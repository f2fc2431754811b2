package io.rollcast.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.RecordComponent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads what the source says of a setting or a control. One that has no comment fails the test. */
final class Javadoc {
  private static final String COMMENT = "/\\*\\*((?:[^*]++|\\*(?!/))*+)\\*/\\s*";

  private Javadoc() {}

  static String of(Enum<?> constant) {
    return plain(find(source(constant.getDeclaringClass()), COMMENT + constant.name() + "\\("));
  }

  /** Its {@code @param}, as a sentence. */
  static String of(RecordComponent component) {
    Class<?> type = component.getDeclaringRecord();
    String comment = find(source(type), COMMENT + "[^/;{]*?record " + type.getSimpleName() + "\\(");
    String words =
        plain(find(comment, "(?s)@param " + component.getName() + " (.*?)(?=@param|\\z)"));
    return Character.toUpperCase(words.charAt(0)) + words.substring(1) + ".";
  }

  private static String find(String text, String pattern) {
    Matcher found = Pattern.compile(pattern).matcher(text);
    assertThat(found.find()).as("a comment that matches %s", pattern).isTrue();
    return found.group(1);
  }

  private static String plain(String comment) {
    return comment
        .replaceAll("\\s*\n\\s*\\*", " ")
        .replaceAll("\\s+", " ")
        .replaceAll("\\{@code ([^}]*)}", "`$1`")
        .strip();
  }

  private static String source(Class<?> type) {
    try {
      return Files.readString(
          Path.of("src/main/java", type.getNestHost().getName().replace('.', '/') + ".java"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
