package io.rollcast.manual;

import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The generated part of a reference page, as it is written. */
final class Markdown {
  private final StringBuilder text = new StringBuilder();

  Markdown heading(int level, String words) {
    return block("#".repeat(level) + " " + words);
  }

  /** An empty one is left out. */
  Markdown block(String words) {
    if (!words.isBlank()) {
      text.append('\n').append(words.strip()).append('\n');
    }
    return this;
  }

  Markdown table(String... headings) {
    text.append('\n');
    row(headings);
    text.append("|---".repeat(headings.length)).append("|\n");
    return this;
  }

  void row(String... cells) {
    text.append(
        Stream.of(cells)
            .map(cell -> cell.strip().replaceAll("\\s+", " ").replace("|", "\\|"))
            .collect(Collectors.joining(" | ", "| ", " |\n")));
  }

  static String code(String text) {
    return text.isEmpty() ? "" : "`" + text + "`";
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
